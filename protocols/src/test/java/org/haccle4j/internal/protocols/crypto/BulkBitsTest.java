package org.haccle4j.internal.protocols.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Work on many words at once, against the same work bit by bit. */
class BulkBitsTest {
  private static final int SQUARES = 3;

  private final Random random = new Random(1);

  @Test
  void squaresAreTransposedToAndFromAnyNumberOfRows() {
    for (int width = 1; width <= Long.SIZE; width++) {
      BitSquares squares = new BitSquares(SQUARES);
      long[][] given = new long[Long.SIZE][];
      for (int row = 0; row < Long.SIZE; row++) {
        given[row] = random.longs(SQUARES).toArray();
        System.arraycopy(given[row], 0, squares.row(row), 0, SQUARES);
      }
      squares.transposeToFirst(width, SQUARES);
      for (int bit = 0; bit < width; bit++) {
        long[] expected = new long[SQUARES];
        for (int row = 0; row < Long.SIZE; row++) {
          for (int square = 0; square < SQUARES; square++) {
            expected[square] |= ((given[row][square] >>> bit) & 1) << row;
          }
        }
        assertThat(squares.row(bit)).isEqualTo(expected);
      }
      squares.transposeFromFirst(width, SQUARES);
      for (int row = 0; row < Long.SIZE; row++) {
        for (int square = 0; square < SQUARES; square++) {
          assertThat(squares.row(row)[square]).isEqualTo(PackedBits.low(given[row][square], width));
        }
      }
    }
  }

  @Test
  void listedCellsAreWrittenInTurnAndNegativeOnesSkipped() {
    int length = 9;
    for (int width = 1; width <= Long.SIZE; width++) {
      long[] cells = random.longs(2L * length, -1, length).toArray();
      long[] values = random.longs(cells.length).toArray();
      long[] expected = new long[length + 1];
      for (int i = 0; i < cells.length; i++) {
        expected[(int) cells[i] + 1] = cells[i] < 0 ? 0 : PackedBits.low(values[i], width);
      }
      PackedBits column = new PackedBits((long) length * width);
      column.setCells(0, cells, width, values, cells.length);
      long[] read = new long[length + 1];
      Arrays.setAll(read, i -> i - 1);
      column.getCells(read.clone(), width, read, read.length);
      assertThat(read).isEqualTo(expected);
    }
  }

  @Test
  void aStretchIsCopiedBetweenAnyTwoPlaces() {
    for (int trial = 0; trial < 200; trial++) {
      long[] source = random.longs(5).toArray();
      int from = random.nextInt(100);
      int at = random.nextInt(100);
      int length = random.nextInt(200);
      BitSet expected = new BitSet();
      BitSet.valueOf(source).get(from, from + length).stream().forEach(i -> expected.set(at + i));
      PackedBits target = new PackedBits(at + (long) length);
      target.xor(at, new PackedBits(source), from, length);
      assertThat(BitSet.valueOf(target.words())).isEqualTo(expected);
    }
  }

  @Test
  void copiedAndXoredWordsAreOneStream() {
    byte[] seed = Prg.newSeed();
    Prg prg = new Prg(seed);
    long[] copied = random.longs(700).toArray();
    long[] xored = new long[700];
    prg.copyInto(copied, copied.length);
    prg.xorInto(xored, xored.length);
    long[] stream = new Prg(seed).words(1400);
    assertThat(copied).isEqualTo(Arrays.copyOf(stream, 700));
    assertThat(xored).isEqualTo(Arrays.copyOfRange(stream, 700, 1400));
  }
}
