package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.plan.schedule.Schedules;

/**
 * Sorts shuffled rows with distinct keys, by opened comparisons. Each lane takes a row down a
 * public search tree, a level in each round, and then takes the next row. Those are quicksort's
 * comparisons, in vectors that stay full. {@code search_tree.py} keeps the tree.
 */
final class OpenedSort {
  /** More lanes would save rounds, but lie idle while the last rows find their places. */
  private static final int ROWS_FOR_LANE = 4;

  /** The counters of the comparison's kernel, which hold a row in each lane. */
  private static final int ROW = 0;

  private static final int PIVOT = 1;

  private final Assembly out;
  private final Regions regions;
  private final AndLayers layers;

  OpenedSort(Assembly out, Regions regions, AndLayers layers) {
    this.out = out;
    this.regions = regions;
    this.layers = layers;
  }

  /** Leaves the row of each place among the numbers, from {@code sorted} on. */
  void print(List<Step.Key> keys, int sorted) {
    int rows = regions.column(keys.get(0).column()).length();
    Schedule schedule = Schedules.BY_DEPTH.of(comparison(keys));
    int most = layers.mostLanes(schedule.slots());
    int lanes = Assembly.BLOCK * Math.max(1, Math.min(most, rows / ROWS_FOR_LANE) / Assembly.BLOCK);
    LaneMath math = new LaneMath(out, Assembly.blocks(lanes));
    int tallies = new LaneMath(out, 1).zeros().address();
    int children = new LaneMath(out, Assembly.blocks(2L * rows)).zeros().address();
    int successors = new LaneMath(out, Assembly.blocks(rows + 1L)).zeros().address();
    Vec ownRows = math.zeros();
    Vec pivots = math.zeros();
    Vec floors = math.zeros();
    Vec answers = math.zeros();
    int[] tree = {
      rows,
      lanes,
      tallies,
      children,
      successors,
      ownRows.address(),
      pivots.address(),
      floors.address(),
      answers.address()
    };
    out.call(Routine.of("descend"), tree);
    out.loopUntilZero(
        tallies,
        expectedRounds(rows, lanes),
        () -> {
          LaneChunk chunk = new LaneChunk(out, Map.of(ROW, ownRows, PIVOT, pivots), lanes);
          Planes planes = new Planes(chunk, lanes, schedule.slots());
          load(planes, keys);
          layers.run(schedule, planes);
          out.call(
              Routine.of("open_comparisons", lanes),
              answers.address(),
              planes.address(schedule.outputs()[0]));
          out.call(Routine.of("descend"), tree);
          out.count(Listing.STEPS, 3);
          out.count(Listing.PASSED_BITS, lanes);
          out.count(Listing.CALLS, lanes);
        });
    out.call(Routine.of("list_in_order"), rows, successors, sorted);
  }

  private void load(Planes planes, List<Step.Key> keys) {
    int next = Schedule.FIRST_INPUT;
    for (Step.Key key : keys) {
      Region region = regions.column(key.column());
      for (int counter : List.of(ROW, PIVOT)) {
        Index row = new Index.Linear(0, List.of(new Index.Term(counter, 1)));
        planes.load(Planes.run(next, region.width()), region, row);
        next += region.width();
      }
    }
  }

  /**
   * Whether the row comes before the pivot. The highest bit that differs decides, for one AND each.
   */
  private Kernel comparison(List<Step.Key> keys) {
    Graph graph = new Graph();
    List<Integer> inputs = new ArrayList<>();
    for (Step.Key key : keys) {
      int width = regions.column(key.column()).width();
      Fragments.input(graph, width, inputs);
      Fragments.input(graph, width, inputs);
    }
    int less = graph.constant(1, 0);
    for (int i = keys.size() - 1; i >= 0; i--) {
      int width = graph.width(inputs.get(2 * i));
      for (int bit = 0; bit < width; bit++) {
        int row = Fragments.bits(graph, inputs.get(2 * i + ROW), bit, 1);
        int pivot = Fragments.bits(graph, inputs.get(2 * i + PIVOT), bit, 1);
        boolean isSign = keys.get(i).signed() && bit == width - 1;
        less = graph.mux(graph.binary(Op.XOR, row, pivot), isSign ? row : pivot, less);
      }
    }
    return Fragments.kernel(graph, inputs, List.of(less));
  }

  /** Quicksort's mean count of comparisons, and then the rounds of the deepest of the last rows. */
  private static long expectedRounds(int rows, int lanes) {
    double depth = 2 * StrictMath.log(rows);
    return Math.round(rows * (depth - 2.85) / lanes + depth);
  }
}
