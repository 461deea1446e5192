package org.haccle4j.internal.plan.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.draft.ComparatorGrid;
import org.haccle4j.internal.hir.graph.Graph;

/** How the rows of an order fall into runs, and the merges that make one of them. */
record RunLayout(List<RunLayout.Part> parts) {
  /** A public stretch that is less than this share of the rows joins a neighbour's run. */
  private static final int LEAST_PUBLIC_SHARE = 8;

  /** The rows from {@code first} to before {@code end}, and who knows their keys. */
  record Part(int first, int end, int owner, boolean isSorted) {
    int length() {
      return end - first;
    }
  }

  /** So many rows at either end are sorted already. One owner's keys are always one run. */
  static RunLayout of(Stretches keys, int head, int tail) {
    int rows = keys.length();
    if (keys.owner() != Graph.SEVERAL) {
      return new RunLayout(List.of(new Part(0, rows, keys.owner(), false)));
    }
    List<Part> parts = new ArrayList<>();
    parts.add(new Part(0, head, keys.owner(0, head), true));
    for (Stretches.Stretch stretch : withoutShortPublic(keys).all()) {
      int first = Math.max(stretch.first(), head);
      parts.add(new Part(first, Math.min(stretch.end(), rows - tail), stretch.owner(), false));
    }
    parts.add(new Part(rows - tail, rows, keys.owner(rows - tail, rows), true));
    parts.removeIf(part -> part.length() <= 0);
    return new RunLayout(parts);
  }

  private static Stretches withoutShortPublic(Stretches keys) {
    Stretches joined = keys;
    List<Stretches.Stretch> all = keys.all();
    for (int i = 0; i < all.size(); i++) {
      Stretches.Stretch part = all.get(i);
      if (part.owner() == Graph.PUBLIC && part.length() < keys.length() / LEAST_PUBLIC_SHARE) {
        joined = joined.with(part.first(), part.end(), all.get(i == 0 ? 1 : i - 1).owner());
      }
    }
    return joined;
  }

  /** A tree of merges, each at the seam that is nearest to the middle of its rows. */
  List<ComparatorGrid> merges() {
    List<ComparatorGrid> stages = new ArrayList<>();
    if (parts.size() > 1) {
      int first = parts.get(0).first();
      int end = parts.get(parts.size() - 1).end();
      int cut =
          IntStream.range(1, parts.size())
              .boxed()
              .min(Comparator.comparingLong(i -> Math.abs(2L * parts.get(i).first() - first - end)))
              .orElseThrow();
      int seam = parts.get(cut).first();
      stages.addAll(new RunLayout(parts.subList(0, cut)).merges());
      stages.addAll(new RunLayout(parts.subList(cut, parts.size())).merges());
      stages.addAll(ComparatorGrid.ofMerge(first, seam - first, end - seam));
    }
    return stages;
  }
}
