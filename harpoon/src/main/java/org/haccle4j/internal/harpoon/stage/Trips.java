package org.haccle4j.internal.harpoon.stage;

/** How many rounds of a loop to roll, and what ends it then. */
record Trips(int count, End end) {
  enum End {
    /** Its test fails in every run. */
    TEST,
    /** A {@code @Bound} is all that is known. */
    BOUND,
    /** It goes on unrolled, if only to its exit. */
    OTHER
  }

  static Trips of(Rounds rounds, Repetition repetition, Machine machine) {
    Wires wires = machine.wires;
    long allowed = repetition.roundsWithinBound();
    Num any = machine.scopes.counter(TripCount.UNKNOWN);
    Num test = rounds.test(any);
    int count = test.is(0) ? 0 : new TripCount(test, any, machine).most();

    if (count != TripCount.UNKNOWN && rounds.test(Num.ofInt(count)).is(0)) {
      return new Trips(
          (int) Math.min(count, allowed), repetition.bound == null ? End.TEST : End.OTHER);
    }
    // As in while (true) { if (i >= n) break; ... }.
    count = TripCount.UNKNOWN;
    for (Num leaves : rounds.exitConditions(any)) {
      count = Math.min(count, new TripCount(wires.not(leaves), any, machine).most());
    }
    if (count != TripCount.UNKNOWN) {
      boolean ends = rounds.stage(Num.ofInt(count), 0).goingOn() == null;
      rounds.start.restore();
      if (ends) {
        return new Trips((int) Math.min(count, allowed), End.OTHER);
      }
    }
    if (allowed == Long.MAX_VALUE) {
      throw Hindrance.NO_COUNT.at(repetition.span);
    }
    return new Trips((int) Math.min(TripCount.UNKNOWN, allowed), End.BOUND);
  }

  /** Unrolled, an exit that no secret decides may end the loop far sooner than its test. */
  Trips cutByExits(Round round, Num counter, Repetition repetition, Machine machine) {
    Trips cut = this;
    for (Control.Escape escape : round.escapes()) {
      Num leaves = escape.state().path().condition;
      TripCount stays = new TripCount(machine.wires.not(leaves), counter, machine);
      if (stays.readsPublicInput && !repetition.isBounded() && count > Repetition.PUBLIC_ROUNDS) {
        throw Stop.need(leaves.taint() & Value.INPUTS & ~Value.SECRET);
      }
      if (stays.mayEndUnseen && count > Tactic.LONG_ARRAY) {
        throw Hindrance.NO_COUNT.at(machine.wires.site);
      }
      cut = stays.most() < cut.count ? new Trips(stays.most(), End.OTHER) : cut;
    }
    return cut;
  }

  Trips withoutLast() {
    return new Trips(count - 1, end == End.BOUND ? end : End.OTHER);
  }
}
