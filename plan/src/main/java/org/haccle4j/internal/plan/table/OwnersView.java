package org.haccle4j.internal.plan.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.network.Rewriter;

/**
 * The circuit as one owner can run it alone: a twin of each column and statement, with zero for
 * what belongs to others. A twin's cell is right wherever {@link StretchOwners} says that the owner
 * can know it. No loop has to be cut for that, and the twins that nothing needs are dead.
 */
final class OwnersView {
  private static final int UNKNOWN = -1;

  private final int owner;
  private final StretchOwners ownership;
  private final Rewriter whole;
  private final Draft draft;
  private final Graph source;
  private final Scopes scopes;
  private final Map<Integer, Integer> twins = new HashMap<>();
  private final Map<Integer, Integer> images = new HashMap<>();

  OwnersView(
      int owner,
      StretchOwners ownership,
      Rewriter whole,
      Draft draft,
      Graph source,
      Scopes scopes) {
    this.owner = owner;
    this.ownership = ownership;
    this.whole = whole;
    this.draft = draft;
    this.source = source;
    this.scopes = scopes;
  }

  /** Call as the column's block starts. */
  void declare(int column) {
    Stretches supplied = ownership.supplied(column);
    if (ownership.ofResult(column) != null) {
      return;
    }
    if (supplied != null && supplied.all().size() == 1 && !ownership.isStored(column)) {
      twins.put(column, knows(supplied.owner()) ? column : UNKNOWN);
      return;
    }
    int twin = draft.column(draft.width(column), draft.length(column));
    twins.put(column, twin);
    for (Stretches.Stretch part :
        supplied == null ? List.<Stretches.Stretch>of() : supplied.all()) {
      if (knows(part.owner())) {
        draft.repeat(
            part.length(),
            i -> {
              int cell = draft.linear(i, 1, part.first());
              draft.store(twin, cell, load(column, cell, draft.held(column)));
            });
      }
    }
  }

  /** Call after each load and store of the source. */
  void follow(Statement access) {
    if (access instanceof Statement.Load load) {
      // The cells of others hold nonsense, which need not be within the load's range.
      Held any = new Held(owner, Long.MIN_VALUE, Long.MAX_VALUE);
      int twin = twin(load.column());
      Graph graph = draft.graph();
      graph.at(source.file(load.node()), source.line(load.node()));
      images.put(
          load.node(),
          twin == UNKNOWN
              ? graph.constant(source.width(load.node()), 0)
              : load(twin, whole.image(load.index()), any));
    } else if (access instanceof Statement.Store store && ownership.mayKnow(owner, store)) {
      draft.store(twin(store.column()), whole.image(store.index()), image(store.value()));
    }
  }

  /** A new column with a stretch of the source's, as it is now. The owner must know all of it. */
  int stretch(int column, int first, int length) {
    int twin = twin(column);
    Held held = draft.held(whole.column(column));
    return draft.map(draft.width(column), length, i -> load(twin, draft.linear(i, 1, first), held));
  }

  private boolean knows(int other) {
    return other == owner || other == Graph.PUBLIC;
  }

  private int twin(int column) {
    Integer ofResult = ownership.ofResult(column);
    if (ofResult != null) {
      return knows(ofResult) ? whole.column(column) : UNKNOWN;
    }
    return Objects.requireNonNull(twins.get(column));
  }

  private int load(int column, int index, Held range) {
    int node = draft.graph().variable(draft.width(column), owner, range.min(), range.max());
    if (!draft.graph().isConstant(node)) {
      draft.add(new Statement.Load(node, column, index));
    }
    return node;
  }

  private int image(int root) {
    SortedSet<Integer> missing = new TreeSet<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      int node = pending.remove();
      if (scopes.readsCells(node) && !images.containsKey(node) && missing.add(node)) {
        IntStream.range(0, source.operandCount(node))
            .forEach(i -> pending.add(source.operand(node, i)));
      }
    }
    for (int node : missing) {
      draft.graph().at(source.file(node), source.line(node));
      images.put(node, draft.graph().copy(source, node, this::known));
    }
    return known(root);
  }

  private int known(int node) {
    return scopes.readsCells(node) ? Objects.requireNonNull(images.get(node)) : whole.image(node);
  }
}
