package org.haccle4j.internal.protocols.gmw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.party.Triples;
import org.haccle4j.internal.protocols.testing.Uniformity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one party sees of the ANDs on silent transfers. */
class TripleSecrecyTest {
  private static final int WORDS = 128;
  private static final int BYTES = WORDS * Long.BYTES;
  private final Bench two = new Bench(2, player -> Bench.on(true));

  @Test
  void theOpenedOperandsAreUniformWhateverTheOthersInput() {
    for (long input : new long[] {0, -1}) {
      two.play(Bench.ands(2, WORDS), Computation::prepare);
      assertThat(isOpeningUniform(two, input)).isTrue();
    }
  }

  /** With b = c = 0 the triples are still right, and the second operand has no mask. */
  @Test
  void withoutAMaskTheyAreNot() {
    for (long input : new long[] {0, -1}) {
      List<Triples.Batch> real = triples(two);
      for (int player = 0; player < 2; player++) {
        Triples.Batch bare =
            new Triples.Batch(real.get(player).a(), new long[WORDS], new long[WORDS]);
        two.committees.get(player).triples().add(bare);
      }
      assertThat(isOpeningUniform(two, input)).isFalse();
    }
  }

  /** The first party knows both messages, and so their XOR. */
  private static boolean isOpeningUniform(Bench bench, long input) {
    long[] inputs = new long[2 * WORDS];
    Arrays.fill(inputs, WORDS, 2 * WORDS, input);
    bench.play(Bench.ands(2, WORDS), run -> run.amongOwners(inputs, List.of()));
    byte[] opened = bench.links.sent(0, 1);
    byte[] received = bench.links.sent(1, 0);
    assertThat(opened).hasSize(2 * BYTES);
    for (int i = 0; i < opened.length; i++) {
      opened[i] ^= received[i];
    }
    return Uniformity.holdsFor(
        Uniformity.words(opened, 0, WORDS), Uniformity.words(opened, BYTES, WORDS));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0"})
  void aPartysSharesTellNothingOfTheOthersMasks(int self, int other) {
    List<Triples.Batch> all = triples(two);
    Triples.Batch own = all.get(self);
    Triples.Batch theirs = all.get(other);
    assertThat(Uniformity.holdsFor(own.a(), own.b(), own.c(), theirs.a(), theirs.b())).isTrue();
    assertThat(Uniformity.holdsFor(own.a(), own.b(), own.c(), theirs.a(), theirs.b(), theirs.c()))
        .as("the sixth follows from the five")
        .isFalse();
  }

  /** The other two, even together, get a party's shares only under masks that differ. */
  @Test
  void amongThreeTheMessagesTellNothingOfTheSendersShares() {
    Bench bench = new Bench(3, player -> Bench.on(true));
    List<Triples.Batch> all = triples(bench);
    for (int from = 0; from < 3; from++) {
      long[][] rows = {all.get(from).a(), all.get(from).b(), null, null, null, null};
      for (int peer = 1; peer <= 2; peer++) {
        byte[] sent = bench.links.sent(from, (from + peer) % 3);
        long[] both = Uniformity.words(sent, sent.length - 2 * BYTES, 2 * WORDS);
        for (int half = 0; half < 2; half++) {
          int first = half;
          rows[2 * peer + half] = new long[WORDS];
          Arrays.setAll(rows[2 * peer + half], word -> both[2 * word + first]);
        }
      }
      assertThat(Uniformity.holdsFor(rows)).isTrue();
    }
  }

  private static List<Triples.Batch> triples(Bench bench) {
    Plan plan = Bench.ands(bench.committees.size(), WORDS);
    return bench.play(plan, run -> run.committee().triples().take(Math.toIntExact(run.prepare())));
  }
}
