package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A loop over one group's list, inside a loop over the groups. It has as many rounds as all lists
 * have items together, and those past its own list do nothing.
 */
final class ListLoop {
  final Statement.Loop loop;

  /** Its loads that are the same in all its rounds, and the rest of its body. */
  final List<Statement> steady = new ArrayList<>();

  final List<Statement> rest = new ArrayList<>();

  /** The cells that its rounds hand on, each a column of its own, with their events. */
  final Map<Integer, List<Event>> carried = new TreeMap<>();

  /** The node of how many rounds are busy, and their total over all groups. */
  int busyRounds;

  long allRounds;

  /** The address of its list. If that may repeat, the total holds only with one round for each. */
  int list;

  boolean listsRepeat;

  private final Desk desk;
  private final Graph graph;
  private final Statement.Loop outer;
  private final BitSet variables = new BitSet();
  private final Map<Integer, Statement.Load> loads = new HashMap<>();

  private ListLoop(Desk desk, Statement.Loop outer, Statement.Loop loop) {
    this.desk = desk;
    this.graph = desk.graph;
    this.outer = outer;
    this.loop = loop;
    for (Statement statement : Access.leavesOf(outer.body().statements())) {
      if (statement instanceof Statement.Load load) {
        loads.put(load.node(), load);
      }
    }
  }

  /** Null if the inner loop, which stands right in the outer one, is no such loop. */
  static @Nullable ListLoop of(Desk desk, Statement.Loop outer, Statement.Loop inner) {
    ListLoop found = new ListLoop(desk, outer, inner);
    return found.sortStatements() && found.findGuard() ? found : null;
  }

  private boolean sortStatements() {
    BitSet stored = Access.writtenBy(desk, loop.body());
    variables.set(loop.counter());
    for (Statement statement : loop.body().statements()) {
      if (statement instanceof Statement.Load load
          && !stored.get(desk.familyOf(load.column()))
          && !desk.dependsOn(variables::get).test(load.index())) {
        steady.add(load);
      } else {
        rest.add(statement);
        variables.or(Access.variablesOf(List.of(statement)));
      }
    }
    BitSet locals = Access.declaredIn(loop.body());
    BitSet changed = Access.writtenBy(desk, outer.body());
    for (Statement statement : Access.leavesOf(rest)) {
      Access access = Access.of(statement);
      if (access == null || locals.get(access.column())) {
        if (statement instanceof Statement.Bulk) {
          return false;
        }
        continue;
      }
      int column = access.column();
      if (stored.get(desk.familyOf(column))) {
        if (desk.tableOf(column) != null || desk.draft.length(column) > 1) {
          return false;
        }
        carried.put(column, Event.find(desk.draft, rest, a -> a.column() == column).events());
      } else if (changed.get(desk.familyOf(column))
          || desk.address(access.index()) instanceof Address.Entry) {
        return false;
      }
    }
    return true;
  }

  /** Whether the node can differ from one of its rounds to the next. */
  IntPredicate varies() {
    return desk.dependsOn(variables::get);
  }

  /** Looks for a test {@code counter + c < size} without which a round does nothing. */
  private boolean findGuard() {
    BitSet cone = new BitSet();
    Access.leavesOf(rest)
        .forEach(each -> Access.nodesOf(each).forEach(root -> desk.addCone(root, cone, n -> {})));
    for (int test : cone.stream().filter(node -> graph.op(node) == Op.LT).toArray()) {
      Affine position = Affine.of(graph, graph.operand(test, 0), node -> node == loop.counter());
      int size = graph.operand(test, 1);
      if (position == null
          || position.factorOf(loop.counter()) != 1
          || position.constant() < 0
          || graph.width(size) != Integer.SIZE
          || varies().test(size)
          || totalOf(size) < 0) {
        continue;
      }
      int exits = doesNothing(new Images(desk).put(test, graph.constant(1, 0))) ? 0 : 1;
      if (exits == 0 || carried.keySet().stream().anyMatch(code -> endsBy(test, code))) {
        int rounds = desk.draft.linear(size, 1, exits - position.constant());
        busyRounds = clamp(rounds, exits, loop.trips());
        allRounds = totalOf(size) + (long) exits * outer.trips();
        return true;
      }
    }
    return false;
  }

  private int clamp(int value, int least, int most) {
    int low = desk.draft.integer(least);
    int high = desk.draft.integer(most);
    int raised = graph.mux(graph.binary(Op.LT, value, low), low, value);
    return graph.mux(graph.binary(Op.LT, high, raised), high, raised);
  }

  /** Whether the round in which the test fails sets this flag, after which nothing changes. */
  private boolean endsBy(int test, int code) {
    List<Event> events = Objects.requireNonNull(carried.get(code));
    Integer old = events.get(0).olds.get(code);
    Integer next = events.get(0).news.get(code);
    if (events.size() > 1 || old == null || next == null || graph.unsignedMax(old) != 1) {
      return false;
    }
    int off = graph.constant(graph.width(old), 0);
    int on = graph.constant(graph.width(old), 1);
    return new Images(desk).put(old, off).put(test, graph.constant(1, 0)).of(next) == on
        && doesNothing(new Images(desk).put(old, on));
  }

  private boolean doesNothing(Images given) {
    for (Map.Entry<Integer, List<Event>> cell : carried.entrySet()) {
      for (Event event : cell.getValue()) {
        Integer old = event.olds.get(cell.getKey());
        Integer next = event.news.get(cell.getKey());
        if (next != null && (old == null || given.of(next) != given.of(old))) {
          return false;
        }
      }
    }
    return Access.leavesOf(rest).stream()
        .allMatch(
            statement ->
                !(statement instanceof Statement.Fault fault)
                    || given.of(fault.node()) == graph.constant(1, 0));
  }

  /** What the node adds up to over the outer rounds, if it is at most a list's size; else -1. */
  private long totalOf(int size) {
    if (graph.op(size) == Op.MUX) {
      int test = graph.operand(size, 0);
      int yes = graph.operand(size, 1);
      int no = graph.operand(size, 2);
      boolean clamps =
          graph.op(test) == Op.ULT && graph.operand(test, 0) == yes && graph.operand(test, 1) == no;
      return clamps || graph.max(no) <= 0 ? totalOf(yes) : graph.max(yes) <= 0 ? totalOf(no) : -1;
    }
    Statement.Load load = loads.get(size);
    if (load == null || desk.address(load.index()) == null) {
      return -1;
    }
    list = load.index();
    listsRepeat = !isAnotherKeyInEachRound(list);
    return desk.keyed.listSizes().getOrDefault(load.column(), -1);
  }

  /** The words of its list's key. */
  List<Integer> key() {
    return desk.operands(list);
  }

  /** Whether two outer rounds with one list are sure to have the same value of this node. */
  boolean followsFromKey(int node) {
    BitSet changed = Access.writtenBy(desk, outer.body());
    Set<Integer> key = new HashSet<>(key());
    IntPredicate differs =
        each -> {
          Statement.Load load = loads.get(each);
          return each == outer.counter()
              || (load != null
                  && (changed.get(desk.familyOf(load.column())) || !followsFromKey(load.index())));
        };
    return !desk.dependsOn(differs, key).test(node);
  }

  /** Positions past the last entry hold anything, but they come last. */
  private boolean isAnotherKeyInEachRound(int index) {
    Address address = desk.address(index);
    return address != null
        && (address.nodes().stream().anyMatch(this::countsUp)
            || (address instanceof Address.ByKey key && isAnotherKeyInEachRound(key.source())));
  }

  private boolean countsUp(int node) {
    Affine affine = Affine.of(graph, node, each -> each == outer.counter());
    return affine != null && affine.factorOf(outer.counter()) == 1;
  }
}
