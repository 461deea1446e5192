package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;

/** Ordinary columns of one length, as a table whose keys are the indices. */
final class ArrayBacking implements Backing {
  /** A row of a batch costs about as much as choosing among so many cells. */
  private static final long CELLS_PER_ROW = 200;

  private final Desk desk;
  private final Draft draft;
  private final Graph graph;
  private final List<Integer> fields;
  private final IntPredicate isSecret;
  private final int cells;

  ArrayBacking(Desk desk, List<Integer> fields, IntPredicate isSecret) {
    this.desk = desk;
    this.draft = desk.draft;
    this.graph = desk.graph;
    this.fields = fields;
    this.isSecret = isSecret;
    cells = draft.length(fields.get(0));
  }

  @Override
  public List<Integer> fields() {
    return fields;
  }

  @Override
  public boolean isSecret(Access access) {
    return isSecret.test(access.index());
  }

  /** All indices outside the array are one key, which comes last. */
  @Override
  public List<Integer> keyOf(int index) {
    int end = draft.integer(cells);
    return List.of(graph.mux(graph.binary(Op.ULT, index, end), index, end));
  }

  @Override
  public Records rows() {
    List<Integer> copies = new ArrayList<>();
    for (int field : fields) {
      copies.add(draft.map(draft.width(field), cells, cell -> draft.load(field, cell)));
    }
    return new Records(List.of(indices()), Records.allTrue(draft, cells), copies);
  }

  private int indices() {
    return draft.map(Integer.SIZE, cells, cell -> cell);
  }

  @Override
  public void append(Records rows, int position) {
    Statement.Lookup written =
        draft.lookUp(rows.keys(), rows.valid(), rows.values(), List.of(indices()));
    draft.repeat(
        cells,
        cell -> {
          int found = draft.load(written.found(), cell);
          for (int i = 0; i < fields.size(); i++) {
            int field = fields.get(i);
            int value = draft.load(written.answers().get(i), cell);
            draft.store(field, cell, graph.mux(found, value, draft.load(field, cell)));
          }
        });
  }

  /** Each cell has a run, so the ends of the runs are the cells in order. */
  @Override
  public void replace(Records sorted, Fold fold, int position) {
    int ends =
        draft.map(
            1, draft.length(sorted.valid()), row -> Records.endsRun(draft, fold.continues, row));
    int order = draft.order(List.of(ends));
    List<Integer> values = sorted.values().stream().map(v -> draft.move(order, v, false)).toList();
    draft.repeat(
        cells,
        cell -> {
          for (int i = 0; i < fields.size(); i++) {
            draft.store(fields.get(i), cell, draft.load(values.get(i), cell));
          }
        });
  }

  @Override
  public void expect(int rows, boolean isInLoop) {
    for (int field : fields) {
      Integer window = desk.keyed.windows().get(field);
      if (window != null
          && (desk.keyed.isEager()
              ? rows == 1 && isInLoop
              : (long) rows * window < CELLS_PER_ROW * ((long) rows + cells))) {
        throw new Unbatchable(field);
      }
    }
  }
}
