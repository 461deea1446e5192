package org.haccle4j.internal.hir.range;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** A constant plus multiples of counters, such as {@code 1500 + i}, in exact integers. */
record Line(BigInteger constant, Map<Line.Counter, BigInteger> slopes) {
  /** Takes each value from 0 to {@code last}. */
  static final class Counter {
    final BigInteger last;

    Counter(int trips) {
      last = BigInteger.valueOf(trips - 1L);
    }
  }

  static Line of(BigInteger constant) {
    return new Line(constant, Map.of());
  }

  static Line of(BigInteger slope, Counter counter) {
    return new Line(BigInteger.ZERO, slope.signum() == 0 ? Map.of() : Map.of(counter, slope));
  }

  boolean isConstant() {
    return slopes.isEmpty();
  }

  BigInteger slope(Counter counter) {
    return slopes.getOrDefault(counter, BigInteger.ZERO);
  }

  Line plus(BigInteger amount) {
    return new Line(constant.add(amount), slopes);
  }

  Line plus(Line other) {
    if (other.isConstant()) {
      return plus(other.constant);
    }
    Map<Counter, BigInteger> sum = new HashMap<>(slopes);
    for (var term : other.slopes.entrySet()) {
      BigInteger slope = slope(term.getKey()).add(term.getValue());
      if (slope.signum() == 0) {
        sum.remove(term.getKey());
      } else {
        sum.put(term.getKey(), slope);
      }
    }
    return new Line(constant.add(other.constant), sum);
  }

  Line minus(Line other) {
    if (slopes.equals(other.slopes)) {
      return of(constant.subtract(other.constant));
    }
    return plus(other.times(BigInteger.ONE.negate()));
  }

  /** The factor is not zero. */
  Line times(BigInteger factor) {
    Map<Counter, BigInteger> product = new HashMap<>();
    for (var term : slopes.entrySet()) {
      product.put(term.getKey(), term.getValue().multiply(factor));
    }
    return new Line(constant.multiply(factor), product);
  }

  /** The greatest over all values of one counter. */
  Line maxOver(Counter counter) {
    BigInteger slope = slope(counter);
    return minus(of(slope, counter)).plus(slope.max(BigInteger.ZERO).multiply(counter.last));
  }

  BigInteger max() {
    return constant.add(reach(1));
  }

  BigInteger min() {
    return constant.add(reach(-1));
  }

  /** The one that is lower on average, or this one. */
  Line lower(Line other) {
    return max().add(min()).compareTo(other.max().add(other.min())) > 0 ? other : this;
  }

  /** Of the slopes with this sign, when their counters are at their last. */
  private BigInteger reach(int sign) {
    BigInteger reach = BigInteger.ZERO;
    if (!isConstant()) {
      for (var term : slopes.entrySet()) {
        if (term.getValue().signum() == sign) {
          reach = reach.add(term.getValue().multiply(term.getKey().last));
        }
      }
    }
    return reach;
  }
}
