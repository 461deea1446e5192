package org.haccle4j.internal.hir.range;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Affine;

/**
 * Cells of a column: a base in the counters of the loops that are running, plus any sum of spans.
 * After {@code for (j < 8) c[8 * i + j] = ...} the base is {@code 8 * i}, and a span adds 0 to 7.
 *
 * @param isExact every one of them is touched, and not just some
 */
record Cells(Affine base, List<Cells.Span> spans, boolean isExact) {
  /** Any of 0 to {@code count} times the stride, which is not zero. */
  record Span(long stride, long count) {}

  /** A search for a common cell that has tried this many multiples assumes that there is one. */
  private static final int MOST_TRIES = 64;

  /** An index within this of zero equals its affine form, and no arithmetic here overflows. */
  private static final long FAR = 1L << 29;

  static Cells at(Graph graph, int index) {
    Affine affine = Affine.of(graph, index, counter -> true);
    return affine != null && affine.min(graph) > -FAR && affine.max(graph) < FAR
        ? new Cells(affine, List.of(), true)
        : someOf(graph.min(index), graph.max(index));
  }

  static Cells all(int length) {
    return new Cells(Affine.of(0), List.of(new Span(1, length - 1)), true);
  }

  static Cells someOf(long first, long last) {
    long start = Math.max(first, 0);
    List<Span> spans = List.of(new Span(1, Math.max(last - start, 0)));
    return new Cells(Affine.of((int) start), spans, false);
  }

  /** Those of all rounds of a loop. */
  Cells overAll(int counter, int trips) {
    return with(base.without(counter), base.factorOf(counter), trips - 1, isExact);
  }

  /** Those of the rounds before the one at hand. */
  Cells earlier(int counter, int trips) {
    int factor = base.factorOf(counter);
    return with(base.minus(Affine.of(factor)), -factor, trips - 2, false);
  }

  private Cells with(Affine newBase, int stride, int count, boolean exact) {
    List<Span> more = new ArrayList<>(spans);
    if (stride != 0 && count != 0) {
      more.add(new Span(stride, count));
    }
    return new Cells(newBase, more, exact);
  }

  /** False only if no cell is in both. */
  boolean mayMeet(Cells other, Graph graph) {
    Sum difference = new Sum();
    difference.add(this, 1);
    difference.add(other, -1);
    difference.addCounters(base, other.base, graph);
    return difference.mayBeZero();
  }

  /** True only if each of the others that is inside the column is one of these. */
  boolean covers(Cells other, int length, Graph graph) {
    Sum own = new Sum();
    own.add(this, 1);
    if (!isExact || !own.hasNoGaps()) {
      return false;
    }
    if (base.isConstant() && own.least <= 0 && own.greatest() >= length - 1) {
      return true;
    }
    Sum wanted = new Sum();
    wanted.add(other, 1);
    wanted.addCounters(other.base, base, graph);
    return wanted.least >= own.least && wanted.greatest() <= own.greatest();
  }

  /** The least value plus spans with positive strides, all different. */
  private static final class Sum {
    private final List<Span> terms = new ArrayList<>();
    private long least;
    private int tries;

    /** All but the counters of the base. */
    void add(Cells cells, int sign) {
      least += (long) sign * cells.base.constant();
      for (Span span : cells.spans) {
        add(sign * span.stride(), span.count());
      }
    }

    void addCounters(Affine plus, Affine minus, Graph graph) {
      for (int counter : plus.factors().keySet()) {
        add((long) plus.factorOf(counter) - minus.factorOf(counter), graph.max(counter));
      }
      for (int counter : minus.factors().keySet()) {
        if (plus.factorOf(counter) == 0) {
          add(-(long) minus.factorOf(counter), graph.max(counter));
        }
      }
    }

    private void add(long stride, long count) {
      if (stride == 0 || count == 0) {
        return;
      }
      least += Math.min(stride, 0) * count;
      long total = count;
      for (int i = terms.size() - 1; i >= 0; i--) {
        if (terms.get(i).stride() == Math.abs(stride)) {
          total += terms.remove(i).count();
        }
      }
      terms.add(new Span(Math.abs(stride), total));
      terms.sort(Comparator.comparingLong(Span::stride));
    }

    long greatest() {
      return least + reach(terms.size());
    }

    /** Of the terms with the smallest strides. */
    private long reach(int count) {
      long reach = 0;
      for (int i = 0; i < count; i++) {
        reach += terms.get(i).stride() * terms.get(i).count();
      }
      return reach;
    }

    boolean hasNoGaps() {
      for (int i = 0; i < terms.size(); i++) {
        if (terms.get(i).stride() > reach(i) + 1) {
          return false;
        }
      }
      return true;
    }

    boolean mayBeZero() {
      return mayMake(-least, terms.size());
    }

    /** Tries each multiple of the largest stride that leaves the smaller ones a chance. */
    private boolean mayMake(long total, int count) {
      if (count == 0) {
        return total == 0;
      }
      Span largest = terms.get(count - 1);
      long fewest = Math.max(0, -Math.floorDiv(reach(count - 1) - total, largest.stride()));
      long most = Math.min(largest.count(), Math.floorDiv(total, largest.stride()));
      for (long times = fewest; times <= most; times++) {
        if (++tries > MOST_TRIES || mayMake(total - times * largest.stride(), count - 1)) {
          return true;
        }
      }
      return false;
    }
  }
}
