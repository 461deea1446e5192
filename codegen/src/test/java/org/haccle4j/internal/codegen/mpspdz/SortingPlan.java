package org.haccle4j.internal.codegen.mpspdz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/**
 * Sorts a table by its first columns, twice in a loop. The results are each column moved by the
 * order, and then each moved back.
 *
 * @param signs one for each column that is a key
 */
record SortingPlan(int rows, List<Integer> widths, List<Boolean> signs) {
  Plan plan() {
    int count = widths.size();
    List<Column> columns = new ArrayList<>();
    List<Port> ports = new ArrayList<>();
    List<Step> before = new ArrayList<>();
    List<Step> after = new ArrayList<>();
    Index own = new Index.Linear(0, List.of(new Index.Term(0, 1)));
    for (int i = 0; i < 3 * count; i++) {
      int width = widths.get(i % count);
      boolean isInput = i < count;
      columns.add(new Column(width, rows));
      ports.add(
          new Port(
              "c" + i + "[]",
              RandomRingPlan.leaf(width, false),
              (isInput ? i : i - count) * rows,
              List.of(new Port.Axis(rows, 1, 0)),
              isInput ? List.of(i % 3) : List.of(0, 1, 2)));
      Operand cell = new Operand.Cell(i, own);
      (isInput ? before : after)
          .add(
              new Step.Apply(
                  RandomRingPlan.kernel(List.of(width), (graph, in) -> in),
                  List.of(new Step.Span(0, rows)),
                  List.of(isInput ? new Operand.Given(i, own) : cell),
                  List.of(isInput ? cell : new Operand.Result(i - count, own))));
    }
    int order = columns.size();
    columns.add(new Column(Integer.SIZE, rows));
    List<Step.Key> keys =
        IntStream.range(0, signs.size()).mapToObj(i -> new Step.Key(i, signs.get(i))).toList();
    Step sorts =
        new Step.Repeat(
            new Step.Span(1, 2),
            List.of(
                new Step.Order(order, keys),
                new Step.Move(order, false, columnsFrom(0), columnsFrom(count)),
                new Step.Move(order, true, columnsFrom(0), columnsFrom(2 * count))));
    return new Plan(
        new Signature(
            "Sort.run",
            List.of("p0", "p1", "p2"),
            List.of(),
            new Shape.Nothing(),
            ports.subList(0, count),
            ports.subList(count, ports.size())),
        false,
        columns,
        2,
        Stream.of(before, List.of(sorts), after).flatMap(List::stream).toList());
  }

  private List<Integer> columnsFrom(int first) {
    return IntStream.range(first, first + widths.size()).boxed().toList();
  }

  /** Half of the cells are extremes, so that keys tie. */
  long[] leaves(Random random) {
    long[] leaves = new long[widths.size() * rows];
    Arrays.setAll(
        leaves,
        leaf -> {
          long mask = Semantics.mask(widths.get(leaf / rows));
          long[] extremes = {0, mask, mask >>> 1, mask ^ (mask >>> 1)};
          return random.nextBoolean() ? extremes[random.nextInt(4)] : random.nextLong() & mask;
        });
    return leaves;
  }

  long[] expected(long[] leaves) {
    Comparator<Integer> byKeys = Comparator.comparingInt(unused -> 0);
    for (int i = 0; i < signs.size(); i++) {
      int key = i;
      byKeys =
          byKeys.thenComparingLong(
              row ->
                  signs.get(key)
                      ? Semantics.signed(leaves[key * rows + row], widths.get(key))
                      : leaves[key * rows + row] ^ Long.MIN_VALUE);
    }
    List<Integer> order = IntStream.range(0, rows).boxed().sorted(byKeys).toList();
    long[] results = new long[2 * leaves.length];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      int moved = leaf - leaf % rows + order.get(leaf % rows);
      results[leaf] = leaves[moved];
      results[leaves.length + moved] = leaves[leaf];
    }
    return results;
  }
}
