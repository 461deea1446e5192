package org.haccle4j.internal.protocols.executor;

import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Step;

/** Sorts and moves on words in the clear, which are zero past their column's width. */
final class WordTables {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private WordTables() {}

  /** A radix sort, from the last key's lowest digit on. Each pass is stable. */
  static void order(Step.Order step, List<Column> shapes, long[][] columns) {
    long[] order = columns[step.order()];
    int[] rows = new int[order.length];
    Arrays.setAll(rows, row -> row);
    int[] nextRows = new int[rows.length];
    long[] keys = new long[rows.length];
    long[] nextKeys = new long[rows.length];
    for (int number = step.keys().size() - 1; number >= 0; number--) {
      Step.Key key = step.keys().get(number);
      int width = shapes.get(key.column()).width();
      long sign = key.signed() ? 1L << (width - 1) : 0;
      long[] cells = columns[key.column()];
      for (int place = 0; place < rows.length; place++) {
        keys[place] = cells[rows[place]] ^ sign;
      }
      for (int shift = 0; shift < width; shift += DIGIT_BITS) {
        pass(shift, keys, rows, nextKeys, nextRows);
        int[] spareRows = rows;
        rows = nextRows;
        nextRows = spareRows;
        long[] spareKeys = keys;
        keys = nextKeys;
        nextKeys = spareKeys;
      }
    }
    for (int place = 0; place < rows.length; place++) {
      order[place] = rows[place];
    }
  }

  private static void pass(int shift, long[] keys, int[] rows, long[] nextKeys, int[] nextRows) {
    int[] starts = new int[DIGITS + 1];
    for (long key : keys) {
      starts[((int) (key >>> shift) & (DIGITS - 1)) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (int i = 0; i < keys.length; i++) {
      int place = starts[(int) (keys[i] >>> shift) & (DIGITS - 1)]++;
      nextKeys[place] = keys[i];
      nextRows[place] = rows[i];
    }
  }

  static void move(Step.Move step, long[][] columns) {
    long[] order = columns[step.order()];
    for (int pair = 0; pair < step.to().size(); pair++) {
      long[] from = columns[step.from().get(pair)];
      long[] to = columns[step.to().get(pair)];
      for (int place = 0; place < order.length; place++) {
        int row = (int) order[place];
        to[step.back() ? row : place] = from[step.back() ? place : row];
      }
    }
  }
}
