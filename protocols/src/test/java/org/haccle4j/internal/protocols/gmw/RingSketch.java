package org.haccle4j.internal.protocols.gmw;

import static org.haccle4j.internal.protocols.testing.PlanSketch.at;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.protocols.testing.PlanSketch;

/** Builds a plan with one ring for {@code gmw}, whose results go to the first party. */
final class RingSketch {
  final PlanSketch sketch;
  private final int players;
  private final int width;
  private final List<Step> steps = new ArrayList<>();
  private final SortedSet<Integer> columns = new TreeSet<>();
  private final List<Integer> signedPorts = new ArrayList<>();

  RingSketch(int players, int width) {
    this.players = players;
    this.width = width;
    sketch = new PlanSketch(players);
  }

  private int column(int cells) {
    columns.add(sketch.column(width, cells));
    return columns.last();
  }

  int entered(int supplier, int bits, boolean signed, int cells) {
    return entered(sketch.input(bits, cells, supplier), signed, cells);
  }

  int enteredOfEach(int bits, boolean signed, int cells) {
    return entered(sketch.inputOfEach(bits, cells), signed, cells * players);
  }

  private int entered(int port, boolean signed, int cells) {
    if (signed) {
      signedPorts.add(port);
    }
    steps.add(new Step.Enter(port, column(cells)));
    return columns.last();
  }

  /** An input that comes by way of bits, and so has a share at every party. */
  int converted(int supplier, int cells) {
    Step.Span lanes = sketch.span(cells);
    int column = column(cells);
    List<Operand> reads = new ArrayList<>();
    reads.add(new Operand.Given(sketch.input(width, cells, supplier), at(lanes)));
    for (int part = 0; part < players - 1; part++) {
      reads.add(new Operand.Mask(column, at(lanes), part));
    }
    steps.add(
        new Step.Apply(
            fold(Op.SUB), List.of(lanes), reads, List.of(new Operand.Rest(column, at(lanes)))));
    return column;
  }

  /** Gives the column as a result, by way of bits. */
  void showOnBits(int column, int cells) {
    Step.Span lanes = sketch.span(cells);
    List<Operand> reads = new ArrayList<>();
    for (int part = 0; part < players; part++) {
      reads.add(new Operand.Summand(column, at(lanes), part, width));
    }
    Operand result = new Operand.Result(sketch.output(width, cells, 0), at(lanes));
    steps.add(new Step.Apply(fold(Op.ADD), List.of(lanes), reads, List.of(result)));
  }

  private Kernel fold(Op op) {
    return PlanSketch.kernel(
        Collections.nCopies(players, width),
        (graph, in) -> List.of(in.stream().reduce((a, b) -> graph.binary(op, a, b)).orElseThrow()));
  }

  /** Gives the new column, which is a result too. */
  int sum(List<Step.Span> lanes, List<Step.Span> over, List<Step.Monomial> monomials) {
    int cells = Math.toIntExact(Step.Span.combinations(lanes));
    int column = column(cells);
    Step.Total total = new Step.Total(new Operand.Cell(column, place(lanes)), monomials);
    steps.add(new Step.Sum(lanes, over, List.of(total)));
    Step.Span each = sketch.span(cells);
    Step.Total shown =
        new Step.Total(
            new Operand.Result(sketch.output(width, cells, 0), at(each)),
            List.of(new Step.Monomial(1, List.of(new Operand.Cell(column, at(each))))));
    steps.add(new Step.Sum(List.of(each), List.of(), List.of(shown)));
    return column;
  }

  /** The left has {@code rows × depth} cells, and the right {@code depth × columns}. */
  int matrixProduct(int left, int right, int rows, int depth, int columns) {
    Step.Span i = sketch.span(rows);
    Step.Span j = sketch.span(columns);
    Step.Span k = sketch.span(depth);
    return sum(
        List.of(i, j),
        List.of(k),
        List.of(product(1, left, place(List.of(i, k)), right, place(List.of(k, j)))));
  }

  static Step.Monomial product(long coefficient, int left, Index inLeft, int right, Index inRight) {
    return new Step.Monomial(
        coefficient, List.of(new Operand.Cell(left, inLeft), new Operand.Cell(right, inRight)));
  }

  static Index place(List<Step.Span> spans) {
    List<Index.Term> terms = new ArrayList<>();
    int stride = 1;
    for (int i = spans.size() - 1; i >= 0; stride *= spans.get(i--).count()) {
      terms.add(new Index.Term(spans.get(i).counter(), stride));
    }
    return new Index.Linear(0, terms);
  }

  Plan plan() {
    Plan bare = sketch.plan(false, steps);
    Signature old = bare.signature();
    List<Port> inputs = new ArrayList<>(old.inputs());
    for (int signed : signedPorts) {
      Port port = inputs.get(signed);
      Shape.Leaf leaf = new Shape.Scalar(ScalarType.LONG, port.leaf().bits(), true, false);
      inputs.set(
          signed, new Port(port.path(), leaf, port.firstLeaf(), port.axes(), port.parties()));
    }
    Plan plan =
        new Plan(
            new Signature(
                old.name(), old.parties(), List.of(), new Shape.Nothing(), inputs, old.outputs()),
            false,
            bare.columns(),
            bare.counters(),
            steps,
            new Rings(columns, players, players - 1),
            List.of());
    PlanChecker.check(plan);
    return plan;
  }
}
