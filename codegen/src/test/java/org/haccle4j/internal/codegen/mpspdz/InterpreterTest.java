package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.haccle4j.internal.codegen.external.Command;
import org.haccle4j.internal.codegen.external.Installation;
import org.haccle4j.internal.codegen.external.Workspace;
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

  /** Results would be right with no masks too, so this reads the compiled instructions. */
  @ParameterizedTest
  @CsvSource({"REPLICATED, randomfulls", "MALICIOUS_REPLICATED, dabit"})
  void theEngineDrawsTheMasks(VirtualMachine machine, String instruction) throws IOException {
    Plan converting =
        new RandomRingPlan(
                new Random(1), machine.traits(3), Target.Suppliers.MALICIOUS_PLAYERS, false)
            .plan();

    assertThat(instructions(converting, machine)).anyMatch(name -> name.contains(instruction));
  }

  /** So would they with no shuffle, or with no check. */
  @Test
  void aSortIsCheckedAroundItsShufflesAndItsOpenings() throws IOException {
    Plan sorting = new SortingPlan(1000, List.of(8), List.of(true)).plan();
    List<String> names =
        instructions(sorting, VirtualMachine.SPDZ_WISE).stream()
            .filter(Set.of("check", "applyshuffle", "reveal")::contains)
            .toList();

    assertThat(String.join(" ", names))
        .contains("check" + " applyshuffle".repeat(6) + " check reveal check");
  }

  private static List<String> instructions(Plan made, VirtualMachine machine) throws IOException {
    HandMadePlan.assumeBuilt(machine);
    Installation installation = new MpSpdzDriver().installation;
    String compiler = installation.location().orElseThrow() + "/compile.py";
    HandMadePlan plan = new HandMadePlan(made, machine);
    try (Workspace workspace = new Workspace(installation)) {
      workspace.generate(plan, plan.compilation());
      List<String> compile =
          List.of("python3", compiler, "-R", "64", "-a", "listed", "program.mpc");
      workspace.run(List.of(new Command("compiler", compile, "")));
      return Files.readAllLines(workspace.directory().resolve("listed-program-0")).stream()
          .map(line -> line.split(" ", 2)[0])
          .toList();
    }
  }

  /** Between them they take each kind of arithmetic to its edges. */
  @ParameterizedTest
  @EnumSource(names = {"DIV", "UREM", "SHR", "XOR"})
  void publicNumbersHave64Bits(Op op) {
    new HandMadePlan(HandMadePlan.ofOperation(op, Long.SIZE), VirtualMachine.SEMI2K)
        .assertAgreesOnTheEngine(new Random(1));
  }
}
