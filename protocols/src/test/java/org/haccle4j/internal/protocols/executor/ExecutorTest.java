package org.haccle4j.internal.protocols.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.haccle4j.internal.protocols.testing.PlanSketch.at;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Pairs;
import org.haccle4j.internal.protocols.gmw.Gmw;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.protocols.net.Tally;
import org.haccle4j.internal.protocols.testing.Parallel;
import org.haccle4j.internal.protocols.testing.PlanSketch;
import org.haccle4j.internal.protocols.testing.RandomPlan;
import org.haccle4j.internal.protocols.testing.Table;
import org.haccle4j.internal.protocols.yao.Yao;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExecutorTest {
  /** {@code -Dplans=500} tries more. */
  private static final int PLANS = Integer.getInteger("plans", 8);

  private static final Kernel AND =
      PlanSketch.kernel(
          List.of(64, 64), (graph, in) -> List.of(graph.binary(Op.AND, in.get(0), in.get(1))));
  private static final Kernel XOR =
      PlanSketch.kernel(
          List.of(64, 64), (graph, in) -> List.of(graph.binary(Op.XOR, in.get(0), in.get(1))));

  private static final int EVALUATOR = Pairs.sendsTransfers("p0", "p1") ? 1 : 0;

  @ParameterizedTest
  @CsvSource({"yao, 2", "gmw, 1", "gmw, 2", "rep3, 3"})
  void randomPlansAgreeWithAClearRun(String protocol, int players) {
    Table table = new Table(protocol, players);
    for (int seed = 0; seed < PLANS; seed++) {
      Random random = new Random(100L * seed + players);
      Plan plan = RandomPlan.of(random, players);
      if (seed % 3 == 2) {
        table.assertServersAgree(plan, random);
      } else {
        table.assertOwnersAgree(plan, random);
      }
    }
  }

  /** One lane for each cell of two owners' inputs. */
  private static Plan map(Kernel kernel, int cells) {
    PlanSketch sketch = new PlanSketch(2);
    int width = kernel.circuit().inputs().get(0).leaf().bits();
    Step.Span lane = sketch.span(cells);
    List<Operand> reads =
        List.of(
            new Operand.Given(sketch.input(width, cells, 0), at(lane)),
            new Operand.Given(sketch.input(width, cells, 1), at(lane)));
    List<Operand> writes = List.of(new Operand.Result(sketch.output(width, cells, 0, 1), at(lane)));
    return sketch.plan(false, List.of(new Step.Apply(kernel, List.of(lane), reads, writes)));
  }

  /** Each round reads a word of the evaluator, in one lane. */
  private static Plan fold(int rounds) {
    PlanSketch sketch = new PlanSketch(2);
    Step.Span round = sketch.span(rounds);
    Operand carried = new Operand.Cell(sketch.column(64, 1), at(0));
    Operand given = new Operand.Given(sketch.input(64, rounds, EVALUATOR), at(round));
    Operand result = new Operand.Result(sketch.output(64, 1, 0, 1), at(0));
    Kernel add =
        PlanSketch.kernel(
            List.of(64, 64),
            (graph, in) -> Collections.nCopies(2, graph.binary(Op.ADD, in.get(0), in.get(1))));
    Step step = new Step.Apply(add, List.of(), List.of(carried, given), List.of(carried, result));
    return sketch.plan(false, List.of(new Step.Repeat(round, List.of(step))));
  }

  /** Transfers end at and just after a group's end; the last has more than a link holds. */
  @Test
  void aLongRepeatOnYaoTakesARoundForEachGroupOfTransfers() {
    Table table = new Table("yao", 2);
    for (int rounds : new int[] {1, 1024, 1025, 4200}) {
      Plan plan = fold(rounds);
      long bits = Holders.bitsRead(plan, false, holder -> holder == EVALUATOR);
      Tally cost = table.cost(() -> table.assertOwnersAgree(plan, new Random(rounds)));
      assertThat(cost.rounds()).isEqualTo(Math.max(2, Exchanges.transferGroups(bits)));
      assertThat(cost.bytesSent()).isEqualTo(28 + 32 * bits + 32L * 63 * rounds + 2 * 8);
    }
  }

  @Test
  void yaoRunsManyChunksAndStretches() {
    Kernel product =
        PlanSketch.kernel(
            List.of(16, 16), (graph, in) -> List.of(graph.binary(Op.MUL, in.get(0), in.get(1))));
    Plan plan = map(product, 1100);
    Table table = new Table("yao", 2);
    table.assertOwnersAgree(plan, new Random(1));
    List<Long> done = new ArrayList<>();
    long ands = 1100L * product.bits().andGates();
    table.play(
        plan,
        (now, total) -> done.add(total == ands ? now : -1),
        run -> run.onShares(new long[2200]));
    assertThat(done).hasSizeGreaterThan(5).isSorted().startsWith(0L).endsWith(ands);
  }

  @Test
  void gmwTakesARoundForEachLayerOfEachChunkAndUsesPreparedTriples() {
    Kernel add =
        PlanSketch.kernel(
            List.of(3, 3), (graph, in) -> List.of(graph.binary(Op.ADD, in.get(0), in.get(1))));
    Plan plan = map(add, 70_001);
    Table table = new Table("gmw", 2);
    assertThat(table.play(plan, Progress.Listener.NONE, Computation::prepare))
        .containsOnly(70_001L * add.bits().andGates());
    Tally cost = table.cost(() -> table.assertOwnersAgree(plan, new Random(1)));
    assertThat(Exchanges.gmwLayers(plan)).isEqualTo(2L * add.bits().andDepth());
    assertThat(cost.rounds()).isEqualTo(Exchanges.gmwLayers(plan) + 1);
    assertThat(cost.bytesSent())
        .isEqualTo(2 * (Exchanges.gmwOpenedBytes(plan) + (3 * 70_001 + 7) / 8));
  }

  @Test
  void bothPartiesCanSendMoreOfAResultThanALinkHolds() {
    Plan plan = map(XOR, 560_000);
    long[] inputs = new Random(1).longs(1_120_000).toArray();
    long[] expected =
        IntStream.range(0, 560_000).mapToLong(i -> inputs[i] ^ inputs[560_000 + i]).toArray();
    for (Computation.Opened opened :
        new Table("gmw", 2)
            .play(plan, Progress.Listener.NONE, run -> run.amongOwners(inputs, List.of()))) {
      assertThat(Arrays.equals(opened.outputs(), expected)).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yao", "gmw"})
  void aPartyThatFailsInTheMiddleEndsTheRunForTheOther(String protocol) {
    Progress.Listener fails =
        (done, total) -> {
          if (done > 0) {
            throw new OutOfMemoryError("a test");
          }
        };
    Table table = new Table(protocol, 2);
    AtomicReference<Throwable> heard = new AtomicReference<>();
    CountDownLatch ended = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                table.play(
                    fold(300),
                    fails,
                    run -> {
                      try {
                        return run.amongOwners(new long[300], List.of());
                      } catch (RunAborted e) {
                        heard.set(e);
                        ended.countDown();
                        return null;
                      }
                    }))
        .hasRootCauseInstanceOf(OutOfMemoryError.class);
    Parallel.await(
        Parallel.start(
            () -> {
              ended.await();
              return null;
            }));
    assertThat(heard.get()).hasMessageStartingWith("p0 ");
  }

  @Test
  void operandsThatDoNotFitTheKernelAreRefused() {
    PlanSketch sketch = new PlanSketch(1);
    Step step = new Step.Apply(XOR, List.of(), List.of(new Operand.Known(64, at(1))), List.of());
    Plan plan = sketch.plan(false, List.of(step));
    assertThatThrownBy(
            () ->
                new Table("gmw", 1)
                    .play(plan, Progress.Listener.NONE, run -> run.onShares(new long[0])))
        .hasMessageContaining("64 bits for a kernel's 128");
  }

  @Test
  void aProductInManyLanesDoesNotHoldItsPartialProducts() {
    Kernel product =
        PlanSketch.kernel(
            List.of(64, 64), (graph, in) -> List.of(graph.binary(Op.MUL, in.get(0), in.get(1))));
    Step.Apply step = (Step.Apply) map(product, 64).steps().get(0);
    assertThat(Chunking.forYao(step).schedule().slots()).isLessThan(64 * 64 / 8);
  }

  @Test
  void memoryGrowsOnlyWithTheData() {
    for (Protocol protocol : List.of(new Yao(), new Gmw())) {
      long growth =
          protocol.memory(map(AND, 2_000_000), 2) - protocol.memory(map(AND, 1_000_000), 2);
      // A row has three leaves of 8 bytes, and the result is held and sent in a few copies.
      assertThat(growth / 1_000_000).isBetween(24L, 100L);
    }
  }
}
