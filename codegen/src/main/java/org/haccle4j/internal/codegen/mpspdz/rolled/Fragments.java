package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.program.Kernel;

/** Small circuits that are no entry point, so that only their widths count. */
final class Fragments {
  private Fragments() {}

  static Shape.Leaf leaf(int width) {
    return new Shape.Scalar(ScalarType.LONG, width, false, false);
  }

  /** A new input, which is added to the list. */
  static int input(Graph graph, int width, List<Integer> inputs) {
    int node = graph.input(width, 0);
    inputs.add(node);
    return node;
  }

  static int bits(Graph graph, int word, int lowest, int count) {
    int width = graph.width(word);
    int shifted = graph.binary(Op.USHR, word, graph.constant(width, lowest));
    return count == width ? shifted : graph.convert(Op.TRUNCATE, shifted, count);
  }

  static Kernel kernel(Graph graph, List<Integer> inputs, List<Integer> results) {
    List<Circuit.Input> named =
        inputs.stream()
            .map(node -> new Circuit.Input("in" + node, leaf(graph.width(node)), 0, node))
            .toList();
    return new Kernel(circuit(graph, named, results), Options.DEFAULT);
  }

  static Circuit circuit(Graph graph, List<Circuit.Input> inputs, List<Integer> results) {
    List<Circuit.Output> outputs =
        results.stream()
            .map(node -> new Circuit.Output("result", leaf(graph.width(node)), List.of(0), node))
            .toList();
    return new Circuit(
        "fragment",
        List.of("anyone"),
        List.of(),
        new Shape.Nothing(),
        graph,
        inputs,
        outputs,
        Circuit.NO_FAULT,
        List.of());
  }
}
