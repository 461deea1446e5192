package org.haccle4j.internal.hir.loop;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;

/**
 * Checks that each load's owner covers all that its column can hold by then. The graph gives every
 * other node the owners of its operands, so by induction over a run, all owners are then right.
 */
final class OwnerCheck {
  private final Graph graph;
  private final Map<Integer, Port> suppliedBy = new HashMap<>();
  // For each column, the owner of all that can have been stored so far.
  private final int[] stored;

  private OwnerCheck(LoopCircuit circuit) {
    graph = circuit.graph();
    stored = new int[circuit.columns().size()];
    Arrays.fill(stored, Graph.PUBLIC);
    for (int i = 0; i < circuit.inputs().size(); i++) {
      suppliedBy.put(circuit.inputs().get(i), circuit.signature().inputs().get(i));
    }
  }

  static void check(LoopCircuit circuit) {
    new OwnerCheck(circuit).check(circuit.body());
  }

  private void check(Block block) {
    for (int column : block.columns()) {
      stored[column] = Graph.PUBLIC;
    }
    for (Statement statement : block.statements()) {
      // Before a loop's body is checked, this counts the stores of its earlier rounds.
      addStores(statement);
      if (statement instanceof Statement.Load load) {
        check(load);
      } else if (statement instanceof Statement.Loop loop) {
        check(loop.body());
      }
    }
  }

  private void addStores(Statement statement) {
    if (statement instanceof Statement.Store store) {
      stored[store.column()] = unite(stored[store.column()], graph.soleOwner(store.value()));
    } else if (statement instanceof Statement.Loop loop) {
      loop.body().statements().forEach(this::addStores);
    } else if (statement instanceof Statement.Bulk bulk) {
      int owner = Graph.PUBLIC;
      for (int column : bulk.reads()) {
        owner = unite(owner, held(column, 0, Integer.MAX_VALUE));
      }
      for (int column : bulk.writes()) {
        stored[column] = owner;
      }
    }
  }

  private int held(int column, long firstCell, long lastCell) {
    Port port = suppliedBy.get(column);
    return unite(stored[column], port == null ? Graph.PUBLIC : supplier(port, firstCell, lastCell));
  }

  private void check(Statement.Load load) {
    int held = held(load.column(), graph.min(load.index()), graph.max(load.index()));
    int claimed = graph.soleOwner(load.node());
    if (unite(claimed, held) != claimed) {
      throw new IllegalArgumentException(
          "%" + load.node() + " claims fewer owners than column " + load.column() + " can have");
    }
  }

  /** Of the cells that a load can reach: in {@code bids[2][j]}, member 2 alone. */
  private static int supplier(Port port, long firstCell, long lastCell) {
    long first = Math.max(firstCell, 0);
    long last = Math.min(lastCell, port.cells() - 1L);
    if (first > last) {
      return Graph.PUBLIC;
    }
    int cellsInElement = port.cells();
    for (Port.Axis axis : port.axes()) {
      cellsInElement /= axis.length();
      if (axis.partyStride() != 0 && first / cellsInElement != last / cellsInElement) {
        return Graph.SEVERAL;
      }
    }
    return port.supplierAt((int) first);
  }

  private static int unite(int a, int b) {
    return a == b || b == Graph.PUBLIC ? a : a == Graph.PUBLIC ? b : Graph.SEVERAL;
  }
}
