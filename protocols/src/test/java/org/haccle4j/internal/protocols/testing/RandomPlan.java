package org.haccle4j.internal.protocols.testing;

import static org.haccle4j.internal.protocols.testing.PlanSketch.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/** Plans with every kind of step, operand and supplier, whose indices often leave their columns. */
public final class RandomPlan {
  private static final int[] WIDTHS = {1, 3, 8, 13, 33, 64};

  /** Around the sizes at which a word, a part or a chunk is full. */
  private static final int[] LANES = {0, 1, 2, 7, 8, 16, 63, 64, 65, 95, 257, 513};

  private static final Op[] OPS = {Op.ADD, Op.SUB, Op.AND, Op.OR, Op.XOR, Op.XOR};
  private static final int CELLS = 300;
  private static final int COLUMNS = 4;

  private final Random random;
  private final int parties;
  private final PlanSketch sketch;
  private final List<Integer> inputWidths = new ArrayList<>();
  private final List<Integer> columnWidths = new ArrayList<>();

  private RandomPlan(Random random, int parties) {
    this.random = random;
    this.parties = parties;
    sketch = new PlanSketch(parties);
    for (int supplier = Circuit.Input.RANDOM; supplier < parties; supplier++) {
      sketch.input(addWidth(inputWidths), CELLS, supplier);
    }
    sketch.inputOfEach(addWidth(inputWidths), CELLS / parties);
    for (int column = 0; column < COLUMNS; column++) {
      sketch.column(addWidth(columnWidths), CELLS);
    }
  }

  public static Plan of(Random random, int parties) {
    RandomPlan maker = new RandomPlan(random, parties);
    List<Step> steps = maker.steps(List.of(), 7);
    int column = random.nextInt(COLUMNS);
    Kernel lowest =
        PlanSketch.kernel(
            List.of(maker.columnWidths.get(column)),
            (graph, in) -> List.of(resize(graph, in.get(0), 1)));
    steps.add(
        new Step.Apply(
            lowest,
            List.of(),
            List.of(new Operand.Cell(column, at(3))),
            List.of(new Operand.FaultBit())));
    return maker.sketch.plan(true, steps);
  }

  private int addWidth(List<Integer> widths) {
    widths.add(WIDTHS[random.nextInt(WIDTHS.length)]);
    return widths.get(widths.size() - 1);
  }

  private List<Step> steps(List<Step.Span> around, int count) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int kind = random.nextInt(8);
      if (kind == 0) {
        steps.add(new Step.Clear(random.nextInt(COLUMNS)));
      } else if (kind <= 2 && around.size() < 2) {
        Step.Span span = sketch.span(random.nextInt(4));
        steps.add(new Step.Repeat(span, steps(join(around, List.of(span)), 2)));
      } else {
        steps.add(apply(around));
      }
    }
    return steps;
  }

  /** It writes one column, which it reads only in place, and shows its work in a new result. */
  private Step apply(List<Step.Span> around) {
    List<Step.Span> lanes =
        switch (random.nextInt(4)) {
          case 0 -> List.of();
          case 1 ->
              List.of(sketch.span(1 + random.nextInt(9)), sketch.span(1 + random.nextInt(20)));
          default -> List.of(sketch.span(LANES[random.nextInt(LANES.length)]));
        };
    Index own = distinctIndex(lanes, around);
    int target = random.nextInt(COLUMNS);
    List<Operand> reads = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    for (int i = random.nextInt(6); i > 0; i--) {
      Index index = anyIndex(join(around, lanes));
      int kind = random.nextInt(5);
      if (kind < 2) {
        int column = random.nextInt(COLUMNS);
        reads.add(new Operand.Cell(column, column == target ? own : index));
        widths.add(columnWidths.get(column));
      } else if (kind < 4) {
        int port = random.nextInt(inputWidths.size());
        reads.add(new Operand.Given(port, index));
        widths.add(inputWidths.get(port));
      } else {
        reads.add(new Operand.Known(addWidth(widths), index));
      }
    }
    int width = columnWidths.get(target);
    int shown = addWidth(new ArrayList<>());
    int port =
        random.nextInt(3) == 0
            ? sketch.outputOfEach(shown, CELLS / parties)
            : sketch.output(shown, CELLS, random.nextInt(parties));
    Kernel kernel =
        PlanSketch.kernel(
            widths, (graph, in) -> List.of(mix(graph, in, width), mix(graph, in, shown)));
    return new Step.Apply(
        kernel,
        lanes,
        reads,
        List.of(new Operand.Cell(target, own), new Operand.Result(port, own)));
  }

  private Index distinctIndex(List<Step.Span> lanes, List<Step.Span> around) {
    List<Index.Term> terms = new ArrayList<>();
    int factor = 1;
    for (Step.Span span : lanes) {
      terms.add(new Index.Term(span.counter(), factor));
      factor *= span.count();
    }
    around.forEach(span -> terms.add(new Index.Term(span.counter(), random.nextInt(3))));
    return new Index.Linear(random.nextInt(6) - 2, terms);
  }

  private Index anyIndex(List<Step.Span> spans) {
    if (!spans.isEmpty() && random.nextInt(5) == 0) {
      int counter = spans.get(random.nextInt(spans.size())).counter();
      return new Index.Computed(
          List.of(
              new Index.Operation(Op.INPUT, 32, List.of(), counter),
              new Index.Operation(Op.CONSTANT, 32, List.of(), 5),
              new Index.Operation(Op.XOR, 32, List.of(0, 1), 0)));
    }
    return new Index.Linear(
        random.nextInt(20) - 2,
        spans.stream().map(span -> new Index.Term(span.counter(), random.nextInt(4) - 1)).toList());
  }

  private int mix(Graph graph, List<Integer> in, int width) {
    int node = graph.constant(width, random.nextLong() >>> -width);
    for (int operand : in) {
      node = graph.binary(OPS[random.nextInt(OPS.length)], node, resize(graph, operand, width));
    }
    return node;
  }

  private static int resize(Graph graph, int node, int width) {
    int now = graph.width(node);
    return now == width
        ? node
        : graph.convert(now < width ? Op.SIGN_EXTEND : Op.TRUNCATE, node, width);
  }

  private static List<Step.Span> join(List<Step.Span> first, List<Step.Span> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
