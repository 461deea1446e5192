package org.haccle4j.internal.hir.draft;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Running values that start anew at secret places, as loops whose rounds are independent. Each
 * level joins groups of rows, scans the groups, and hands the results down, so a row pays for its
 * combiner about twice and the depth is logarithmic.
 *
 * <pre>
 * keeps   0 1 1 0 1
 * terms   3 1 4 1 5      with ADD gives  3 4 8 1 6
 * </pre>
 */
public final class SegmentedScan {
  /** Adders in a chain overlap, so a group takes few more AND layers than a pair would. */
  private static final int GROUP = 8;

  /**
   * One scan.
   *
   * @param keeps a column of booleans: whether the row goes on from the one before. The first is
   *     false.
   */
  public record Input(Combiner combiner, int keeps, int terms) {}

  private SegmentedScan() {}

  /** For each of the inputs, which are equally long, a column of the values after each row. */
  public static List<Integer> of(Draft draft, List<Input> inputs) {
    if (inputs.isEmpty()) {
      return List.of();
    }
    int rows = draft.length(inputs.get(0).terms());
    int groups = (rows + GROUP - 1) / GROUP;
    List<Integer> ofGroups = groups == 1 ? List.of() : of(draft, totals(draft, inputs, groups));
    List<Integer> results =
        inputs.stream().map(input -> draft.column(draft.width(input.terms()), rows)).toList();
    draft.repeat(
        groups,
        group -> {
          for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            // The first group reads outside the column, and keeps nothing of it.
            int running =
                groups == 1
                    ? draft.graph().constant(draft.width(input.terms()), 0)
                    : draft.load(ofGroups.get(i), draft.linear(group, 1, -1));
            for (int member = 0; member < Math.min(GROUP, rows); member++) {
              int row = draft.linear(group, GROUP, member);
              running = join(draft, input, draft.load(input.keeps(), row), running, row);
              draft.store(results.get(i), row, running);
            }
          }
        });
    return results;
  }

  /** The last group may read past the end, but no row needs its total. */
  private static List<Input> totals(Draft draft, List<Input> inputs, int groups) {
    List<Input> totals = new ArrayList<>();
    for (Input input : inputs) {
      int terms = draft.column(draft.width(input.terms()), groups);
      totals.add(new Input(input.combiner(), draft.column(1, groups), terms));
    }
    draft.repeat(
        groups,
        group -> {
          for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            int first = draft.linear(group, GROUP, 0);
            int keepsAll = draft.load(input.keeps(), first);
            int total = draft.load(input.terms(), first);
            for (int member = 1; member < GROUP; member++) {
              int row = draft.linear(group, GROUP, member);
              int keeps = draft.load(input.keeps(), row);
              keepsAll = draft.graph().binary(Op.AND, keepsAll, keeps);
              total = join(draft, input, keeps, total, row);
            }
            draft.store(totals.get(i).keeps(), group, keepsAll);
            draft.store(totals.get(i).terms(), group, total);
          }
        });
    return totals;
  }

  private static int join(Draft draft, Input input, int keeps, int earlier, int row) {
    return input.combiner().join(draft.graph(), keeps, earlier, draft.load(input.terms(), row));
  }
}
