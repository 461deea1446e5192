package org.haccle4j.internal.hir.keyed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@link ListLoop}s of all groups as one loop over all items. What a group's loop carries
 * becomes an array with a cell for each group, which that loop indexes by a secret.
 *
 * <pre>
 * for g: { t = 0; for i &lt; size[g]: t += item[g, i]; use t }           becomes
 *
 * for g: t[g] = 0;    for r: t[group[r]] += item[group[r], place[r]];    for g: use t[g]
 * </pre>
 */
final class Flattening {
  /** An item of the flat loop costs about as much as so many rounds of the nest. */
  private static final int ROUNDS_PER_ITEM = 4;

  private final Desk desk;
  private final Draft draft;
  private final Graph graph;
  private final Statement.Loop outer;
  private final ListLoop inner;

  /** The outer round's nodes that the inner loop uses. */
  private final List<Integer> given = new ArrayList<>();

  /** By carried column: what it starts with, and the node of what it ends with. */
  private final Map<Integer, Integer> firsts = new TreeMap<>();

  private final Map<Integer, Statement.Load> lasts = new TreeMap<>();

  /** The columns that only collect, as a total over all groups does; each with its term. */
  private final Map<Integer, FlatLoop.Collected> collected = new HashMap<>();

  private Flattening(Desk desk, Statement.Loop outer, ListLoop inner) {
    this.desk = desk;
    this.draft = desk.draft;
    this.graph = desk.graph;
    this.outer = outer;
    this.inner = inner;
  }

  static Block run(Desk desk, Block block) {
    Draft draft = desk.draft;
    return draft.block(
        () -> {
          block.columns().forEach(draft::declare);
          for (Statement statement : block.statements()) {
            if (statement instanceof Statement.Loop loop) {
              write(desk, loop);
            } else {
              draft.add(statement);
            }
          }
        });
  }

  private static void write(Desk desk, Statement.Loop outer) {
    List<Statement> body = outer.body().statements();
    for (int place = 0; place < body.size(); place++) {
      ListLoop inner =
          body.get(place) instanceof Statement.Loop loop ? ListLoop.of(desk, outer, loop) : null;
      if (inner != null && new Flattening(desk, outer, inner).write(place)) {
        return;
      }
    }
    desk.draft.add(Access.withBody(outer, outer.counter(), run(desk, outer.body())));
  }

  /** Whether it has written the outer loop, which has the inner one at this place. */
  private boolean write(int place) {
    double nested = (double) outer.trips() * inner.loop.trips();
    if (inner.allRounds > Event.MOST_ROWS
        || inner.allRounds == 0
        || (!desk.keyed.isEager()
            && nested < ROUNDS_PER_ITEM * (inner.allRounds + outer.trips()))) {
      return false;
    }
    draft.at(inner.loop.file(), inner.loop.line());
    findGiven();
    List<Statement> body = outer.body().statements();
    List<Statement> changed = new ArrayList<>(body.subList(0, place));
    changed.addAll(inner.steady);
    Set<Integer> call = new HashSet<>();
    if (!addCall(changed, call)
        || (inner.listsRepeat && !arguments().stream().allMatch(inner::followsFromKey))) {
      return false;
    }
    changed.addAll(body.subList(place + 1, body.size()));
    List<Statement> whole =
        List.of(
            Access.withBody(outer, outer.counter(), new Block(outer.body().columns(), changed)));
    Fission fission =
        Fission.of(desk, whole, Event.find(draft, whole, access -> call.contains(access.column())));
    if (fission == null) {
      return false;
    }
    // Either half may have more such loops.
    Block halves =
        draft.block(
            () -> {
              fission.findLateHalf(List.of());
              writeCall(fission);
            });
    Block flattened = run(desk, halves);
    flattened.columns().forEach(draft::declare);
    flattened.statements().forEach(draft::add);
    return true;
  }

  private void writeCall(Fission fission) {
    List<Integer> log = fission.writeEarly(event -> arguments());
    SortedMap<Integer, Held> carried = new TreeMap<>();
    firsts.keySet().forEach(column -> carried.put(column, heldBy(column)));
    FlatLoop flat = new FlatLoop(desk, inner, given, carried, collected);
    Map<Integer, Integer> results = new HashMap<>();
    (inner.listsRepeat ? flat.writeOnceEach(log) : flat.write(log))
        .forEach(
            (column, result) ->
                results.put(Objects.requireNonNull(lasts.get(column)).column(), result));
    fission.writeLate(results, 0);
  }

  private void findGiven() {
    IntPredicate varies = inner.varies();
    BitSet ofRound = Access.variablesOf(List.of(outer));
    IntPredicate isOfRound = desk.dependsOn(ofRound::get);
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>();
    Access.leavesOf(inner.rest).forEach(statement -> pending.addAll(Access.nodesOf(statement)));
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (!seen.get(node) && isOfRound.test(node)) {
        seen.set(node);
        if (varies.test(node) || desk.address(node) != null) {
          pending.addAll(desk.operands(node));
        } else {
          given.add(node);
        }
      }
    }
  }

  private List<Integer> arguments() {
    return Stream.of(List.of(inner.busyRounds), given, List.copyOf(firsts.values()), key())
        .flatMap(List::stream)
        .toList();
  }

  private List<Integer> key() {
    return inner.listsRepeat ? inner.key() : List.of();
  }

  /** In place of the loop, one event that loads its results and stores its arguments. */
  private boolean addCall(List<Statement> statements, Set<Integer> columns) {
    int only = draft.integer(0);
    for (int column : inner.carried.keySet()) {
      Integer first = lastStored(column, statements);
      if ((first == null || !graph.isConstant(first)) && collects(column)) {
        first = identityOf(column);
      }
      if (first == null) {
        return false;
      }
      firsts.put(column, first);
    }
    for (int column : firsts.keySet()) {
      Held held = heldBy(column);
      int node = graph.variable(draft.width(column), held.owner(), held.min(), held.max());
      if (graph.isConstant(node)) {
        return false;
      }
      lasts.put(column, new Statement.Load(node, draft.undeclared(draft.width(column)), only));
      columns.add(lasts.get(column).column());
    }
    statements.addAll(lasts.values());
    for (int argument : arguments()) {
      int column = draft.undeclared(graph.width(argument));
      columns.add(column);
      statements.add(new Statement.Store(column, only, argument));
    }
    lasts.forEach((column, last) -> statements.addAll(ending(column, last.node())));
    return true;
  }

  private List<Statement> ending(int column, int result) {
    int only = draft.integer(0);
    FlatLoop.Collected total = collected.get(column);
    if (total == null) {
      return List.of(new Statement.Store(column, only, result));
    }
    int before = new Images(desk).renew(oldOf(column));
    return List.of(
        new Statement.Load(before, column, only),
        new Statement.Store(column, only, total.combiner().join(graph, bit(1), before, result)));
  }

  private Held heldBy(int column) {
    Held held = Held.of(graph, Objects.requireNonNull(firsts.get(column))).or(Held.ZERO);
    for (Event event : Objects.requireNonNull(inner.carried.get(column))) {
      for (int node :
          Stream.concat(event.olds.values().stream(), event.news.values().stream()).toList()) {
        held = held.or(Held.of(graph, node));
      }
    }
    return collected.containsKey(column)
        ? new Held(
            held.owner(), -1L << (draft.width(column) - 1), ~(-1L << (draft.width(column) - 1)))
        : held;
  }

  private @Nullable Integer lastStored(int column, List<Statement> before) {
    for (int i = before.size() - 1; i >= 0; i--) {
      if (before.get(i) instanceof Statement.Store store && store.column() == column) {
        return store.index() == draft.integer(0) ? store.value() : null;
      }
      if (Access.in(before.subList(i, i + 1)).stream()
          .anyMatch(a -> a.isStore() && a.column() == column)) {
        return null;
      }
    }
    return outer.body().columns().contains(column) ? graph.constant(draft.width(column), 0) : null;
  }

  /** Whether the cell only has terms combined into it, and nothing reads it on the way. */
  private boolean collects(int column) {
    List<Event> events = Objects.requireNonNull(inner.carried.get(column));
    Event event = events.get(0);
    if (events.size() > 1
        || event.accesses.size() != 2
        || event.olds.isEmpty()
        || !inner.rest.contains(event.last())) {
      return false;
    }
    int old = oldOf(column);
    IntPredicate reads = desk.dependsOn(node -> node == old);
    if (Access.leavesOf(inner.rest).stream()
        .anyMatch(
            s -> !s.equals(event.last()) && Access.nodesOf(s).stream().anyMatch(reads::test))) {
      return false;
    }
    for (Combiner combiner : Combiner.values()) {
      Update update =
          Update.of(desk, Objects.requireNonNull(event.news.get(column)), old, combiner);
      if (combiner != Combiner.FIRST && update != null && update.keeps() == bit(1)) {
        collected.put(column, new FlatLoop.Collected(combiner, update.term()));
        return true;
      }
    }
    return false;
  }

  private int oldOf(int column) {
    return Objects.requireNonNull(
        Objects.requireNonNull(inner.carried.get(column)).get(0).olds.get(column));
  }

  private int identityOf(int column) {
    int old = oldOf(column);
    Combiner combiner = Objects.requireNonNull(collected.get(column)).combiner();
    return new UpdateFinder(desk, old, combiner).identity();
  }

  private int bit(int value) {
    return graph.constant(1, value);
  }
}
