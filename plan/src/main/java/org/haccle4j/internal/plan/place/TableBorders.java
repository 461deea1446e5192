package org.haccle4j.internal.plan.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Encoding;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.TableOp;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Puts a copy wherever a party's own work meets a hidden {@link TableOp}, since only what a run
 * loads can be handed over.
 *
 * <pre>
 * to = move(order, own)     becomes, if the order is hidden,     for i: h[i] = own[i]
 *                                                                to = move(order, h)
 * </pre>
 */
final class TableBorders {
  /** A new column that is a result of this party's work in the clear, and that no body declares. */
  record Side(int owner, int column, Encoding encoding) {}

  /** The copies that sorts and moves read. */
  final BitSet hidden = new BitSet();

  /** The copies that look-ups read, by their columns. */
  final Map<Integer, Side> sides = new TreeMap<>();

  private final Nest nest;
  private final Workspace space;
  private final ClearColumns columns;
  private final BitSet stored;
  private final BitSet usedBySorts = new BitSet();

  /** For an order that a party has, the hidden one by which hidden cells move. */
  private final Map<Integer, Integer> twins = new HashMap<>();

  TableBorders(Nest nest, ClearColumns columns) {
    this.nest = nest;
    this.space = nest.space();
    this.columns = columns;
    stored = nest.body().stored();
    for (TableOp op : nest.body().tableOps()) {
      if (!(op.statement() instanceof Statement.Lookup)) {
        op.reads().forEach(usedBySorts::set);
      }
      if (op.statement() instanceof Statement.Move move
          && columns.isHidden(move.to())
          && !columns.isHidden(move.order())) {
        hidden.set(twins.computeIfAbsent(move.order(), this::newLike));
      }
    }
  }

  Nest nest() {
    return nest.with(visit(nest.body(), true));
  }

  private Body visit(Body body, boolean isOutermost) {
    List<Integer> locals = new ArrayList<>(body.locals());
    List<Item> items = new ArrayList<>();
    Map<Integer, Integer> copies = new HashMap<>();
    for (Item item : body.items()) {
      if (!(item instanceof TableOp op)) {
        items.add(item instanceof Loop loop ? loop.with(visit(loop.body(), false)) : item);
        copies.clear();
        continue;
      }
      if (op.statement() instanceof Statement.Lookup lookup) {
        require(isOutermost);
        join(op, lookup, locals, items);
      } else if (columns.isHidden(op.writes().get(0))) {
        items.add(onHidden(op, copies, locals, items));
      } else {
        items.add(op);
        Integer twin = twins.get(op.writes().get(0));
        if (twin != null) {
          locals.add(twin);
          items.add(onHidden(op, copies, locals, items));
        }
      }
      op.writes().forEach(copies::remove);
    }
    return new Body(locals, items);
  }

  /** The copies go ahead of the neighbours too, so that moves still share a step. */
  private TableOp onHidden(
      TableOp op, Map<Integer, Integer> copies, List<Integer> locals, List<Item> items) {
    for (int column : op.reads()) {
      if (columns.hasClearWork(column)
          && !twins.containsKey(column)
          && !copies.containsKey(column)) {
        int copy = newLike(column);
        hidden.set(copy);
        locals.add(copy);
        copies.put(column, copy);
        int place = items.size();
        while (place > 0
            && items.get(place - 1) instanceof TableOp earlier
            && !earlier.writes().contains(column)) {
          place--;
        }
        items.addAll(place, copy(column, copy, op.rangeOf(column)));
      }
    }
    return op.renamed(copies).renamed(twins);
  }

  /** An answer is kept as its port has it, so a sort gets a copy, which can be kept otherwise. */
  private void join(TableOp op, Statement.Lookup lookup, List<Integer> locals, List<Item> items) {
    List<Integer> table = new ArrayList<>(lookup.keys());
    table.add(lookup.valid());
    table.addAll(lookup.values());
    int holder = columns.owner(table);
    int asker = columns.owner(lookup.asked());
    // A side turns out public if its secret values are unused. Then any other party can play it.
    holder = holder == Graph.PUBLIC ? otherThan(asker) : holder;
    asker = asker == Graph.PUBLIC ? otherThan(holder) : asker;
    require(holder >= 0 && asker >= 0 && holder != asker);
    List<Integer> held = handed(op, table, holder, items);
    List<Integer> asked = handed(op, lookup.asked(), asker, items);
    List<Integer> answers = new ArrayList<>(lookup.answers());
    List<Item> after = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      int answer = answers.get(i);
      if (usedBySorts.get(answer)) {
        answers.set(i, newLike(answer));
        locals.add(answers.get(i));
        after.addAll(copy(answers.get(i), answer, op.rangeOf(lookup.values().get(i))));
      }
    }
    int keys = asked.size();
    items.add(
        new TableOp(
            new Statement.Lookup(
                held.subList(0, keys),
                held.get(keys),
                held.subList(keys + 1, held.size()),
                asked,
                lookup.found(),
                answers,
                lookup.file(),
                lookup.line()),
            op.ranges()));
    items.addAll(after);
  }

  private static int otherThan(int party) {
    return party == 0 ? 1 : 0;
  }

  private List<Integer> handed(TableOp op, List<Integer> side, int owner, List<Item> items) {
    Map<Integer, Integer> ports = new HashMap<>();
    for (int column : side) {
      if (!isInputOf(owner, column) && !ports.containsKey(column)) {
        int copy = newLike(column);
        ports.put(column, copy);
        sides.put(copy, new Side(owner, copy, Encoding.of(op.rangeOf(column))));
        items.addAll(copy(column, copy, op.rangeOf(column)));
      }
    }
    return side.stream().map(column -> ports.getOrDefault(column, column)).toList();
  }

  /** Its port, once extended by its sign, must have the signed values of the cells. */
  private boolean isInputOf(int owner, int column) {
    int number = nest.inputs().indexOf(column);
    if (number < 0 || stored.get(column) || columns.owner(List.of(column)) != owner) {
      return false;
    }
    Port port = nest.signature().inputs().get(number);
    return port.isSigned() || port.leaf().bits() < space.column(column).width();
  }

  private int newLike(int column) {
    return space.newColumn(space.column(column).width(), space.column(column).length());
  }

  private List<Item> copy(int from, int to, Range range) {
    return Loop.repeat(
            space,
            space.column(from).length(),
            cell -> {
              Run.Load load = space.newLoad(from, cell, range);
              return Body.of(
                  Run.of(space, List.of(load), List.of(new Run.Store(to, cell, load.node()))));
            })
        .items();
  }

  private static void require(boolean isJoin) {
    if (!isJoin) {
      throw new IllegalStateException("A look-up that is no join of two parties was not lowered.");
    }
  }
}
