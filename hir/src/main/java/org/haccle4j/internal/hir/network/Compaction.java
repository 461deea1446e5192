package org.haccle4j.internal.hir.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.draft.SegmentedScan;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * The stable order by a key of two values, in a logarithmic number of stages. Each row with the
 * lesser key has to go left by the number of others before it. It does so a bit of that distance at
 * a time, the lowest first, and then no two rows ever meet. The other rows do likewise in a mirror
 * image, which is the second half of each column here.
 */
final class Compaction implements Routing {
  private final Draft draft;
  private final Graph graph;
  private final int rows;
  private final int cells;
  private final int leads;

  // For each stage, whether the row that is in a cell as it starts goes on.
  private final List<Integer> goes = new ArrayList<>();

  /** If all that moves is zero in the other rows, and goes forward, they need no mirror image. */
  Compaction(Draft draft, int key, boolean dropsOthers) {
    this.draft = draft;
    graph = draft.graph();
    rows = draft.length(key);
    cells = dropsOthers ? rows : 2 * rows;
    int least = graph.constant(draft.width(key), draft.held(key).min());
    leads = draft.map(1, rows, row -> graph.binary(Op.EQ, draft.load(key, row), least));
    int distances = distances();
    for (int most = rows - 1; most > 0; most /= 2) {
      int rest = distances;
      draft.claim(rest, new Held(draft.held(leads).owner(), 0, most));
      goes.add(draft.map(1, cells, cell -> graph.convert(Op.TRUNCATE, draft.load(rest, cell), 1)));
      distances =
          draft.map(
              Integer.SIZE,
              cells,
              cell -> graph.binary(Op.USHR, draft.load(rest, cell), draft.integer(1)));
      advance(List.of(distances), goes.size() - 1);
    }
  }

  static boolean suits(Draft draft, List<Integer> keys) {
    Held first = draft.held(keys.get(0));
    return keys.size() == 1 && first.min() + 1 == first.max();
  }

  /** Zero in a cell that has no row. */
  private int distances() {
    int gaps = draft.column(Integer.SIZE, cells);
    int keeps = draft.column(1, cells);
    IntUnaryOperator one =
        row -> graph.convert(Op.ZERO_EXTEND, draft.load(leads, row), Integer.SIZE);
    draft.repeat(
        rows,
        row -> draft.store(gaps, row, graph.binary(Op.XOR, one.applyAsInt(row), draft.integer(1))));
    draft.repeat(cells - rows, row -> draft.store(gaps, mirror(row), one.applyAsInt(row)));
    for (int half = 0; half < cells; half += rows) {
      int first = half + 1;
      draft.repeat(
          rows - 1, i -> draft.store(keeps, draft.linear(i, 1, first), graph.constant(1, 1)));
    }
    int counts =
        SegmentedScan.of(draft, List.of(new SegmentedScan.Input(Combiner.ADD, keeps, gaps))).get(0);
    return draft.map(
        Integer.SIZE,
        cells,
        cell -> {
          int isGap = graph.convert(Op.TRUNCATE, draft.load(gaps, cell), 1);
          return graph.mux(isGap, draft.integer(0), draft.load(counts, cell));
        });
  }

  @Override
  public List<Integer> move(List<Integer> columns, boolean back) {
    List<Integer> work = columns.stream().map(column -> halves(column, back)).toList();
    for (int stage = 0; stage < goes.size(); stage++) {
      if (back) {
        retreat(work, goes.size() - 1 - stage);
      } else {
        advance(work, stage);
      }
    }
    return cells == rows ? work : work.stream().map(column -> whole(column, back)).toList();
  }

  private int halves(int column, boolean back) {
    if (cells == rows) {
      int copy = draft.joined(List.of(column));
      draft.admit(copy, Held.ZERO.with(draft.held(leads).owner()));
      return copy;
    }
    int halves = draft.column(draft.width(column), cells);
    int first =
        back
            ? column
            : draft.map(
                draft.width(column),
                rows,
                row -> masked(draft.load(leads, row), draft.load(column, row)));
    draft.repeat(rows, row -> draft.store(halves, row, draft.load(first, row)));
    draft.repeat(
        rows,
        row -> {
          int value = draft.load(column, row);
          int second = back ? value : graph.binary(Op.XOR, value, draft.load(first, row));
          draft.store(halves, mirror(row), second);
        });
    draft.claim(halves, draft.held(column).with(draft.held(leads).owner()));
    return halves;
  }

  private int whole(int halves, boolean back) {
    int whole =
        draft.map(
            draft.width(halves),
            rows,
            row -> {
              int first = draft.load(halves, row);
              int second = draft.load(halves, mirror(row));
              return back
                  ? graph.mux(draft.load(leads, row), first, second)
                  : graph.binary(Op.XOR, first, second);
            });
    draft.claim(whole, draft.held(halves));
    return whole;
  }

  /** A cell with no row is zero, so a row leaves one and enters another by XOR. */
  private void advance(List<Integer> columns, int stage) {
    int step = 1 << stage;
    List<Held> ranges = columns.stream().map(draft::held).toList();
    List<Integer> leaving = alike(columns, cells - step);
    draft.repeat(
        cells - step,
        i -> {
          int cell = draft.linear(i, 1, step);
          int leaves = draft.load(goes.get(stage), cell);
          for (int c = 0; c < columns.size(); c++) {
            int value = draft.load(columns.get(c), cell);
            int left = masked(leaves, value);
            draft.store(leaving.get(c), i, left);
            draft.store(columns.get(c), cell, graph.binary(Op.XOR, value, left));
            draft.claim(columns.get(c), ranges.get(c));
          }
        });
    draft.repeat(
        cells - step,
        cell -> {
          for (int c = 0; c < columns.size(); c++) {
            int entering = draft.load(leaving.get(c), cell);
            int value = graph.binary(Op.XOR, draft.load(columns.get(c), cell), entering);
            draft.store(columns.get(c), cell, value);
            draft.claim(columns.get(c), ranges.get(c));
          }
        });
  }

  /** Each cell fetches from where its row went. What a cell with no row holds is never used. */
  private void retreat(List<Integer> columns, int stage) {
    int step = 1 << stage;
    List<Integer> fetched = alike(columns, cells - step);
    draft.repeat(
        cells - step,
        i -> {
          int cell = draft.linear(i, 1, step);
          int went = draft.load(goes.get(stage), cell);
          for (int c = 0; c < columns.size(); c++) {
            int column = columns.get(c);
            draft.store(
                fetched.get(c),
                i,
                graph.mux(went, draft.load(column, i), draft.load(column, cell)));
          }
        });
    draft.repeat(
        cells - step,
        i -> {
          for (int c = 0; c < columns.size(); c++) {
            draft.store(columns.get(c), draft.linear(i, 1, step), draft.load(fetched.get(c), i));
          }
        });
  }

  private List<Integer> alike(List<Integer> columns, int length) {
    return columns.stream().map(column -> draft.column(draft.width(column), length)).toList();
  }

  private int masked(int flag, int value) {
    return graph.mux(flag, value, graph.constant(graph.width(value), 0));
  }

  private int mirror(int row) {
    return draft.linear(row, -1, 2 * rows - 1);
  }
}
