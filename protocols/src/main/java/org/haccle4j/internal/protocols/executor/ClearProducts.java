package org.haccle4j.internal.protocols.executor;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Products of words that this party knows: {@code a (b + c)}, each from its own array.
 *
 * <p>The inner loops treat all elements alike and at one index, which is what JDK 17 turns into
 * vector instructions. In a ring of up to 32 bits they run on ints, twice as many to a vector.
 */
public final class ClearProducts implements BlockProducts {
  /** So many rows of the right matrix stay in the cache while all rows of the left meet them. */
  private static final int DEPTH = 64;

  private static final long[] ZEROS = new long[0];

  private final long[] a;
  private final long[] b;
  private final long[] c;
  private final int width;

  /** Null stands for zeros. */
  public ClearProducts(long @Nullable [] a, long @Nullable [] b, long @Nullable [] c, int width) {
    this.a = a == null || (b == null && c == null) ? ZEROS : a;
    this.b = b == null ? ZEROS : b;
    this.c = c == null ? ZEROS : c;
    this.width = width;
  }

  @Override
  public void pairs(int count, long[] left, long[] right, long[] products) {
    Arrays.fill(products, 0, count, 0);
    addPairs(count, left, right, products);
  }

  public void addPairs(int count, long[] left, long[] right, long[] products) {
    for (int i = 0; a.length > 0 && i < count; i++) {
      products[i] += at(a, left[i]) * (at(b, right[i]) + at(c, right[i]));
    }
  }

  private static long at(long[] words, long cell) {
    return cell >= 0 && cell < words.length ? words[(int) cell] : 0;
  }

  @Override
  public void matrices(Panel left, Panel right, long[][] products) {
    if (a.length > 0 && width <= Integer.SIZE) {
      onInts(left, right, products);
    } else if (a.length > 0) {
      onLongs(left, right, products);
    }
  }

  private void onLongs(Panel left, Panel right, long[][] products) {
    int inner = right.rows().length;
    long[][] rows = new long[Math.min(DEPTH, inner)][right.columns().length];
    for (int first = 0; first < inner; first += DEPTH) {
      int depth = Math.min(DEPTH, inner - first);
      for (int k = 0; k < depth; k++) {
        gather(right, first + k, rows[k]);
      }
      for (int row = 0; row < products.length; row++) {
        for (int k = 0; k < depth; k++) {
          addMultiple(products[row], left.entry(a, row, first + k), rows[k]);
        }
      }
    }
  }

  private void onInts(Panel left, Panel right, long[][] products) {
    int inner = right.rows().length;
    long[] wide = new long[right.columns().length];
    int[][] rows = new int[Math.min(DEPTH, inner + 1)][wide.length];
    int[][] sums = new int[products.length][wide.length];
    for (int first = 0; first < inner; first += DEPTH) {
      int depth = Math.min(DEPTH, inner - first);
      for (int k = 0; k < depth; k++) {
        gather(right, first + k, wide);
        narrow(wide, rows[k]);
      }
      for (int row = 0; row < sums.length; row++) {
        addRows(sums[row], left, row, first, depth, rows);
      }
    }
    for (int row = 0; row < sums.length; row++) {
      widen(sums[row], products[row]);
    }
  }

  private void addRows(int[] sums, Panel left, int row, int first, int depth, int[][] rows) {
    for (int k = 0; k < depth; k += 2) {
      int one = (int) left.entry(a, row, first + k);
      int other = k + 1 < depth ? (int) left.entry(a, row, first + k + 1) : 0;
      addMultiples(sums, one, rows[k], other, rows[k + 1]);
    }
  }

  private void gather(Panel right, int row, long[] into) {
    for (int column = 0; column < into.length; column++) {
      into[column] = right.entry(b, row, column) + right.entry(c, row, column);
    }
  }

  private static void narrow(long[] words, int[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = (int) words[i];
    }
  }

  private static void widen(int[] words, long[] addedTo) {
    for (int i = 0; i < words.length; i++) {
      addedTo[i] += words[i];
    }
  }

  private static void addMultiple(long[] sums, long factor, long[] row) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * row[i];
    }
  }

  private static void addMultiples(int[] sums, int one, int[] row, int other, int[] next) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += one * row[i] + other * next[i];
    }
  }
}
