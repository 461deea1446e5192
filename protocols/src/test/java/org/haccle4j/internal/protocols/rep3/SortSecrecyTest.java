package org.haccle4j.internal.protocols.rep3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.SortShape;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.protocols.net.TappedLinks;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Player;
import org.haccle4j.internal.protocols.testing.Parallel;
import org.haccle4j.internal.protocols.testing.PlanSketch;
import org.haccle4j.internal.protocols.testing.Uniformity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What a sort opens, and how much it sends, is distributed alike for all keys. The test reads all
 * three links, where the shares of an opened value add up to it.
 */
class SortSecrecyTest {
  private static final List<String> NAMES = List.of("p0", "p1", "p2");

  /** So few rows take one opening, of one byte. They have 24 orders. */
  private static final int FEW = 4;

  private static final int ORDERS = 24;
  private static final int SORTS = 20 * ORDERS;

  /** Uniform counts of 24 kinds pass this χ² once in 10¹² times. */
  private static final double MOST_SQUARES = 108;

  /** The keys of two parties' tables, one after the other. */
  private enum Keys {
    NO_MATCH,
    ALL_MATCH,
    ONE_KEY;

    long[] of(int rows) {
      return LongStream.range(0, rows)
          .map(row -> this == NO_MATCH ? 100 - row : this == ALL_MATCH ? row % (rows / 2) : 7)
          .toArray();
    }
  }

  /** Each party in turn knows two of the three permutations, and they are the same each time. */
  @ParameterizedTest
  @CsvSource({"NO_MATCH, 0", "ALL_MATCH, 1", "ONE_KEY, 2"})
  void comparisonsAndPlacesShowAUniformOrder(Keys keys, int observer) {
    Rep3 protocol = new Rep3(TestMasks.knownTo(observer, Set.of()));
    assertThat(opensUniformly(protocol, keys, Byte.SIZE)).isTrue();
    assertThat(opensUniformly(protocol, keys, 1)).isTrue();
    assertThat(opensUniformly(new Rep3(), keys, Byte.SIZE)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Keys.class)
  void butNotWithoutTheShuffleOrTheTieBreak(Keys keys) {
    assertThat(opensUniformly(unshuffled(), keys, Byte.SIZE)).isFalse();
    assertThat(opensUniformly(unshuffled(), keys, 1)).isFalse();
    assertThat(opensUniformly(unnumbered(), keys, Byte.SIZE)).isEqualTo(keys == Keys.NO_MATCH);
  }

  @Test
  void theSizesOfMessagesDoNotDependOnTheKeys() {
    assertThat(sendsAlike(new Rep3())).isTrue();
    assertThat(sendsAlike(unshuffled())).isFalse();
    assertThat(sendsAlike(unnumbered())).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0, HANDOVER", "1, RESHARING", "2, HANDOVER", "2, RESHARING"})
  void whatAPartyReceivesInAShuffleIsUniformUnlessAMaskIsLeftOut(int observer, Masks.Use use) {
    for (boolean back : new boolean[] {false, true}) {
      int party = back ? (3 - observer) % 3 : observer;
      assertThat(receivesUniformly(party, back, Set.of())).isTrue();
      assertThat(receivesUniformly(party, back, Set.of(use))).isFalse();
    }
  }

  /** Every lane compares the same two rows, whose shares are public, so each is a sample. */
  @Test
  void whatAPartyReceivesInAComparisonIsUniformUntilTheOpening() {
    for (int observer = 0; observer < 3; observer++) {
      assertThat(comparesUniformly(observer, Set.of())).isTrue();
      assertThat(comparesUniformly(observer, Set.of(Masks.Use.AND))).isFalse();
    }
  }

  @Test
  void nothingIsOpenedIfTheCheckFails() {
    TappedLinks links = new TappedLinks(NAMES);
    Openings openings =
        new Openings(
            new Circle(new Player(links.meshes().get(0)).committee(NAMES)),
            () -> {
              throw new RunAborted("checked");
            });
    long[] word = new long[1];
    assertThatThrownBy(() -> openings.bits(word, word, 8, word)).hasMessage("checked");
    assertThatThrownBy(() -> openings.permutation(new SharedRows(FEW, 2))).hasMessage("checked");
    links.meshes().get(0).flush();
    assertThat(links.sent(0, 2)).isEmpty();
  }

  private static Rep3 unshuffled() {
    return new Rep3(TestMasks.knownTo(0, Set.of(Masks.Use.PERMUTATION)));
  }

  private static Rep3 unnumbered() {
    return new Rep3(Masks::common, row -> 0);
  }

  private static boolean opensUniformly(Rep3 protocol, Keys keys, int width) {
    boolean byRadix = new SortShape(FEW, width).byRadix();
    assertThat(byRadix).isEqualTo(width == 1);
    byte[][] sent = new Session(plan(FEW, width, SORTS), protocol).run(keys.of(FEW));
    Map<Integer, Integer> counts = new HashMap<>();
    for (int sort = 1; sort <= SORTS; sort++) {
      int opened = 0;
      for (byte[] link : sent) {
        int share = link[link.length / SORTS * sort - 1] & 0xFF;
        // Four places of two bits are added, each with its own carry.
        opened ^= share ^ (byRadix ? (opened & share & 0x55) << 1 : 0);
      }
      counts.merge(opened, 1, Integer::sum);
    }
    double expected = (double) SORTS / ORDERS;
    double squares = counts.values().stream().mapToDouble(n -> Math.pow(n - expected, 2)).sum();
    return counts.size() <= ORDERS
        && squares / expected + (ORDERS - counts.size()) * expected < MOST_SQUARES;
  }

  /** In a sort of several levels, the mean bytes differ by less than ten standard errors. */
  private static boolean sendsAlike(Rep3 protocol) {
    int rows = 160;
    int runs = 16;
    Session session = new Session(plan(rows, Byte.SIZE, 1), protocol);
    DoubleSummaryStatistics means = new DoubleSummaryStatistics();
    double variance = 0;
    for (Keys keys : Keys.values()) {
      double[] bytes = new double[runs];
      Arrays.setAll(bytes, run -> session.run(keys.of(rows))[0].length);
      double mean = Arrays.stream(bytes).average().orElseThrow();
      means.accept(mean);
      variance += Arrays.stream(bytes).map(each -> Math.pow(each - mean, 2)).sum() / (runs - 1) / 3;
    }
    return means.getMax() - means.getMin() <= 10 * Math.sqrt(2 * variance / runs);
  }

  /** Every row is zero, and every permutation the identity, so each row is a sample. */
  private static boolean receivesUniformly(int observer, boolean back, Set<Masks.Use> leftOut) {
    int rows = 1 << 12;
    TappedLinks links = new TappedLinks(NAMES);
    Parallel.each(
        3,
        party -> {
          Committee committee = new Player(links.meshes().get(party)).committee(NAMES);
          Circle circle = new Circle(committee);
          Masks masks = withoutPermutations(TestMasks.knownTo(observer, leftOut).apply(committee));
          new Shuffle(circle, circle.mirrored(), masks, rows).apply(new SharedRows(rows, 1), back);
          return party;
        });
    assertThat(links.sent((observer + (back ? 1 : 2)) % 3, observer)).isEmpty();
    return isUniformButForLast(links.sent((observer + (back ? 2 : 1)) % 3, observer), rows, 0);
  }

  private static boolean comparesUniformly(int observer, Set<Masks.Use> leftOut) {
    int lanes = 1 << 12;
    int bits = 4;
    TappedLinks links = new TappedLinks(NAMES);
    int[] right = new int[lanes];
    Arrays.fill(right, 1);
    Parallel.each(
        3,
        party -> {
          Committee committee = new Player(links.meshes().get(party)).committee(NAMES);
          SharedRows rows = new SharedRows(lanes, bits);
          rows.putPublic(party, 0, bits, row -> 5L * row);
          Masks masks = TestMasks.knownTo(observer, leftOut).apply(committee);
          new Comparisons(rows, lanes, masks, new Openings(new Circle(committee), () -> {}))
              .compare(new int[lanes], right, lanes, new byte[lanes]);
          return party;
        });
    return isUniformButForLast(links.sent((observer + 1) % 3, observer), lanes, 1);
  }

  /** The messages each have a bit for every sample. */
  private static boolean isUniformButForLast(byte[] received, int samples, int skipped) {
    long[][] messages = new long[received.length * Byte.SIZE / samples - skipped][];
    assertThat(messages.length).isPositive();
    Arrays.setAll(
        messages, i -> Uniformity.words(received, i * samples / Byte.SIZE, samples / Long.SIZE));
    return Uniformity.holdsFor(messages);
  }

  /** Each row draws its own place. */
  private static Masks withoutPermutations(Masks masks) {
    return new Masks() {
      private final long[] drawn = new long[2];

      @Override
      public void withNext(Use use, long[] words, int count) {
        masks.withNext(use, words, count);
        replace(use, 0, words, count);
      }

      @Override
      public void withPrevious(Use use, long[] words, int count) {
        masks.withPrevious(use, words, count);
        replace(use, 1, words, count);
      }

      private void replace(Use use, int side, long[] words, int count) {
        for (int word = 0; use == Use.PERMUTATION && word < count; word++) {
          words[word] = (drawn[side] + 1) | (drawn[side] + 2) << Integer.SIZE;
          drawn[side] += 2;
        }
      }
    };
  }

  private static Plan plan(int rows, int width, int sorts) {
    PlanSketch sketch = new PlanSketch(3);
    int keys = sketch.column(width, rows);
    Step.Span lane = sketch.span(rows / 2);
    List<Step> steps = new ArrayList<>();
    for (int party = 0; party < 2; party++) {
      Index cell = new Index.Linear(party * rows / 2, List.of(new Index.Term(lane.counter(), 1)));
      steps.add(
          new Step.Apply(
              PlanSketch.kernel(List.of(width), (graph, in) -> in),
              List.of(lane),
              List.of(new Operand.Given(sketch.input(width, rows / 2, party), PlanSketch.at(lane))),
              List.of(new Operand.Cell(keys, cell))));
    }
    steps.add(new Step.Order(sketch.column(Integer.SIZE, rows), List.of(new Step.Key(keys, true))));
    Plan plan = sketch.plan(false, List.of(new Step.Repeat(sketch.span(sorts), steps)));
    PlanChecker.check(plan);
    return plan;
  }

  private static final class Session {
    private final TappedLinks links = new TappedLinks(NAMES);
    private final List<Computation> runs = new ArrayList<>();

    Session(Plan plan, Rep3 protocol) {
      for (Mesh mesh : links.meshes()) {
        Committee committee = new Player(mesh).committee(NAMES);
        runs.add(new Computation(committee, protocol, plan, Progress.Listener.NONE));
      }
      Parallel.each(3, party -> runs.get(party).prepare());
    }

    /** What each party sent to its previous. */
    byte[][] run(long[] leaves) {
      links.forget();
      Parallel.each(3, party -> runs.get(party).amongOwners(leaves, List.of()));
      return new byte[][] {links.sent(0, 2), links.sent(1, 0), links.sent(2, 1)};
    }
  }
}
