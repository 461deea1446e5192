package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** A {@code try} that is being staged. */
sealed interface Handler {
  @Nullable Handler outer();

  /** Sends every exception to the target. */
  static Handler catchingAll(Frame frame, Target thrown) {
    return new Finally(null, frame, thrown.depth, Map.of(), thrown);
  }

  /** {@code targets} has one for each clause. */
  record Catches(@Nullable Handler outer, List<Stmt.Catch> clauses, List<Target> targets)
      implements Handler {}

  /**
   * The paths that must run a {@code finally} block first.
   *
   * @param depth how many rolled loops it lies in
   * @param jumps for each target beyond the {@code try}, the paths that are on their way to it
   * @param thrown the paths that throw; absent if nothing could save them from a fault
   */
  record Finally(
      @Nullable Handler outer,
      Frame frame,
      int depth,
      Map<Target, Target> jumps,
      @Nullable Target thrown)
      implements Handler {}
}
