package org.haccle4j.internal.protocols.rep3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.plan.schedule.SortShape;
import org.haccle4j.internal.protocols.crypto.BitSquare;
import org.haccle4j.internal.protocols.crypto.Blocks;

/**
 * Compares hidden rows as unsigned numbers, 64 pairs to a word, and opens the answers. The two rows
 * of a pair must differ, so the answer is the right one's bit at the highest place where they do.
 * For a stretch of places, {@code differs} says whether there is such a place and {@code answer}
 * what that bit is, and stretches are joined until one is left.
 */
final class Comparisons implements SampleSort.Judge {
  /** Each slice gets so many words at a time, since single ones would each miss the cache. */
  private static final int BLOCK_WORDS = 32;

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
  private final long[] withNext;
  private final long[] withPrevious;
  private final long[][] differences = new long[BLOCK_WORDS][Long.SIZE];
  private final long[][] rights = new long[BLOCK_WORDS][Long.SIZE];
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
    withNext = new long[most];
    withPrevious = new long[most];
  }

  @Override
  public void compare(int[] left, int[] right, int count, byte[] less) {
    for (int start = 0; start < count; start += chunkLanes) {
      lanes = Math.min(chunkLanes, count - start);
      words = Blocks.words(lanes);
      for (int word = 0; word < words; word += BLOCK_WORDS) {
        slice(left, right, start, word);
      }
      if (SortShape.isShallow(lanes)) {
        asTree();
      } else {
        asChain();
      }
      long[] opened = withNext;
      openings.bits(answer[0].first(), answer[0].second(), lanes, opened);
      unpack(opened, less, start);
    }
  }

  private void unpack(long[] opened, byte[] less, int start) {
    for (int lane = 0; lane < lanes; lane++) {
      less[start + lane] = (byte) (opened[lane >>> 6] >>> lane & 1);
    }
  }

  /**
   * Fills the slices' words from this one on, for a block of the chunk that has this first pair.
   */
  private void slice(int[] left, int[] right, int firstPair, int firstWord) {
    int count = Math.min(BLOCK_WORDS, words - firstWord);
    for (int part = 0; part < rows.words; part++) {
      for (int plane = 0; plane < 2; plane++) {
        for (int word = 0; word < count; word++) {
          int lane = (firstWord + word) * Long.SIZE;
          int end = firstPair + Math.min(lanes, lane + Long.SIZE);
          turn(
              plane == 0 ? rows.first : rows.second,
              part,
              left,
              right,
              firstPair + lane,
              end,
              word);
        }
        for (int bit = 0; bit < rows.bitsOf(part); bit++) {
          copy(differences, bit, differs[part * Long.SIZE + bit].plane(plane), firstWord, count);
          copy(rights, bit, answer[part * Long.SIZE + bit].plane(plane), firstWord, count);
        }
      }
    }
  }

  private void turn(long[] plane, int part, int[] left, int[] right, int start, int end, int word) {
    long[] ofRight = rights[word];
    long[] ofBoth = differences[word];
    int stride = rows.words;
    for (int pair = start; pair < end; pair++) {
      long share = plane[right[pair] * stride + part];
      ofRight[pair - start] = share;
      ofBoth[pair - start] = share ^ plane[left[pair] * stride + part];
    }
    BitSquare.transpose(ofRight);
    BitSquare.transpose(ofBoth);
  }

  private static void copy(long[][] squares, int bit, long[] slice, int firstWord, int count) {
    for (int word = 0; word < count; word++) {
      slice[firstWord + word] = squares[word][bit];
    }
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
    long[] own = answer[low].first();
    long[] next = answer[low].second();
    long[] ownHigh = answer[high].first();
    long[] nextHigh = answer[high].second();
    long[] ownTest = differs[high].first();
    long[] nextTest = differs[high].second();
    for (int word = 0; word < words; word++) {
      long change = own[word] ^ ownHigh[word];
      own[word] ^=
          (ownTest[word] & (change ^ next[word] ^ nextHigh[word])) ^ (nextTest[word] & change);
    }
    awaited.add(answer[low]);
  }

  /** {@code differs[low] |= differs[high]}. */
  private void joinDifferences(int low, int high) {
    long[] own = differs[low].first();
    long[] next = differs[low].second();
    long[] ownHigh = differs[high].first();
    long[] nextHigh = differs[high].second();
    for (int word = 0; word < words; word++) {
      own[word] ^=
          ownHigh[word] ^ (ownHigh[word] & (own[word] ^ next[word])) ^ (nextHigh[word] & own[word]);
    }
    awaited.add(differs[low]);
  }

  /** Of the slices that were joined, this party has one share, which it masks and passes on. */
  private void endRound() {
    for (Slice slice : awaited) {
      masks.withNext(Masks.Use.AND, withNext, words);
      masks.withPrevious(Masks.Use.AND, withPrevious, words);
      mask(slice.first());
      circle.send(slice.first(), 0, lanes);
    }
    circle.pass((long) awaited.size() * lanes);
    for (Slice slice : awaited) {
      circle.take(slice.second(), 0, lanes);
    }
    awaited.clear();
  }

  private void mask(long[] share) {
    for (int word = 0; word < words; word++) {
      share[word] ^= withNext[word] ^ withPrevious[word];
    }
  }
}
