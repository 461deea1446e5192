package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * One try at rolling a loop from the round that is about to start.
 *
 * <p>The first round is staged with its real values, which shows what it changes. Then a round is
 * staged with symbols for all that, again and again, until it changes nothing more than was
 * assumed. By induction it then stands for every round.
 */
final class Rolling {
  /** In ANDs and statements: a short loop below this is left to the scalar passes. */
  private static final double LEAST_WORK = 2_000;

  /** The same for any loop, where rolling costs gates since the rounds' constants do not fold. */
  private static final double LEAST_WORK_AT_A_LOSS = 3_000_000;

  /** An inner loop whose own constants fold is unrolled up to these. */
  private static final int MOST_FOLDING_ROUNDS = 512;

  private static final double MOST_FOLDING_WORK = 200_000;

  /** Of a round's work times the square of the count. Rows with text pass it sooner than ints. */
  private static final double MOST_SQUARED_WORK = 25_000_000;

  /** With this many rounds, a cheap first one is not taken as typical. */
  private static final int FEW_ROUNDS = 8;

  enum Outcome {
    ROLLED,
    NOT_WORTH_IT,
    BETTER_AFTER_THIS_ROUND
  }

  private final Machine machine;
  private final Wires wires;
  private final Repetition repetition;
  private final Preparations preparations;
  private boolean mayWait;

  /** A loop in an open order is rolled whole or refused, since only then is there a proof. */
  private boolean isEager;

  private boolean usesTable;

  private final Rounds rounds;
  private final Carried carried;

  Trips trips = new Trips(0, Trips.End.OTHER);
  private boolean leavesLastRound;
  private Tally.Work firstWork = new Tally.Work(0, 0, 0);

  /** {@code mayWait}: whether it may ask for one more unrolled round. */
  Rolling(
      Machine machine,
      Stmt.Loop loop,
      Repetition repetition,
      Target exit,
      Preparations preparations,
      boolean mayWait) {
    this.machine = machine;
    this.wires = machine.wires;
    this.repetition = repetition;
    this.preparations = preparations;
    this.mayWait = mayWait;
    rounds = new Rounds(machine, loop, exit, preparations);
    carried = rounds.carried;
  }

  /** Unless it rolled, the caller goes back to where it was. */
  Outcome run() {
    int visits = machine.tables.visitsInOpenOrder;
    int uses = machine.tables.uses;
    Round first = rounds.stage(Num.ofInt(0), 0);
    usesTable = machine.tables.uses != uses;
    boolean isOrderOpen = machine.tables.visitsInOpenOrder != visits;
    mayWait &= !isOrderOpen;
    isEager = isOrderOpen || machine.scopes.tactic.isEager();
    firstWork = rounds.start.workSince();
    if (first.goingOn() == null) {
      return Outcome.NOT_WORTH_IT;
    }
    Map<Variable, Value> changed = missedBy(first);
    boolean changesLimbs =
        mayWait
            && changed.entrySet().stream()
                .anyMatch(
                    next -> machine.exacts.changesLimbs(firstOf(next.getKey()), next.getValue()));
    rounds.start.restore();
    if (changesLimbs) {
      return Outcome.BETTER_AFTER_THIS_ROUND;
    }
    if (mayWait
        && changed.entrySet().stream()
            .anyMatch(next -> carried.settlesLater(firstOf(next.getKey()), next.getValue()))) {
      return Outcome.BETTER_AFTER_THIS_ROUND;
    }
    carry(changed, first.goingOn());
    trips = Trips.of(rounds, repetition, machine);
    if (trips.count() < 2 || (trips.count() < FEW_ROUNDS && isSlight(firstWork.size()))) {
      return Outcome.NOT_WORTH_IT;
    }
    for (int tries = 0; tries < Scopes.MOST_TRIES; tries++) {
      Outcome outcome = tryRound();
      if (outcome != null) {
        return outcome;
      }
    }
    throw Hindrance.SHAPE.at(repetition.span);
  }

  /** Null if the round must be staged again. */
  private @Nullable Outcome tryRound() {
    Num counter = machine.scopes.counter(trips.count());
    Round round = rounds.stage(counter, trips.end() == Trips.End.TEST ? trips.count() : 0);
    State goingOn = round.goingOn();
    if (goingOn == null) {
      return Outcome.NOT_WORTH_IT;
    }
    wires.site = repetition.span;
    Map<Variable, Value> missed = missedBy(round);
    if (!missed.isEmpty()) {
      rounds.start.restore();
      carry(missed, null);
      // What looked like a counter after one round, as i *= 2 does from 1, may be none.
      trips = Trips.of(rounds, repetition, machine);
      leavesLastRound = false;
      return trips.count() < 2 ? Outcome.NOT_WORTH_IT : null;
    }
    Trips cut = trips.cutByExits(round, counter, repetition, machine);
    if (cut.count() < trips.count()) {
      trips = cut;
      rounds.start.restore();
      return trips.count() < 2 ? Outcome.NOT_WORTH_IT : null;
    }
    if (!round.escapes().isEmpty() && mayEndByRanges()) {
      return Outcome.NOT_WORTH_IT;
    }
    if (!round.escapes().isEmpty()
        && trips.count() == repetition.roundsWithinBound()
        && !repetition.hasSureSecretExit) {
      return mayWait ? Outcome.BETTER_AFTER_THIS_ROUND : Outcome.NOT_WORTH_IT;
    }
    Map<Variable, Value> constants = carried.constantsAfter(goingOn);
    List<Integer> unfolded = wires.tally.lastUnfolded(rounds.start.workSince().unfolded());
    OddRounds odd = OddRounds.of(unfolded, counter, trips.count(), wires);
    if (mayWait && (odd.first() || constants.keySet().stream().anyMatch(carried::isUsed))) {
      return Outcome.BETTER_AFTER_THIS_ROUND;
    }
    if (odd.last() && !leavesLastRound && round.busyRounds() == null && trips.count() > 2) {
      leavesLastRound = true;
      trips = trips.withoutLast();
      rounds.start.restore();
      return null;
    }
    rounds.leave(round);
    if (!machine.scopes.current.settle()) {
      rounds.start.restore();
      return null;
    }
    if (trips.end() == Trips.End.BOUND) {
      wires.tally.addUnfolded(counter.node());
    }
    Tally.Work work = rounds.start.workSince();
    if (isSlight(work.size()) || losesTooMuch(work, round)) {
      return Outcome.NOT_WORTH_IT;
    }
    wires.tally.addRounds(work, trips.count() - 1);
    machine.scopes.close(counter, trips.count(), repetition.span);
    goOnAfter(round, constants);
    return Outcome.ROLLED;
  }

  private Map<Variable, Value> missedBy(Round round) {
    return carried.missed(rounds.start, round.ends(machine.control.frame));
  }

  private void carry(Map<Variable, Value> changed, @Nullable State afterFirstRound) {
    changed.forEach(
        (variable, next) -> {
          Value first = firstOf(variable);
          boolean mayCount =
              first != null
                  && afterFirstRound != null
                  && Value.same(variable.in(afterFirstRound), next);
          carried.add(variable, first, next, mayCount);
        });
    rounds.start = new Checkpoint(machine);
  }

  private @Nullable Value firstOf(Variable variable) {
    return variable.in(rounds.start.heap, rounds.start.locals);
  }

  private void goOnAfter(Round round, Map<Variable, Value> constants) {
    rounds.start.restoreValues();
    Exits exits = rounds.exits;
    // A bound counts only where a secret ends the loop, and then it must be known.
    if (trips.end() == Trips.End.BOUND
        ? !exits.isRunning().isSecret()
        : exits.exist() && !repetition.mayEndEarlyWhenRolled()) {
      throw Hindrance.NO_COUNT.at(repetition.span);
    }
    Num all = Num.ofInt(trips.count());
    carried.enter(all, Objects.requireNonNullElse(round.busyRounds(), all));
    carried.boundCounts(trips.count());
    preparations.putBack();
    machine.tables.afterLoop();
    if (exits.exist()) {
      carried.enterExit();
      exits.send();
      carried.resetCounters();
    }
    repetition.rounds += trips.count();
    repetition.isOver = round.busyRounds() != null;
    if (!repetition.isOver) {
      constants.forEach((variable, value) -> variable.set(machine, value));
    }
  }

  /**
   * Unrolled, {@code v != 0} with {@code v >>>= 1} ends after 32 rounds, whatever the count says.
   */
  private boolean mayEndByRanges() {
    boolean isLoose =
        trips.count() > machine.budget.plausibleRounds()
            || (trips.end() == Trips.End.BOUND && !machine.scopes.tactic.isEager());
    return isLoose && repetition.rounds < Roller.LONG_LOOP;
  }

  private boolean isSlight(double roundWork) {
    return !isEager && trips.count() < Tactic.LONG_ARRAY && roundWork * trips.count() < LEAST_WORK;
  }

  private boolean losesTooMuch(Tally.Work work, Round round) {
    if (work.unfolded() == 0 || isEager) {
      return false;
    }
    // Unrolled, each use of a map, or addition to a list of secret size, visits every place before.
    boolean isLong =
        trips.count() > MOST_FOLDING_ROUNDS
            || (trips.count() > Roller.LONG_LOOP
                && work.size() * trips.count() * trips.count() > MOST_SQUARED_WORK);
    if ((usesTable || preparations.hasLogs()) && isLong) {
      return false;
    }
    // Only the outermost loop knows the whole cost.
    return isShortAndFolds(round)
        || (machine.scopes.current.depth == 1
            && work.size() * trips.count() < LEAST_WORK_AT_A_LOSS);
  }

  /** Such as a sorting network's loop over its table of places, inside a loop over rows. */
  private boolean isShortAndFolds(Round round) {
    return firstWork.unfolded() == 0
        && round.busyRounds() == null
        && trips.count() <= MOST_FOLDING_ROUNDS
        && firstWork.size() * trips.count() < MOST_FOLDING_WORK;
  }
}
