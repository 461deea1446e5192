package org.haccle4j.internal.hir.keyed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * One visit to a row: the accesses at one index that no other access to the table interrupts. Each
 * time that it runs it is a row of a log. {@code totals.merge(k, x, Long::sum)} is one event, and
 * {@code degree[from]++; degree[to]++} are two.
 */
final class Event {
  static final int MOST_ROWS = 1 << 28;

  final int index;

  /** Its row among those of all events that were found with it, from the counters. */
  final int row;

  /** By column: the node that is loaded before any store, and the last value that is stored. */
  final Map<Integer, Integer> olds = new TreeMap<>();

  final Map<Integer, Integer> news = new TreeMap<>();
  final List<Access> accesses = new ArrayList<>();

  /** The events of some statements, in order, and how many rows they make. */
  record Log(List<Event> events, int rows) {
    boolean writes() {
      return events.stream().anyMatch(event -> !event.news.isEmpty());
    }
  }

  private Event(int index, int row) {
    this.index = index;
    this.row = row;
  }

  static Log find(Draft draft, List<Statement> statements, Predicate<Access> counts) {
    return find(draft, statements, counts, draft.integer(0));
  }

  private static Log find(
      Draft draft, List<Statement> statements, Predicate<Access> counts, int firstRow) {
    List<Event> events = new ArrayList<>();
    long rows = 0;
    Event open = null;
    for (Statement statement : statements) {
      Access access = Access.of(statement);
      if (access != null && counts.test(access)) {
        if (open == null || !open.takes(access)) {
          open = new Event(access.index(), draft.linear(firstRow, 1, (int) rows++));
          events.add(open);
        }
        open.add(access);
      } else if (statement instanceof Statement.Loop loop) {
        List<Statement> body = loop.body().statements();
        int inRound = find(draft, body, counts).rows;
        if (inRound > 0) {
          int offset = draft.linear(loop.counter(), inRound, (int) rows);
          events.addAll(
              find(draft, body, counts, draft.graph().binary(Op.ADD, firstRow, offset)).events);
          rows += (long) inRound * loop.trips();
          open = null;
        }
      }
      if (rows > MOST_ROWS) {
        throw new Unbatchable(events.get(0).accesses.get(0).column());
      }
    }
    return new Log(events, (int) rows);
  }

  private boolean takes(Access access) {
    int column = access.column();
    return access.index() == index
        && (access.isStore() || !(olds.containsKey(column) || news.containsKey(column)));
  }

  private void add(Access access) {
    accesses.add(access);
    if (access.statement() instanceof Statement.Load load) {
      olds.put(load.column(), load.node());
    } else {
      news.put(access.column(), ((Statement.Store) access.statement()).value());
    }
  }

  Statement last() {
    return accesses.get(accesses.size() - 1).statement();
  }

  /** The greatest parts of what it stores that are not worked out from what it loads. */
  List<Integer> operands(Desk desk) {
    IntPredicate isOwn = desk.dependsOn(olds::containsValue);
    List<Integer> operands = new ArrayList<>();
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(news.values());
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (!seen.get(node) && !desk.graph.isConstant(node)) {
        seen.set(node);
        if (isOwn.test(node)) {
          desk.operands(node).forEach(pending::push);
        } else {
          operands.add(node);
        }
      }
    }
    return operands;
  }
}
