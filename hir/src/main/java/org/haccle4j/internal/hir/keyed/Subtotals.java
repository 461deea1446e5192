package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Shows {@link OrderProof} that an inner loop which only adds to a total does not depend on it.
 * What it gives has the right dependences, but is not to be run.
 *
 * <pre>
 * t = total; for v: t += v; total = t;     becomes     for v: t += v; total += t;
 * </pre>
 */
final class Subtotals {
  private final Desk desk;

  Subtotals(Desk desk) {
    this.desk = desk;
  }

  Statement.Loop of(Statement.Loop loop) {
    Block block = loop.body();
    List<Statement> statements = new ArrayList<>();
    for (Statement statement : block.statements()) {
      statements.add(statement instanceof Statement.Loop inner ? of(inner) : statement);
    }
    for (int column : block.columns()) {
      if (desk.tableOf(column) == null && desk.draft.length(column) == 1) {
        statements = apart(column, statements);
      }
    }
    return Access.withBody(loop, loop.counter(), new Block(block.columns(), statements));
  }

  private List<Statement> apart(int column, List<Statement> statements) {
    List<Statement> uses = statements.stream().filter(each -> uses(each, column)).toList();
    if (uses.size() != 3
        || !(uses.get(0) instanceof Statement.Store first)
        || !(uses.get(1) instanceof Statement.Loop loop)
        || !(uses.get(2) instanceof Statement.Load last)) {
      return statements;
    }
    Combiner combiner = combinerOf(column, loop);
    if (combiner == null) {
      return statements;
    }
    int subtotal = desk.placeholder(desk.draft.width(column));
    int total = combiner.join(desk.graph, desk.graph.constant(1, 1), first.value(), subtotal);
    Images images = new Images(desk).put(last.node(), total);
    return Access.replaced(
        statements,
        any -> true,
        statement ->
            statement.equals(first)
                ? null
                : statement.equals(last)
                    ? new Statement.Load(subtotal, column, last.index())
                    : imageOf(statement, images));
  }

  private static boolean uses(Statement statement, int column) {
    for (Statement leaf : Access.leavesOf(List.of(statement))) {
      Access access = Access.of(leaf);
      if ((access != null && access.column() == column)
          || (leaf instanceof Statement.Bulk bulk && bulk.reads().contains(column))) {
        return true;
      }
    }
    return false;
  }

  /** Null unless the loop only combines terms into the cell, and nothing reads it on the way. */
  private @Nullable Combiner combinerOf(int column, Statement.Loop loop) {
    List<Event> events = Event.find(desk.draft, List.of(loop), a -> a.column() == column).events();
    if (events.size() != 1 || events.get(0).accesses.size() != 2 || events.get(0).olds.isEmpty()) {
      return null;
    }
    Event event = events.get(0);
    int old = Objects.requireNonNull(event.olds.get(column));
    int value = Objects.requireNonNull(event.news.get(column));
    IntPredicate reads = desk.dependsOn(node -> node == old);
    for (Statement other : Access.leavesOf(List.of(loop))) {
      if (other instanceof Statement.Bulk
          || (!other.equals(event.last())
              && Access.nodesOf(other).stream().anyMatch(reads::test))) {
        return null;
      }
    }
    int yes = desk.graph.constant(1, 1);
    for (Combiner combiner : Combiner.values()) {
      Update update = Update.of(desk, value, old, combiner);
      if (combiner != Combiner.FIRST && update != null && update.keeps() == yes) {
        return combiner;
      }
    }
    return null;
  }

  private static Statement imageOf(Statement statement, Images images) {
    if (statement instanceof Statement.Load load) {
      return new Statement.Load(load.node(), load.column(), images.of(load.index()));
    } else if (statement instanceof Statement.Store store) {
      return new Statement.Store(
          store.column(), images.of(store.index()), images.of(store.value()));
    }
    return statement instanceof Statement.Fault fault
        ? new Statement.Fault(images.of(fault.node()), fault.kind(), fault.file(), fault.line())
        : statement;
  }
}
