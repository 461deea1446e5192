package org.haccle4j.internal.protocols.rep3;

import java.util.Arrays;
import org.haccle4j.internal.plan.schedule.SortShape;

/**
 * Sorts rows that are distinct and in random order, by few levels of many comparisons. It sorts a
 * sample first, finds each other row's gap in that by halving, and runs quicksort in all gaps at
 * once. That takes about n log₂ n comparisons, where quicksort alone takes 1.39 times as many. It
 * sees the answers alone, so its course follows from the shuffle.
 */
final class SampleSort {
  /** Knows the rows. */
  interface Judge {
    /** For each of the first so many pairs, 1 if the left row comes first and else 0. */
    void compare(int[] left, int[] right, int count, byte[] less);

    /** Likewise, where the right rows are those of the last call. */
    default void compareAgain(int[] left, int[] right, int count, byte[] less) {
      compare(left, right, count, less);
    }
  }

  /** Stretches of places that are not yet in order: each one's start, and then its end. */
  private static final class Stretches {
    int[] bounds = new int[16];
    int size;
    long pairs;

    void add(int start, int end) {
      if (end - start > 1) {
        bounds = size < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * size);
        bounds[size++] = start;
        bounds[size++] = end;
        pairs += SortShape.pairs(end - start);
      }
    }
  }

  private final Judge judge;

  /** The row at each place. */
  private final int[] rows;

  private final int[] left;
  private final int[] right;
  private final byte[] less;
  private final int[] spare;

  private SampleSort(int count, Judge judge) {
    this.judge = judge;
    rows = new int[count];
    for (int row = 0; row < count; row++) {
      rows[row] = row;
    }
    left = new int[mostLanes(count)];
    right = new int[left.length];
    less = new byte[left.length];
    spare = new int[count];
  }

  /** Of any level. */
  static int mostLanes(int count) {
    return (int) Math.min(SortShape.pairs(count), Math.max(count, SortShape.finish(count)));
  }

  /** The row that goes to each place. */
  static int[] of(int count, Judge judge) {
    SampleSort sort = new SampleSort(count, judge);
    sort.sortFirst(count);
    return sort.rows;
  }

  private void sortFirst(int count) {
    int depth = SortShape.sampleDepth(count);
    Stretches open = new Stretches();
    if (depth == 0) {
      open.add(0, count);
    } else {
      int sample = (1 << depth) - 1;
      sortFirst(sample);
      findGaps(sample, count - sample);
      fillGaps(sample, count - sample, open);
    }
    Arrays.fill(spare, 0, count, 0);
    while (open.size > 0) {
      open = level(open, open.pairs <= SortShape.finish(count) ? count : SortShape.FEW_ROWS);
    }
  }

  /** For each of the others, puts into {@link #spare} how many rows of the sample come before. */
  private void findGaps(int sample, int others) {
    Arrays.fill(spare, 0, others, 0);
    System.arraycopy(rows, sample, right, 0, others);
    int first = (sample + 1) / 2;
    halve(0, first, others);
    judge.compare(left, right, others, less);
    for (int step = first / 2; step > 0; step /= 2) {
      halve(2 * step, step, others);
      judge.compareAgain(left, right, others, less);
    }
    halve(1, 1, others);
  }

  /** Takes each row's last step if its answer says so, and finds whom it meets in the next. */
  private void halve(int lastStep, int step, int others) {
    for (int i = 0; i < others; i++) {
      int before = spare[i] + less[i] * lastStep;
      spare[i] = before;
      left[i] = rows[before + step - 1];
    }
  }

  private void fillGaps(int sample, int others, Stretches open) {
    int[] pivots = Arrays.copyOf(rows, sample);
    int[] next = new int[sample + 1];
    for (int i = 0; i < others; i++) {
      next[spare[i]]++;
    }
    for (int gap = 0, start = 0; gap <= sample; gap++) {
      int end = start + next[gap];
      open.add(start, end);
      next[gap] = start;
      if (gap < sample) {
        rows[end] = pivots[gap];
      }
      start = end + 1;
    }
    for (int i = 0; i < others; i++) {
      rows[next[spare[i]]++] = right[i];
    }
  }

  /** Ranks each stretch of at most so many rows, and splits each longer one at its first row. */
  private Stretches level(Stretches open, int ranked) {
    judge.compare(left, right, askAll(open, ranked), less);
    return settleAll(open, ranked);
  }

  private int askAll(Stretches open, int ranked) {
    int lanes = 0;
    for (int i = 0; i < open.size; i += 2) {
      int start = open.bounds[i];
      int end = open.bounds[i + 1];
      lanes = ask(start, end - start <= ranked ? end : start + 1, end, lanes);
    }
    return lanes;
  }

  private Stretches settleAll(Stretches open, int ranked) {
    Stretches next = new Stretches();
    int lane = 0;
    for (int i = 0; i < open.size; i += 2) {
      int start = open.bounds[i];
      int end = open.bounds[i + 1];
      lane = end - start <= ranked ? rank(start, end, lane) : split(start, end, lane, next);
    }
    return next;
  }

  /** Holds each pivot against all later rows. This and the next two give the next free lane. */
  private int ask(int start, int pivotsEnd, int end, int firstLane) {
    int lane = firstLane;
    // One loop, since short loops within loops are slow to compile and to enter.
    for (int pivot = start, other = start + 1; pivot < pivotsEnd && other < end; lane++) {
      left[lane] = rows[pivot];
      right[lane] = rows[other++];
      if (other == end) {
        other = ++pivot + 1;
      }
    }
    return lane;
  }

  private int rank(int start, int end, int firstLane) {
    int lane = firstLane;
    int last = rows[end - 1];
    // A row's count is whole once it has been the pivot. It is left as zero for the next level.
    for (int one = start, other = start + 1; other < end; lane++) {
      spare[other++] += less[lane];
      spare[one] += 1 - less[lane];
      if (other == end) {
        rows[start + spare[one]] = left[lane];
        spare[one] = 0;
        other = ++one + 1;
      }
    }
    rows[start + spare[end - 1]] = last;
    spare[end - 1] = 0;
    return lane;
  }

  private int split(int start, int end, int firstLane, Stretches next) {
    int lastLane = firstLane + end - start - 1;
    int low = start;
    int high = end - 1;
    // Writing to both ends spares a branch that no processor can foretell.
    for (int lane = firstLane; lane < lastLane; lane++) {
      rows[low] = right[lane];
      rows[high] = right[lane];
      low += 1 - less[lane];
      high -= less[lane];
    }
    rows[low] = left[firstLane];
    next.add(start, low);
    next.add(low + 1, end);
    return lastLane;
  }
}
