package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.harpoon.tree.MethodDef;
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
  /** In ANDs and statements: a loop below this is left to the scalar passes. */
  private static final double LEAST_WORK = 2_000;

  /** With this many rounds, a cheap first one is not taken as typical. */
  private static final int FEW_ROUNDS = 8;

  /**
   * The same as {@link #LEAST_WORK}, where rolling costs gates, since the rounds' constants no
   * longer fold.
   */
  private static final double LEAST_WORK_AT_A_LOSS = 3_000_000;

  /** Why no rounds were rolled, if none were. */
  enum Outcome {
    ROLLED,
    NOT_WORTH_IT,
    BETTER_AFTER_THIS_ROUND
  }

  private final Machine machine;
  private final Control control;
  private final Wires wires;
  private final Stmt.Loop loop;
  private final Repetition repetition;
  private final Target exit;
  private final Preparations preparations;
  private final boolean mayWait;
  private final Carried carried;
  private final Exits exits;

  private Checkpoint start;
  private boolean isBoundOnly;

  /** Whether no run passes the test after {@link #trips} rounds. */
  private boolean endsAtTest;

  /** The number of rounds where outer counters decide it. The rounds past it run idle. */
  private @Nullable Num busyRounds;

  private boolean leavesLastRound;
  int trips;

  /** {@code mayWait}: whether it may ask for one more unrolled round. */
  Rolling(
      Machine machine,
      Stmt.Loop loop,
      Repetition repetition,
      Target exit,
      Preparations preparations,
      boolean mayWait) {
    this.machine = machine;
    this.control = machine.control;
    this.wires = machine.wires;
    this.loop = loop;
    this.repetition = repetition;
    this.exit = exit;
    this.preparations = preparations;
    this.mayWait = mayWait;
    MethodDef method = Objects.requireNonNull(control.frame.method);
    carried = new Carried(machine, machine.roller.ownLocals.of(loop, method));
    exits = new Exits(machine);
    preparations.make();
    start = new Checkpoint(machine);
  }

  /** Unless it rolled, the caller goes back to where it was. */
  Outcome run() {
    Round first = stage(Num.ofInt(0));
    double roundWork = start.workSince().size();
    if (first.goingOn() == null) {
      return Outcome.NOT_WORTH_IT;
    }
    Map<Variable, Value> changed = carried.missed(start, first.ends(control.frame));
    start.restore();
    if (mayWait
        && changed.entrySet().stream()
            .anyMatch(next -> carried.settlesLater(firstOf(next.getKey()), next.getValue()))) {
      return Outcome.BETTER_AFTER_THIS_ROUND;
    }
    carry(changed, first.goingOn());
    for (int tries = 0; tries < Scopes.MOST_TRIES; tries++) {
      trips = tries == 0 ? countTrips() : trips;
      if (trips < 2 || (trips < FEW_ROUNDS && isSlight(roundWork))) {
        return Outcome.NOT_WORTH_IT;
      }
      Outcome outcome = tryRound();
      if (outcome != null) {
        return outcome;
      }
    }
    throw Hindrance.SHAPE.at(repetition.span);
  }

  /** Null if the round must be staged again. */
  private @Nullable Outcome tryRound() {
    Num counter = machine.scopes.counter(trips);
    Round round = stage(counter);
    State goingOn = round.goingOn();
    if (goingOn == null) {
      return Outcome.NOT_WORTH_IT;
    }
    wires.site = repetition.span;
    Map<Variable, Value> missed = carried.missed(start, round.ends(control.frame));
    if (!missed.isEmpty()) {
      start.restore();
      carry(missed, null);
      return null;
    }
    Map<Variable, Value> constants = carried.constantsAfter(goingOn);
    if (mayWait && constants.keySet().stream().anyMatch(carried::isUsed)) {
      return Outcome.BETTER_AFTER_THIS_ROUND;
    }
    OddRounds odd =
        OddRounds.of(wires.tally.lastUnfolded(start.workSince().unfolded()), counter, trips, wires);
    if (mayWait && odd.first()) {
      return Outcome.BETTER_AFTER_THIS_ROUND;
    }
    if (odd.last() && !leavesLastRound && busyRounds == null && trips > 2) {
      leavesLastRound = true;
      endsAtTest = false;
      trips--;
      start.restore();
      return null;
    }
    leave(round, goingOn);
    if (!machine.scopes.current.settle()) {
      start.restore();
      return null;
    }
    Tally.Work work = start.workSince();
    boolean losesGates = isBoundOnly || work.unfolded() > 0;
    if (isSlight(work.size())
        || (losesGates
            && !isEager()
            && machine.scopes.current.depth == 1
            && work.size() * trips < LEAST_WORK_AT_A_LOSS)) {
      return Outcome.NOT_WORTH_IT;
    }
    finish(counter, work, constants);
    return Outcome.ROLLED;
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
    start = new Checkpoint(machine);
  }

  private @Nullable Value firstOf(Variable variable) {
    return variable.in(start.heap, start.locals);
  }

  private int countTrips() {
    Num any = machine.scopes.counter(TripCount.UNKNOWN);
    Num test = test(any);
    int count = test.is(0) ? 0 : new TripCount(test, any, wires).most();
    isBoundOnly = count == TripCount.UNKNOWN || !test(Num.ofInt(count)).is(0);
    endsAtTest = !isBoundOnly && repetition.bound == null;
    if (isBoundOnly) {
      count = countByExits(any);
      isBoundOnly = count == TripCount.UNKNOWN || goesOnAfter(count);
    }
    long allowed = repetition.roundsWithinBound();
    if (isBoundOnly && allowed == Long.MAX_VALUE) {
      throw Hindrance.NO_COUNT.at(repetition.span);
    }
    return (int) Math.min(isBoundOnly ? TripCount.UNKNOWN : count, allowed);
  }

  /** For {@code while (true) { if (i >= n) break; ... }}. */
  private int countByExits(Num any) {
    List<Control.Escape> escapes = open(any);
    try {
      runRound(any);
    } catch (Unrollable pastTheExit) {
      // With so many rounds, the rest of the body may not stage.
    }
    int count = TripCount.UNKNOWN;
    for (Control.Escape escape : escapes) {
      Num stays = wires.not(escape.state().path().condition);
      count = Math.min(count, new TripCount(stays, any, wires).most());
    }
    start.restore();
    return count;
  }

  private boolean goesOnAfter(int rounds) {
    boolean goesOn = stage(Num.ofInt(rounds)).goingOn() != null;
    start.restore();
    return goesOn;
  }

  /** The test before this round, with nothing kept of it. */
  private Num test(Num round) {
    open(round);
    Value test = control.attempt(() -> machine.expressions.evaluate(loop.condition()));
    Num decided = control.isAlive() ? control.decide((Num) test) : Num.FALSE;
    start.restore();
    return decided;
  }

  private List<Control.Escape> open(Num round) {
    machine.scopes.open(preparations).carried = carried;
    List<Control.Escape> escapes = control.enterRound();
    carried.enter(round);
    return escapes;
  }

  private Round stage(Num round) {
    List<Control.Escape> escapes = open(round);
    control.narrow(exits.isRunning());
    runRound(round);
    State goingOn =
        control.isAlive()
            ? new State(control.path(), machine.heap.snapshot(), control.frame.locals, Ref.VOID)
            : null;
    return new Round(goingOn, escapes);
  }

  private void runRound(Num round) {
    var unused =
        control.attempt(
            () -> {
              enterBody(round);
              machine.statements.execute(loop.body());
              return machine.statements.execute(loop.update());
            });
  }

  private void enterBody(Num round) {
    Path before = control.path();
    long stores = machine.scopes.stores;
    int faults = machine.faults.count();
    Num test = (Num) machine.expressions.evaluate(loop.condition());
    // A test that the counters decide needs no exit, which would tie each round to the one before.
    boolean isHarmless =
        control.path() == before
            && machine.scopes.stores == stores
            && machine.faults.count() == faults;
    busyRounds =
        endsAtTest && isHarmless && !round.isConstant()
            ? new TripCount(test, round, wires).exact(trips)
            : null;
    if (busyRounds != null) {
      control.narrow(test);
    } else {
      control.leaveUnless(test, exit);
    }
  }

  private void leave(Round round, State goingOn) {
    for (Control.Escape escape : round.escapes()) {
      State state = Round.endOf(escape, control.frame);
      control.assume(state);
      exits.take(escape.target(), state.value());
      carried.leave(state, true);
    }
    control.assume(goingOn);
    carried.leave(goingOn, false);
  }

  private void finish(Num counter, Tally.Work work, Map<Variable, Value> constants) {
    wires.tally.addRounds(work, trips - 1);
    machine.scopes.close(counter, trips, repetition.span);
    start.restoreValues();
    // A bound counts only where a secret ends the loop, and then it must be known.
    boolean isSecret = exits.isRunning().isSecret();
    if (isBoundOnly ? !isSecret : exits.exist() && !repetition.mayEndEarlyWhenRolled()) {
      throw Hindrance.NO_COUNT.at(repetition.span);
    }
    carried.enter(busyRounds == null ? Num.ofInt(trips) : busyRounds);
    preparations.putBack();
    if (exits.exist()) {
      carried.enterExit();
      exits.send();
      carried.resetCounters();
    }
    repetition.isOver = busyRounds != null;
    if (!repetition.isOver) {
      constants.forEach((variable, value) -> variable.set(machine, value));
    }
    repetition.rounds += trips;
  }

  private boolean isSlight(double roundWork) {
    return !isEager() && trips < Tactic.LONG_ARRAY && roundWork * trips < LEAST_WORK;
  }

  private boolean isEager() {
    return machine.scopes.tactic.isEager();
  }
}
