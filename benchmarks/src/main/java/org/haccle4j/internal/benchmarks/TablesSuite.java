package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.haccle4j.internal.benchmarks.SideBySide.Figures;
import org.haccle4j.internal.benchmarks.SideBySide.Work;
import org.jspecify.annotations.Nullable;

/**
 * A join and a sort on {@code rep3}, {@link SideBySide} with MP-SPDZ; and then {@link
 * OverlapGrowth}. The property {@code rows} replaces the sizes of both, for a trial: the targets
 * are for the full sizes.
 */
final class TablesSuite {
  private static final int ROWS = 300_000;
  private static final int OVERLAP_ROWS = 1_000_000;

  /** So that the sum fits an int. */
  private static final int GREATEST_AMOUNT = 4096;

  private record Goal(Work work, double mostCpu, double mostTraffic) {}

  private TablesSuite() {}

  /** Whether every target is met. Without {@code home} it says so and runs only the overlap. */
  static boolean run(Path jar, @Nullable String home, PrintStream out)
      throws IOException, InterruptedException {
    boolean met = true;
    if (home == null || home.isEmpty()) {
      out.println("Skipped the tables beside MP-SPDZ: MP_SPDZ_HOME is not set.");
    } else {
      int rows = Integer.getInteger("rows", ROWS);
      try (Scratch scratch = new Scratch()) {
        Sample ours = Sample.sized("", "TablePlayers.java", rows);
        met = run(new SideBySide(jar, home, scratch.folder(), ours, "2g"), rows, out);
      }
    }
    return OverlapGrowth.run(jar, Integer.getInteger("rows", OVERLAP_ROWS), out) && met;
  }

  private static boolean run(SideBySide sides, int rows, PrintStream out)
      throws IOException, InterruptedException {
    sides.setUp();
    Table table = SideBySide.table(out);
    Work join = join(rows, new Random(1));
    List<Goal> goals =
        List.of(
            new Goal(join, 1 / 4.0, 1 / 5.0),
            new Goal(sort(rows, new Random(2)), 1 / 3.0, 1 / 3.0));
    List<List<Figures>> medians = new ArrayList<>();
    for (Goal goal : goals) {
      sides.prepare(goal.work());
      List<Figures> ours = new ArrayList<>();
      List<Figures> theirs = new ArrayList<>();
      // In turns, so that a busy spell of the machine falls on both alike.
      for (int start = 0; start < SideBySide.STARTS; start++) {
        ours.add(sides.ours(goal.work(), 1));
        theirs.add(sides.theirs(goal.work()));
      }
      medians.add(
          List.of(
              SideBySide.row(table, goal.work().title(), ours),
              SideBySide.row(table, "  MP-SPDZ, by its radix sort", theirs)));
    }
    Work merge = presorted(join);
    sides.prepare(merge);
    List<Figures> merges = new ArrayList<>();
    for (int start = 0; start < SideBySide.STARTS; start++) {
      merges.add(sides.theirs(merge));
    }
    SideBySide.row(table, merge.title(), merges);

    Targets targets = new Targets(out);
    for (int i = 0; i < goals.size(); i++) {
      Goal goal = goals.get(i);
      Figures ours = medians.get(i).get(0);
      Figures theirs = medians.get(i).get(1);
      String of = " for the " + goal.work().name() + ", over MP-SPDZ's,";
      targets.atMost("the CPU time" + of, ours.cpuOver(theirs), goal.mostCpu());
      targets.atMost("the traffic" + of, ours.trafficOver(theirs), goal.mostTraffic());
    }
    return targets.allMet();
  }

  /** Alice has keys and then their amounts. Bob has half of her keys, and as many others. */
  private static Work join(int rows, Random random) {
    int[] keys =
        IntStream.concat(IntStream.of(Integer.MIN_VALUE, Integer.MAX_VALUE), random.ints())
            .distinct()
            .limit(rows + rows / 2)
            .toArray();
    int[] amounts = random.ints(rows, 0, GREATEST_AMOUNT).toArray();
    int[] offers = IntStream.concat(Arrays.stream(keys, 0, rows), Arrays.stream(amounts)).toArray();
    List<Integer> asked = new ArrayList<>();
    IntStream.range(0, rows).forEach(i -> asked.add(keys[i < rows / 2 ? rows + i : rows - 1 - i]));
    Collections.shuffle(asked, random);

    Map<Integer, Integer> amountOf = new HashMap<>();
    IntStream.range(0, rows).forEach(row -> amountOf.put(keys[row], amounts[row]));
    int sum = asked.stream().mapToInt(key -> amountOf.getOrDefault(key, 0)).sum();
    return new Work(
        String.format(Locale.ROOT, "Join and sum, %,d rows a side", rows),
        "join",
        new int[][] {offers, asked.stream().mapToInt(key -> key).toArray()},
        new int[] {sum});
  }

  /**
   * What an expert would write, since MP-SPDZ has no routine for it. It is no target, and the
   * owners' sorting does not count.
   */
  private static Work presorted(Work join) {
    int[] offers = join.inputs()[0];
    int[] asked = Arrays.stream(join.inputs()[1]).sorted().toArray();
    int rows = asked.length;
    List<Integer> falling =
        IntStream.range(0, rows)
            .boxed()
            .sorted(Comparator.<Integer>comparingInt(row -> offers[row]).reversed())
            .toList();
    int[] sorted = new int[2 * rows];
    Arrays.setAll(sorted, i -> offers[i - i % rows + falling.get(i % rows)]);
    return new Work(
        "The join as a merge, on MP-SPDZ", "merge", new int[][] {sorted, asked}, join.expected());
  }

  /** Each key is the sum of an int of alice's and one of bob's. */
  private static Work sort(int rows, Random random) {
    int[] left = random.ints(rows).toArray();
    int[] right = random.ints(rows).toArray();
    return new Work(
        String.format(Locale.ROOT, "Sort of %,d hidden keys", rows),
        "sort",
        new int[][] {left, right},
        IntStream.range(0, rows).map(i -> left[i] + right[i]).sorted().toArray());
  }
}
