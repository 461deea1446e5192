package org.haccle4j.internal.hir.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Finds the columns that are zero wherever an order's one boolean key is false, since they are
 * written as {@code c[i] = key[i] ? x : 0}. Nobody can tell where those rows go.
 */
final class MaskedColumns {
  private final Graph graph;
  private final int key;
  private final BitSet masked = new BitSet();
  private final BitSet written = new BitSet();

  // The index of each load of the key since it last changed, by the load's node.
  private final Map<Integer, Integer> flags = new HashMap<>();
  private boolean changesKey;

  private MaskedColumns(Graph graph, int key) {
    this.graph = graph;
    this.key = key;
  }

  /** Among those of the block that holds the order, and with the key itself. */
  static BitSet of(LoopCircuit circuit, Block block, Statement.Order order) {
    MaskedColumns finder = new MaskedColumns(circuit.graph(), order.keys().get(0));
    if (order.keys().size() > 1 || circuit.columns().get(finder.key).width() > 1) {
      return new BitSet();
    }
    block.columns().forEach(finder.masked::set);
    circuit.inputs().forEach(finder.masked::clear);
    boolean isOrdered = false;
    for (Statement statement : block.statements()) {
      finder.changesKey = false;
      finder.visit(statement);
      if (finder.changesKey) {
        if (isOrdered) {
          return new BitSet();
        }
        finder.masked.andNot(finder.written);
        finder.flags.clear();
      }
      isOrdered |= statement instanceof Statement.Order met && met.order() == order.order();
    }
    finder.masked.set(finder.key);
    return finder.masked;
  }

  private void visit(Statement statement) {
    if (statement instanceof Statement.Load load && load.column() == key) {
      flags.put(load.node(), load.index());
    } else if (statement instanceof Statement.Store store) {
      write(store.column(), isMasked(store.value(), store.index()));
    } else if (statement instanceof Statement.Loop loop) {
      loop.body().statements().forEach(this::visit);
    } else if (statement instanceof Statement.Bulk bulk) {
      bulk.writes().forEach(column -> write(column, false));
    }
  }

  private void write(int column, boolean isMasked) {
    changesKey |= column == key;
    written.set(column);
    masked.set(column, isMasked && masked.get(column));
  }

  /** In the forms that folding gives to such a choice. */
  private boolean isMasked(int node, int index) {
    return switch (graph.op(node)) {
      case MUX -> isFlag(graph.operand(node, 0), index) && isZero(graph.operand(node, 2));
      case AND -> isFlag(graph.operand(node, 0), index) || isFlag(graph.operand(node, 1), index);
      case TRUNCATE, SIGN_EXTEND, ZERO_EXTEND -> isMasked(graph.operand(node, 0), index);
      default -> isFlag(node, index) || isZero(node);
    };
  }

  private boolean isFlag(int node, int index) {
    return flags.getOrDefault(node, -1) == index;
  }

  private boolean isZero(int node) {
    return graph.unsignedMax(node) == 0;
  }
}
