package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Nodes;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** Stages single rounds of one loop, each in a scope of its own and from the same start. */
final class Rounds {
  final Carried carried;
  final Exits exits;

  /** Where every round starts. It moves on past what is set up before the loop. */
  Checkpoint start;

  private final Machine machine;
  private final Control control;
  private final Stmt.Loop loop;
  private final Target exit;
  private final Preparations preparations;

  Rounds(Machine machine, Stmt.Loop loop, Target exit, Preparations preparations) {
    this.machine = machine;
    this.control = machine.control;
    this.loop = loop;
    this.exit = exit;
    this.preparations = preparations;
    MethodDef method = Objects.requireNonNull(control.frame.method);
    Set<Integer> tested =
        Nodes.find(new Stmt.Evaluate(loop.condition()), Local.class).stream()
            .map(Local::slot)
            .collect(Collectors.toSet());
    carried = new Carried(machine, machine.roller.ownLocals.of(loop, method), tested);
    exits = new Exits(machine);
    preparations.make();
    start = new Checkpoint(machine);
  }

  /** The test before this round. Nothing is kept of it. */
  Num test(Num round) {
    open(round);
    Value test = control.attempt(this::test);
    Num decided = control.isAlive() ? control.decide((Num) test) : Num.FALSE;
    start.restore();
    return decided;
  }

  /** The conditions on which this round leaves the loop, as far as it can be staged. */
  List<Num> exitConditions(Num round) {
    List<Control.Escape> escapes = open(round);
    try {
      var unused = run(round, 0);
    } catch (Unrollable pastTheExit) {
      // With a counter that has no end yet, the rest of the body may not stage.
    }
    start.restore();
    return escapes.stream().map(escape -> escape.state().path().condition).toList();
  }

  /**
   * Leaves the round's scope open.
   *
   * @param lastTest the number of rounds after which the test is known to fail, or else 0
   */
  Round stage(Num round, int lastTest) {
    List<Control.Escape> escapes = open(round);
    machine.scopes.current.trips = round.isConstant() ? 1 : machine.wires.max(round) + 1;
    machine.scopes.current.counter = round.isConstant() ? Num.NO_NODE : round.node();
    control.narrow(exits.isRunning());
    Num busyRounds = run(round, lastTest);
    State goingOn =
        control.isAlive()
            ? new State(control.path(), machine.heap.snapshot(), control.frame.locals, Ref.VOID)
            : null;
    return new Round(goingOn, escapes, busyRounds);
  }

  /** Stores what each way through the round leaves to the next round, or to the exit. */
  void leave(Round round) {
    for (Control.Escape escape : round.escapes()) {
      State state = Round.endOf(escape, control.frame);
      control.assume(state);
      exits.take(escape.target(), state.value());
      carried.leave(state, true);
    }
    State goingOn = Objects.requireNonNull(round.goingOn());
    control.assume(goingOn);
    carried.leave(goingOn, false);
  }

  private List<Control.Escape> open(Num round) {
    machine.scopes.open(preparations).carried = carried;
    List<Control.Escape> escapes = control.enterRound();
    carried.enter(round);
    return escapes;
  }

  private Value test() {
    return machine.expressions.evaluate(loop.condition());
  }

  /** Gives {@link Round#busyRounds}. */
  private @Nullable Num run(Num round, int lastTest) {
    Path before = control.path();
    long stores = machine.scopes.stores;
    int faults = machine.faults.count();
    Value test = control.attempt(this::test);
    if (!control.isAlive()) {
      return null;
    }
    // A test that stays false once it fails needs no exit, which would tie each round to the one
    // before.
    boolean isHarmless =
        control.path() == before
            && machine.scopes.stores == stores
            && machine.faults.count() == faults;
    Num busyRounds =
        lastTest > 0 && isHarmless
            ? new TripCount((Num) test, round, machine).exact(lastTest)
            : null;
    if (busyRounds != null) {
      control.narrow((Num) test);
    } else {
      control.leaveUnless((Num) test, exit);
    }
    machine.statements.execute(loop.body());
    machine.statements.execute(loop.update());
    return busyRounds;
  }
}
