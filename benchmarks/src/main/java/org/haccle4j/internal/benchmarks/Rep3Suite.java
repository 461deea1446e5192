package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.haccle4j.internal.benchmarks.SideBySide.Figures;
import org.haccle4j.internal.benchmarks.SideBySide.Work;
import org.jspecify.annotations.Nullable;

/** Products and comparisons on {@code rep3}, {@link SideBySide} with MP-SPDZ. */
final class Rep3Suite {
  private static final int SIDE = 1024;
  private static final int PAIRS = 10_000_000;
  private static final int LATER_RUNS = 8;
  private static final double MOST_CPU = 1;
  private static final double MOST_TRAFFIC = 0.75;
  private static final Sample OURS =
      new Sample(
          "",
          "ThreePlayers.java",
          Map.of("side", "" + SIDE, "pairs", "" + PAIRS, "block", SideBySide.BUDGET));

  private Rep3Suite() {}

  /** Whether every target is met. Without {@code home} it says so and is true. */
  static boolean run(Path jar, @Nullable String home, PrintStream out)
      throws IOException, InterruptedException {
    if (home == null || home.isEmpty()) {
      out.println("Skipped rep3 beside MP-SPDZ: MP_SPDZ_HOME is not set.");
      return true;
    }
    try (Scratch scratch = new Scratch()) {
      return run(new SideBySide(jar, home, scratch.folder(), OURS, "1g"), out);
    }
  }

  private static boolean run(SideBySide sides, PrintStream out)
      throws IOException, InterruptedException {
    sides.setUp();
    Table table = SideBySide.table(out);
    List<Work> works = List.of(product(new Random(1)), comparisons(new Random(2)));
    List<List<Figures>> medians = new ArrayList<>();
    for (Work work : works) {
      sides.prepare(work);
      List<Figures> ours = new ArrayList<>();
      List<Figures> theirs = new ArrayList<>();
      // In turns, so that a busy spell of the machine falls on both alike.
      for (int start = 0; start < SideBySide.STARTS; start++) {
        ours.add(sides.ours(work, 1));
        theirs.add(sides.theirs(work));
      }
      Figures first = SideBySide.row(table, work.title(), ours);
      double later = sides.ours(work, 1 + LATER_RUNS).run().cpuSeconds() - first.run().cpuSeconds();
      table.row("  each later run of the session", later / LATER_RUNS, "", "", "");
      medians.add(List.of(first, SideBySide.row(table, "  MP-SPDZ", theirs)));
    }
    Targets targets = new Targets(out);
    for (int i = 0; i < works.size(); i++) {
      Figures ours = medians.get(i).get(0);
      Figures theirs = medians.get(i).get(1);
      String of = " for the " + works.get(i).name() + ", over MP-SPDZ's,";
      targets.atMost("the CPU time" + of, ours.cpuOver(theirs), MOST_CPU);
      targets.atMost("the traffic" + of, ours.trafficOver(theirs), MOST_TRAFFIC);
    }
    return targets.allMet();
  }

  private static Work product(Random random) {
    int[] left = random.ints(SIDE * SIDE).toArray();
    int[] right = random.ints(SIDE * SIDE).toArray();
    int[] product = new int[SIDE * SIDE];
    for (int row = 0; row < SIDE; row++) {
      for (int k = 0; k < SIDE; k++) {
        for (int column = 0; column < SIDE; column++) {
          product[row * SIDE + column] += left[row * SIDE + k] * right[k * SIDE + column];
        }
      }
    }
    return new Work("1,024 x 1,024 product", "product", new int[][] {left, right}, product);
  }

  private static Work comparisons(Random random) {
    int[] left = random.ints(PAIRS).toArray();
    int[] right = random.ints(PAIRS).toArray();
    // A tie, and the widest differences, of which errors could not cancel.
    left[0] = right[0];
    Arrays.fill(left, 1, 3, Integer.MIN_VALUE);
    Arrays.fill(right, 1, 3, Integer.MAX_VALUE);
    left[3] = Integer.MAX_VALUE;
    right[3] = Integer.MIN_VALUE;
    int count = (int) IntStream.range(0, PAIRS).filter(i -> left[i] < right[i]).count();
    return new Work(
        "Ten million comparisons", "comparisons", new int[][] {left, right}, new int[] {count});
  }
}
