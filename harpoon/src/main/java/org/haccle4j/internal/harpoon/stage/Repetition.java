package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.graph.Graph;
import org.jspecify.annotations.Nullable;

/** A loop or a recursion as far as it has been unrolled, and what decides whether it goes on. */
final class Repetition {
  /** How far one that a public input ends is unrolled before the entry point is taken as open. */
  static final int PUBLIC_ROUNDS = 1024;

  private static final int PUBLIC_NODES = 200_000;

  /** Where a limit is reported. */
  final Span span;

  /** For a loop, what to put a {@code @Bound} on; for a recursion, the method's name. */
  final String subject;

  final boolean isLoop;
  final @Nullable Num bound;

  /** The runs of the body, or the activations beyond the first, that have begun. */
  long rounds;

  boolean hasSecretExit;

  /** Whether it has one unrolled too. Only then may a run fault for passing the bound. */
  boolean hasSureSecretExit;

  /** The work so far, and the longest array so far, when it was entered. */
  long stepsAtEntry;

  long longestArrayAtEntry;

  /** The public parameters whose values would decide some exit. */
  long publicExits;

  /** The number of rounds at which to try rolling the loop next. */
  long nextOffer;

  /** Whether rolling has shown that no run passes the next test. */
  boolean isOver;

  /** What was last in the way of that. */
  LoopFate.@Nullable Obstacle obstacle;

  private Path latest;
  private int nodesAtFirstPublicExit;

  /** The runs that passed the bound before a secret exit showed that it applies. */
  private @Nullable Path overrun;

  Repetition(Span span, String subject, boolean isLoop, @Nullable Num bound, Path entry) {
    this.span = span;
    this.subject = subject;
    this.isLoop = isLoop;
    this.bound = bound;
    this.latest = entry;
  }

  /** The same recursion for a nested call, which must leave its caller's count alone. */
  Repetition nestedAt(Span call) {
    Repetition nested = new Repetition(call, subject, false, bound, latest);
    nested.rounds = rounds;
    nested.hasSecretExit = hasSecretExit;
    nested.hasSureSecretExit = hasSureSecretExit;
    nested.publicExits = publicExits;
    nested.nodesAtFirstPublicExit = nodesAtFirstPublicExit;
    return nested;
  }

  /** How many more rounds may be rolled with no look at the bound. */
  long roundsWithinBound() {
    boolean limits = bound != null && bound.isConstant() && (overrun == null || hasSecretExit);
    return bound != null && limits ? Math.max(0, (int) bound.bits() - rounds) : Long.MAX_VALUE;
  }

  /** Whether rolled rounds may have exits: not if they could pass a bound unseen. */
  boolean mayEndEarlyWhenRolled() {
    return bound == null || (bound.isConstant() && overrun == null);
  }

  boolean isBounded() {
    return hasSecretExit && bound != null;
  }

  /** Counts a round. Gives the path that faults for passing the bound, if one does. */
  @Nullable Path begin(Path path, Graph graph) {
    rounds++;
    hasSecretExit |= path.hasSecretSince(latest);
    hasSureSecretExit |= path.hasSureSecretSince(latest);
    nodesAtFirstPublicExit = publicExits == 0 ? graph.size() : nodesAtFirstPublicExit;
    publicExits |= path.publicTaintSince(latest);
    latest = path;
    if (bound != null && bound.isConstant() && rounds > (int) bound.bits() && overrun == null) {
      overrun = path;
    }
    if (bound != null && hasSecretExit) {
      if (!bound.isConstant()) {
        throw Stop.need(bound.taint());
      }
      if (overrun != null && !hasSureSecretExit) {
        throw Hindrance.UNSURE_BOUND.at(span);
      }
      return overrun;
    }
    if (publicExits != 0
        && (rounds > PUBLIC_ROUNDS || graph.size() - nodesAtFirstPublicExit > PUBLIC_NODES)) {
      throw Stop.need(publicExits);
    }
    return null;
  }

  Finding unbounded() {
    return isLoop
        ? Message.UNBOUNDED_LOOP.at(span, rounds - 1, subject)
        : Message.UNBOUNDED_RECURSION.at(span, subject);
  }
}
