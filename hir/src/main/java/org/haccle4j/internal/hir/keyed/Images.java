package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.graph.Graph;

/** Nodes, made anew with some replaced. Put each replacement before asking for what uses it. */
final class Images {
  private final Desk desk;
  private final Map<Integer, Integer> images = new HashMap<>();

  Images(Desk desk) {
    this.desk = desk;
  }

  Images put(int node, int image) {
    images.put(node, image);
    return this;
  }

  /** Replaces a counter or a load's node by a new one like it. */
  int renew(int variable) {
    Graph graph = desk.graph;
    graph.at(graph.file(variable), graph.line(variable));
    int image = graph.copy(graph, variable, IntUnaryOperator.identity());
    images.put(variable, image);
    return image;
  }

  int of(int node) {
    Integer image = images.get(node);
    if (image == null) {
      image = make(node);
      images.put(node, image);
    }
    return image;
  }

  private int make(int node) {
    List<Integer> operands = desk.operands(node);
    List<Integer> replaced = new ArrayList<>();
    for (int operand : operands) {
      replaced.add(of(operand));
    }
    if (replaced.equals(operands)) {
      return node;
    }
    Address address = desk.address(node);
    if (address != null) {
      return desk.nodeOf(address.map(this::of));
    }
    Graph graph = desk.graph;
    graph.at(graph.file(node), graph.line(node));
    return graph.copy(graph, node, this::of);
  }
}
