package org.haccle4j.internal.hir.loop;

import java.util.BitSet;
import java.util.List;

/** Checks the rules of {@link Statement.Bulk}, in a circuit whose columns are all in scope. */
final class BulkCheck {
  private final LoopCircuit circuit;

  // The ports' columns, and those that a statement has named so far.
  private final BitSet named = new BitSet();
  private final BitSet results = new BitSet();
  private final BitSet orders = new BitSet();

  private BulkCheck(LoopCircuit circuit) {
    this.circuit = circuit;
    circuit.inputs().forEach(named::set);
    circuit.outputs().forEach(named::set);
  }

  static void check(LoopCircuit circuit) {
    new BulkCheck(circuit).check(circuit.body());
  }

  private void check(Block block) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        read(load.column());
      } else if (statement instanceof Statement.Store store) {
        require(!results.get(store.column()), store.column(), "is set as a whole, and stored to");
        named.set(store.column());
      } else if (statement instanceof Statement.Loop loop) {
        check(loop.body());
      } else if (statement instanceof Statement.Bulk bulk) {
        check(bulk);
        for (int column : bulk.writes()) {
          require(block.columns().contains(column), column, "is set as a whole by another block");
          require(!named.get(column), column, "is in use before it is set as a whole");
          named.set(column);
          results.set(column);
        }
      }
    }
  }

  private void check(Statement.Bulk bulk) {
    if (bulk instanceof Statement.Order order) {
      require(!order.keys().isEmpty(), order.order(), "is an order with no key");
      require(width(order.order()) == Integer.SIZE, order.order(), "is an order, but not of ints");
      order.keys().forEach(this::read);
      asLong(order.order(), order.keys());
      orders.set(order.order());
    } else if (bulk instanceof Statement.Move move) {
      require(orders.get(move.order()), move.order(), "is no order");
      read(move.from());
      asLong(move.order(), List.of(move.from(), move.to()));
      asWide(List.of(move.from()), List.of(move.to()), move.to());
    } else {
      Statement.Lookup lookup = (Statement.Lookup) bulk;
      require(!lookup.keys().isEmpty(), lookup.found(), "is of a look-up with no key");
      lookup.reads().forEach(this::read);
      for (int flags : List.of(lookup.valid(), lookup.found())) {
        require(width(flags) == 1, flags, "must hold booleans");
      }
      asLong(lookup.valid(), lookup.keys());
      asLong(lookup.valid(), lookup.values());
      asLong(lookup.found(), lookup.asked());
      asLong(lookup.found(), lookup.answers());
      asWide(lookup.keys(), lookup.asked(), lookup.found());
      asWide(lookup.values(), lookup.answers(), lookup.found());
    }
  }

  private void read(int column) {
    require(!orders.get(column), column, "is an order, which only a move may follow");
    named.set(column);
  }

  private void asLong(int model, List<Integer> columns) {
    int length = circuit.columns().get(model).length();
    for (int column : columns) {
      require(
          circuit.columns().get(column).length() == length,
          column,
          "is not as long as column " + model);
    }
  }

  private void asWide(List<Integer> models, List<Integer> columns, int result) {
    require(models.size() == columns.size(), result, "comes from columns that do not pair up");
    for (int i = 0; i < models.size(); i++) {
      int model = models.get(i);
      require(
          width(columns.get(i)) == width(model),
          columns.get(i),
          "is not as wide as column " + model);
    }
  }

  private int width(int column) {
    return circuit.columns().get(column).width();
  }

  private static void require(boolean holds, int column, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException("column " + column + " " + complaint);
    }
  }
}
