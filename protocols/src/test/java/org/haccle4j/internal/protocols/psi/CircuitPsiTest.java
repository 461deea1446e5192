package org.haccle4j.internal.protocols.psi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitPsiTest {
  private static final long[] EXTREMES = {0, -1, 1, Long.MIN_VALUE, Long.MAX_VALUE, 1L << 32};
  private static final Couple ON_IKNP = new Couple(false);

  enum Keys {
    EQUAL,
    DISTINCT,
    EXTREME,
    REPEATED;

    long[][] draw(Random random, int words, int rows) {
      long[][] keys = new long[words][rows];
      for (long[] column : keys) {
        Arrays.setAll(
            column,
            row ->
                switch (this) {
                  case EQUAL -> 7;
                  case DISTINCT -> rows - row;
                  case EXTREME -> EXTREMES[random.nextInt(EXTREMES.length)];
                  case REPEATED -> random.nextInt(words == 1 ? rows : 4);
                });
      }
      return keys;
    }
  }

  @Test
  void agreesWithAHashMap() {
    int[] widths = {0, 1, 36, 63, 64, 128, 129, 700};
    for (int seed = 0; seed < 32; seed++) {
      Random random = new Random(seed);
      int held = seed % 5 == 0 ? 1 : 1 + random.nextInt(200);
      int asked = seed % 3 == 0 ? 1 : 1 + random.nextInt(200);
      // With very many joins in a run, a tag passes 64 bits.
      JoinShape shape = new JoinShape(held, asked, widths[seed / 4], seed == 13 ? 1 << 20 : 1);
      assertAgrees(ON_IKNP, shape, Keys.values()[seed % 4], 1 + random.nextInt(3), 0.8, random);
    }
  }

  @Test
  void findsNothingWhereNoRowIsValid() {
    assertAgrees(ON_IKNP, new JoinShape(50, 50, 20, 1), Keys.EQUAL, 1, 0, new Random(1));
  }

  /** Several slices of each leg, and several pieces of the PRF and of the store. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesAtALargerSize(boolean silent) {
    int rows = Integer.getInteger("rows", 4000);
    JoinShape shape = new JoinShape(rows, rows + 1, 36, 1);
    assertAgrees(silent ? new Couple(true) : ON_IKNP, shape, Keys.REPEATED, 1, 0.9, new Random(2));
  }

  private static void assertAgrees(
      Couple couple, JoinShape shape, Keys kind, int words, double valid, Random random) {
    long[][] keys = kind.draw(random, words, shape.held());
    long[][] asked = kind.draw(random, words, shape.asked());
    int width = shape.valueBits();
    PackedBits values =
        new PackedBits(random.longs(Blocks.words((long) shape.held() * width)).toArray());
    BitSet isValid = new BitSet();
    Map<List<Long>, Integer> map = new HashMap<>();
    for (int row = 0; row < shape.held(); row++) {
      if (random.nextDouble() < valid) {
        isValid.set(row);
        map.put(key(keys, row), row);
      }
    }
    PackedBits found = new PackedBits(shape.asked());
    PackedBits answers = new PackedBits((long) shape.asked() * width);
    for (int row = 0; row < shape.asked(); row++) {
      Integer source = map.get(key(asked, row));
      if (source != null) {
        found.set(row, 1, 1);
        for (int bit = 0; bit < width; bit++) {
          answers.set((long) row * width + bit, 1, values.get((long) source * width + bit, 1));
        }
      }
    }
    List<CircuitPsi> shares = couple.join(shape, keys, isValid::get, values, asked);
    assertThat(open(shares, CircuitPsi::found)).as("%s", shape).isEqualTo(found.words());
    assertThat(open(shares, each -> each.answers(0, width))).isEqualTo(answers.words());
  }

  private static List<Long> key(long[][] keys, int row) {
    return Arrays.stream(keys).map(column -> column[row]).toList();
  }

  private static long[] open(List<CircuitPsi> shares, Function<CircuitPsi, PackedBits> field) {
    long[] sum = field.apply(shares.get(0)).words();
    long[] other = field.apply(shares.get(1)).words();
    Arrays.setAll(sum, word -> sum[word] ^ other[word]);
    return sum;
  }
}
