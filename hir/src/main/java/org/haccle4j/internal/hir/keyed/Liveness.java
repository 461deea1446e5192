package org.haccle4j.internal.hir.keyed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Drops what no output or fault needs. The model of {@code put} reads the old value and counts the
 * entries, and only without those is a table seen to be written blindly.
 */
final class Liveness {
  private final Desk desk;
  private final Map<Integer, Statement.Load> loads = new HashMap<>();
  private final Map<Integer, List<Statement>> writers = new HashMap<>();
  private final BitSet nodes = new BitSet();
  private final BitSet columns = new BitSet();
  private final Deque<Statement> pending = new ArrayDeque<>();

  private Liveness(Desk desk) {
    this.desk = desk;
  }

  static Block pruned(Desk desk, Block body) {
    Liveness live = new Liveness(desk);
    live.find(body);
    return new Block(
        body.columns(),
        Access.replaced(body.statements(), column -> true, each -> live.has(each) ? each : null));
  }

  private void find(Block body) {
    for (Statement statement : Access.leavesOf(body.statements())) {
      if (statement instanceof Statement.Load load) {
        loads.put(load.node(), load);
      } else if (statement instanceof Statement.Fault) {
        pending.add(statement);
      }
      for (int column : written(statement)) {
        writers.computeIfAbsent(column, unused -> new ArrayList<>()).add(statement);
      }
    }
    desk.keyed.circuit().outputs().forEach(this::need);
    while (!pending.isEmpty()) {
      need(pending.pop());
    }
  }

  static List<Integer> written(Statement statement) {
    if (statement instanceof Statement.Bulk bulk) {
      return bulk.writes();
    }
    return statement instanceof Statement.Store store ? List.of(store.column()) : List.of();
  }

  private void need(Statement statement) {
    for (int root : Access.nodesOf(statement)) {
      desk.addCone(root, nodes, this::reach);
    }
    if (statement instanceof Statement.Load load) {
      need(load.column());
    } else if (statement instanceof Statement.Bulk bulk) {
      bulk.reads().forEach(this::need);
    }
  }

  private void reach(int node) {
    Statement.Load load = loads.get(node);
    if (load != null) {
      pending.add(load);
    } else if (desk.address(node) instanceof Address.Entry entry) {
      KeyedTable table = desk.keyed.tables().get(entry.table());
      need(table.present());
      need(table.since());
    }
  }

  private void need(int column) {
    if (column != KeyedTable.NONE && !columns.get(column)) {
      columns.set(column);
      pending.addAll(writers.getOrDefault(column, List.of()));
    }
  }

  private boolean has(Statement statement) {
    if (statement instanceof Statement.Load load) {
      return nodes.get(load.node());
    }
    return statement instanceof Statement.Fault
        || written(statement).stream().anyMatch(columns::get);
  }
}
