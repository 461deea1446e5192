package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Images;
import org.haccle4j.internal.plan.nest.Place;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Step;

/** Numbers the counters of a plan, and writes nodes that depend on them alone as its indices. */
final class Indices {
  private final Workspace space;
  private final Graph graph;
  private final Map<Integer, Integer> numbers = new HashMap<>();

  Indices(Workspace space) {
    this.space = space;
    this.graph = space.graph();
  }

  int counters() {
    return numbers.size();
  }

  Step.Span span(int counter) {
    return new Step.Span(number(counter), space.trips(counter));
  }

  Index value(int node) {
    return graph.width(node) == Integer.SIZE ? cell(node, List.of()) : computed(node);
  }

  /**
   * In a column that has a copy for each of these lanes. The copies of a cell lie side by side, so
   * an index outside one copy is outside them all.
   */
  Index cell(int index, List<Integer> lanes) {
    long copies = space.rounds(lanes);
    Place place = space.place(index);
    if (place.isLinear()) {
      Map<Integer, Long> factors = new TreeMap<>();
      for (Map.Entry<Integer, Integer> term : place.factors().entrySet()) {
        factors.put(number(term.getKey()), term.getValue() * copies);
      }
      long stride = copies;
      for (int lane : lanes) {
        stride /= space.trips(lane);
        factors.put(number(lane), factors.getOrDefault(number(lane), 0L) + stride);
      }
      List<Index.Term> terms = new ArrayList<>();
      for (Map.Entry<Integer, Long> term : factors.entrySet()) {
        if (term.getValue().intValue() == term.getValue()) {
          terms.add(new Index.Term(term.getKey(), term.getValue().intValue()));
        }
      }
      if (terms.size() == factors.size()) {
        return new Index.Linear(place.min() * copies, terms);
      }
    }
    if (lanes.isEmpty()) {
      return computed(index);
    }
    int first = graph.binary(Op.MUL, wide(index), graph.constant(Long.SIZE, copies));
    return computed(graph.binary(Op.ADD, first, wide(space.cellOf(lanes))));
  }

  private int wide(int node) {
    return graph.convert(Op.ZERO_EXTEND, node, Long.SIZE);
  }

  private Index computed(int root) {
    BitSet nodes = new Images(graph, graph).missingBelow(Workspace.only(root));
    Map<Integer, Integer> places = new HashMap<>();
    List<Index.Operation> operations = new ArrayList<>();
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      List<Integer> operands = new ArrayList<>();
      for (int i = 0; i < graph.operandCount(node); i++) {
        operands.add(Objects.requireNonNull(places.get(graph.operand(node, i))));
      }
      long value =
          graph.isConstant(node)
              ? graph.constantValue(node)
              : operands.isEmpty() ? number(node) : 0;
      places.put(node, operations.size());
      operations.add(new Index.Operation(graph.op(node), graph.width(node), operands, value));
    }
    return new Index.Computed(operations);
  }

  private int number(int counter) {
    numbers.putIfAbsent(counter, numbers.size());
    return Objects.requireNonNull(numbers.get(counter));
  }
}
