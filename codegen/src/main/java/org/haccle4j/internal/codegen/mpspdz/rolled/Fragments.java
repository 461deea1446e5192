package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;

/** Small circuits that are no entry point, so that only their widths count. */
final class Fragments {
  private Fragments() {}

  static Shape.Leaf leaf(int width) {
    return new Shape.Scalar(ScalarType.LONG, width, false, false);
  }

  static Circuit circuit(Graph graph, List<Circuit.Input> inputs, int result) {
    List<Circuit.Output> outputs =
        List.of(new Circuit.Output("result", leaf(graph.width(result)), List.of(0), result));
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
