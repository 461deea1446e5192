package org.haccle4j.internal.hir.io;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;

/** Writes the body that {@link CircuitDecoder} reads. Receivers that come again take one flag. */
final class CircuitEncoder extends Encoder {
  byte[] encode(Circuit circuit) {
    string(circuit.name());
    list(circuit.parties(), this::string);
    list(circuit.parameters(), this::named);
    shape(circuit.result());
    graph(circuit.graph());
    list(circuit.inputs(), this::input);
    number(circuit.outputs().size());
    List<Integer> receivers = List.of();
    for (Circuit.Output output : circuit.outputs()) {
      string(output.path());
      shape(output.leaf());
      flag(!output.receivers().equals(receivers));
      if (!output.receivers().equals(receivers)) {
        receivers = output.receivers();
        list(receivers, party -> number(party));
      }
      number(output.node());
    }
    flag(circuit.canFault());
    if (circuit.canFault()) {
      number(circuit.fault());
    }
    list(circuit.faultSites(), this::site);
    return bytes();
  }

  @Override
  void inputNode(Graph graph, int node) {
    supplier(graph.soleOwner(node));
  }

  @Override
  boolean keepsRepeats() {
    return false;
  }

  private void input(Circuit.Input input) {
    string(input.path());
    shape(input.leaf());
    supplier(input.supplier());
    number(input.node());
  }

  private void supplier(int supplier) {
    number(supplier - Circuit.Input.RANDOM);
  }

  private void site(Circuit.FaultSite site) {
    number(site.node());
    string(site.kind());
    string(site.file());
    number(Integer.toUnsignedLong(site.line()));
  }
}
