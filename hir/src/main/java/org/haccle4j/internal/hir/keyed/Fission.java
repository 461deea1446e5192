package org.haccle4j.internal.hir.keyed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Cuts statements in two around a batch. The early half works out the keys and operands of the
 * events and logs them. The late half does all else, with the answers in place of the loads.
 *
 * <pre>
 * for i: if (seen.add(f(a[i]))) n++;      becomes
 *
 * for i: keys[i] = f(a[i]);    (the batch makes wasThere from keys)    for i: n += !wasThere[i];
 * </pre>
 *
 * All stores to one column go to the same half. Faults stay late, and so keep their order.
 */
final class Fission {
  final Event.Log log;
  private final Desk desk;
  private final List<Statement> statements;
  private final List<Statement> leaves;
  private final IdentityHashMap<Statement, Event> events = new IdentityHashMap<>();
  private final Map<Integer, Statement.Load> loads = new HashMap<>();
  private final Map<Integer, List<Statement>> writers = new HashMap<>();

  /** For each load, the loops around it from the outside in. */
  private final IdentityHashMap<Statement, List<Statement.Loop>> nests = new IdentityHashMap<>();

  private final BitSet locals = new BitSet();
  private final BitSet earlyNodes = new BitSet();
  private final BitSet earlyFamilies = new BitSet();
  private final BitSet lateNodes = new BitSet();

  /** By the node of a load that both halves need: where the early one leaves it. */
  private final Map<Integer, Statement.Load> kept = new HashMap<>();

  private Fission(Desk desk, List<Statement> statements, Event.Log log) {
    this.desk = desk;
    this.statements = statements;
    this.leaves = Access.leavesOf(statements);
    this.log = log;
    log.events().forEach(event -> event.accesses.forEach(a -> events.put(a.statement(), event)));
    survey(statements, List.of());
  }

  /** Null if a key or an operand depends on what an event loads. */
  static @Nullable Fission of(Desk desk, List<Statement> statements, Event.Log log) {
    Fission fission = new Fission(desk, statements, log);
    return fission.findEarlyHalf(log.events()) ? fission : null;
  }

  /** Whether one event that only loads needs no answer of the others, which it may ignore. */
  static boolean isReady(Desk desk, List<Statement> statements, Event.Log log, Event event) {
    return new Fission(desk, statements, log).findEarlyHalf(List.of(event));
  }

  private void survey(List<Statement> block, List<Statement.Loop> around) {
    for (Statement statement : block) {
      if (statement instanceof Statement.Loop loop) {
        loop.body().columns().forEach(column -> locals.set(desk.familyOf(column)));
        survey(loop.body().statements(), Stream.concat(around.stream(), Stream.of(loop)).toList());
      } else if (statement instanceof Statement.Load load) {
        loads.put(load.node(), load);
        nests.put(load, around);
      }
      for (int column : Liveness.written(statement)) {
        writers.computeIfAbsent(desk.familyOf(column), unused -> new ArrayList<>()).add(statement);
      }
    }
  }

  private boolean findEarlyHalf(List<Event> wanted) {
    Deque<Statement> pending = new ArrayDeque<>();
    IntConsumer need =
        root ->
            desk.addCone(
                root,
                earlyNodes,
                node -> Optional.ofNullable(loads.get(node)).ifPresent(pending::add));
    for (Event event : wanted) {
      need.accept(event.index);
      event.operands(desk).forEach(need::accept);
    }
    while (!pending.isEmpty()) {
      Statement statement = pending.pop();
      if (events.containsKey(statement)) {
        return false;
      }
      Access.nodesOf(statement).forEach(need::accept);
      for (int column : columnsOf(statement)) {
        int family = desk.familyOf(column);
        if (!earlyFamilies.get(family) && (writers.containsKey(family) || locals.get(family))) {
          earlyFamilies.set(family);
          pending.addAll(writers.getOrDefault(family, List.of()));
        }
      }
    }
    // A late sort would see its early columns as they are at the end.
    return leaves.stream()
        .noneMatch(
            statement ->
                statement instanceof Statement.Bulk bulk
                    && !isEarlyWrite(bulk)
                    && bulk.reads().stream().anyMatch(this::isEarly));
  }

  private static List<Integer> columnsOf(Statement statement) {
    if (statement instanceof Statement.Bulk bulk) {
      return Stream.concat(bulk.reads().stream(), bulk.writes().stream()).toList();
    }
    return List.of(Objects.requireNonNull(Access.of(statement)).column());
  }

  private boolean isEarly(int column) {
    return earlyFamilies.get(desk.familyOf(column));
  }

  private boolean isEarlyWrite(Statement statement) {
    return Liveness.written(statement).stream().anyMatch(this::isEarly);
  }

  /** Call once, with the rest of the block, which may use what these statements load. */
  void findLateHalf(List<Statement> after) {
    Deque<Statement> pending = new ArrayDeque<>(Access.leavesOf(after));
    for (Statement statement : leaves) {
      if (!(statement instanceof Statement.Load)
          && !events.containsKey(statement)
          && !isEarlyWrite(statement)) {
        pending.add(statement);
      }
    }
    IntConsumer reach =
        node -> {
          Statement.Load load = loads.get(node);
          if (load != null && !events.containsKey(load)) {
            if (isEarly(load.column()) || (earlyNodes.get(node) && isCostly(load))) {
              keep(load);
            } else {
              pending.add(load);
            }
          }
        };
    while (!pending.isEmpty()) {
      Access.nodesOf(pending.pop()).forEach(root -> desk.addCone(root, lateNodes, reach));
    }
    for (int node : kept.keySet()) {
      needEarly(node);
    }
  }

  /** A load from an early column needs only early columns and unchanged ones, if it has to be. */
  private void needEarly(int root) {
    desk.addCone(
        root,
        earlyNodes,
        node -> {
          Statement.Load load = loads.get(node);
          if (load == null) {
            return;
          }
          int family = desk.familyOf(load.column());
          if (events.containsKey(load)
              || (!isEarly(load.column()) && (writers.containsKey(family) || locals.get(family)))) {
            throw new Unbatchable(log.events().get(0).accesses.get(0).column());
          }
          needEarly(load.index());
        });
  }

  /** Whether it will be a look-up of its own. */
  private boolean isCostly(Statement.Load load) {
    return desk.address(load.index()) != null
        || desk.dependsOn(loads::containsKey).test(load.index());
  }

  private void keep(Statement.Load load) {
    Draft draft = desk.draft;
    long cells = 1;
    int cell = draft.integer(0);
    for (Statement.Loop loop : Objects.requireNonNull(nests.get(load))) {
      cells *= loop.trips();
      if (cells > Event.MOST_ROWS) {
        throw new Unbatchable(log.events().get(0).accesses.get(0).column());
      }
      cell = desk.graph.binary(Op.ADD, draft.linear(cell, loop.trips(), 0), loop.counter());
    }
    int column = draft.column(desk.graph.width(load.node()), (int) cells);
    kept.put(load.node(), new Statement.Load(load.node(), column, cell));
  }

  /** Whether the late half uses what an event loads from this column. */
  boolean asks(int column) {
    return log.events().stream()
        .map(event -> event.olds.get(column))
        .anyMatch(node -> node != null && lateNodes.get(node));
  }

  /**
   * Writes the early half.
   *
   * @param logged for an event, a node over its key and operands for each column of the log
   * @return those columns
   */
  List<Integer> writeEarly(Function<Event, List<Integer>> logged) {
    Draft draft = desk.draft;
    List<Integer> columns = new ArrayList<>();
    for (int node : logged.apply(log.events().get(0))) {
      columns.add(draft.column(desk.graph.width(node), log.rows()));
    }
    new Copier(desk) {
      @Override
      boolean declares(int column) {
        return isEarly(column);
      }

      @Override
      void leaf(Statement statement) {
        Event event = events.get(statement);
        if (event != null) {
          List<Integer> nodes = isLast(statement, event) ? logged.apply(event) : List.of();
          for (int i = 0; i < nodes.size(); i++) {
            draft.store(columns.get(i), images.of(event.row), images.of(nodes.get(i)));
          }
        } else if (statement instanceof Statement.Load load && earlyNodes.get(load.node())) {
          super.leaf(load);
          Statement.Load later = kept.get(load.node());
          if (later != null) {
            draft.store(later.column(), images.of(later.index()), images.of(load.node()));
          }
        } else if (isEarlyWrite(statement)) {
          super.leaf(statement);
        }
      }
    }.copy(statements);
    return columns;
  }

  @SuppressWarnings("ReferenceEquality") // Two stores may be equal.
  private static boolean isLast(Statement statement, Event event) {
    return statement == event.last();
  }

  /**
   * Writes the late half.
   *
   * @param answers by the column that is asked: the one that has, from {@code firstRow} on, what
   *     each row's event loads
   */
  void writeLate(Map<Integer, Integer> answers, int firstRow) {
    Access.replaced(
            statements, column -> !isEarly(column), statement -> late(statement, answers, firstRow))
        .forEach(desk.draft::add);
  }

  private @Nullable Statement late(
      Statement statement, Map<Integer, Integer> answers, int firstRow) {
    Event event = events.get(statement);
    if (!(statement instanceof Statement.Load load)) {
      return event != null || isEarlyWrite(statement) ? null : statement;
    }
    if (!lateNodes.get(load.node())) {
      return null;
    }
    return event == null
        ? kept.getOrDefault(load.node(), load)
        : new Statement.Load(
            load.node(),
            Objects.requireNonNull(answers.get(load.column())),
            desk.draft.linear(event.row, 1, firstRow));
  }
}
