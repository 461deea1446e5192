package org.haccle4j.internal.hir.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.LeafOrder;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;

/** A run on the public inputs alone, in which whatever a secret decides stays unknown. */
public final class PublicRun {
  private final Graph graph;
  private final Cells nodes;
  private final List<Cells> columns = new ArrayList<>();

  /** Values, each of which may be unknown. They start as known zeros. */
  private static final class Cells {
    final long[] values;
    final boolean[] unknown;

    Cells(int length) {
      values = new long[length];
      unknown = new boolean[length];
    }

    void set(int index, long value) {
      values[index] = value;
      unknown[index] = false;
    }

    void copy(int index, Cells from, int source) {
      values[index] = from.values[source];
      unknown[index] = from.unknown[source];
    }

    boolean is(int index, long value) {
      return !unknown[index] && values[index] == value;
    }
  }

  private PublicRun(Graph graph) {
    this.graph = graph;
    nodes = new Cells(graph.size());
    Arrays.setAll(nodes.values, node -> graph.isConstant(node) ? graph.constantValue(node) : 0);
  }

  /** Whether these public leaves, in the parameters' order, show that every run faults. */
  public static boolean faults(Hir hir, long[] publicLeaves) {
    if (!hir.canFault()) {
      return false;
    }
    LeafOrder order = new LeafOrder(hir.signature().inputs());
    Cells leaves = new Cells(order.size());
    for (int leaf = 0, next = 0; leaf < order.size(); leaf++) {
      if (order.supplier(leaf) == Circuit.Input.PUBLIC) {
        leaves.set(leaf, publicLeaves[next++]);
      } else {
        leaves.unknown[leaf] = true;
      }
    }
    PublicRun run = new PublicRun(hir.graph());
    return hir instanceof LoopCircuit rolled
        ? run.faults(rolled, leaves)
        : run.faults((Circuit) hir, leaves);
  }

  private boolean faults(Circuit circuit, Cells leaves) {
    for (int leaf = 0; leaf < leaves.values.length; leaf++) {
      int node = circuit.inputs().get(leaf).node();
      nodes.copy(node, leaves, leaf);
      nodes.values[node] &= Semantics.mask(graph.width(node));
    }
    for (int node = 0; node < graph.size(); node++) {
      if (graph.op(node) != Op.INPUT && !graph.isConstant(node)) {
        evaluate(node);
      }
    }
    return nodes.is(circuit.fault(), 1);
  }

  private boolean faults(LoopCircuit circuit, Cells leaves) {
    circuit.columns().forEach(column -> columns.add(new Cells(column.length())));
    for (int i = 0; i < circuit.inputs().size(); i++) {
      Port port = circuit.signature().inputs().get(i);
      int number = circuit.inputs().get(i);
      int bits = port.leaf().bits();
      long kept = Semantics.mask(port.isSigned() ? circuit.columns().get(number).width() : bits);
      Cells column = columns.get(number);
      for (int cell = 0; cell < port.cells(); cell++) {
        column.copy(cell, leaves, port.leafAt(cell));
        column.values[cell] = Semantics.signed(column.values[cell], bits) & kept;
      }
    }
    return faults(circuit.body(), new Scopes(circuit));
  }

  private boolean faults(Block block, Scopes scopes) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        load(load);
        evaluateAll(scopes.anchoredAt(load.node()));
      } else if (statement instanceof Statement.Store store) {
        Cells column = columns.get(store.column());
        if (nodes.values[store.index()] < column.values.length) {
          column.copy((int) nodes.values[store.index()], nodes, store.value());
        }
      } else if (statement instanceof Statement.Bulk bulk) {
        bulk.writes().stream()
            .map(columns::get)
            .forEach(column -> Arrays.fill(column.unknown, true));
      } else if ((statement instanceof Statement.Loop loop && faults(loop, scopes))
          || (statement instanceof Statement.Fault fault && nodes.is(fault.node(), 1))) {
        return true;
      }
    }
    return false;
  }

  private boolean faults(Statement.Loop loop, Scopes scopes) {
    for (int trip = 0; trip < loop.trips(); trip++) {
      for (int column : loop.body().columns()) {
        Arrays.fill(columns.get(column).values, 0);
        Arrays.fill(columns.get(column).unknown, false);
      }
      nodes.set(loop.counter(), trip);
      evaluateAll(scopes.anchoredAt(loop.counter()));
      if (faults(loop.body(), scopes)) {
        return true;
      }
    }
    return false;
  }

  private void load(Statement.Load load) {
    Cells column = columns.get(load.column());
    if (nodes.values[load.index()] < column.values.length) {
      nodes.copy(load.node(), column, (int) nodes.values[load.index()]);
    } else {
      nodes.unknown[load.node()] = true;
    }
  }

  private void evaluateAll(int[] inOrder) {
    for (int node : inOrder) {
      evaluate(node);
    }
  }

  private void evaluate(int node) {
    Op op = graph.op(node);
    int last = graph.operandCount(node) - 1;
    int first = graph.operand(node, 0);
    int other = graph.operand(node, last);
    long a = nodes.values[first];
    long decisive = op == Op.OR ? Semantics.mask(graph.width(node)) : 0;
    if ((op == Op.AND || op == Op.OR) && (nodes.is(first, decisive) || nodes.is(other, decisive))) {
      nodes.set(node, decisive);
    } else if (nodes.unknown[first]) {
      nodes.unknown[node] = true;
    } else if (op == Op.MUX) {
      nodes.copy(node, nodes, graph.operand(node, a != 0 ? 1 : 2));
    } else if (op == Op.SELECT) {
      nodes.copy(node, nodes, graph.operand(node, a >= 0 && a < last ? (int) a + 1 : last));
    } else if (nodes.unknown[other]) {
      nodes.unknown[node] = true;
    } else {
      nodes.set(
          node,
          Semantics.evaluate(op, graph.width(first), graph.width(node), a, nodes.values[other]));
    }
  }
}
