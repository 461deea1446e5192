package org.haccle4j.internal.hir.loop;

import java.util.Arrays;
import java.util.BitSet;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * When each node that a statement needs can be computed. A <em>variable</em> is a counter or a
 * load's node, and a node's <em>anchor</em> is the last of its variables to be defined. In {@code
 * a[i] * 2 + b[j]}, with {@code j} the inner counter, the product is anchored at {@code a[i]}, so
 * it is computed once for each {@code i}.
 */
public final class Scopes {
  /** The anchor of a constant. */
  public static final int NONE = -1;

  private static final int[] EMPTY = {};

  private final Graph graph;
  private final BitSet needed = new BitSet();
  private final BitSet readsCells = new BitSet();
  // For a variable: its place among all variables, from 1, and the last place in its scope.
  private final int[] places;
  private final int[] ends;
  private final int[] anchors;
  private final int[][] anchored;
  private int defined;

  /** Throws {@link IllegalArgumentException} if a needed node is in scope nowhere. */
  public Scopes(LoopCircuit circuit) {
    graph = circuit.graph();
    places = new int[graph.size()];
    ends = new int[graph.size()];
    anchors = new int[graph.size()];
    anchored = new int[graph.size()][];
    visit(circuit.body());
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      for (int i = 0; i < graph.operandCount(node); i++) {
        needed.set(graph.operand(node, i));
      }
    }
    int[] counts = new int[graph.size()];
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      anchors[node] = findAnchor(node);
      if (graph.operandCount(node) > 0) {
        counts[anchors[node]]++;
      }
    }
    for (int node = 0; node < counts.length; node++) {
      anchored[node] = counts[node] == 0 ? EMPTY : new int[counts[node]];
    }
    Arrays.fill(counts, 0);
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      if (graph.operandCount(node) > 0) {
        anchored[anchors[node]][counts[anchors[node]]++] = node;
      }
    }
  }

  /** Some statement defines the node or reads it, directly or not. */
  public boolean isNeeded(int node) {
    return needed.get(node);
  }

  /** Of a needed node. A variable is its own anchor. */
  public int anchor(int node) {
    return anchors[node];
  }

  /** The operations to compute once the variable is defined, ascending. Do not change the array. */
  public int[] anchoredAt(int variable) {
    return anchored[variable];
  }

  /** Whether a needed node depends on a load, rather than on counters alone. */
  public boolean readsCells(int node) {
    return readsCells.get(node);
  }

  private void visit(Block block) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        need(load.index());
        define(load.node());
        readsCells.set(load.node());
      } else if (statement instanceof Statement.Store store) {
        need(store.index());
        need(store.value());
      } else if (statement instanceof Statement.Fault fault) {
        need(fault.node());
      } else if (statement instanceof Statement.Loop loop) {
        define(loop.counter());
        visit(loop.body());
        ends[loop.counter()] = defined;
      }
    }
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        ends[load.node()] = defined;
      }
    }
  }

  private void need(int node) {
    require(node >= 0 && node < graph.size(), node, "is no node of the graph");
    needed.set(node);
  }

  private void define(int variable) {
    need(variable);
    require(graph.op(variable) == Op.INPUT, variable, "is loaded or counts, but is no INPUT node");
    require(places[variable] == 0, variable, "is defined twice");
    places[variable] = ++defined;
  }

  private int findAnchor(int node) {
    if (graph.op(node) == Op.INPUT) {
      require(places[node] != 0, node, "is an INPUT node that no load or loop defines");
      return node;
    }
    int last = NONE;
    int end = Integer.MAX_VALUE;
    for (int i = 0; i < graph.operandCount(node); i++) {
      int operand = graph.operand(node, i);
      int anchor = anchors[operand];
      if (anchor != NONE) {
        last = last == NONE || places[anchor] > places[last] ? anchor : last;
        end = Math.min(end, ends[anchor]);
      }
      if (readsCells.get(operand)) {
        readsCells.set(node);
      }
    }
    require(last == NONE || places[last] <= end, node, "has operands that share no scope");
    return last;
  }

  private static void require(boolean holds, int node, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException("%" + node + " " + complaint);
    }
  }
}
