package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import org.haccle4j.internal.codegen.mpspdz.rolled.Listing;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** On the real engine. */
class InterpreterTest {
  private static final int SEEDS = Integer.getInteger("haccle.mpSpdzEngineSeeds", 1);

  @ParameterizedTest
  @CsvSource({
    "SEMI2K, 2",
    "SEMI2K, 4",
    "REPLICATED, 3",
    "SPDZ2K, 2",
    "MALICIOUS_REPLICATED, 3",
    "SPDZ_WISE, 3"
  })
  void randomPlansAgree(VirtualMachine machine, int players) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Plan plan =
          new RandomRingPlan(
                  random,
                  machine.traits(players),
                  HandMadePlan.isMalicious(machine)
                      ? Target.Suppliers.MALICIOUS_PLAYERS
                      : Target.Suppliers.PLAYERS,
                  false)
              .plan();
      new HandMadePlan(plan, machine).assertAgreesOnTheEngine(random);
    }
  }

  @ParameterizedTest
  @CsvSource({"SEMI2K, 2", "REPLICATED, 3"})
  void randomPlansAgreeForClients(VirtualMachine machine, int servers) {
    Random random = new Random(1);
    Plan plan =
        new RandomRingPlan(random, machine.traits(servers), Target.Suppliers.CLIENTS, false).plan();
    new HandMadePlan(plan, machine, servers).assertAgreesOnTheEngine(random);
  }

  @Test
  void maliciousServersTakeAndGiveWords() {
    new HandMadePlan(HandMadePlan.throughTheRing(2, 8, 5), VirtualMachine.SPDZ2K, 2)
        .assertAgreesOnTheEngine(new Random(1));
  }

  /** So many words cross that edaBits take the place of daBits. SPDZ2k would take many minutes. */
  @Test
  void edabitsConvertBothWays() {
    HandMadePlan plan =
        new HandMadePlan(
            HandMadePlan.throughTheRing(3, 3, 100_000), VirtualMachine.MALICIOUS_REPLICATED);
    assertThat(plan.counts(plan.compilation()).get(Listing.EDABIT_BITS)).isPositive();
    plan.assertAgreesOnTheEngine(new Random(1));
  }

  /** Between them they take each kind of arithmetic to its edges. */
  @ParameterizedTest
  @EnumSource(names = {"DIV", "UREM", "SHR", "XOR"})
  void publicNumbersHave64Bits(Op op) {
    new HandMadePlan(HandMadePlan.ofOperation(op, Long.SIZE), VirtualMachine.SEMI2K)
        .assertAgreesOnTheEngine(new Random(1));
  }
}
