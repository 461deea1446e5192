package org.haccle4j.internal.protocols.gmw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Inputs;
import org.haccle4j.internal.protocols.executor.Machine;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.executor.RingMachine;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.testing.PlanSketch;
import org.haccle4j.internal.protocols.testing.Uniformity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What one party sees of products in a ring, and of a word's way into one. */
class RingSecrecyTest {
  private static final int WORDS = 768;

  /** Each side's messages, and the XOR of two runs', which a pad that served twice would show. */
  @ParameterizedTest
  @CsvSource({"false, 1", "false, 8", "true, 1", "true, 8"})
  void theChoicesAndTheOffersAreUniformWhateverTheFactors(boolean silent, int columns) {
    RingSketch ring = new RingSketch(2, 64);
    int left = ring.entered(0, 64, true, WORDS);
    int right = ring.entered(1, 64, true, WORDS * columns);
    ring.matrixProduct(left, right, 1, WORDS, columns);
    Plan plan = ring.plan();
    Bench bench = new Bench(2, self -> Bench.on(silent));
    run(bench, plan, 0);
    for (int from = 0; from < 2; from++) {
      byte[][] seen = new byte[2][];
      for (int input = 0; input < 2; input++) {
        run(bench, plan, -input);
        seen[input] = bench.links.sent(from, 1 - from);
        assertThat(Uniformity.holdsFor(seen[input])).isTrue();
      }
      for (int i = 0; i < seen[0].length; i++) {
        seen[0][i] ^= seen[1][i];
      }
      assertThat(Uniformity.holdsFor(seen[0])).isTrue();
    }
  }

  /** The first member's share is the rest, which it learns. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRestIsUniformOnlyWithItsMask(boolean masked) {
    RingSketch ring = new RingSketch(2, 64);
    ring.converted(1, WORDS);
    Plan plan = ring.plan();
    Supply.Limits limits = new Supply.Limits(Exchanges.TRIPLE_BATCH, Long.MAX_VALUE);
    Bench bench =
        new Bench(2, self -> masked ? Bench.on(false) : new Gmw(limits, false, () -> long[]::new));
    for (long input : new long[] {0, -1}) {
      long[] rests = bench.play(plan, run -> ownShares(run, input)).get(0);
      assertThat(Uniformity.holdsFor(rests)).isEqualTo(masked);
    }
  }

  /** The other member that draws a mask is in league with the first, so its mask counts as zero. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void oneHonestMembersMaskHidesARest(int honest) {
    RingSketch ring = new RingSketch(3, 64);
    ring.converted(1, WORDS);
    Supply.Limits limits = new Supply.Limits(Exchanges.TRIPLE_BATCH, Long.MAX_VALUE);
    Bench bench =
        new Bench(
            3,
            self -> self == honest ? Bench.on(false) : new Gmw(limits, false, () -> long[]::new));
    assertThat(Uniformity.holdsFor(bench.play(ring.plan(), run -> ownShares(run, -1)).get(0)))
        .isTrue();
  }

  /** As the kernel leaves them, the shares of this constant are the same in every lane. */
  @Test
  void theSharesOfARestAreMadeAnewBeforeTheyAreSent() {
    PlanSketch sketch = new PlanSketch(3);
    Step.Span lane = sketch.span(WORDS);
    Operand rest = new Operand.Rest(sketch.column(64, WORDS), PlanSketch.at(lane));
    Kernel zero = PlanSketch.kernel(List.of(), (graph, in) -> List.of(graph.constant(64, 0)));
    Plan bare =
        sketch.plan(false, List.of(new Step.Apply(zero, List.of(lane), List.of(), List.of(rest))));
    Rings rings = new Rings(new TreeSet<>(List.of(0)), 3, 2);
    Plan plan =
        new Plan(
            bare.signature(),
            false,
            bare.columns(),
            bare.counters(),
            bare.steps(),
            rings,
            List.of());
    Bench bench = new Bench(3, self -> Bench.on(false));
    run(bench, plan, 0);
    run(bench, plan, 0);
    for (int sender = 1; sender < 3; sender++) {
      assertThat(Uniformity.holdsFor(bench.links.sent(sender, 0))).isTrue();
    }
  }

  /** Runs the plan, and gives this party's shares of its one column. */
  private static long[] ownShares(Computation run, long input) {
    Keeper keeper = new Keeper((Gmw) run.protocol());
    long[] inputs = new long[WORDS];
    Arrays.fill(inputs, input);
    new Computation(run.committee(), keeper, run.plan(), Progress.Listener.NONE)
        .amongOwners(inputs, List.of());
    return keeper.shares;
  }

  /** Hands the machine an array for the first column, which so outlives the run. */
  private static final class Keeper extends Protocol {
    private final Gmw gmw;
    private final long[] shares = new long[WORDS];

    Keeper(Gmw gmw) {
      this.gmw = gmw;
    }

    @Override
    public String name() {
      return gmw.name();
    }

    @Override
    public boolean fits(int parties) {
      return gmw.fits(parties);
    }

    @Override
    public long memory(Plan plan, int members) {
      return gmw.memory(plan, members);
    }

    @Override
    public Chunking chunking(Step.Apply apply) {
      return gmw.chunking(apply);
    }

    @Override
    protected long prepare(Committee committee, long ands, Progress.Listener listener) {
      return gmw.prepare(committee, ands, listener);
    }

    @Override
    protected Machine start(Committee committee, Plan plan, Inputs inputs, Progress progress) {
      RingMachine machine = (RingMachine) gmw.start(committee, plan, inputs, progress);
      machine.rings().setPlane(0, 0, shares);
      return machine;
    }
  }

  private static void run(Bench bench, Plan plan, long input) {
    long[] inputs = new long[plan.signature().inputLeaves()];
    Arrays.fill(inputs, input);
    bench.play(plan, run -> run.amongOwners(inputs, List.of()));
  }
}
