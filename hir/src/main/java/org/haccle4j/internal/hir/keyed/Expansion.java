package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.SegmentedScan;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Groups, each repeated for its items. The counts 2, 0, 1 in four rows give the groups 0, 0, 2, 2
 * and the places 0, 1, 0, 1; the last row's place is not below its count, so it is no item.
 *
 * @param values for each of the groups' columns, one with a cell for each row; as are the others
 */
record Expansion(int rows, int groups, int places, int counts, List<Integer> values) {
  /** What does not fit into the rows is cut off. */
  static Expansion of(Draft draft, int counts, List<Integer> values, int rows) {
    Graph graph = draft.graph();
    int starts = starts(draft, counts, rows);
    int groups = draft.length(counts);
    int hasItems =
        draft.map(1, groups, g -> graph.binary(Op.LT, draft.integer(0), draft.load(counts, g)));
    List<Integer> ofGroups =
        new ArrayList<>(List.of(draft.map(Integer.SIZE, groups, g -> g), starts, counts));
    ofGroups.addAll(values);
    Statement.Lookup heads =
        draft.lookUp(
            List.of(starts), hasItems, ofGroups, List.of(draft.map(Integer.SIZE, rows, r -> r)));
    int goesOn = draft.column(1, rows);
    draft.repeat(
        rows - 1,
        before -> {
          int row = draft.linear(before, 1, 1);
          draft.store(goesOn, row, graph.unary(Op.NOT, draft.load(heads.found(), row)));
        });
    List<Integer> spread =
        SegmentedScan.of(
            draft,
            heads.answers().stream()
                .map(answer -> new SegmentedScan.Input(Combiner.FIRST, goesOn, answer))
                .toList());
    int places =
        draft.map(Integer.SIZE, rows, r -> graph.binary(Op.SUB, r, draft.load(spread.get(1), r)));
    return new Expansion(
        rows, spread.get(0), places, spread.get(2), spread.subList(3, spread.size()));
  }

  /** The sum of the counts before each group, up to the number of rows. */
  private static int starts(Draft draft, int counts, int rows) {
    Graph graph = draft.graph();
    int groups = draft.length(counts);
    int goesOn = draft.column(1, groups);
    int before = draft.column(Long.SIZE, groups);
    draft.repeat(
        groups - 1,
        group -> {
          int next = draft.linear(group, 1, 1);
          draft.store(goesOn, next, graph.constant(1, 1));
          draft.store(
              before, next, graph.convert(Op.SIGN_EXTEND, draft.load(counts, group), Long.SIZE));
        });
    int sums =
        SegmentedScan.of(draft, List.of(new SegmentedScan.Input(Combiner.ADD, goesOn, before)))
            .get(0);
    int end = graph.constant(Long.SIZE, rows);
    return draft.map(
        Integer.SIZE,
        groups,
        group -> {
          int sum = draft.load(sums, group);
          int cut = graph.mux(graph.binary(Op.LT, sum, end), sum, end);
          return graph.convert(Op.TRUNCATE, cut, Integer.SIZE);
        });
  }
}
