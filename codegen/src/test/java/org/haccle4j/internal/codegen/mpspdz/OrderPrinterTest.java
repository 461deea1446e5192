package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.mpspdz.rolled.Listing;
import org.haccle4j.internal.codegen.mpspdz.rolled.PlanPrinter;
import org.haccle4j.internal.codegen.mpspdz.rolled.Routine;
import org.haccle4j.internal.codegen.mpspdz.rolled.Shuffling;
import org.haccle4j.internal.codegen.mpspdz.rolled.Traits;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.fixtures.RandomSorts;
import org.haccle4j.internal.hir.fixtures.RandomTables;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderPrinterTest {
  private static final int SEEDS = Integer.getInteger("haccle.mpSpdzSeeds", 60) / 3;
  private static final Traits CHECKED = VirtualMachine.SPDZ_WISE.traits(3);

  private static Listing print(Plan plan, Traits traits) {
    return PlanPrinter.print(plan, List.of(), traits, Target.Suppliers.PLAYERS);
  }

  private static long[] received(ClearPlayers run, int member) {
    return run.received.get(member).values().stream().mapToLong(value -> value).toArray();
  }

  @Test
  void randomTablesAreSortedStably() {
    int[] lengths = {1, 2, 5, 63, 64, 65, 200, 641};
    int[] widths = {1, 2, 8, 31, 32, 33, 64};
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      int keys = 1 + random.nextInt(3);
      SortingPlan sorting =
          new SortingPlan(
              lengths[seed % lengths.length],
              random
                  .ints(keys + random.nextInt(3), 0, widths.length)
                  .mapToObj(i -> widths[i])
                  .toList(),
              Stream.generate(random::nextBoolean).limit(keys).toList());
      Traits traits =
          seed % 3 == 0
              ? CHECKED
              : new Traits(3, 3, true, seed % 2 == 0 ? 64 : 1 << 14, Shuffling.SEMI_HONEST);
      boolean forClients = seed % 5 == 1;
      Plan plan = sorting.plan();
      Listing listing =
          PlanPrinter.print(
              plan,
              List.of(),
              traits,
              forClients ? Target.Suppliers.CLIENTS : Target.Suppliers.PLAYERS);
      long[] leaves = sorting.leaves(random);
      int clients = forClients ? 3 : 0;
      ClearPlayers run = new ClearPlayers(plan.signature(), listing, 3, clients, leaves, random);

      assertThat(received(run, clients)).as("seed %d", seed).isEqualTo(sorting.expected(leaves));
    }
  }

  /** The simulator is the judge, so a network and a shuffle must give the same. */
  @ParameterizedTest
  @EnumSource
  void theCompilersSortsAgree(VirtualMachine machine) {
    boolean shuffled = false;
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      int rows = seed % 2 == 0 ? 5 : 40;
      LoopCircuit circuit =
          seed % 4 < 2 ? RandomSorts.circuit(seed, rows, true) : RandomTables.circuit(seed, rows);
      Compilation compilation =
          new Compilation(
              circuit,
              Options.DEFAULT,
              seed % 2 == 0 ? Limits.Loops.ROLLED : Limits.Loops.AUTO,
              List.of());
      Signature signature = circuit.signature();
      Deployment deployment = HandMadePlan.deployment(machine, signature, seed % 3 == 0 ? 3 : 0);
      Listing listing = RolledProgram.of(compilation, deployment).listing();
      int players = deployment.players().size();
      int clients = deployment.forClients() ? signature.parties().size() : 0;
      Random random = new Random(seed);
      long[] leaves = HandMadePlan.leaves(signature, random);
      ClearPlayers run = new ClearPlayers(signature, listing, players, clients, leaves, random);

      assertThat(received(run, clients == 0 ? 0 : players))
          .as("seed %d", seed)
          .isEqualTo(Simulator.run(circuit, leaves).outputs());
      shuffled |= listing.count(Listing.SHUFFLED) > 0;
    }
    assertThat(shuffled)
        .isEqualTo(machine == VirtualMachine.REPLICATED || machine == VirtualMachine.SPDZ_WISE);
  }

  /** With no shuffle, or no row numbers, nearly all the answers would be the same for some keys. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  void theAnswersAreAsOftenTrueWhateverTheKeys(int slope) {
    int rows = 64;
    int runs = 40;
    Plan plan = new SortingPlan(rows, List.of(8), List.of(true)).plan();
    Listing listing = print(plan, new Traits(3, 3, true, 1 << 10, Shuffling.SEMI_HONEST));
    long[] keys = LongStream.range(0, rows).map(row -> (slope * row) & 0xff).toArray();
    Random random = new Random(1);
    long less = 0;
    for (int run = 0; run < runs; run++) {
      ClearPlayers players = new ClearPlayers(plan.signature(), listing, 3, 0, keys, random);
      less += players.interpreter.compared.stream().filter(answer -> answer == 1).count();
    }

    // Quicksort makes 360.7 comparisons of 64 rows on average, and the plan sorts twice.
    assertThat((double) less / runs).isBetween(320.0, 400.0);
  }

  @Test
  void theCountsForecastARun() {
    SortingPlan sorting = new SortingPlan(3000, List.of(32), List.of(true));
    Plan plan = sorting.plan();
    Listing listing = print(plan, CHECKED);
    Random random = new Random(1);
    ClearPlayers run =
        new ClearPlayers(plan.signature(), listing, 3, 0, sorting.leaves(random), random);

    assertThat((double) listing.count(Listing.ANDS) / run.interpreter.ands).isBetween(0.9, 1.1);
  }

  @ParameterizedTest
  @CsvSource({"5, 64, 9", "1000, 1000, 6", "30000, 30000, 4"})
  void oneCheckCoversEnoughShuffles(int length, int rows, int shuffles) {
    Plan plan = new SortingPlan(length, List.of(1), List.of(true)).plan();
    HandMadePlan backend = new HandMadePlan(plan, VirtualMachine.SPDZ_WISE);
    Compilation compilation = backend.compilation();

    assertThat(backend.rolled(compilation).listing().routines())
        .contains(new Routine("shuffle", List.of(rows, shuffles, 0)));
    assertThat(backend.preprocessing(compilation, Map.of()).batch())
        .isGreaterThan((shuffles - 1L) * rows);
  }

  @ParameterizedTest
  @EnumSource(names = {"SEMI2K", "SPDZ2K", "MALICIOUS_REPLICATED"})
  void theOtherVirtualMachinesDoNotShuffle(VirtualMachine machine) {
    Plan plan = new SortingPlan(5, List.of(8), List.of(true)).plan();

    assertThatThrownBy(() -> print(plan, machine.traits(3))).hasMessageContaining("another target");
  }

  @Test
  void shufflesCanBeTurnedOff() {
    LoopCircuit circuit = RandomSorts.circuit(1, 40, false);
    Deployment deployment =
        HandMadePlan.deployment(VirtualMachine.SPDZ_WISE, circuit.signature(), 0);
    ToLongFunction<Options> shuffled =
        options ->
            RolledProgram.of(new Compilation(circuit, options), deployment)
                .listing()
                .count(Listing.SHUFFLED);

    assertThat(shuffled.applyAsLong(Options.DEFAULT)).isPositive();
    assertThat(shuffled.applyAsLong(new Options(Options.Goal.SIZE, Set.of("shuffles")))).isZero();
  }

  @ParameterizedTest
  @CsvSource({"REPLICATED, 5", "REPLICATED, 700", "SPDZ_WISE, 700"})
  void theEngineAgrees(VirtualMachine machine, int rows) {
    SortingPlan sorting = new SortingPlan(rows, List.of(1, 64, 7, 32), List.of(true, true, false));
    long[] leaves = sorting.leaves(new Random(1));

    assertThat(new HandMadePlan(sorting.plan(), machine).onTheEngine(leaves))
        .isEqualTo(sorting.expected(leaves));
  }

  @ParameterizedTest
  @EnumSource(names = {"SEMI2K", "SPDZ2K", "MALICIOUS_REPLICATED"})
  void networksRunOnTheEngine(VirtualMachine machine) {
    LoopCircuit circuit = RandomSorts.circuit(1, 9, true);
    Deployment deployment = HandMadePlan.deployment(machine, circuit.signature(), 0);
    Plan plan =
        new Compilation(circuit, Options.DEFAULT).withTarget(machine.target(deployment)).plan();
    long[] leaves = HandMadePlan.leaves(circuit.signature(), new Random(1));

    assertThat(new HandMadePlan(plan, machine).onTheEngine(leaves))
        .isEqualTo(Simulator.run(circuit, leaves).outputs());
  }
}
