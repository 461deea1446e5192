package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.jspecify.annotations.Nullable;

/** One staging of an entry point, by one tactic. */
final class Attempt {
  private final Machine machine;
  private final Boundary boundary;
  private final Sizes sizes;

  /** Such as clamping each row's decimal, which says nothing of the program's own loops. */
  private double inputWork;

  Attempt(
      Program program,
      Boundary boundary,
      Sizes sizes,
      Limits limits,
      Tactic tactic,
      TableChoices choices,
      Set<Unread.Site> readTexts) {
    machine =
        new Machine(
            program, limits, tactic, choices, readTexts, program.method(boundary.method()).span());
    this.boundary = boundary;
    this.sizes = sizes;
  }

  /** Throws {@link Stop}, {@link Unrollable}, or {@link Budget.NotSmall}. */
  Staging run() {
    Parties parties = new Parties(boundary, sizes);
    if (!parties.missingLengths().isEmpty()) {
      return new Staging.Open(parties.missingLengths(), List.of());
    }
    parties.enrol(boundary, machine.budget);
    Inputs inputs = new Inputs(machine, parties);
    boundary.parameters().forEach(parameter -> inputs.add(parameter, sizes));

    inputWork = machine.wires.tally.work().size();
    MethodDef method = machine.program.method(boundary.method());
    machine.wires.site = method.span();
    Value result = machine.control.attempt(() -> machine.calls.invoke(method, inputs.arguments));

    OutputLeaves outputs = new OutputLeaves(machine, parties, method.span());
    Shape shape =
        new Outputs(machine, parties, method.span(), outputs)
            .read(boundary.result(), machine.control.isAlive() ? result : null);
    outputs.refuseLeaks();
    List<Finding> warnings = new ArrayList<>();
    Hir hir =
        machine.scopes.tactic.rolls()
            ? new Batching(machine)
                .run(withLoops(parties, inputs, outputs, shape), outputs.keepsSome(), warnings::add)
            : flat(parties, inputs, outputs, shape);
    if (hir instanceof LoopCircuit rolled) {
      warnings.addAll(NestedJoins.in(rolled, fates()));
    }
    Premises premises = machine.statics.premises(method.span(), warnings::add);
    return new Staging.Done(hir, premises, warnings, fates());
  }

  private Circuit flat(Parties parties, Inputs inputs, OutputLeaves outputs, Shape shape) {
    Num fault = machine.faults.any();
    return new Circuit(
        boundary.name(),
        parties.names(),
        inputs.shapes,
        shape,
        machine.wires.graph,
        inputs.leaves,
        outputs.zeroedOn(fault),
        fault.is(0) ? Circuit.NO_FAULT : machine.wires.node(fault),
        machine.faults.sites());
  }

  private LoopCircuit withLoops(Parties parties, Inputs inputs, OutputLeaves outputs, Shape shape) {
    return new LoopCircuit(
        new Signature(
            boundary.name(),
            parties.names(),
            inputs.shapes,
            shape,
            inputs.columns.ports,
            outputs.ports()),
        machine.wires.graph,
        List.copyOf(machine.scopes.columns),
        inputs.columns.columns,
        outputs.columns(),
        machine.scopes.body.block());
  }

  /** After it failed: whether another attempt, with fewer logs and batches, may do better. */
  boolean giveUpSomeTables() {
    return new Batching(machine).giveUpSome();
  }

  /** Whether it has a loop over a map or a set in an order that Java leaves open. */
  boolean hasOpenOrder() {
    return machine.tables.logged.values().stream().anyMatch(table -> table.needsProof);
  }

  List<LoopFate> fates() {
    return machine.roller.fates();
  }

  LoopFate.@Nullable Obstacle costliestObstacle() {
    return machine.roller.costliestObstacle;
  }

  Span site() {
    return machine.wires.site;
  }

  Tally.Work work() {
    return machine.wires.tally.work();
  }

  /** The share of the work that lies in rolled loops. */
  double rolledShare() {
    return machine.roller.rolledWork / Math.max(1, machine.wires.tally.work().size() - inputWork);
  }
}
