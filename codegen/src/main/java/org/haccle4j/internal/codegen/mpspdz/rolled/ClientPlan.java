package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;

/**
 * Clients give and take only words of the ring. So this puts a conversion to bits before a plan for
 * each secret input, which drops whatever lies above its width, and one back after it for each
 * result. The fault bit becomes the last output port.
 */
final class ClientPlan {
  private final Plan plan;
  private final Traits traits;
  private final List<Column> columns;
  private final TreeSet<Integer> inRing;
  private final List<Port> outputs;
  private final List<Step> before = new ArrayList<>();
  private final List<Step> after = new ArrayList<>();
  private final Index own;

  /** The columns on bits that stand for ports. */
  private final Map<Integer, Integer> given = new HashMap<>();

  private final List<Integer> results = new ArrayList<>();

  private ClientPlan(Plan plan, List<Integer> faultReceivers, Traits traits) {
    this.plan = plan;
    this.traits = traits;
    columns = new ArrayList<>(plan.columns());
    inRing = new TreeSet<>(plan.rings().columns());
    own = new Index.Linear(0, List.of(new Index.Term(plan.counters(), 1)));
    outputs = new ArrayList<>(plan.signature().outputs());
    if (plan.canFault()) {
      outputs.add(
          new Port(
              "fault",
              Fragments.leaf(1),
              plan.signature().outputLeaves(),
              List.of(),
              faultReceivers));
    }
    IntStream.range(0, outputs.size()).forEach(this::deliver);
  }

  /** No result of the plan comes from a sum. */
  static Plan of(Plan plan, List<Integer> faultReceivers, Traits traits) {
    ClientPlan maker = new ClientPlan(plan, faultReceivers, traits);
    List<Step> steps = maker.rewrite(plan.steps());
    Signature old = plan.signature();
    Plan whole =
        new Plan(
            new Signature(
                old.name(),
                old.parties(),
                old.parameters(),
                old.result(),
                old.inputs(),
                maker.outputs),
            false,
            maker.columns,
            plan.counters() + 1,
            Stream.of(maker.before, steps, maker.after).flatMap(List::stream).toList(),
            new Rings(maker.inRing, traits.summands(), traits.masks()),
            List.of());
    PlanChecker.check(whole);
    return whole;
  }

  private List<Step> rewrite(List<Step> steps) {
    List<Step> rewritten = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Step.Repeat repeat) {
        rewritten.add(new Step.Repeat(repeat.span(), rewrite(repeat.steps())));
      } else if (step instanceof Step.Apply apply) {
        rewritten.add(
            new Step.Apply(
                apply.kernel(),
                apply.lanes(),
                inColumns(apply.reads()),
                inColumns(apply.writes())));
      } else if (step instanceof Step.Sum sum
          && sum.totals().stream().anyMatch(total -> total.target() instanceof Operand.Result)) {
        throw new IllegalArgumentException("A client's result comes from a sum.");
      } else {
        rewritten.add(step);
      }
    }
    return rewritten;
  }

  private List<Operand> inColumns(List<Operand> operands) {
    return operands.stream().map(this::inColumn).toList();
  }

  private Operand inColumn(Operand operand) {
    if (operand instanceof Operand.Given read
        && plan.signature().inputs().get(read.port()).supplierAt(0) >= 0) {
      return new Operand.Cell(given.computeIfAbsent(read.port(), this::take), read.index());
    }
    if (operand instanceof Operand.Result result) {
      return new Operand.Cell(results.get(result.port()), result.index());
    }
    return operand instanceof Operand.FaultBit
        ? new Operand.Cell(results.get(results.size() - 1), Regions.indexOf(operand))
        : operand;
  }

  private int take(int number) {
    Port port = plan.signature().inputs().get(number);
    int ring = column(port, true);
    int bits = column(port, false);
    List<Operand> summands =
        IntStream.range(0, traits.summands())
            .<Operand>mapToObj(part -> new Operand.Summand(ring, own, part, port.leaf().bits()))
            .toList();
    before.add(new Step.Enter(number, ring));
    before.add(
        new Step.Apply(
            chain(Op.ADD, summands.size(), port),
            lanes(port),
            summands,
            List.of(new Operand.Cell(bits, own))));
    return bits;
  }

  private void deliver(int number) {
    Port port = outputs.get(number);
    int ring = column(port, true);
    int bits = column(port, false);
    results.add(bits);
    List<Operand> reads = new ArrayList<>(List.of(new Operand.Cell(bits, own)));
    IntStream.range(0, traits.masks())
        .forEach(part -> reads.add(new Operand.Mask(ring, own, part)));
    after.add(
        new Step.Apply(
            chain(Op.SUB, reads.size(), port),
            lanes(port),
            reads,
            List.of(new Operand.Rest(ring, own))));
    Step.Monomial word = new Step.Monomial(1, List.of(new Operand.Cell(ring, own)));
    after.add(
        new Step.Sum(
            lanes(port),
            List.of(),
            List.of(new Step.Total(new Operand.Result(number, own), List.of(word)))));
  }

  private int column(Port port, boolean ofRing) {
    if (ofRing) {
      inRing.add(columns.size());
    }
    columns.add(new Column(port.leaf().bits(), port.cells()));
    return columns.size() - 1;
  }

  private List<Step.Span> lanes(Port port) {
    return List.of(new Step.Span(plan.counters(), port.cells()));
  }

  /** Joins so many words of the port's width, from the left. */
  private static Kernel chain(Op op, int count, Port port) {
    Graph graph = new Graph();
    List<Integer> inputs =
        Stream.generate(() -> graph.input(port.leaf().bits(), 0)).limit(count).toList();
    int result = inputs.stream().reduce((a, b) -> graph.binary(op, a, b)).orElseThrow();
    return Fragments.kernel(graph, inputs, List.of(result));
  }
}
