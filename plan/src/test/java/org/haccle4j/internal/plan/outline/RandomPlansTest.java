package org.haccle4j.internal.plan.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.bits.HalfSquares;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.cost.PlanCounts;
import org.haccle4j.internal.plan.cost.PlanCounts.KernelUse;
import org.haccle4j.internal.plan.nest.LoopForm;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.rewrite.Tiles;
import org.junit.jupiter.api.Test;

class RandomPlansTest {
  private static final int FIRST = Integer.getInteger("haccle.planFirstSeed", 0);
  private static final int SEEDS = Integer.getInteger("haccle.planSeeds", 160);

  @Test
  void anyLoopsAgreeWithTheSimulator() {
    Set<LoopForm.Kind> kinds = EnumSet.noneOf(LoopForm.Kind.class);
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      LoopCircuit circuit = RandomLoops.circuit(seed, new int[] {4, 6, 9, 40}[seed % 4]);
      check(circuit, seed).loops().forEach(loop -> kinds.add(loop.kind()));
    }
    // Scans are rare here; the test of passes counts them.
    assertThat(kinds).containsAll(EnumSet.complementOf(EnumSet.of(LoopForm.Kind.SCAN)));
  }

  @Test
  void sumsOfProductsAgree() {
    int shared = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS / 8; seed++) {
      Plan plan = check(new RandomNests(seed).products(), seed).plan();
      shared += PlanCounts.of(plan).kernels().stream().anyMatch(this::hasHalfSquare) ? 1 : 0;
    }
    assertThat(shared).isBetween(1, SEEDS / 8 - 1);
  }

  @Test
  void tablesAgree() {
    int windows = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS / 2; seed++) {
      LoopCircuit circuit = new RandomNests(seed).table();
      int table = circuit.columns().get(1).length();
      Plan plan = check(circuit, seed).plan();
      windows += plan.columns().stream().allMatch(column -> column.length() < table) ? 1 : 0;
    }
    assertThat(windows).isBetween(SEEDS / 16, SEEDS / 2 - 1);
  }

  @Test
  void contestsAgree() {
    int reductions = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      List<LoopForm> loops = check(new RandomContests(seed).circuit(), seed).loops();
      reductions += loops.stream().anyMatch(loop -> loop.kind() == LoopForm.Kind.REDUCTION) ? 1 : 0;
    }
    assertThat(reductions).isBetween(SEEDS / 10, SEEDS * 9 / 10);
  }

  @Test
  void contestsOnTwoKeysAgree() {
    int reductions = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      List<LoopForm> loops = check(new RandomContests(seed).ofTwoKeys(), seed).loops();
      reductions += loops.stream().anyMatch(loop -> loop.kind() == LoopForm.Kind.REDUCTION) ? 1 : 0;
    }
    assertThat(reductions).isBetween(SEEDS / 10, SEEDS * 9 / 10);
  }

  @Test
  void totalsThatTheirFirstTermStartsAgree() {
    int reductions = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      List<LoopForm> loops = check(new RandomContests(seed).withLatch(), seed).loops();
      reductions += loops.stream().anyMatch(loop -> loop.kind() == LoopForm.Kind.REDUCTION) ? 1 : 0;
    }
    assertThat(reductions).isBetween(SEEDS / 10, SEEDS * 9 / 10);
  }

  @Test
  void passesOverTheSameArraysAgree() {
    int scans = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      List<LoopForm> loops = check(new RandomPasses(seed).circuit(), seed).loops();
      scans += loops.stream().anyMatch(loop -> loop.kind() == LoopForm.Kind.SCAN) ? 1 : 0;
    }
    assertThat(scans).isGreaterThan(SEEDS / 20);
  }

  @Test
  void copiesAndTrianglesAgree() {
    for (int seed = FIRST; seed < FIRST + SEEDS / 2; seed++) {
      check(new RandomNests(seed).copies(), seed);
      check(new RandomNests(seed).triangle(), seed);
    }
  }

  private boolean hasHalfSquare(KernelUse use) {
    Graph graph = use.kernel().circuit().graph();
    return IntStream.range(0, graph.size()).anyMatch(node -> HalfSquares.rootOf(graph, node) >= 0);
  }

  private static Outline check(LoopCircuit staged, int seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    LoopCircuit circuit =
        random.nextBoolean() ? LoopOptimizer.optimize(staged, Options.DEFAULT) : staged;
    Options options =
        random.nextInt(8) == 0 ? new Options(Options.Goal.DEPTH, Set.of()) : Options.DEFAULT;
    return Plans.checked(circuit, options, tiles(random), "seed " + seed);
  }

  static Tiles tiles(SplittableRandom random) {
    return switch (random.nextInt(4)) {
      case 0 -> Tiles.WIDE;
      case 1 -> Tiles.TINY;
      default ->
          new Tiles(
              random.nextInt(1, 2000),
              random.nextInt(4),
              random.nextInt(1, 9),
              random.nextInt(2, 9),
              random.nextInt(2, 12),
              1L << random.nextInt(6, 16),
              random.nextInt(2, 40),
              random.nextInt(1, 3),
              random.nextInt(2));
    };
  }
}
