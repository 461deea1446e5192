package org.haccle4j.internal.harpoon.stage;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Finds a join that is written as two long loops: a secret key of the outer loop is compared with
 * one of the inner, and a pair that differs changes no table. An edit distance compares all pairs
 * too, but it fills its table either way, and no map could do its work.
 */
final class NestedJoins {
  private static final long FEWEST_PAIRS = 1_000_000;
  private static final int FEWEST_ROUNDS = 100;

  private final Graph graph;
  private final List<LoopFate> fates;
  private final Map<Integer, Statement.Load> loads = new HashMap<>();
  private final Map<Span, Finding> found = new LinkedHashMap<>();

  private NestedJoins(Graph graph, List<LoopFate> fates) {
    this.graph = graph;
    this.fates = fates;
  }

  static List<Finding> in(LoopCircuit circuit, List<LoopFate> fates) {
    NestedJoins search = new NestedJoins(circuit.graph(), fates);
    search.visit(circuit.body(), List.of());
    return List.copyOf(search.found.values());
  }

  private void visit(Block block, List<Statement.Loop> around) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        loads.put(load.node(), load);
      } else if (statement instanceof Statement.Loop inner) {
        visit(inner.body(), Stream.concat(around.stream(), Stream.of(inner)).toList());
        around.forEach(outer -> check(outer, inner));
      }
    }
  }

  private void check(Statement.Loop outer, Statement.Loop inner) {
    long pairs = (long) outer.trips() * inner.trips();
    if (pairs < FEWEST_PAIRS || Math.min(outer.trips(), inner.trips()) < FEWEST_ROUNDS) {
      return;
    }
    List<Statement.Store> stores = all(inner, Statement.Store.class).toList();
    Set<Integer> read =
        all(outer, Statement.Load.class).map(Statement.Load::column).collect(Collectors.toSet());
    // What is stored at a place of the inner loop's, and read back in the nest, is a table.
    List<Statement.Store> tables =
        stores.stream()
            .filter(store -> read.contains(store.column()))
            .filter(store -> below(store.index()).get(inner.counter()))
            .toList();
    BitSet used = new BitSet();
    stores.forEach(store -> addBelow(store.value(), used));
    all(inner, Statement.Fault.class).forEach(fault -> addBelow(fault.node(), used));
    if (used.stream()
        .anyMatch(
            node ->
                comparesKeys(node, outer.counter(), inner.counter())
                    && tables.stream().allMatch(store -> needsAMatch(store, node)))) {
      fates.stream()
          .map(LoopFate::span)
          .filter(span -> span.line() == inner.line() && span.file().equals(inner.file()))
          .min(Comparator.comparingInt(span -> -span.column()))
          .ifPresent(
              span ->
                  found.putIfAbsent(
                      span,
                      Message.NESTED_JOIN.at(span, String.format(Locale.ROOT, "%,d", pairs))));
    }
  }

  private boolean comparesKeys(int node, int outer, int inner) {
    if (graph.op(node) != Op.EQ) {
      return false;
    }
    int a = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    return (isKey(a, outer, inner) && isKey(b, inner, outer))
        || (isKey(a, inner, outer) && isKey(b, outer, inner));
  }

  private boolean isKey(int node, int counter, int otherCounter) {
    BitSet sources = below(node);
    return !graph.isPublic(node) && sources.get(counter) && !sources.get(otherCounter);
  }

  /** Whether the store leaves its cell as it is where the keys differ, or ignores them. */
  private boolean needsAMatch(Statement.Store store, int match) {
    BitSet sources = below(store.value());
    Graph differing = new Graph();
    Map<Integer, Integer> images = new HashMap<>();
    sources.stream()
        .forEach(
            node ->
                images.put(
                    node,
                    node == match
                        ? differing.constant(1, 0)
                        : differing.copy(
                            graph, node, operand -> Objects.requireNonNull(images.get(operand)))));
    return !sources.get(match)
        || sources.stream()
            .mapToObj(loads::get)
            .filter(load -> load != null && load.column() == store.column())
            .filter(load -> load.index() == store.index())
            .anyMatch(load -> Objects.equals(images.get(load.node()), images.get(store.value())));
  }

  /** The node and all that it is computed from, the indices of loads too. */
  private BitSet below(int node) {
    BitSet nodes = new BitSet();
    addBelow(node, nodes);
    return nodes;
  }

  private void addBelow(int node, BitSet nodes) {
    if (!nodes.get(node)) {
      nodes.set(node);
      Statement.Load load = loads.get(node);
      if (load != null) {
        addBelow(load.index(), nodes);
      }
      for (int i = 0; i < graph.operandCount(node); i++) {
        addBelow(graph.operand(node, i), nodes);
      }
    }
  }

  private static <T extends Statement> Stream<T> all(Statement.Loop loop, Class<T> kind) {
    return loop.body().statements().stream()
        .flatMap(
            statement ->
                statement instanceof Statement.Loop inner
                    ? all(inner, kind)
                    : Stream.of(statement).filter(kind::isInstance).map(kind::cast));
  }
}
