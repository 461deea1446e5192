package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Cells that a round replaces together if it offers something better, as the limbs and the scale of
 * {@code best = best.max(x)} are. Each is a key, which the test compares in its turn, or is offered
 * a constant. The order of the rounds then cannot show: the keys end as the best of all, and the
 * constants are there just if some offer beats the first values. A flag may let any offer win until
 * one has. The proof tries every outcome of the comparisons and of the other conditions.
 */
final class Champion {
  private static final int MOST_KEYS = 4;
  private static final int MOST_CONDITIONS = 4;

  private record Cell(int old, int offered, int next) {}

  /** Each key's old value is less than the offered one, equal or greater: -1, 0 or 1. */
  private record Case(List<Integer> signs, boolean isUnset, boolean mayWin, boolean mayLose) {}

  private final Desk desk;
  private final Graph graph;
  private final IntPredicate isCarried;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Cell> keys = new ArrayList<>();
  private final List<Cell> flags = new ArrayList<>();
  private final Set<Integer> conditions = new TreeSet<>();

  private Champion(Desk desk, IntPredicate isCarried) {
    this.desk = desk;
    this.graph = desk.graph;
    this.isCarried = isCarried;
  }

  /** Whether the column, and all that it depends on, are such cells. */
  static boolean isIn(Desk desk, Map<Integer, List<Event>> carried, int column) {
    Map<Integer, Integer> columnsOfOlds = new HashMap<>();
    carried.forEach(
        (other, events) ->
            events.forEach(event -> event.olds.values().forEach(o -> columnsOfOlds.put(o, other))));
    Champion champion = new Champion(desk, desk.dependsOn(columnsOfOlds::containsKey));
    List<Integer> columns = new ArrayList<>(List.of(column));
    Set<Integer> rows = new TreeSet<>();
    BitSet cone = new BitSet();
    for (int i = 0; i < columns.size(); i++) {
      List<Event> events = carried.getOrDefault(columns.get(i), List.of());
      if (events.size() != 1 || !champion.add(events.get(0), columns.get(i))) {
        return false;
      }
      rows.add(events.get(0).row);
      desk.addCone(champion.cells.get(i).next, cone, node -> {});
      cone.stream()
          .mapToObj(columnsOfOlds::get)
          .filter(other -> other != null && !columns.contains(other))
          .toList()
          .forEach(columns::add);
    }
    return rows.size() == 1 && champion.holds();
  }

  private boolean add(Event event, int column) {
    Integer old = event.olds.get(column);
    Integer next = event.news.get(column);
    if (old == null || next == null || !graph.isConstant(event.index)) {
      return false;
    }
    Set<Integer> leaves = new TreeSet<>();
    addLeaves(next, leaves, new BitSet());
    leaves.remove(old);
    if (graph.unsignedMax(old) == 1 && stays(old, next)) {
      flags.add(new Cell(old, graph.constant(graph.width(old), 1), next));
      cells.add(flags.get(flags.size() - 1));
      return true;
    }
    if (leaves.size() != 1 || isCarried.test(leaves.iterator().next())) {
      return false;
    }
    Cell cell = new Cell(old, leaves.iterator().next(), next);
    cells.add(cell);
    if (!graph.isConstant(cell.offered)) {
      keys.add(cell);
    }
    return true;
  }

  private boolean stays(int old, int next) {
    int set = graph.constant(graph.width(old), 1);
    return new Images(desk).put(old, set).of(next) == set;
  }

  private void addLeaves(int node, Set<Integer> leaves, BitSet seen) {
    if (seen.get(node)) {
      return;
    }
    seen.set(node);
    if (graph.op(node) == Op.MUX && isCarried.test(node)) {
      addLeaves(graph.operand(node, 1), leaves, seen);
      addLeaves(graph.operand(node, 2), leaves, seen);
    } else {
      leaves.add(node);
    }
  }

  private boolean holds() {
    BitSet cone = new BitSet();
    cells.forEach(cell -> desk.addCone(cell.next, cone, node -> {}));
    cone.stream()
        .filter(isCarried)
        .boxed()
        .flatMap(node -> desk.operands(node).stream())
        .filter(node -> graph.width(node) == 1 && !graph.isConstant(node) && !isCarried.test(node))
        .forEach(node -> conditions.add(graph.op(node) == Op.NOT ? graph.operand(node, 0) : node));
    if (keys.size() > MOST_KEYS || conditions.size() > MOST_CONDITIONS || flags.size() > 1) {
      return false;
    }
    List<Case> offers = new ArrayList<>();
    for (int outcome = 0; outcome < 1 << conditions.size(); outcome++) {
      List<Case> cases = new ArrayList<>();
      for (int order = 0; order < Math.pow(3, keys.size()); order++) {
        for (int unset = 0; unset <= flags.size(); unset++) {
          cases.add(tryCase(outcome, order, unset == 1));
        }
      }
      if (!cases.stream().allMatch(Case::mayLose)) {
        offers.addAll(cases);
      }
    }
    List<Case> ranked = offers.stream().filter(each -> !each.isUnset).toList();
    return offers.stream().allMatch(each -> each.mayWin || (each.mayLose && !each.isUnset))
        && isRanked(ranked, new BitSet());
  }

  private Case tryCase(int outcome, int order, boolean isUnset) {
    Images images = new Images(desk);
    int bits = outcome;
    for (int condition : conditions) {
      images.put(condition, graph.constant(1, bits & 1));
      bits >>= 1;
    }
    List<Integer> signs = new ArrayList<>();
    int digits = order;
    for (Cell key : keys) {
      int sign = digits % 3 - 1;
      digits /= 3;
      signs.add(sign);
      assume(images, graph.binary(Op.LT, key.old, key.offered), sign < 0);
      assume(images, graph.binary(Op.EQ, key.old, key.offered), sign == 0);
      assume(images, graph.binary(Op.LT, key.offered, key.old), sign > 0);
    }
    flags.forEach(
        flag -> images.put(flag.old, graph.constant(graph.width(flag.old), isUnset ? 0 : 1)));
    boolean mayWin = true;
    boolean mayLose = true;
    for (Cell cell : cells) {
      boolean isTied = keys.contains(cell) && signs.get(keys.indexOf(cell)) == 0;
      boolean takes = images.of(cell.next) == images.of(cell.offered);
      boolean keeps = images.of(cell.next) == images.of(cell.old);
      mayWin &= takes || (keeps && isTied);
      mayLose &= keeps || (takes && isTied);
    }
    return new Case(signs, isUnset, mayWin, mayLose);
  }

  private void assume(Images images, int comparison, boolean holds) {
    if (!graph.isConstant(comparison)) {
      images.put(comparison, graph.constant(1, holds ? 1 : 0));
    }
  }

  /** Whether some key decides all of these cases but its ties, and so on with the other keys. */
  private boolean isRanked(List<Case> cases, BitSet used) {
    for (int key = used.nextClearBit(0); key < keys.size(); key = used.nextClearBit(key + 1)) {
      int own = key;
      if (decides(cases, own, 1) || decides(cases, own, -1)) {
        used.set(own);
        return isRanked(cases.stream().filter(each -> each.signs.get(own) == 0).toList(), used);
      }
    }
    return used.cardinality() == keys.size();
  }

  private static boolean decides(List<Case> cases, int key, int winning) {
    return cases.stream()
        .filter(each -> each.signs.get(key) != 0)
        .allMatch(each -> each.signs.get(key) == winning ? each.mayWin : each.mayLose);
  }
}
