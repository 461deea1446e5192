package org.haccle4j.internal.plan.nest;

import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Semantics;

/** The signed values from {@code min} to {@code max}. */
public record Range(long min, long max) {
  public static final Range ZERO = new Range(0, 0);

  public static Range of(Graph graph, int node) {
    return new Range(graph.min(node), graph.max(node));
  }

  public static Range full(int width) {
    return new Range(~Semantics.mask(width - 1), Semantics.mask(width - 1));
  }

  public Range union(Range other) {
    return new Range(Math.min(min, other.min), Math.max(max, other.max));
  }

  public boolean contains(Range other) {
    return min <= other.min && other.max <= max;
  }

  /** The fewest bits that hold it in two's complement. */
  public int signedBits() {
    return 65 - Long.numberOfLeadingZeros((min ^ min >> 63) | (max ^ max >> 63));
  }

  /** As {@link #signedBits}, less a sign that is always clear. */
  public int bits() {
    return min >= 0 ? Math.max(1, signedBits() - 1) : signedBits();
  }

  /** After adding up to {@code count} terms; everything, if that can wrap at this width. */
  public Range plusUpTo(long count, Range term, int width) {
    Range full = full(width);
    try {
      Range sum =
          new Range(
              Math.addExact(min, Math.multiplyExact(count, Math.min(0, term.min))),
              Math.addExact(max, Math.multiplyExact(count, Math.max(0, term.max))));
      return full.contains(sum) ? sum : full;
    } catch (ArithmeticException wraps) {
      return full;
    }
  }
}
