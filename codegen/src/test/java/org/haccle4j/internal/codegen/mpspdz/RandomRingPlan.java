package org.haccle4j.internal.codegen.mpspdz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.mpspdz.rolled.Traits;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;

/** Plans with every kind of step, operand and supplier, whose indices often leave their columns. */
final class RandomRingPlan {
  private static final int[] WIDTHS = {1, 3, 8, 13, 33, 64};
  private static final int[] LANES = {1, 2, 3, 7, 33, 64, 65, 150};
  private static final Op[] OPS = {Op.ADD, Op.SUB, Op.AND, Op.OR, Op.XOR};
  private static final int CELLS = 120;

  private final Random random;
  private final Traits traits;
  private final boolean isPrivate;
  private final boolean forClients;
  private final List<Port> inputs = new ArrayList<>();
  private final List<Port> outputs = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> onBits = new ArrayList<>();
  private final TreeSet<Integer> inRing = new TreeSet<>();
  private final List<Integer> factors = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private int counters;

  /**
   * There are as many parties as players.
   *
   * @param isPrivate whether no result is opened to all
   */
  RandomRingPlan(Random random, Traits traits, Target.Suppliers suppliers, boolean isPrivate) {
    this.random = random;
    this.traits = traits;
    this.isPrivate = isPrivate;
    forClients = suppliers == Target.Suppliers.CLIENTS;
    for (int supplier = Circuit.Input.RANDOM; supplier < traits.players(); supplier++) {
      port(inputs, width(), false, List.of(supplier));
    }
    port(inputs, width(), true, List.of(0));
    onBits.addAll(List.of(column(width()), column(width())));
    for (int port = 1; port < (suppliers == Target.Suppliers.PLAYERS ? inputs.size() : 2); port++) {
      steps.add(new Step.Enter(port, ringColumn(Long.SIZE)));
    }
    steps.add(apply(List.of(), List.of(span(CELLS)), Long.SIZE));
    steps.addAll(steps(List.of(), 7));
    List<Operand> lowest = List.of(new Operand.Cell(onBits.get(0), new Index.Linear(3, List.of())));
    steps.add(
        new Step.Apply(
            kernel(
                List.of(columns.get(0).width()),
                (graph, in) -> List.of(resize(graph, in.get(0), 1))),
            List.of(),
            lowest,
            List.of(new Operand.FaultBit())));
  }

  Plan plan() {
    List<String> parties =
        IntStream.range(0, traits.players()).mapToObj(party -> "p" + party).toList();
    Signature signature =
        new Signature("Random.run", parties, List.of(), new Shape.Nothing(), inputs, outputs);
    Plan plan =
        new Plan(
            signature,
            true,
            columns,
            counters,
            steps,
            new Rings(inRing, traits.summands(), traits.masks()),
            List.of());
    PlanChecker.check(plan);
    return plan;
  }

  static Shape.Leaf leaf(int width, boolean signed) {
    return new Shape.Scalar(ScalarType.LONG, width, signed, false);
  }

  private int width() {
    return WIDTHS[random.nextInt(WIDTHS.length)];
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A group's leaves are not in the order of its cells. */
  private int port(List<Port> ports, int width, boolean ofGroup, List<Integer> parties) {
    int players = traits.players();
    int inner = CELLS / players / 2;
    List<Port.Axis> axes =
        ofGroup
            ? List.of(
                new Port.Axis(2, 1, 0),
                new Port.Axis(players, 2, 1),
                new Port.Axis(inner, 2 * players, 0))
            : List.of(new Port.Axis(CELLS, 1, 0));
    String path = "a" + ports.size() + "[]".repeat(axes.size());
    ports.add(
        new Port(path, leaf(width, random.nextBoolean()), ports.size() * CELLS, axes, parties));
    return ports.size() - 1;
  }

  private int output(int width) {
    int kind = random.nextInt(isPrivate ? 2 : 3);
    List<Integer> everyone = IntStream.range(0, traits.players()).boxed().toList();
    return port(
        outputs,
        width,
        kind == 0,
        kind == 0 ? List.of(0) : kind == 1 ? List.of(any(everyone)) : everyone);
  }

  private int column(int width) {
    columns.add(new Column(width, CELLS));
    return columns.size() - 1;
  }

  private int ringColumn(int width) {
    int column = column(width);
    inRing.add(column);
    if (width == Long.SIZE) {
      factors.add(column);
    }
    return column;
  }

  private Step.Span span(int count) {
    return new Step.Span(counters++, count);
  }

  private List<Step.Span> spans() {
    return switch (random.nextInt(5)) {
      case 0 -> List.of();
      case 1, 2 -> List.of(span(1 + random.nextInt(6)), span(1 + random.nextInt(12)));
      default -> List.of(span(LANES[random.nextInt(LANES.length)]));
    };
  }

  private List<Step> steps(List<Step.Span> around, int count) {
    List<Step> made = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int kind = random.nextInt(9);
      if (kind == 0) {
        made.add(new Step.Clear(random.nextBoolean() ? any(onBits) : inRing.last()));
      } else if (kind <= 2 && around.size() < 2) {
        Step.Span span = span(1 + random.nextInt(3));
        made.add(new Step.Repeat(span, steps(join(around, List.of(span)), 2)));
      } else {
        made.add(kind <= 5 ? apply(around, spans(), width()) : sum(around));
      }
    }
    return made;
  }

  /** It writes a column on bits, which it reads only in place, a new ring column and a result. */
  private Step apply(List<Step.Span> around, List<Step.Span> lanes, int ringWidth) {
    Index own = distinctIndex(lanes, around);
    int target = any(onBits);
    List<Operand> reads = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    for (int i = 1 + random.nextInt(5); i > 0; i--) {
      Index index = anyIndex(join(around, lanes));
      int kind = random.nextInt(6);
      int source =
          kind == 0
              ? any(onBits)
              : kind < 3 ? random.nextInt(inputs.size()) : any(List.copyOf(inRing));
      int width =
          kind == 1 || kind == 2 ? inputs.get(source).leaf().bits() : columns.get(source).width();
      int low = Math.min(width, width());
      switch (kind) {
        case 0 -> reads.add(new Operand.Cell(source, source == target ? own : index));
        case 1, 2 -> reads.add(new Operand.Given(source, index));
        case 3 -> reads.add(new Operand.Known(low, index));
        default ->
            IntStream.range(0, traits.summands())
                .forEach(part -> reads.add(new Operand.Summand(source, index, part, low)));
      }
      widths.addAll(Collections.nCopies(reads.size() - widths.size(), kind < 3 ? width : low));
      ends.add(reads.size());
    }
    int ring = ringColumn(ringWidth);
    IntStream.range(0, traits.masks())
        .forEach(part -> reads.add(new Operand.Mask(ring, own, part)));
    widths.addAll(Collections.nCopies(traits.masks(), ringWidth));
    int shown = width();
    Kernel kernel =
        kernel(
            widths,
            (graph, in) -> {
              List<Integer> words = new ArrayList<>();
              for (int i = 0; i < ends.size(); i++) {
                words.add(total(graph, in.subList(i == 0 ? 0 : ends.get(i - 1), ends.get(i))));
              }
              int masks = total(graph, in.subList(in.size() - traits.masks(), in.size()));
              return List.of(
                  mix(graph, words, columns.get(target).width()),
                  graph.binary(Op.SUB, mix(graph, words, ringWidth), masks),
                  mix(graph, words, shown));
            });
    return new Step.Apply(
        kernel,
        lanes,
        reads,
        List.of(
            new Operand.Cell(target, own),
            new Operand.Rest(ring, own),
            new Operand.Result(output(shown), own)));
  }

  private Step sum(List<Step.Span> around) {
    boolean isMatrix = random.nextInt(3) == 0;
    List<Step.Span> lanes =
        isMatrix ? List.of(span(1 + random.nextInt(7)), span(1 + random.nextInt(7))) : spans();
    List<Step.Span> over = isMatrix ? List.of(span(1 + random.nextInt(9))) : spans();
    List<Step.Span> all = join(around, join(lanes, over));
    List<Step.Monomial> monomials = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      List<Operand.Cell> cells =
          Stream.generate(() -> new Operand.Cell(any(factors), anyIndex(all)))
              .limit(Math.min(2, random.nextInt(4)))
              .toList();
      monomials.add(new Step.Monomial(random.nextLong() >> random.nextInt(64), cells));
    }
    if (isMatrix) {
      Index left = distinctIndex(List.of(over.get(0), lanes.get(0)), around);
      Index right = distinctIndex(List.of(lanes.get(1), over.get(0)), around);
      monomials.add(
          new Step.Monomial(
              -3,
              List.of(
                  new Operand.Cell(any(factors), left), new Operand.Cell(any(factors), right))));
    }
    Index own = distinctIndex(lanes, around);
    Step.Total shown =
        new Step.Total(
            forClients
                ? new Operand.Cell(ringColumn(width()), own)
                : new Operand.Result(output(width()), own),
            monomials);
    Operand kept = new Operand.Cell(ringColumn(width()), own);
    return new Step.Sum(
        lanes,
        over,
        List.of(
            shown,
            new Step.Total(kept, monomials.subList(monomials.size() / 2, monomials.size()))));
  }

  private Index distinctIndex(List<Step.Span> lanes, List<Step.Span> around) {
    List<Index.Term> terms = new ArrayList<>();
    int factor = 1;
    for (Step.Span span : lanes) {
      terms.add(new Index.Term(span.counter(), factor));
      factor *= span.count();
    }
    around.forEach(span -> terms.add(new Index.Term(span.counter(), random.nextInt(3))));
    return new Index.Linear(random.nextInt(8) - 1, terms);
  }

  private Index anyIndex(List<Step.Span> spans) {
    if (!spans.isEmpty() && random.nextInt(4) == 0) {
      return new Index.Computed(
          List.of(
              new Index.Operation(Op.INPUT, 32, List.of(), any(spans).counter()),
              new Index.Operation(Op.CONSTANT, 32, List.of(), 5),
              new Index.Operation(
                  any(List.of(Op.XOR, Op.REM, Op.SUB, Op.SHL)), 32, List.of(0, 1), 0)));
    }
    return new Index.Linear(
        random.nextInt(20) - 2,
        spans.stream().map(span -> new Index.Term(span.counter(), random.nextInt(4) - 1)).toList());
  }

  /** The body gets a node for each width, and gives the output nodes. */
  static Kernel kernel(List<Integer> widths, BiFunction<Graph, List<Integer>, List<Integer>> body) {
    Graph graph = new Graph();
    List<Circuit.Input> in =
        widths.stream()
            .map(width -> new Circuit.Input("in", leaf(width, false), 0, graph.input(width, 0)))
            .toList();
    List<Circuit.Output> out =
        body.apply(graph, in.stream().map(Circuit.Input::node).toList()).stream()
            .map(
                node -> new Circuit.Output("out", leaf(graph.width(node), false), List.of(0), node))
            .toList();
    return new Kernel(
        new Circuit(
            "kernel",
            List.of("p0"),
            List.of(),
            new Shape.Nothing(),
            graph,
            in,
            out,
            Circuit.NO_FAULT,
            List.of()),
        Options.DEFAULT);
  }

  private static int total(Graph graph, List<Integer> nodes) {
    return nodes.stream().reduce((a, b) -> graph.binary(Op.ADD, a, b)).orElseThrow();
  }

  private int mix(Graph graph, List<Integer> in, int width) {
    int node = graph.constant(width, random.nextLong());
    for (int operand : in) {
      node = graph.binary(OPS[random.nextInt(OPS.length)], node, resize(graph, operand, width));
    }
    return node;
  }

  private static int resize(Graph graph, int node, int width) {
    return graph.convert(graph.width(node) < width ? Op.SIGN_EXTEND : Op.TRUNCATE, node, width);
  }

  private static List<Step.Span> join(List<Step.Span> first, List<Step.Span> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
