package org.haccle4j.internal.plan.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/** What the statements before a look-up show of its columns: that they are sorted, or constant. */
final class TableFacts {
  private final LoopCircuit circuit;
  private final Map<Integer, Integer> stores = new HashMap<>();

  // Of the statements so far. Rows are sorted by the first columns of each list.
  private final List<List<Integer>> sorted = new ArrayList<>();
  private final Map<Integer, Long> constants = new HashMap<>();

  // By the look-up's first result.
  private final Map<Integer, Map<Integer, Long>> constantValues = new HashMap<>();

  /** The moves of each order must stand next to it, where they can. */
  TableFacts(LoopCircuit circuit) {
    this.circuit = circuit;
    count(circuit.body());
    visit(circuit.body());
  }

  /** A column that has yet to be filled is zero, and so sorted too. */
  boolean areSorted(List<Integer> columns) {
    return sorted.stream()
        .anyMatch(
            keys ->
                keys.size() >= columns.size() && keys.subList(0, columns.size()).equals(columns));
  }

  /** The value of all cells, for each of the look-up's values that has just one. */
  Map<Integer, Long> constants(Statement.Lookup lookup) {
    return Objects.requireNonNull(constantValues.get(lookup.found()));
  }

  private void count(Block block) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Store store) {
        stores.merge(store.column(), 1, Integer::sum);
      } else if (statement instanceof Statement.Loop loop) {
        count(loop.body());
      }
    }
  }

  private void visit(Block block) {
    List<Statement> statements = block.statements();
    for (int place = 0; place < statements.size(); place++) {
      Statement statement = statements.get(place);
      if (statement instanceof Statement.Order order) {
        noteKeys(order, statements.subList(place + 1, statements.size()));
      } else if (statement instanceof Statement.Lookup lookup) {
        Map<Integer, Long> known = new HashMap<>(constants);
        known.keySet().retainAll(lookup.values());
        constantValues.put(lookup.found(), known);
      } else if (statement instanceof Statement.Loop loop) {
        if (loop.body().hasBulk()) {
          visit(loop.body());
        } else {
          noteFills(loop);
        }
      }
    }
  }

  private void noteKeys(Statement.Order order, List<Statement> next) {
    Map<Integer, Integer> moved = new HashMap<>();
    for (Statement statement : next) {
      if (!(statement instanceof Statement.Move move)) {
        break;
      }
      if (move.order() == order.order() && !move.back()) {
        moved.put(move.from(), move.to());
      }
    }
    sorted.add(order.keys().stream().takeWhile(moved::containsKey).map(moved::get).toList());
  }

  private void noteFills(Statement.Loop loop) {
    Graph graph = circuit.graph();
    for (Statement statement : loop.body().statements()) {
      if (statement instanceof Statement.Store store
          && store.index() == loop.counter()
          && circuit.columns().get(store.column()).length() == loop.trips()
          && stores.getOrDefault(store.column(), 0) == 1
          && !circuit.inputs().contains(store.column())) {
        if (store.value() == loop.counter()) {
          sorted.add(List.of(store.column()));
        } else if (graph.isConstant(store.value())) {
          constants.put(store.column(), graph.constantValue(store.value()));
        }
      }
    }
  }
}
