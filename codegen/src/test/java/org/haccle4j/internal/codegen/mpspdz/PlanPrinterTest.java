package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.mpspdz.rolled.Listing;
import org.haccle4j.internal.codegen.mpspdz.rolled.PlanPrinter;
import org.haccle4j.internal.codegen.mpspdz.rolled.Shuffling;
import org.haccle4j.internal.codegen.mpspdz.rolled.Traits;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.check.ClearRun;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlanPrinterTest {
  private static final int SEEDS = Integer.getInteger("haccle.mpSpdzSeeds", 60);

  /** So little scratch that every wide step goes in several chunks, and every layer in parts. */
  private static final int CRAMPED = 64;

  private static Traits traits(int seed) {
    int players = 2 + seed % 3;
    return new Traits(
        players,
        seed / 3 % 2 * players,
        seed % 2 == 0,
        seed % 5 < 2 ? CRAMPED : 1 << 14,
        Shuffling.NONE);
  }

  private static Listing print(Plan plan, Traits traits) {
    return PlanPrinter.print(plan, List.of(1), traits, Target.Suppliers.PLAYERS);
  }

  /** Each receiver gets the values, and nobody else gets any. */
  private static void assertRight(
      Plan plan,
      Listing listing,
      int players,
      boolean forClients,
      List<Integer> faultReceivers,
      Random random) {
    Signature signature = plan.signature();
    long[] leaves = HandMadePlan.leaves(signature, random);
    ClearRun.Result expected = ClearRun.of(plan, leaves);
    int first = forClients ? players : 0;
    int clients = forClients ? signature.parties().size() : 0;
    List<Map<Integer, Long>> wanted =
        Stream.<Map<Integer, Long>>generate(TreeMap::new).limit(players + clients).toList();
    for (Port port : signature.outputs()) {
      for (int cell = 0; cell < port.cells(); cell++) {
        for (int party : port.parties()) {
          wanted
              .get(first + party + port.partyShiftAt(cell))
              .put(port.leafAt(cell), expected.outputs()[port.leafAt(cell)]);
        }
      }
    }
    if (plan.canFault()) {
      faultReceivers.forEach(
          party ->
              wanted.get(first + party).put(signature.outputLeaves(), expected.fault() ? 1L : 0L));
    }
    ClearPlayers run = new ClearPlayers(signature, listing, players, clients, leaves, random);
    assertThat(run.received).isEqualTo(wanted);
    assertThat(listing.count(Listing.ANDS)).isEqualTo(run.interpreter.ands);
  }

  @Test
  void randomPlansGiveEachReceiverItsValues() {
    Set<String> used = new TreeSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Traits traits = traits(seed);
      Target.Suppliers suppliers =
          seed % 7 < 2 ? Target.Suppliers.CLIENTS : Target.Suppliers.PLAYERS;
      Plan plan = new RandomRingPlan(random, traits, suppliers, false).plan();
      Listing listing = PlanPrinter.print(plan, List.of(1), traits, suppliers);
      assertRight(
          plan,
          listing,
          traits.players(),
          suppliers == Target.Suppliers.CLIENTS,
          List.of(1),
          random);
      listing.routines().forEach(routine -> used.add(routine.name()));
    }
    assertThat(used)
        .contains(
            "matrix",
            "dots",
            "masks",
            "split",
            "words_to",
            "print_words",
            "pick",
            "words_to_client");
  }

  @Test
  void theCompilersPlansAgree() {
    List<VirtualMachine> machines = List.of(VirtualMachine.values());
    for (int seed = 0; seed < SEEDS; seed++) {
      Compilation compilation =
          new Compilation(
              RandomLoops.circuit(seed, seed % 2 == 0 ? 6 : 40),
              Options.DEFAULT,
              seed % 3 == 0 ? Limits.Loops.AUTO : Limits.Loops.ROLLED,
              List.of());
      VirtualMachine machine = machines.get(seed % machines.size());
      Deployment deployment =
          HandMadePlan.deployment(machine, compilation.signature(), seed % 4 == 0 ? 3 : 0);
      Plan plan = compilation.withTarget(machine.target(deployment)).plan();
      assertRight(
          plan,
          RolledProgram.of(compilation, deployment).listing(),
          deployment.players().size(),
          deployment.forClients(),
          compilation.faultReceivers(),
          new Random(seed));
    }
  }

  /** A bit that is opened either changes with the masks, or is the same for other inputs. */
  @Test
  void whatIsOpenedIsMasked() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Traits traits = traits(seed);
      Plan plan = new RandomRingPlan(random, traits, Target.Suppliers.PLAYERS, true).plan();
      Listing listing = print(plan, traits);
      assertThat(fixedBits(plan, listing, traits, random))
          .isEqualTo(fixedBits(plan, listing, traits, random));
    }
  }

  /** For one choice of inputs, the bits that are one in every run and those that are one in any. */
  private static long[][] fixedBits(Plan plan, Listing listing, Traits traits, Random random) {
    long[] leaves = HandMadePlan.leaves(plan.signature(), random);
    List<List<Long>> runs =
        Stream.generate(
                () ->
                    new ClearPlayers(plan.signature(), listing, traits.players(), 0, leaves, random)
                        .interpreter
                        .opened)
            .limit(28)
            .toList();
    long[] always = new long[runs.get(0).size()];
    long[] ever = new long[always.length];
    Arrays.fill(always, -1);
    for (List<Long> opened : runs) {
      Arrays.setAll(always, i -> always[i] & opened.get(i));
      Arrays.setAll(ever, i -> ever[i] | opened.get(i));
    }
    return new long[][] {always, ever};
  }

  @ParameterizedTest
  @EnumSource(names = {"MALICIOUS_PLAYERS", "CLIENTS"})
  void aSecretOfOneWhoMayCheatDoesNotEnterTheRing(Target.Suppliers suppliers) {
    Plan plan =
        new RandomRingPlan(new Random(1), traits(0), Target.Suppliers.PLAYERS, false).plan();
    assertThatThrownBy(() -> PlanPrinter.print(plan, List.of(), traits(0), suppliers))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"INPUT", "CONSTANT"})
  void anIndexMayHaveAnyOperation(Op op) {
    for (int width : op.isFloating() ? List.of(32, 64) : List.of(7, 32, 64)) {
      Plan plan = HandMadePlan.ofOperation(op, width);
      assertRight(plan, print(plan, traits(0)), 2, false, List.of(), new Random(1));
    }
  }
}
