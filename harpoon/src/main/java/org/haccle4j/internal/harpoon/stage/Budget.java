package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.hir.heap.HeapShare;
import org.jspecify.annotations.Nullable;

/** Counts the work of staging, so that no program hangs the build, and says what is to blame. */
final class Budget {
  // Memory is scarcer than time, so what stays allocated counts for more than a statement.
  static final int STEPS_PER_NODE = 20;
  private static final int STEPS_PER_CELL = 4;

  /** A loop with a secret exit and no bound gets this share of the steps as rounds... */
  private static final int STEPS_PER_UNBOUNDED_ROUND = 2_000;

  /** ...or this many for each element of the longest array, which it may be walking. */
  private static final int ROUNDS_PER_ELEMENT = 4;

  /** One that outgrows every array from before it gets one in so many of the steps. */
  private static final int GROWING_LOOP_SHARE = 10;

  private static final int STEPS_PER_HEAP_CHECK = 1 << 12;

  /** Ends an attempt at its tactic's cap. */
  static final class NotSmall extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotSmall() {
      super(null, null, false, false);
    }
  }

  private final Limits limits;
  private final Wires wires;
  private final Deque<Repetition> active = new ArrayDeque<>();
  private long steps;
  private long longestArray;
  private long allowed;
  private Tactic.@Nullable Cap cap;

  Budget(Limits limits, Tactic tactic, Wires wires) {
    cap = tactic.cap();
    this.limits = limits;
    this.wires = wires;
    allowed = limits.maxSteps();
  }

  void spend(long more) {
    if ((steps + more) / STEPS_PER_HEAP_CHECK != steps / STEPS_PER_HEAP_CHECK) {
      HeapShare.require(spent() * Integer.BYTES);
      // A step may be an element of an array that is about to be made.
      Headroom.require(more > allowed - steps ? 0 : more * Integer.BYTES);
    }
    steps += more;
    wires.tally.addSteps(more);
    if (cap != null
        && (spent() > Math.min(cap.steps(), allowed) || wires.tally.ands() > cap.ands())) {
      throw new NotSmall();
    }
    if (spent() > allowed) {
      throw exhausted();
    }
  }

  /** For work beside the run, which must neither fail it nor take long. */
  void allowOnly(long moreSteps) {
    allowed = spent() + moreSteps;
    cap = null;
  }

  private long spent() {
    return steps + wires.operations + (long) STEPS_PER_NODE * wires.graph.size();
  }

  /** Before the leaves of an input are made one by one. */
  void expectInputs(double leaves) {
    if (cap != null && leaves > cap.leaves()) {
      throw new NotSmall();
    }
  }

  void noteArray(int cells) {
    longestArray = Math.max(longestArray, cells);
  }

  void allocate(int cells) {
    noteArray(cells);
    spend(STEPS_PER_CELL * (cells + 1L));
  }

  void enter(Repetition repetition) {
    repetition.stepsAtEntry = spent();
    repetition.longestArrayAtEntry = longestArray;
    active.push(repetition);
  }

  void leave() {
    active.pop();
  }

  long spentSince(Repetition entered) {
    return spent() - entered.stepsAtEntry;
  }

  long longestArray() {
    return longestArray;
  }

  /** As many as a walk over some array takes. */
  long plausibleRounds() {
    return ROUNDS_PER_ELEMENT * Math.max(longestArray, Tactic.LONG_ARRAY);
  }

  /** A loop that is far longer than any array walks none, and is not worth any proofs. */
  boolean isAimless(Repetition loop) {
    return loop.rounds > Math.max(Repetition.PUBLIC_ROUNDS, plausibleRounds());
  }

  /** Such a loop with a secret exit and no bound is on its way to being refused. */
  boolean isInAimlessLoop() {
    return active.stream()
        .anyMatch(loop -> loop.hasSecretExit && !loop.isBounded() && isAimless(loop));
  }

  /** For a loop that only a secret's range ends. */
  long mostUnboundedRounds() {
    return Math.max(
        limits.maxSteps() / STEPS_PER_UNBOUNDED_ROUND, ROUNDS_PER_ELEMENT * longestArray);
  }

  void checkRounds(Repetition loop) {
    long rounds = mostUnboundedRounds();
    if (loop.hasSecretExit && !loop.isBounded() && (loop.rounds > rounds || feedsItself(loop))) {
      throw Stop.refuse(loop.unbounded());
    }
  }

  /** Such as a loop that refills its queue. Each round costs more than the last. */
  private boolean feedsItself(Repetition loop) {
    return longestArray > loop.longestArrayAtEntry
        && loop.rounds > ROUNDS_PER_ELEMENT * loop.longestArrayAtEntry
        && spent() - loop.stepsAtEntry > limits.maxSteps() / GROWING_LOOP_SHARE;
  }

  void checkDepth(int depth) {
    if (depth > limits.maxDepth()) {
      throw blame(
          repetition -> !repetition.isLoop,
          culprit ->
              Message.TOO_DEEP.at(culprit == null ? wires.site : culprit.span, limits.maxDepth()));
    }
  }

  Stop exhausted() {
    return blame(
        repetition -> true,
        culprit ->
            culprit == null
                ? Message.TOO_LARGE.at(wires.site, limits.maxSteps(), "code")
                : Message.TOO_LARGE.at(
                    culprit.span, limits.maxSteps(), culprit.isLoop ? "loop" : "recursion"));
  }

  private interface TooLarge {
    Finding at(@Nullable Repetition culprit);
  }

  private Stop blame(Predicate<Repetition> suspect, TooLarge tooLarge) {
    Repetition culprit = null;
    for (Repetition repetition : active) {
      if (repetition.publicExits != 0 && !repetition.isBounded()) {
        return Stop.need(repetition.publicExits);
      }
      if (suspect.test(repetition) && (culprit == null || repetition.rounds > culprit.rounds)) {
        culprit = repetition;
      }
    }
    boolean unbounded = culprit != null && culprit.hasSecretExit && !culprit.isBounded();
    return Stop.refuse(culprit != null && unbounded ? culprit.unbounded() : tooLarge.at(culprit));
  }
}
