package org.haccle4j.internal.protocols.rep3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.protocols.testing.PlanSketch.at;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.net.TappedLinks;
import org.haccle4j.internal.protocols.party.Player;
import org.haccle4j.internal.protocols.testing.Parallel;
import org.haccle4j.internal.protocols.testing.PlanSketch;
import org.haccle4j.internal.protocols.testing.Uniformity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * All that one party receives is uniform together, whatever the others' inputs are, and even given
 * the masks that it knows. Every lane has the same inputs, so each is a sample of one small run.
 */
class Rep3SecrecyTest {
  private static final int LANES = 1 << 14;
  private static final int WIDTH = 2;
  private static final List<String> NAMES = List.of("p0", "p1", "p2");

  /** Each sends so many words of the ring first and last, and between them one bit at a time. */
  private enum Program {
    AND(0, 0),
    AND_ON_SERVERS(0, 0),
    PRODUCT(2, 0),
    GROUP(3, 0),
    TO_RING(0, 1);

    final int wordsFirst;
    final int wordsLast;

    Program(int wordsFirst, int wordsLast) {
      this.wordsFirst = wordsFirst;
      this.wordsLast = wordsLast;
    }
  }

  @ParameterizedTest
  @EnumSource(Program.class)
  void whatAPartyReceivesIsUniform(Program program) {
    for (int observer = 0; observer < 3; observer++) {
      for (long input : new long[] {0, 3}) {
        assertThat(isUniform(program, observer, input, new Rep3())).isTrue();
        assertThat(
                isUniform(
                    program, observer, input, new Rep3(TestMasks.knownTo(observer, Set.of()))))
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "AND, INPUT_BITS, 0",
    "AND, AND, 1",
    "AND_ON_SERVERS, INPUT_BITS, 2",
    "PRODUCT, INPUT_WORDS, 1",
    "PRODUCT, PRODUCT, 0",
    "GROUP, INPUT_WORDS, 0",
    "TO_RING, CONVERSION, 1",
    "TO_RING, CONVERSION, 2"
  })
  void andIsNotIfAMaskIsLeftOut(Program program, Masks.Use leftOut, int observer) {
    assertThat(
            isUniform(program, observer, 3, new Rep3(TestMasks.knownTo(observer, Set.of(leftOut)))))
        .isFalse();
  }

  @Test
  void noTwoRunsOrSessionsHaveTheSameMasks() {
    Set<String> transcripts = new HashSet<>();
    for (int session = 0; session < 2; session++) {
      TappedLinks links = new TappedLinks(NAMES);
      List<Computation> runs = prepared(links, plan(Program.AND), new Rep3());
      for (int run = 0; run < 2; run++) {
        play(links, runs, false, 0);
        for (int sender = 0; sender < 3; sender++) {
          transcripts.add(Arrays.toString(Arrays.copyOf(links.sent(sender, (sender + 2) % 3), 16)));
        }
      }
    }
    assertThat(transcripts).hasSize(2 * 2 * 3);
  }

  /** As they are computed, the shares of these constants are the same in every lane. */
  @Test
  void theSharesOfAResultAreFresh() {
    PlanSketch sketch = new PlanSketch(3);
    Step.Span lane = sketch.span(LANES);
    Operand bits = new Operand.Result(sketch.output(WIDTH, LANES, 0), at(lane));
    Operand word = new Operand.Result(sketch.output(WIDTH, LANES, 0), at(lane));
    Kernel copy = PlanSketch.kernel(List.of(WIDTH), (graph, in) -> in);
    Step.Total one = new Step.Total(word, List.of(new Step.Monomial(1, List.of())));
    Plan plan =
        sketch.plan(
            false,
            List.of(
                new Step.Apply(
                    copy, List.of(lane), List.of(new Operand.Known(WIDTH, at(1))), List.of(bits)),
                new Step.Sum(List.of(lane), List.of(), List.of(one))));
    TappedLinks links = run(plan, new Rep3(), false, 0);
    for (int sender = 1; sender < 3; sender++) {
      assertThat(isUniform(links.sent(sender, 0), 2, 0)).isTrue();
    }
    assertThat(links.sent(0, 1)).isEmpty();
    assertThat(links.sent(1, 2)).isEmpty();
  }

  private static boolean isUniform(Program program, int observer, long input, Rep3 protocol) {
    TappedLinks links = run(plan(program), protocol, program == Program.AND_ON_SERVERS, input);
    assertThat(links.sent((observer + 2) % 3, observer)).isEmpty();
    int wordsLast = observer == 0 ? 0 : program.wordsLast;
    return isUniform(links.sent((observer + 1) % 3, observer), program.wordsFirst, wordsLast);
  }

  private static TappedLinks run(Plan plan, Rep3 protocol, boolean onShares, long input) {
    TappedLinks links = new TappedLinks(NAMES);
    play(links, prepared(links, plan, protocol), onShares, input);
    return links;
  }

  private static List<Computation> prepared(TappedLinks links, Plan plan, Rep3 protocol) {
    List<Computation> runs =
        links.meshes().stream()
            .map(
                mesh ->
                    new Computation(
                        new Player(mesh).committee(NAMES), protocol, plan, Progress.Listener.NONE))
            .toList();
    Parallel.each(3, player -> runs.get(player).prepare());
    return runs;
  }

  private static void play(
      TappedLinks links, List<Computation> runs, boolean onShares, long input) {
    links.forget();
    long[] leaves = new long[runs.get(0).plan().signature().inputLeaves()];
    Arrays.fill(leaves, input);
    Parallel.each(
        3,
        player ->
            onShares
                ? runs.get(player).onShares(leaves)
                : runs.get(player).amongOwners(leaves, List.of()));
  }

  private static boolean isUniform(byte[] received, int wordsFirst, int wordsLast) {
    PackedBits bits = new PackedBits((long) received.length * Byte.SIZE);
    bits.xorFrom(received, 0, received.length);
    int bitsOfLane = received.length * Byte.SIZE / LANES;
    assertThat(bitsOfLane).isPositive();
    PackedBits[] rows = new PackedBits[bitsOfLane];
    for (int row = 0; row < bitsOfLane; ) {
      int width = row < wordsFirst * WIDTH || row >= bitsOfLane - wordsLast * WIDTH ? WIDTH : 1;
      for (int bit = 0; bit < width; bit++) {
        rows[row + bit] = new PackedBits(LANES);
        for (int lane = 0; lane < LANES; lane++) {
          rows[row + bit].set(lane, 1, bits.get((long) row * LANES + (long) lane * width + bit, 1));
        }
      }
      row += width;
    }
    return Uniformity.holdsFor(Stream.of(rows).map(PackedBits::words).toArray(long[][]::new));
  }

  private static Plan plan(Program program) {
    PlanSketch sketch = new PlanSketch(3);
    Step.Span lane = sketch.span(LANES);
    int width = program == Program.PRODUCT ? WIDTH : 1;
    List<Operand> given = new ArrayList<>();
    for (int party = 0; party < 3; party++) {
      given.add(new Operand.Given(sketch.input(width, LANES, party), at(lane)));
    }
    TreeSet<Integer> ring = new TreeSet<>();
    List<Step> steps =
        switch (program) {
          case AND, AND_ON_SERVERS -> List.of(and(sketch, lane, given));
          case PRODUCT -> product(sketch, lane, ring);
          case GROUP -> List.of(group(sketch, ring));
          case TO_RING -> List.of(toRing(sketch, lane, given, ring));
        };
    Plan bare = sketch.plan(false, steps);
    Plan plan =
        new Plan(
            bare.signature(),
            false,
            bare.columns(),
            bare.counters(),
            steps,
            new Rings(ring, 2, 1),
            List.of());
    PlanChecker.check(plan);
    return plan;
  }

  private static Step and(PlanSketch sketch, Step.Span lane, List<Operand> given) {
    Kernel all =
        PlanSketch.kernel(
            List.of(1, 1, 1),
            (graph, in) ->
                List.of(
                    graph.binary(Op.AND, graph.binary(Op.AND, in.get(0), in.get(1)), in.get(2))));
    return new Step.Apply(
        all, List.of(lane), given, List.of(new Operand.Cell(sketch.column(1, LANES), at(lane))));
  }

  /** The ring computes ab + bc + ca, which then goes to bits. */
  private static List<Step> product(PlanSketch sketch, Step.Span lane, Set<Integer> ring) {
    List<Step> steps = new ArrayList<>();
    List<Step.Monomial> products = new ArrayList<>();
    for (int party = 0; party < 3; party++) {
      ring.add(sketch.column(WIDTH, LANES));
      steps.add(new Step.Enter(party, party));
      products.add(
          new Step.Monomial(
              1,
              List.of(
                  new Operand.Cell(party, at(lane)), new Operand.Cell((party + 1) % 3, at(lane)))));
    }
    int total = sketch.column(WIDTH, LANES);
    ring.add(total);
    steps.add(
        new Step.Sum(
            List.of(lane),
            List.of(),
            List.of(new Step.Total(new Operand.Cell(total, at(lane)), products))));
    Kernel adder =
        PlanSketch.kernel(
            List.of(WIDTH, WIDTH),
            (graph, in) -> List.of(graph.binary(Op.ADD, in.get(0), in.get(1))));
    List<Operand> summands =
        List.of(
            new Operand.Summand(total, at(lane), 0, WIDTH),
            new Operand.Summand(total, at(lane), 1, WIDTH));
    steps.add(
        new Step.Apply(
            adder,
            List.of(lane),
            summands,
            List.of(new Operand.Cell(sketch.column(WIDTH, LANES), at(lane)))));
    return steps;
  }

  private static Step group(PlanSketch sketch, Set<Integer> ring) {
    int column = sketch.column(WIDTH, 3 * LANES);
    ring.add(column);
    return new Step.Enter(sketch.inputOfEach(WIDTH, LANES), column);
  }

  /** Half of the lanes write outside the column, and their rests are opened too. */
  private static Step toRing(
      PlanSketch sketch, Step.Span lane, List<Operand> given, Set<Integer> ring) {
    int column = sketch.column(WIDTH, LANES / 2);
    ring.add(column);
    Kernel subtractor =
        PlanSketch.kernel(
            List.of(1, 1, 1, WIDTH),
            (graph, in) -> {
              int parity =
                  graph.binary(Op.XOR, graph.binary(Op.XOR, in.get(0), in.get(1)), in.get(2));
              return List.of(
                  graph.binary(Op.SUB, graph.convert(Op.SIGN_EXTEND, parity, WIDTH), in.get(3)));
            });
    List<Operand> reads = new ArrayList<>(given);
    reads.add(new Operand.Mask(column, at(lane), 0));
    return new Step.Apply(
        subtractor, List.of(lane), reads, List.of(new Operand.Rest(column, at(lane))));
  }
}
