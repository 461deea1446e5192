package org.haccle4j.internal.protocols.rep3;

import org.haccle4j.internal.protocols.crypto.Words;

/**
 * A permutation that no party knows: the product of three, each of which one pair has (Chida et
 * al., ePrint 2019/695). Rows pass through it as two halves, which one pair after another holds.
 *
 * <pre>
 * parties 0 and 1 permute their halves; 0 hands its half to 2, under a mask that 1 takes off its own
 * parties 1 and 2 permute;              1 hands its half to 0 likewise
 * parties 2 and 0 permute, and share the rows among all three again
 * </pre>
 *
 * Each message is uniform to its receiver, so a shuffle may serve any number of times.
 */
final class Shuffle {
  private static final int DRAWN_WORDS = 1 << 10;

  /** Rows go in slices of about so many words, so that no buffer grows with the table. */
  private static final int SENT_WORDS = 1 << 13;

  private interface Draw {
    void into(Masks.Use use, long[] words, int count);
  }

  /**
   * What this party has in common with a neighbour.
   *
   * @param rows for each place, the row that goes there
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pair(Draw masks, int[] rows) {}

  private final Circle circle;
  private final Circle mirrored;
  private final Pair withNext;
  private final Pair withPrevious;

  /** A new and uniform one. */
  Shuffle(Circle circle, Circle mirrored, Masks masks, int rows) {
    this.circle = circle;
    this.mirrored = mirrored;
    withNext = new Pair(masks::withNext, drawn(masks::withNext, rows));
    withPrevious = new Pair(masks::withPrevious, drawn(masks::withPrevious, rows));
  }

  /**
   * Fisher and Yates's. A draw among the last values, which a remainder would favour, is dropped.
   */
  private static int[] drawn(Draw masks, int count) {
    int[] rows = new int[count];
    long[] words = new long[Math.min(DRAWN_WORDS, count)];
    int used = 2 * words.length;
    for (int row = 1; row < count; ) {
      if (used == 2 * words.length) {
        masks.into(Masks.Use.PERMUTATION, words, words.length);
        used = 0;
      }
      int draw = (int) (words[used / 2] >>> (used % 2 * Integer.SIZE)) & Integer.MAX_VALUE;
      used++;
      int place = draw % (row + 1);
      if (draw - place <= Integer.MAX_VALUE - row) {
        rows[row] = rows[place];
        rows[place] = row++;
      }
    }
    return rows;
  }

  /** From now on, the row that it put at {@code places[p]} goes to {@code p}. That is public. */
  void append(int[] places) {
    if (circle.self != 1) {
      int[] last = (circle.self == 0 ? withPrevious : withNext).rows();
      int[] old = last.clone();
      for (int place = 0; place < last.length; place++) {
        last[place] = old[places[place]];
      }
    }
  }

  private static int[] inverse(int[] rows) {
    int[] places = new int[rows.length];
    for (int place = 0; place < rows.length; place++) {
      places[rows[place]] = place;
    }
    return places;
  }

  /** Going back is the same in the mirrored circle, with the inverse of each pair's permutation. */
  void apply(SharedRows rows, boolean back) {
    if (back) {
      rows.swapPlanes();
      new Passage(rows, mirrored, true).run(withPrevious, withNext);
      rows.swapPlanes();
    } else {
      new Passage(rows, circle, false).run(withNext, withPrevious);
    }
  }

  /** The party's half is in the first plane, and the second is spare until the end. */
  private record Passage(SharedRows rows, Circle circle, boolean back) {
    void run(Pair next, Pair previous) {
      if (circle.self == 0) {
        combine(rows.first, rows.second, rows.second.length, 1);
        permute(next);
        mask(next, Masks.Use.HANDOVER, 1);
        send();
        receive(rows.first);
        permute(previous);
        draw(next, rows.second);
        combine(rows.first, rows.second, rows.second.length, -1);
        mask(previous, Masks.Use.RESHARING, 1);
        send();
        return;
      }
      if (circle.self == 1) {
        rows.swapPlanes();
      } else {
        receive(rows.first);
      }
      permute(previous);
      mask(previous, Masks.Use.HANDOVER, -1);
      permute(next);
      if (circle.self == 1) {
        mask(next, Masks.Use.HANDOVER, 1);
        send();
        draw(previous, rows.first);
      } else {
        mask(next, Masks.Use.RESHARING, -1);
        send();
      }
      receive(rows.second);
    }

    private void permute(Pair pair) {
      int[] order = back ? inverse(pair.rows()) : pair.rows();
      int words = rows.words;
      long[] picked = new long[Math.min(order.length, SharedRows.BLOCK_ROWS)];
      for (int place = 0; place < order.length; place += picked.length) {
        int count = Math.min(picked.length, order.length - place);
        for (int word = 0; word < words; word++) {
          Words.pick(rows.first, words, word, order, place, picked, count);
          Words.copy(picked, 0, 1, rows.second, place * words + word, words, count);
        }
      }
      rows.swapPlanes();
    }

    private void draw(Pair pair, long[] share) {
      pair.masks().into(Masks.Use.RESHARING, share, share.length);
    }

    private void mask(Pair pair, Masks.Use use, int sign) {
      long[] masks = new long[Math.min(DRAWN_WORDS, rows.first.length)];
      long[] block = new long[masks.length];
      for (int at = 0; at < rows.first.length; at += masks.length) {
        int count = Math.min(masks.length, rows.first.length - at);
        pair.masks().into(use, masks, count);
        System.arraycopy(rows.first, at, block, 0, count);
        combine(block, masks, count, sign);
        System.arraycopy(block, 0, rows.first, at, count);
      }
    }

    private void combine(long[] half, long[] terms, int count, long sign) {
      if (!rows.adds) {
        Words.xor(half, terms, count);
        return;
      }
      for (int i = 0; i < count; i++) {
        half[i] += sign * terms[i];
      }
    }

    /** A multiple of 8, so that only the last slice has a part of a byte. */
    private int sliceRows() {
      return Byte.SIZE * Math.max(1, SENT_WORDS / Byte.SIZE / rows.words);
    }

    private void send() {
      for (int first = 0; first < rows.count; first += sliceRows()) {
        queue(first, Math.min(rows.count, first + sliceRows()));
        circle.pass(0);
      }
    }

    private void receive(long[] plane) {
      for (int first = 0; first < rows.count; first += sliceRows()) {
        int end = Math.min(rows.count, first + sliceRows());
        circle.pass((long) (end - first) * rows.bits);
        take(plane, first, end);
      }
    }

    /** A word of all rows at a time. */
    private void queue(int first, int end) {
      for (int word = 0; word < rows.words; word++) {
        circle.send(
            rows.first, first * rows.words + word, rows.words, end - first, rows.bitsOf(word));
      }
    }

    private void take(long[] plane, int first, int end) {
      for (int word = 0; word < rows.words; word++) {
        circle.take(plane, first * rows.words + word, rows.words, end - first, rows.bitsOf(word));
      }
    }
  }
}
