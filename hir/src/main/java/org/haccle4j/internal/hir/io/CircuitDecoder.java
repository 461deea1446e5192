package org.haccle4j.internal.hir.io;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;

/** Reads what {@link CircuitEncoder} wrote. */
final class CircuitDecoder extends Decoder {
  private List<Integer> receivers = List.of();

  CircuitDecoder(byte[] bytes) {
    super(bytes);
  }

  Circuit decode() {
    String name = string();
    List<String> parties = list(this::string);
    List<Shape.Named> parameters = list(this::named);
    Shape result = shape();
    Graph graph = graph();
    List<Circuit.Input> inputs =
        list(() -> new Circuit.Input(string(), leaf(), supplier(), node()));
    List<Circuit.Output> outputs =
        list(() -> new Circuit.Output(string(), leaf(), receivers(), node()));
    int fault = flag() ? node() : Circuit.NO_FAULT;
    List<Circuit.FaultSite> sites =
        list(() -> new Circuit.FaultSite(node(), string(), string(), (int) number()));
    end();
    return new Circuit(name, parties, parameters, result, graph, inputs, outputs, fault, sites);
  }

  @Override
  int inputNode(Graph graph, int width) {
    return graph.input(width, supplier());
  }

  @Override
  boolean keepsRepeats() {
    return false;
  }

  private int supplier() {
    return below(Integer.MAX_VALUE) + Circuit.Input.RANDOM;
  }

  private List<Integer> receivers() {
    if (flag()) {
      receivers = list(() -> below(Integer.MAX_VALUE));
    }
    return receivers;
  }
}
