package org.haccle4j.internal.hir.keyed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.graph.Graph;
import org.jspecify.annotations.Nullable;

/** What the passes of this package share: the draft, and the addresses as further operations. */
final class Desk {
  final KeyedCircuit keyed;
  final Draft draft;
  final Graph graph;

  /** As in {@link KeyedCircuit}, once the body has been tidied. */
  final Map<Integer, Integer> keyIndices = new HashMap<>();

  private final Map<Integer, Address> addresses;
  private final Map<Address, Integer> addressNodes = new HashMap<>();
  private final Map<Integer, KeyedTable> tables = new HashMap<>();

  Desk(KeyedCircuit keyed) {
    this.keyed = keyed;
    graph = keyed.circuit().graph();
    draft = new Draft(graph, keyed.circuit().columns());
    addresses = new HashMap<>(keyed.addresses());
    keyed.held().forEach(draft::admit);
    for (KeyedTable table : keyed.tables()) {
      table.columns().forEach(column -> tables.put(column, table));
    }
  }

  @Nullable Address address(int node) {
    return addresses.get(node);
  }

  int nodeOf(Address address) {
    return addressNodes.computeIfAbsent(
        address,
        unused -> {
          int node = placeholder(Integer.SIZE);
          addresses.put(node, address);
          return node;
        });
  }

  /** An INPUT node that stands for any word, and that no statement will define. */
  int placeholder(int width) {
    return graph.variable(width, Graph.SEVERAL, -1L << (width - 1), ~(-1L << (width - 1)));
  }

  @Nullable KeyedTable tableOf(int column) {
    return tables.get(column);
  }

  /** The same for all columns of a table, whose accesses must keep their order. */
  int familyOf(int column) {
    KeyedTable table = tables.get(column);
    return table == null ? column : table.columns().get(0);
  }

  List<Integer> operands(int node) {
    Address address = addresses.get(node);
    if (address != null) {
      return address.nodes();
    }
    List<Integer> operands = new ArrayList<>();
    for (int i = 0; i < graph.operandCount(node); i++) {
      operands.add(graph.operand(node, i));
    }
    return operands;
  }

  /** Adds the node and all below it, and tells the visitor of each that is new. */
  void addCone(int root, BitSet cone, IntConsumer visitor) {
    Deque<Integer> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (!cone.get(node)) {
        cone.set(node);
        visitor.accept(node);
        operands(node).forEach(pending::push);
      }
    }
  }

  /** A test of whether a node is computed from one of these, which remembers its answers. */
  IntPredicate dependsOn(IntPredicate isSource) {
    return dependsOn(isSource, Set.of());
  }

  /** The same, where the way through some nodes does not count. */
  IntPredicate dependsOn(IntPredicate isSource, Set<Integer> excepted) {
    BitSet known = new BitSet();
    excepted.forEach(known::set);
    BitSet depends = new BitSet();
    return new IntPredicate() {
      @Override
      public boolean test(int node) {
        if (!known.get(node)) {
          known.set(node);
          boolean found = isSource.test(node);
          for (int operand : operands(node)) {
            found = found || test(operand);
          }
          depends.set(node, found);
        }
        return depends.get(node);
      }
    };
  }
}
