package org.haccle4j.internal.plan.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.jspecify.annotations.Nullable;

/** The rules of sorts, moves and joins. */
final class TableRules {
  private final Plan plan;
  private final List<Port> inputs;
  private final BitSet orders = new BitSet();

  /** The columns whose cells some step reads or writes. */
  private final BitSet data = new BitSet();

  private @Nullable String breach;

  private TableRules(Plan plan) {
    this.plan = plan;
    this.inputs = plan.inputs();
  }

  /** The first rule that is broken, in a plan whose columns and ports all exist. */
  static Optional<String> breach(Plan plan) {
    TableRules rules = new TableRules(plan);
    for (Occurrence each : Occurrence.in(plan.steps())) {
      rules.step(each);
    }
    rules.require(!rules.orders.intersects(rules.data), "an order is used as a column of words");
    return Optional.ofNullable(rules.breach);
  }

  private void step(Occurrence each) {
    for (Operand operand : each.operands()) {
      if (operand.column() != Operand.NO_COLUMN) {
        data.set(operand.column());
      }
    }
    if (each.step() instanceof Step.Order order) {
      require(!order.keys().isEmpty(), "an order has no key");
      require(!orders.get(order.order()), "two steps write one order");
      require(column(order.order()).width() == Integer.SIZE, "an order is not 32 bits wide");
      orders.set(order.order());
      order.keys().forEach(key -> data.set(key.column()));
    } else if (each.step() instanceof Step.Move move) {
      move(move);
    } else if (each.step() instanceof Step.Join join) {
      join(join);
      each.wholeColumns().forEach(data::set);
    }
    List<Integer> whole = each.step() instanceof Step.Enter ? List.of() : each.wholeColumns();
    for (int column : whole) {
      require(!plan.rings().holds(column), "a column is in another domain");
      require(
          column(column).length() == column(whole.get(0)).length(),
          "the columns of a table differ in length");
    }
  }

  private void move(Step.Move move) {
    require(orders.get(move.order()), "a move comes before its order");
    require(!move.to().isEmpty(), "a move has no column");
    require(widths(move.from()).equals(widths(move.to())), "a move's columns are not equally wide");
    require(
        Collections.disjoint(move.from(), move.to())
            && Set.copyOf(move.to()).size() == move.to().size(),
        "a move writes a column that it uses otherwise too");
    move.from().forEach(data::set);
    move.to().forEach(data::set);
  }

  private void join(Step.Join join) {
    List<Integer> table = new ArrayList<>(List.of(join.valid()));
    table.addAll(join.keys());
    table.addAll(join.values());
    if (join.keys().isEmpty() || join.keys().size() != join.asked().size()) {
      require(false, "a join's keys are not in pairs");
      return;
    }
    Port holder = inputs.get(join.valid());
    Port asker = inputs.get(join.asked().get(0));
    require(
        isSide(table, holder)
            && isSide(join.asked(), asker)
            && holder.supplierAt(0) != asker.supplierAt(0),
        "a join's sides are not the tables of two parties");
    require(
        column(join.found()).width() == 1
            && column(join.found()).length() == asker.cells()
            && widths(join.answers())
                .equals(
                    join.values().stream().map(port -> inputs.get(port).leaf().bits()).toList()),
        "a join's answers do not fit its ports");
  }

  private boolean isSide(List<Integer> ports, Port first) {
    return first.supplierAt(0) >= 0
        && ports.stream()
            .map(inputs::get)
            .allMatch(
                port ->
                    Holders.of(port, false) == first.supplierAt(0)
                        && port.cells() == first.cells());
  }

  private List<Integer> widths(List<Integer> columns) {
    return columns.stream().map(column -> column(column).width()).toList();
  }

  private Column column(int number) {
    return plan.columns().get(number);
  }

  private void require(boolean holds, String complaint) {
    if (!holds && breach == null) {
      breach = complaint;
    }
  }
}
