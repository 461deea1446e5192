package org.haccle4j.internal.hir.keyed;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Shows that a loop over a table whose order Java leaves open gives the same in every order. Its
 * rounds must not know their number, and must touch only their own entry, their own key in other
 * tables and arrays, and {@link Accumulator}s.
 */
final class OrderProof {
  private final Desk desk;
  private final Statement.Loop loop;
  private final List<Statement> body;
  private final int entry;

  /** By column, for those that a round hands on. */
  private final Map<Integer, List<Event>> carried = new TreeMap<>();

  private OrderProof(Desk desk, Statement.Loop loop, int entry) {
    this.desk = desk;
    this.loop = loop;
    this.body = loop.body().statements();
    this.entry = entry;
  }

  /** Throws {@link Unbatchable} if there is no proof. */
  static void check(Desk desk, Block block) {
    check(desk, block, Map.of(), new HashSet<>());
  }

  private static void check(
      Desk desk, Block block, Map<Integer, Statement.Loop> around, Set<Integer> proved) {
    for (Statement statement : block.statements()) {
      Access access = Access.of(statement);
      if (statement instanceof Statement.Loop loop) {
        Map<Integer, Statement.Loop> deeper = new HashMap<>(around);
        deeper.put(loop.counter(), loop);
        check(desk, loop.body(), deeper, proved);
      } else if (access != null
          && desk.address(access.index()) instanceof Address.Entry entry
          && entry.isOrderOpen()
          && desk.graph.max(entry.size()) > 1
          && proved.add(access.index())) {
        Statement.Loop loop = around.get(entry.position());
        if (loop == null
            || loop.trips() < desk.graph.max(entry.size())
            || !(new OrderProof(desk, loop, access.index()).holds(entry)
                || new OrderProof(desk, new Subtotals(desk).of(loop), access.index())
                    .holds(entry))) {
          throw new Unbatchable(access.column());
        }
      }
    }
  }

  private boolean holds(Address.Entry address) {
    findCarried();
    BitSet olds = new BitSet();
    carried.values().forEach(all -> all.forEach(event -> event.olds.values().forEach(olds::set)));
    IntPredicate isCarried = desk.dependsOn(olds::get);
    int isBusy = desk.graph.binary(Op.LT, loop.counter(), address.size());
    IntPredicate counts = desk.dependsOn(node -> node == loop.counter(), Set.of(entry, isBusy));
    for (Statement statement : Access.leavesOf(body)) {
      List<Integer> nodes = Access.nodesOf(statement);
      List<Integer> free =
          statement instanceof Statement.Store store && carried.containsKey(store.column())
              ? List.of(store.index())
              : nodes;
      if (nodes.stream().anyMatch(counts::test)
          || free.stream().anyMatch(isCarried::test)
          || (statement instanceof Statement.Bulk bulk
              && bulk.reads().stream().anyMatch(carried::containsKey))) {
        return false;
      }
    }
    return carried.keySet().stream()
        .allMatch(
            column ->
                new Accumulator(desk, carried, column).commutes()
                    || Champion.isIn(desk, carried, column));
  }

  private void findCarried() {
    List<Access> accesses = Access.in(body);
    Set<Integer> stored = new TreeSet<>();
    accesses.stream().filter(Access::isStore).forEach(access -> stored.add(access.column()));
    stored.removeIf(Access.declaredIn(loop.body())::get);
    for (int column : stored) {
      if (!accesses.stream().filter(a -> a.column() == column).allMatch(this::isOwnRow)) {
        carried.put(column, Event.find(desk.draft, body, a -> a.column() == column).events());
      }
    }
  }

  private boolean isOwnRow(Access access) {
    return access.index() == entry
        || desk.keyIndices.getOrDefault(access.index(), KeyedTable.NONE) == entry
        || (desk.address(access.index()) instanceof Address.ByKey key && key.source() == entry);
  }
}
