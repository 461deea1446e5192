package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Rewrites all accesses to one table or array, in order. It takes as many statements into a batch
 * as it can. A loop that makes no batch, since a key or an operand depends on an answer, gets
 * batches inside its rounds; at worst each event is one, and scans the whole log.
 */
final class Sweep {
  /** Fewer events than this outside a loop scan the log, which is cheaper than sorting it again. */
  private static final int FEW_EVENTS = 16;

  /** What makes a batch slow, for a warning. */
  interface Listener {
    void goesRowByRow(int column, long rows);

    void scansForEachRow(int column, long rows);
  }

  private final Desk desk;
  private final Draft draft;
  private final Supplier<Backing> backings;
  private final Listener listener;
  private Backing backing;

  /** The node that counts the events so far. */
  private int position;

  /** How often the block at hand runs for one table. */
  private long rounds = 1;

  private boolean isInLoop;

  Sweep(Desk desk, Supplier<Backing> backings, Listener listener) {
    this.desk = desk;
    this.draft = desk.draft;
    this.backings = backings;
    this.listener = listener;
    backing = backings.get();
  }

  /** Finds the block that declares the table. */
  Block run(Block block) {
    return draft.block(
        () -> {
          block.columns().forEach(draft::declare);
          if (block.columns().contains(backing.fields().get(0))) {
            backing = backings.get();
            position = draft.integer(0);
            rewrite(block.statements());
            return;
          }
          for (Statement statement : block.statements()) {
            if (statement instanceof Statement.Loop loop && touches(loop)) {
              isInLoop = true;
              draft.add(Access.withBody(loop, loop.counter(), run(loop.body())));
            } else {
              draft.add(statement);
            }
          }
        });
  }

  private void rewrite(List<Statement> given) {
    List<Statement> statements = new ArrayList<>(given);
    for (int next = 0; next < statements.size(); ) {
      Statement statement = backing.prepare(statements.get(next));
      statements.set(next, statement);
      if (needsBatch(statement)) {
        next += batch(statements.subList(next, statements.size()));
      } else {
        draft.add(statement);
        next++;
      }
    }
  }

  /** Writes the first of the statements and maybe more, and gives how many. */
  private int batch(List<Statement> statements) {
    Access first = accessesIn(statements.get(0)).get(0);
    int site = first.index();
    draft.at(desk.graph.file(site), desk.graph.line(site));
    List<Integer> ends = ends(statements);
    Fission best = null;
    int taken = 0;
    // More statements can only add dependences, so the longest batch is found by halving.
    for (int low = 0, high = ends.size() - 1, step = 1; low <= high; step *= 2) {
      int middle = Math.min(low + step - 1, (low + high + 1) / 2);
      List<Statement> part = statements.subList(0, ends.get(middle));
      Fission fission = hasBulk(part) ? null : Fission.of(desk, part, logOf(part));
      if (fission == null) {
        high = middle - 1;
      } else {
        best = fission;
        taken = part.size();
        low = middle + 1;
      }
    }
    boolean isLoop = statements.get(0) instanceof Statement.Loop;
    if (best != null
        && (isLoop
            || best.log.rows() > best.log.events().size()
            || best.log.rows() >= FEW_EVENTS)) {
      backing.expect(best.log.rows(), isInLoop);
      best.findLateHalf(statements.subList(taken, statements.size()));
      if (new Batch(desk, backing, best, position).write()) {
        listener.goesRowByRow(first.column(), rounds * best.log.rows());
      }
      position = draft.linear(position, 1, best.log.rows());
      return taken;
    }
    if (isLoop && !lookUpSome(statements)) {
      descend((Statement.Loop) statements.get(0));
    }
    if (isLoop) {
      return 1;
    }
    listener.scansForEachRow(first.column(), rounds);
    single(statements.subList(0, ends.get(0)));
    return ends.get(0);
  }

  /**
   * Where a batch that starts here could end: after a loop, or after an event outside loops. A
   * batch that writes ends with a write, so that the reads after it are a plain look-up.
   */
  private List<Integer> ends(List<Statement> statements) {
    List<Integer> ends = new ArrayList<>();
    boolean writes = false;
    for (int start = 0; start < statements.size(); ) {
      Statement statement = statements.get(start);
      if (!touches(statement)) {
        start++;
        continue;
      }
      if (start > 0
          && (!needsBatch(statement)
              || !accessesIn(statement).stream().allMatch(backing::isSecret))) {
        break;
      }
      int end = statement instanceof Statement.Loop ? start + 1 : endOfEvent(statements, start);
      boolean stores = logOf(statements.subList(start, end)).writes();
      writes |= start == 0 && stores;
      if (stores == writes) {
        ends.add(end);
      } else if (stores || statement instanceof Statement.Loop) {
        break;
      }
      start = end;
    }
    return ends;
  }

  /** For a loop that only reads, as in {@code next.get(next.get(k))}: the first look-ups first. */
  private boolean lookUpSome(List<Statement> statements) {
    List<Statement> loop = statements.subList(0, 1);
    Event.Log all = logOf(loop);
    if (all.writes() || hasBulk(loop)) {
      return false;
    }
    Set<Access> ready = new HashSet<>();
    for (Event event : all.events()) {
      ready.addAll(Fission.isReady(desk, loop, all, event) ? event.accesses : List.of());
    }
    Fission fission =
        ready.isEmpty() ? null : Fission.of(desk, loop, Event.find(draft, loop, ready::contains));
    if (fission == null) {
      return false;
    }
    backing.expect(fission.log.rows(), isInLoop);
    Block halves =
        draft.block(
            () -> {
              fission.findLateHalf(List.of());
              new Batch(desk, backing, fission, position).lookUp();
            });
    halves.columns().forEach(draft::declare);
    int end = draft.linear(position, 1, all.rows());
    rewrite(halves.statements());
    position = end;
    return true;
  }

  private int endOfEvent(List<Statement> statements, int start) {
    int end = start + 1;
    for (int i = end; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      if (touches(statement)) {
        if (Access.of(statement) == null
            || Event.find(draft, statements.subList(start, i + 1), this::isField).rows() > 1) {
          break;
        }
        end = i + 1;
      }
    }
    return end;
  }

  private void descend(Statement.Loop loop) {
    Event.Log all = Event.find(draft, List.of(loop), this::isField);
    int start = position;
    boolean wasInLoop = isInLoop;
    backing.during(
        all,
        start,
        () -> {
          int inRound = all.rows() / loop.trips();
          position = desk.graph.binary(Op.ADD, start, draft.linear(loop.counter(), inRound, 0));
          rounds *= loop.trips();
          isInLoop = true;
          Block body =
              draft.block(
                  () -> {
                    loop.body().columns().forEach(draft::declare);
                    rewrite(loop.body().statements());
                  });
          rounds /= loop.trips();
          draft.add(Access.withBody(loop, loop.counter(), body));
        });
    isInLoop = wasInLoop;
    position = draft.linear(start, 1, all.rows());
  }

  /** One event: a look-up of its row, and then the row as it leaves it. */
  private void single(List<Statement> statements) {
    backing.expect(1, isInLoop);
    Event event = logOf(statements).events().get(0);
    int only = draft.integer(0);
    List<Integer> key = backing.keyOf(event.index).stream().map(this::cell).toList();
    Map<Integer, Integer> answers = Batch.lookUp(desk, backing, key);
    for (Statement statement : statements) {
      Access access = Access.of(statement);
      if (access == null || !isField(access)) {
        draft.add(statement);
      } else if (!access.isStore()) {
        draft.add(access.at(Objects.requireNonNull(answers.get(access.column())), only));
      }
    }
    if (!event.news.isEmpty()) {
      List<Integer> values = new ArrayList<>();
      for (int field : backing.fields()) {
        Integer value = event.news.get(field);
        values.add(value == null ? Objects.requireNonNull(answers.get(field)) : cell(value));
      }
      backing.append(new Records(key, Records.allTrue(draft, 1), values), position);
    }
    position = draft.linear(position, 1, 1);
  }

  private int cell(int value) {
    return draft.map(desk.graph.width(value), 1, only -> value);
  }

  private Event.Log logOf(List<Statement> statements) {
    boolean stores = Access.in(statements).stream().anyMatch(a -> a.isStore() && isField(a));
    return Event.find(draft, statements, a -> isField(a) && (stores || backing.isSecret(a)));
  }

  private boolean isField(Access access) {
    return backing.fields().contains(access.column());
  }

  private List<Access> accessesIn(Statement statement) {
    return Access.in(List.of(statement)).stream().filter(this::isField).toList();
  }

  private boolean needsBatch(Statement statement) {
    return accessesIn(statement).stream().anyMatch(backing::isSecret);
  }

  private boolean touches(Statement statement) {
    return !accessesIn(statement).isEmpty() || hasBulk(List.of(statement));
  }

  /** Whether a sort reads or writes the whole of a field. */
  private boolean hasBulk(List<Statement> statements) {
    return Access.leavesOf(statements).stream()
        .anyMatch(
            statement ->
                statement instanceof Statement.Bulk bulk
                    && !(Collections.disjoint(bulk.reads(), backing.fields())
                        && Collections.disjoint(bulk.writes(), backing.fields())));
  }
}
