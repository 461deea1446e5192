package org.haccle4j.internal.hir.loop;

import org.haccle4j.internal.hir.graph.Graph;

/**
 * A step of a {@link Block}. An index is a 32-bit node that depends on loop counters alone. It lies
 * outside its column only where the result does not matter, as for {@code a[i - 1]} under {@code if
 * (i > 0)}: a load then gives any value, and a store does nothing.
 */
public sealed interface Statement {
  /**
   * Defines an INPUT node of the column's width. The node's range and owner hold for every cell
   * that this can read, at the time that it does.
   */
  record Load(int node, int column, int index) implements Statement {
    /** A signed value that may stand for a cell outside the column: one in the node's range. */
    public long valueOutside(Graph graph) {
      return Math.max(graph.min(node), Math.min(graph.max(node), 0));
    }
  }

  record Store(int column, int index, int value) implements Statement {}

  /**
   * The run faults if the boolean node is true. The first that is true is the one that happened.
   *
   * @param kind the simple name of what Java throws, or says that a bound was passed
   */
  record Fault(int node, String kind, String file, int line) implements Statement {}

  /**
   * Runs the body {@code trips} times, which is at least 2.
   *
   * @param counter a public 32-bit INPUT node, which counts from 0 and has just that range
   */
  record Loop(int counter, int trips, Block body, String file, int line) implements Statement {}
}
