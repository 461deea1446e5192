package org.haccle4j.internal.plan.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.fixtures.RandomArithmetic;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.plan.check.ClearRun;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.place.FlatSplit;
import org.haccle4j.internal.plan.place.RingPrices;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.junit.jupiter.api.Test;

/** Whatever the prices, a placed plan gives the simulator's result. */
class RandomPlacementsTest {
  private static final int FIRST = Integer.getInteger("haccle.planFirstSeed", 0);
  private static final int SEEDS = Integer.getInteger("haccle.planSeeds", 160);

  record Prices(int summands, int masks, double perBit) implements RingPrices {
    @Override
    public double input(int width) {
      return perBit * width / 3;
    }

    @Override
    public double product(int width, int factorBits, boolean ofInputs) {
      return perBit;
    }

    @Override
    public double total(int width) {
      return perBit * width;
    }

    @Override
    public double toBits(int bits) {
      return perBit * bits;
    }

    @Override
    public double toRing(int width) {
      return perBit * width;
    }

    @Override
    public double step() {
      return 0;
    }
  }

  @Test
  void arithmeticAgreesAndMeetsEveryKindOfStep() {
    Set<String> met = new TreeSet<>();
    for (int seed = FIRST; seed < FIRST + SEEDS / 2; seed++) {
      Plan plan = check(RandomArithmetic.circuit(seed), seed);
      plan.clearWork().forEach(work -> met.add(work.owner() < 0 ? "public work" : "local work"));
      for (Occurrence each : Occurrence.in(plan.steps())) {
        String step = each.step().getClass().getSimpleName();
        met.add(each.step() instanceof Step.Sum sum && !sum.over().isEmpty() ? "Sum over" : step);
        each.operands()
            .forEach(operand -> met.add(step + " " + operand.getClass().getSimpleName()));
      }
    }
    assertThat(met)
        .contains(
            "public work",
            "local work",
            "Enter",
            "Sum over",
            "Sum Result",
            "Apply Summand",
            "Apply Rest");
  }

  @Test
  void anyLoopsAgree() {
    int inRings = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS / 2; seed++) {
      Plan plan = check(RandomLoops.circuit(seed, new int[] {4, 6, 9, 40}[seed % 4]), seed);
      inRings += plan.rings().columns().isEmpty() ? 0 : 1;
      if (seed % 8 == 0) {
        check(new RandomNests(seed).products(), seed);
      }
    }
    assertThat(inRings).isGreaterThan(SEEDS / 16);
  }

  @Test
  void circuitsWithNoLoopsAgree() {
    int split = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS / 4; seed++) {
      LoopCircuit rolled = RandomLoops.circuit(seed, 4);
      Circuit flat = Optimizer.optimize(Expander.expand(rolled), Options.DEFAULT);
      Plan plan =
          FlatSplit.planOf(
              new Kernel(flat, Options.DEFAULT),
              target(new SplittableRandom(seed)),
              Options.DEFAULT);
      PlanChecker.check(plan);
      long[] leaves = RandomLoops.leaves(rolled, seed);
      Simulator.Result expected = Simulator.run(rolled, leaves);
      ClearRun.Result actual = ClearRun.of(plan, leaves);
      assertThat(actual.fault()).as("seed " + seed).isEqualTo(expected.fault());
      assertThat(actual.outputs()).as("seed " + seed).isEqualTo(expected.outputs());
      split += plan.clearWork().isEmpty() ? 0 : 1;
    }
    assertThat(split).isGreaterThan(SEEDS / 32);
  }

  private static Plan check(LoopCircuit staged, int seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    LoopCircuit circuit =
        random.nextBoolean() ? LoopOptimizer.optimize(staged, Options.DEFAULT) : staged;
    Target target = target(random);
    Plan plan = Plans.checked(circuit, Options.DEFAULT, target, "seed " + seed).plan();
    if (target.suppliers() != Target.Suppliers.PLAYERS) {
      assertThat(plan.clearWork()).allMatch(work -> work.owner() == Graph.PUBLIC);
      for (Occurrence each : Occurrence.in(plan.steps())) {
        if (each.step() instanceof Step.Enter enter) {
          assertThat(plan.inputs().get(enter.port()).supplierAt(0)).isEqualTo(Graph.PUBLIC);
        }
      }
    }
    return plan;
  }

  private static Target target(SplittableRandom random) {
    Target.Suppliers untrusted =
        random.nextBoolean() ? Target.Suppliers.CLIENTS : Target.Suppliers.MALICIOUS_PLAYERS;
    Target.Suppliers suppliers = random.nextInt(3) == 0 ? untrusted : Target.Suppliers.PLAYERS;
    Prices prices =
        new Prices(
            random.nextInt(1, 4),
            random.nextInt(1, 3),
            new double[] {0.01, 0.2, 1.5}[random.nextInt(3)]);
    return new Target(
        "random",
        RandomPlansTest.tiles(random),
        suppliers,
        random.nextInt(4) > 0,
        random.nextDouble(),
        prices);
  }
}
