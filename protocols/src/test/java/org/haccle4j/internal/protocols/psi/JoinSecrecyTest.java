package org.haccle4j.internal.protocols.psi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.testing.Uniformity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each party sees where no key matches, where all do, and where there is only one. */
class JoinSecrecyTest {
  private static final int ROWS = 1024;

  /** A cell fills two longs, so that every bit of them is meant to be uniform. */
  private static final JoinShape SHAPE = new JoinShape(ROWS, ROWS, 76, 1);

  private static final Couple ON_IKNP = new Couple(false);

  enum Tables {
    NO_MATCH(row -> row, row -> ROWS + row),
    ALL_MATCH(row -> row, row -> row),
    ONE_KEY(row -> 0, row -> 0);

    @SuppressWarnings("ImmutableEnumChecker") // Never written.
    private final long[][] held;

    @SuppressWarnings("ImmutableEnumChecker")
    private final long[][] asked;

    Tables(IntUnaryOperator held, IntUnaryOperator asked) {
      this.held = new long[][] {IntStream.range(0, ROWS).map(held).asLongStream().toArray()};
      this.asked = new long[][] {IntStream.range(0, ROWS).map(asked).asLongStream().toArray()};
    }
  }

  private static PackedBits zeros() {
    return new PackedBits((long) ROWS * SHAPE.valueBits());
  }

  /** Short stretches are tested each, so that one small message cannot hide in a long stream. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theMessagesAreEquallyLongAndUniformAndSoAreTheShares(boolean silent) {
    Couple couple = silent ? new Couple(true) : ON_IKNP;
    Set<List<Integer>> lengths = new HashSet<>();
    for (Tables tables : Tables.values()) {
      List<CircuitPsi> shares = couple.join(SHAPE, tables.held, row -> true, zeros(), tables.asked);
      byte[] toAsker = couple.links.sent(Couple.HOLDER, Couple.ASKER);
      byte[] toHolder = couple.links.sent(Couple.ASKER, Couple.HOLDER);
      lengths.add(List.of(toAsker.length, toHolder.length));
      assertUniform(toAsker);
      assertUniform(toHolder);
      for (CircuitPsi own : shares) {
        assertThat(Uniformity.holdsFor(own.found().words())).isTrue();
        assertThat(Uniformity.holdsFor(own.answers(0, SHAPE.valueBits()).words())).isTrue();
      }
    }
    assertThat(lengths).hasSize(1);
  }

  private static void assertUniform(byte[] stream) {
    int stretch = 8192;
    for (int end = stream.length; end > 0; end -= stretch) {
      int start = Math.max(0, end - stretch);
      assertThat(Uniformity.holdsFor(Arrays.copyOfRange(stream, start, start + stretch)))
          .as("from byte %d of %d", start, stream.length)
          .isTrue();
    }
  }

  /**
   * What the asker reads in the store would show matches if a cell of the holder were not random.
   * And without the PRF, the cells of two keys that the holder has in one bin would be equal.
   */
  @ParameterizedTest
  @EnumSource
  void whatTheAskerReadsInTheStoreIsUniform(Tables tables) {
    long[] seed = Prg.fresh().words(2);
    long[] held = new Items(seed, tables.held, row -> true).longs();
    long[] asked = new Items(seed, tables.asked, row -> true).longs();
    int[] table = Cuckoo.place(Cuckoo.binsOf(asked, SHAPE.bins()), SHAPE.bins());
    long[] probed = new long[2 * JoinShape.CHOICES * ROWS];
    long[] cells =
        ON_IKNP
            .play(
                duet -> {
                  if (!duet.isAsker()) {
                    return Hints.give(duet, SHAPE, held, zeros());
                  }
                  long[] own = PrfQueries.ask(duet, SHAPE, asked, table);
                  BandStore store = BandStore.read(SHAPE, duet.link());
                  Hints.take(store, SHAPE, asked, table, own);
                  for (int entry = 0; entry < probed.length / 2; entry++) {
                    store.addValue(held, entry, probed, 2 * entry);
                  }
                  return own;
                })
            .get(Couple.ASKER);
    for (int word = 0; word < 2; word++) {
      int part = word;
      long[] column =
          IntStream.range(0, table.length).mapToLong(i -> cells[2 * i + part]).toArray();
      assertThat(Uniformity.holdsFor(column)).isTrue();
    }
    assertThat(Arrays.stream(probed).distinct().count()).isEqualTo(probed.length);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theAskersShareOfAComparisonIsUniform(boolean equal) {
    List<PackedBits> shares =
        ON_IKNP.play(
            duet -> {
              PackedBits tags = new PackedBits((long) SHAPE.bins() * SHAPE.tagBits());
              Arrays.fill(tags.words(), equal || duet.isAsker() ? 0 : -1);
              return TagEquality.of(duet, SHAPE, tags);
            });
    assertThat(Uniformity.holdsFor(shares.get(Couple.ASKER).words())).isTrue();
  }

  /**
   * In a join the holder's shares are random, and would hide a missing pad from the other tests.
   */
  @ParameterizedTest
  @ValueSource(ints = {64, 320})
  void aSwitchHidesEvenAShareOfZero(int bits) {
    JoinShape.Leg leg = new JoinShape.Leg(true, ROWS, 1, bits);
    ON_IKNP.play(
        duet -> {
          Selector selector =
              duet.isAsker()
                  ? Selector.choosing(duet, leg, new PackedBits(ROWS))
                  : Selector.offering(duet, leg);
          IntStream.range(0, ROWS).forEach(row -> selector.select(new long[bits / Long.SIZE]));
          return selector;
        });
    assertUniform(ON_IKNP.links.sent(Couple.HOLDER, Couple.ASKER));
  }

  /** Code words look random by themselves, but the holder could test a guess against one. */
  @Test
  void theMatrixHidesEvenOneItemInEveryBin() {
    ON_IKNP.play(
        duet -> {
          if (duet.isAsker()) {
            return PrfQueries.ask(duet, SHAPE, new long[2], new int[SHAPE.bins()]);
          }
          new PrfKeys(duet, SHAPE).read(SHAPE.bins());
          return new long[0];
        });
    assertUniform(ON_IKNP.links.sent(Couple.ASKER, Couple.HOLDER));
  }

  @Test
  void theSeedAndSoEachItemIsNewInEveryJoin() {
    List<long[]> first = ON_IKNP.play(Duet::jointSeed);
    List<long[]> second = ON_IKNP.play(Duet::jointSeed);
    assertThat(first.get(0)).isEqualTo(first.get(1));
    assertThat(new Items(first.get(0), Tables.ALL_MATCH.held, row -> true).longs())
        .doesNotContain(new Items(second.get(0), Tables.ALL_MATCH.held, row -> true).longs());
  }
}
