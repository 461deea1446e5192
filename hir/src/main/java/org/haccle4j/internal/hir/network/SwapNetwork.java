package org.haccle4j.internal.hir.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.draft.ComparatorGrid;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * A network of comparators that has run on some keys. It keeps a bit for each, which says whether
 * it exchanged its rows, so a later move takes one AND for each bit and comparator.
 */
public final class SwapNetwork implements Routing {
  private final Draft draft;
  private final List<ComparatorGrid> stages;
  private final List<Integer> swaps = new ArrayList<>();
  private final Map<Integer, Integer> sorted = new LinkedHashMap<>();
  private final int keyOwner;

  /**
   * Writes the loops.
   *
   * @param isStable whether the row's number is the last key
   * @param riders further columns, which move in the same kernels
   */
  public SwapNetwork(
      Draft draft,
      List<ComparatorGrid> stages,
      List<Integer> keys,
      boolean isStable,
      List<Integer> riders) {
    this.draft = draft;
    this.stages = stages;
    keyOwner = draft.owner(keys);
    List<Integer> compared = new ArrayList<>(keys.stream().distinct().toList());
    if (isStable) {
      compared.add(draft.map(Integer.SIZE, draft.length(keys.get(0)), row -> row));
    }
    // An owner who knows the keys should hand over the bits alone, so other columns wait for them.
    boolean areHidden = keyOwner == Graph.SEVERAL;
    Stream.concat(compared.stream(), riders.stream().filter(unused -> areHidden))
        .forEach(column -> sorted.computeIfAbsent(column, this::copy));
    List<Integer> work = List.copyOf(sorted.values());
    for (ComparatorGrid stage : stages) {
      int bits = draft.column(1, stage.count());
      swaps.add(bits);
      stage.write(
          draft,
          (low, high, number) -> {
            List<Integer> lower = row(work, low);
            List<Integer> higher = row(work, high);
            int swap = isLess(higher, lower, compared.size());
            draft.store(bits, number, swap);
            store(work, low, swap, higher, lower);
            store(work, high, swap, lower, higher);
          });
    }
    List<Integer> rest =
        riders.stream().distinct().filter(rider -> !sorted.containsKey(rider)).toList();
    List<Integer> moved = move(rest, false);
    for (int i = 0; i < rest.size(); i++) {
      sorted.put(rest.get(i), moved.get(i));
    }
  }

  /** The columns of these keys or riders after the sort. */
  public List<Integer> sorted(List<Integer> columns) {
    return columns.stream().map(column -> Objects.requireNonNull(sorted.get(column))).toList();
  }

  @Override
  public List<Integer> move(List<Integer> columns, boolean back) {
    List<Integer> work = columns.stream().map(this::copy).toList();
    for (int step = 0; step < stages.size() && !work.isEmpty(); step++) {
      int stage = back ? stages.size() - 1 - step : step;
      stages
          .get(stage)
          .write(
              draft,
              (low, high, number) -> {
                int swap = draft.load(swaps.get(stage), number);
                List<Integer> lower = row(work, low);
                List<Integer> higher = row(work, high);
                store(work, low, swap, higher, lower);
                store(work, high, swap, lower, higher);
              });
    }
    return work;
  }

  private int copy(int column) {
    int copy = draft.joined(List.of(column));
    draft.admit(copy, Held.ZERO.with(keyOwner));
    return copy;
  }

  private List<Integer> row(List<Integer> columns, int index) {
    return columns.stream().map(column -> draft.load(column, index)).toList();
  }

  private void store(
      List<Integer> columns, int index, int swap, List<Integer> other, List<Integer> own) {
    for (int i = 0; i < columns.size(); i++) {
      draft.store(columns.get(i), index, draft.graph().mux(swap, other.get(i), own.get(i)));
    }
  }

  /** By the first words of two rows. The lowering to gates makes one chain of borrows of it. */
  private int isLess(List<Integer> a, List<Integer> b, int words) {
    Graph graph = draft.graph();
    int less = graph.constant(1, 0);
    for (int i = words - 1; i >= 0; i--) {
      int tied = graph.binary(Op.AND, graph.binary(Op.EQ, a.get(i), b.get(i)), less);
      less = graph.binary(Op.OR, graph.binary(Op.LT, a.get(i), b.get(i)), tied);
    }
    return less;
  }
}
