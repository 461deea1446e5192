package org.haccle4j.internal.protocols.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/** Builds a plan by hand. */
public final class PlanSketch {
  private final List<String> parties;
  private final List<Port> inputs = new ArrayList<>();
  private final List<Port> outputs = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private int counters;

  public PlanSketch(int parties) {
    this.parties = IntStream.range(0, parties).mapToObj(party -> "p" + party).toList();
  }

  public int input(int width, int cells, int supplier) {
    return add(inputs, width, List.of(new Port.Axis(cells, 1, 0)), List.of(supplier));
  }

  public int signedInput(int width, int cells, int supplier) {
    int number = input(width, cells, supplier);
    Port port = inputs.get(number);
    Shape.Leaf leaf = new Shape.Scalar(ScalarType.LONG, width, true, false);
    inputs.set(number, new Port(port.path(), leaf, port.firstLeaf(), port.axes(), port.parties()));
    return number;
  }

  /** Each party supplies so many cells. */
  public int inputOfEach(int width, int cells) {
    return add(inputs, width, axesOfEach(cells), List.of(0));
  }

  public int output(int width, int cells, Integer... receivers) {
    return add(outputs, width, List.of(new Port.Axis(cells, 1, 0)), List.of(receivers));
  }

  public int outputOfEach(int width, int cells) {
    return add(outputs, width, axesOfEach(cells), List.of(0));
  }

  /** The leaves are not in the order of the cells. */
  private List<Port.Axis> axesOfEach(int cells) {
    return List.of(new Port.Axis(parties.size(), 1, 1), new Port.Axis(cells, parties.size(), 0));
  }

  private static int add(List<Port> ports, int width, List<Port.Axis> axes, List<Integer> parties) {
    int firstLeaf = ports.stream().mapToInt(Port::cells).sum();
    ports.add(new Port("port" + ports.size(), leaf(width), firstLeaf, axes, parties));
    return ports.size() - 1;
  }

  public int column(int width, int length) {
    columns.add(new Column(width, length));
    return columns.size() - 1;
  }

  public Step.Span span(int count) {
    return new Step.Span(counters++, count);
  }

  public static Index at(long constant) {
    return new Index.Linear(constant, List.of());
  }

  public static Index at(Step.Span span) {
    return new Index.Linear(0, List.of(new Index.Term(span.counter(), 1)));
  }

  /** The body gets a node for each width, and gives the output nodes. */
  public static Kernel kernel(
      List<Integer> widths, BiFunction<Graph, List<Integer>, List<Integer>> body) {
    Graph graph = new Graph();
    List<Circuit.Input> in =
        widths.stream()
            .map(width -> new Circuit.Input("in", leaf(width), 0, graph.input(width, 0)))
            .toList();
    List<Circuit.Output> out =
        body.apply(graph, in.stream().map(Circuit.Input::node).toList()).stream()
            .map(node -> new Circuit.Output("out", leaf(graph.width(node)), List.of(0), node))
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

  private static Shape.Leaf leaf(int width) {
    return new Shape.Scalar(ScalarType.LONG, width, false, false);
  }

  public Plan plan(boolean canFault, List<Step> steps) {
    Signature signature =
        new Signature("Sketch.run", parties, List.of(), new Shape.Nothing(), inputs, outputs);
    return new Plan(signature, canFault, columns, counters, steps);
  }
}
