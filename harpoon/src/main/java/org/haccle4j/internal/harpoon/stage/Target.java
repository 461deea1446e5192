package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point where paths rejoin, and the states that wait there. */
final class Target {
  static final int RETURN = -1;
  static final int UNLABELLED = -2;

  final int label;

  /** The frame whose locals matter after the join; none do after a {@code return}. */
  final @Nullable Frame frame;

  final @Nullable Target outer;
  final @Nullable Handler handlers;

  /**
   * The path on which the construct was entered, if all that enter it end up here or further out.
   */
  final @Nullable Path entry;

  final int waitingAtEntry;

  /** How many rolled loops it lies in. */
  final int depth;

  final List<State> states = new ArrayList<>(0);

  /** Set instead of a state when the only path there is jumped here. */
  @Nullable Value sole;

  Target(
      int label,
      @Nullable Frame frame,
      @Nullable Target outer,
      @Nullable Handler handlers,
      @Nullable Path entry,
      int waitingAtEntry,
      int depth) {
    this.depth = depth;
    this.label = label;
    this.frame = frame;
    this.outer = outer;
    this.handlers = handlers;
    this.entry = entry;
    this.waitingAtEntry = waitingAtEntry;
  }

  /** A target that only some of a construct's paths reach, such as a catch clause. */
  static Target aside(Frame frame, int depth) {
    return new Target(UNLABELLED, frame, null, null, null, 0, depth);
  }
}
