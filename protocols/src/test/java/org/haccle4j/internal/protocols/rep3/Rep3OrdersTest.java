package org.haccle4j.internal.protocols.rep3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.SortShape;
import org.haccle4j.internal.protocols.testing.PlanSketch;
import org.haccle4j.internal.protocols.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sorts and moves give what the clear run gives, on each of their roads. */
class Rep3OrdersTest {
  private final Table table = new Table("rep3", 3);

  /** The last rows are so many that comparisons run as chains. */
  @ParameterizedTest
  @CsvSource({
    "1, 8",
    "2, 1",
    "3, 64 64 3",
    "91, 2",
    "92, 7",
    "130, 1",
    "1500, 2 64 1",
    "5000, 1 1",
    "33000, 1 2",
    "70001, 5"
  })
  void ordersAreStableAndMovesGoBothWays(int rows, String widths) {
    Plan plan = plan(rows, Stream.of(widths.split(" ")).map(Integer::valueOf).toList());
    table.assertOwnersAgree(plan, new Random(rows));
    if (rows < 2000) {
      table.assertServersAgree(plan, new Random(rows));
    }
  }

  @Test
  void theComparisonsAreAsManyAsExpected() {
    int rows = 100_000;
    List<Integer> keys = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
    Collections.shuffle(keys, new Random(0));
    List<Integer> levels = new ArrayList<>();

    int[] order =
        SampleSort.of(
            rows,
            (left, right, count, less) -> {
              levels.add(count);
              for (int i = 0; i < count; i++) {
                less[i] = (byte) (keys.get(left[i]) < keys.get(right[i]) ? 1 : 0);
              }
            });

    assertThat(Arrays.stream(order).map(keys::get).toArray()).isSorted().doesNotHaveDuplicates();
    List<Long> expected = new SortShape(rows, Integer.SIZE).levels();
    double all = levels.stream().mapToDouble(Integer::doubleValue).sum();
    assertThat(all / expected.stream().mapToLong(Long::longValue).sum()).isBetween(0.98, 1.02);
    assertThat(levels.size() - expected.size()).isBetween(-2, 2);
    assertThat(all).isLessThan(1.05 * rows * Math.log(rows) / Math.log(2));
  }

  /** It sorts by keys of these widths, of which every other is signed, and shows a last column. */
  private static Plan plan(int rows, List<Integer> widths) {
    PlanSketch sketch = new PlanSketch(3);
    Step.Span lane = sketch.span(rows);
    Index cell = PlanSketch.at(lane);
    List<Step> steps = new ArrayList<>();
    List<Step.Key> keys = new ArrayList<>();
    List<Integer> from = new ArrayList<>();
    List<Integer> all = Stream.concat(widths.stream(), Stream.of(13)).toList();
    for (int width : all) {
      int column = sketch.column(width, rows);
      Operand given = new Operand.Given(sketch.input(width, rows, column % 3), cell);
      steps.add(copy(width, lane, given, new Operand.Cell(column, cell)));
      keys.add(new Step.Key(column, column % 2 == 0));
      from.add(column);
    }
    int order = sketch.column(Integer.SIZE, rows);
    steps.add(new Step.Order(order, keys.subList(0, widths.size())));
    for (boolean back : new boolean[] {false, true}) {
      List<Integer> to = all.stream().map(width -> sketch.column(width, rows)).toList();
      steps.add(new Step.Move(order, back, from, to));
      for (int i = rows < 2000 ? 0 : widths.size(); i < to.size(); i++) {
        Operand result = new Operand.Result(sketch.output(all.get(i), rows, 1), cell);
        steps.add(copy(all.get(i), lane, new Operand.Cell(to.get(i), cell), result));
      }
    }
    Plan plan = sketch.plan(false, steps);
    PlanChecker.check(plan);
    return plan;
  }

  private static Step copy(int width, Step.Span lane, Operand from, Operand to) {
    Kernel kernel = PlanSketch.kernel(List.of(width), (graph, in) -> in);
    return new Step.Apply(kernel, List.of(lane), List.of(from), List.of(to));
  }
}
