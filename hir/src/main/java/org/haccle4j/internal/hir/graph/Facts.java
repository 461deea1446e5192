package org.haccle4j.internal.hir.graph;

import static org.haccle4j.internal.hir.graph.Semantics.mask;
import static org.haccle4j.internal.hir.graph.Semantics.signed;

import java.util.stream.IntStream;

/**
 * What is known of a value: it lies in both ranges, and has these bits clear and set. The signed
 * range is sign-extended to a long, and all else zero-extended.
 */
record Facts(int width, long min, long max, long umin, long umax, long zeros, long ones) {
  private static final Facts[] UNKNOWN =
      IntStream.rangeClosed(1, 64)
          .mapToObj(w -> new Facts(w, ~mask(w - 1), mask(w - 1), 0, mask(w), 0, 0))
          .toArray(Facts[]::new);

  static Facts unknown(int width) {
    return UNKNOWN[width - 1];
  }

  static Facts constant(int width, long bits) {
    long value = signed(bits, width);
    return new Facts(width, value, value, bits, bits, ~bits & mask(width), bits);
  }

  /** The values from {@code start} to {@code start + span}, wrapping round. */
  static Facts arc(int width, long start, long span) {
    Facts facts = unknown(width);
    if (!below(span, mask(width))) {
      return facts;
    }
    long first = start & mask(width);
    long last = (start + span) & mask(width);
    if (!below(last, first)) {
      return facts.withinUnsigned(first, last);
    }
    return signed(first, width) <= signed(last, width)
        ? facts.within(signed(first, width), signed(last, width))
        : facts;
  }

  static boolean below(long a, long b) {
    return Long.compareUnsigned(a, b) < 0;
  }

  static long lesser(long a, long b) {
    return below(a, b) ? a : b;
  }

  static long greater(long a, long b) {
    return below(a, b) ? b : a;
  }

  /** Written out, since linking the generated method slows a first call. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Facts that
        && width == that.width
        && min == that.min
        && max == that.max
        && umin == that.umin
        && umax == that.umax
        && zeros == that.zeros
        && ones == that.ones;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(((min * 31 + max) * 31 + zeros) * 31 + umax);
  }

  boolean isConstant() {
    return umin == umax;
  }

  /** No value fits, as under a condition that cannot hold. */
  boolean isEmpty() {
    return min > max || below(umax, umin) || (zeros & ones) != 0;
  }

  boolean admits(long bits) {
    long value = signed(bits, width);
    return min <= value
        && value <= max
        && !below(bits, umin)
        && !below(umax, bits)
        && (bits & zeros) == 0
        && (bits & ones) == ones;
  }

  /** The bits that may be set. */
  long possibleOnes() {
    return ~zeros & mask(width);
  }

  Facts within(long low, long high) {
    return low <= min && max <= high
        ? this
        : tightened(
            width,
            /* min= */ Math.max(min, low),
            /* max= */ Math.min(max, high),
            umin,
            umax,
            zeros,
            ones);
  }

  Facts withinUnsigned(long low, long high) {
    return !below(umin, low) && !below(high, umax)
        ? this
        : tightened(width, min, max, greater(umin, low), lesser(umax, high), zeros, ones);
  }

  Facts withBits(long moreZeros, long moreOnes) {
    long allZeros = (zeros | moreZeros) & mask(width);
    long allOnes = (ones | moreOnes) & mask(width);
    return allZeros == zeros && allOnes == ones
        ? this
        : tightened(width, min, max, umin, umax, allZeros, allOnes);
  }

  /** Both hold. */
  Facts meet(Facts other) {
    return within(other.min, other.max)
        .withinUnsigned(other.umin, other.umax)
        .withBits(other.zeros, other.ones);
  }

  /** One of the two holds. */
  Facts join(Facts other) {
    return new Facts(
        width,
        Math.min(min, other.min),
        Math.max(max, other.max),
        lesser(umin, other.umin),
        greater(umax, other.umax),
        zeros & other.zeros,
        ones & other.ones);
  }

  /** Lets each of the three views narrow the others. Facts that are empty stay empty. */
  private static Facts tightened(
      int width, long min, long max, long umin, long umax, long zeros, long ones) {
    long mask = mask(width);
    for (int round = 0; round < 2; round++) {
      long possible = ~zeros & mask;
      long openSign = (1L << (width - 1)) & possible & ~ones;
      umin = greater(umin, ones);
      umax = lesser(umax, possible);
      min = Math.max(min, signed(ones | openSign, width));
      max = Math.min(max, signed(possible & ~openSign, width));
      if (min >= 0 || below(umax, min & mask)) {
        min = Math.max(min, 0);
        umin = greater(umin, min);
        umax = lesser(umax, Math.max(max, 0));
      } else if (max < 0 || below(max, umin)) {
        max = Math.min(max, -1);
        umin = greater(umin, min & mask);
        umax = lesser(umax, max & mask);
      }
      if (signed(umin ^ umax, width) >= 0) {
        min = Math.max(min, signed(umin, width));
        max = Math.min(max, signed(umax, width));
      }
      long sharedPrefix = mask & ~mask(64 - Long.numberOfLeadingZeros(umin ^ umax));
      zeros |= ~umin & sharedPrefix;
      ones |= umin & sharedPrefix;
    }
    return new Facts(width, min, max, umin, umax, zeros, ones);
  }
}
