package org.haccle4j.internal.protocols.rep3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.plan.schedule.SortShape;
import org.haccle4j.internal.protocols.crypto.BitSquares;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.Words;

/**
 * Compares hidden rows as unsigned numbers, 64 pairs to a word, and opens the answers. The two rows
 * of a pair must differ, so the answer is the right one's bit at the highest place where they do.
 * For a stretch of places, {@code differs} says whether there is such a place and {@code answer}
 * what that bit is, and stretches are joined until one is left.
 */
final class Comparisons implements SampleSort.Judge {
  /** One bit of all lanes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Slice(long[] first, long[] second) {
    long[] plane(int number) {
      return number == 0 ? first : second;
    }
  }

  private final SharedRows rows;
  private final Circle circle;
  private final Masks masks;
  private final Openings openings;
  private final int chunkLanes;
  private final Slice[] differs;
  private final Slice[] answer;
  private final Slice lowestRight;
  private final long[] spare;
  private final BitSquares squares;
  private final List<Slice> awaited = new ArrayList<>();
  private int lanes;
  private int words;

  Comparisons(SharedRows rows, int chunkLanes, Masks masks, Openings openings) {
    this.rows = rows;
    this.circle = openings.circle();
    this.masks = masks;
    this.openings = openings;
    this.chunkLanes = chunkLanes;
    int most = Blocks.words(Math.min(chunkLanes, SampleSort.mostLanes(rows.count)));
    differs = new Slice[rows.bits];
    answer = new Slice[rows.bits];
    Arrays.setAll(differs, bit -> new Slice(new long[most], new long[most]));
    Arrays.setAll(answer, bit -> new Slice(new long[most], new long[most]));
    lowestRight = new Slice(new long[most], new long[most]);
    spare = new long[most];
    squares = new BitSquares(most);
  }

  @Override
  public void compare(int[] left, int[] right, int count, byte[] less) {
    compare(left, right, count, less, false);
  }

  /** A chain leaves the right rows' slices as they were, but for the lowest. */
  @Override
  public void compareAgain(int[] left, int[] right, int count, byte[] less) {
    compare(left, right, count, less, count <= chunkLanes && !SortShape.isShallow(count));
  }

  private void compare(int[] left, int[] right, int count, byte[] less, boolean hasRight) {
    for (int start = 0; start < count; start += chunkLanes) {
      lanes = Math.min(chunkLanes, count - start);
      words = Blocks.words(lanes);
      slice(left, start, differs);
      if (hasRight) {
        copy(lowestRight, answer[0]);
      } else {
        slice(right, start, answer);
        copy(answer[0], lowestRight);
      }
      for (int bit = 1; bit < rows.bits; bit++) {
        Words.xor(differs[bit].first(), answer[bit].first(), words);
        Words.xor(differs[bit].second(), answer[bit].second(), words);
      }
      if (SortShape.isShallow(lanes)) {
        asTree();
      } else {
        asChain();
      }
      openings.bits(answer[0].first(), answer[0].second(), lanes, spare);
      for (int word = 0; word < words; word += blockAt(word)) {
        int first = start + word * Long.SIZE;
        for (int row = 0; row < rowsAt(word); row++) {
          unpack(spare, word, row, less, first + row * blockAt(word), blockAt(word));
        }
      }
    }
  }

  /**
   * The words of the block that starts here. A block's pairs fill bit 0 of all its words, then bit
   * 1, and so on. A last word that is not full is a block by itself.
   */
  private int blockAt(int word) {
    return Math.max(1, Math.min(squares.capacity(), lanes / Long.SIZE - word));
  }

  /** How many bits of each word of that block have a pair. */
  private int rowsAt(int word) {
    return Math.min(Long.SIZE, lanes - word * Long.SIZE);
  }

  private static void unpack(long[] opened, int from, int bit, byte[] less, int to, int count) {
    for (int i = 0; i < count; i++) {
      less[to + i] = (byte) (opened[from + i] >>> bit & 1);
    }
  }

  /** Fills the slices with one side of the chunk that has this first pair. */
  private void slice(int[] side, int firstPair, Slice[] slices) {
    for (int plane = 0; plane < 2; plane++) {
      for (int word = 0; word < words; word += blockAt(word)) {
        for (int part = 0; part < rows.words; part++) {
          pick(plane == 0 ? rows.first : rows.second, part, side, firstPair, word);
          squares.transposeToFirst(rows.bitsOf(part), blockAt(word));
          keep(slices, part, plane, word);
        }
      }
    }
  }

  private void pick(long[] plane, int part, int[] side, int firstPair, int word) {
    int count = blockAt(word);
    int first = firstPair + word * Long.SIZE;
    for (int row = rowsAt(word) - 1; row >= 0; row--) {
      Words.pick(plane, rows.words, part, side, first + row * count, squares.row(row), count);
    }
  }

  private void keep(Slice[] slices, int part, int plane, int word) {
    int count = blockAt(word);
    for (int bit = rows.bitsOf(part) - 1; bit >= 0; bit--) {
      System.arraycopy(
          squares.row(bit), 0, slices[part * Long.SIZE + bit].plane(plane), word, count);
    }
  }

  private void copy(Slice from, Slice to) {
    System.arraycopy(from.first(), 0, to.first(), 0, words);
    System.arraycopy(from.second(), 0, to.second(), 0, words);
  }

  private void asChain() {
    for (int bit = 1; bit < rows.bits; bit++) {
      joinAnswers(0, bit);
      endRound();
    }
  }

  /** Nothing asks whether the lowest stretch differs. */
  private void asTree() {
    for (int length = 1; length < rows.bits; length *= 2) {
      for (int low = 0; low + length < rows.bits; low += 2 * length) {
        joinAnswers(low, low + length);
        if (low > 0) {
          joinDifferences(low, low + length);
        }
      }
      endRound();
    }
  }

  /** {@code answer[low] = differs[high] ? answer[high] : answer[low]}. */
  private void joinAnswers(int low, int high) {
    // Nothing asks whether the lowest place differs, so its slice is free.
    Slice change = differs[0];
    copy(answer[low], change);
    Words.xor(change.first(), answer[high].first(), words);
    Words.xor(change.second(), answer[high].second(), words);
    addProduct(answer[low], differs[high], change.first(), change.second());
  }

  /** {@code differs[low] |= differs[high]}. */
  private void joinDifferences(int low, int high) {
    System.arraycopy(differs[low].first(), 0, spare, 0, words);
    Words.xor(differs[low].first(), differs[high].first(), words);
    addProduct(differs[low], differs[high], spare, differs[low].second());
  }

  /** Adds this party's three of the nine products of shares, and spoils {@code next}. */
  private void addProduct(Slice sum, Slice factor, long[] own, long[] next) {
    Words.xor(next, own, words);
    Words.xorAnd(sum.first(), factor.first(), next, words);
    Words.xorAnd(sum.first(), factor.second(), own, words);
    awaited.add(sum);
  }

  /** Of the slices that were joined, this party has one share, which it masks and passes on. */
  private void endRound() {
    for (Slice slice : awaited) {
      masks.withNext(Masks.Use.AND, spare, words);
      Words.xor(slice.first(), spare, words);
      masks.withPrevious(Masks.Use.AND, spare, words);
      Words.xor(slice.first(), spare, words);
      circle.send(slice.first(), 0, lanes);
    }
    circle.pass((long) awaited.size() * lanes);
    for (Slice slice : awaited) {
      circle.take(slice.second(), 0, lanes);
    }
    awaited.clear();
  }
}
