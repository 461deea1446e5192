package org.haccle4j.internal.harpoon.flow;

import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.tree.Type;

/**
 * What a primitive may be. It serves to prove that an operation cannot throw. A floating-point
 * value is either one bit pattern or anything.
 *
 * @param nonZero set only where zero lies strictly inside the range
 * @param ceilings the value is at most each of these symbols plus its entry
 * @param ceilingsIfPositive likewise, unless it is zero or less, as the best index so far is while
 *     an array may still be empty
 * @param isLoose whether the stager may know a far smaller range, since it knows the public lengths
 *     and counts a loop's rounds
 */
record Range(
    Type.Primitive type,
    long min,
    long max,
    boolean nonZero,
    Map<Integer, Long> ceilings,
    Map<Integer, Long> ceilingsIfPositive,
    boolean isLoose)
    implements Content {
  /** No circuit holds a longer array, and the sum of two such lengths is still {@link #LARGE}. */
  static final long MAX_LENGTH = 1L << 29;

  /** A secret length may reach this, and more only if its range is loose. */
  static final long MAX_SECRET_LENGTH = 1L << 16;

  /** Where a growing counter stops first, so that a step past it does not yet overflow. */
  private static final long LARGE = 1L << 30;

  Range {
    if (nonZero && min == 0 && max > 0) {
      min = 1;
    } else if (nonZero && max == 0 && min < 0) {
      max = -1;
    }
    nonZero = nonZero && min < 0 && max > 0;
    isLoose &= min != max && (max > MAX_SECRET_LENGTH || min < -MAX_SECRET_LENGTH);
    // Equal ranges must look equal, or a loop would seem to change them.
    ceilingsIfPositive = max <= 0 ? Map.of() : notImplied(ceilingsIfPositive, ceilings);
  }

  private static Map<Integer, Long> notImplied(Map<Integer, Long> some, Map<Integer, Long> known) {
    if (some.isEmpty()) {
      return some;
    }
    Map<Integer, Long> rest = new TreeMap<>(some);
    rest.entrySet().removeIf(e -> known.getOrDefault(e.getKey(), Long.MAX_VALUE) <= e.getValue());
    return rest;
  }

  static Range of(Type.Primitive type, long min, long max) {
    return new Range(type, min, max, false, Map.of(), Map.of(), false);
  }

  static Range all(Type.Primitive type) {
    return switch (type) {
      case VOID -> of(type, 0, 0);
      case BOOLEAN -> of(type, 0, 1);
      case BYTE -> of(type, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case SHORT -> of(type, Short.MIN_VALUE, Short.MAX_VALUE);
      case CHAR -> of(type, Character.MIN_VALUE, Character.MAX_VALUE);
      case INT -> of(type, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case LONG, FLOAT, DOUBLE -> of(type, Long.MIN_VALUE, Long.MAX_VALUE);
    };
  }

  static Range anyLength() {
    return of(Type.Primitive.INT, 0, MAX_LENGTH).looseIf(true);
  }

  Range looseIf(boolean condition) {
    return condition && !isLoose
        ? new Range(type, min, max, nonZero, ceilings, ceilingsIfPositive, true)
        : this;
  }

  boolean isFloating() {
    return type == Type.Primitive.FLOAT || type == Type.Primitive.DOUBLE;
  }

  boolean isConstant() {
    return min == max;
  }

  boolean isEmpty() {
    return min > max;
  }

  boolean mayBeZero() {
    return min <= 0 && max >= 0 && !nonZero;
  }

  boolean fits(Type.Primitive other) {
    Range all = all(other);
    return all.min <= min && max <= all.max;
  }

  Range withType(Type.Primitive other) {
    return new Range(other, min, max, nonZero, ceilings, ceilingsIfPositive, isLoose);
  }

  Range withoutZero() {
    return new Range(type, min, max, true, ceilings, ceilingsIfPositive, isLoose);
  }

  Range within(long low, long high) {
    long least = Math.max(min, low);
    long most = Math.min(max, high);
    return new Range(type, least, most, nonZero, ceilings, ceilingsIfPositive, isLoose);
  }

  Range withCeilings(Map<Integer, Long> others) {
    return new Range(type, min, max, nonZero, others, ceilingsIfPositive, isLoose);
  }

  /** Also at most each of these ceilings plus the shift. */
  Range below(Map<Integer, Long> more, long shift) {
    if (more.isEmpty() || !Term.isSmall(shift)) {
      return this;
    }
    Map<Integer, Long> all = new TreeMap<>(ceilings);
    more.forEach(
        (symbol, offset) -> {
          if (Term.isSmall(offset + shift)) {
            all.merge(symbol, offset + shift, Math::min);
          }
        });
    return withCeilings(all);
  }

  /** Adds what is known about a value that is smaller than this one by the shift. */
  Range meet(Range known, long shift) {
    Range met =
        within(saturatingSum(known.min, shift), saturatingSum(known.max, shift))
            .below(known.ceilings, shift)
            .looseIf(known.isLoose);
    return known.nonZero && shift == 0 ? met.withoutZero() : met;
  }

  private static long saturatingSum(long a, long b) {
    long sum = a + b;
    if (((a ^ sum) & (b ^ sum)) >= 0) {
      return sum;
    }
    return b < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  Range withCeilingsIfPositive(Map<Integer, Long> others) {
    return new Range(type, min, max, nonZero, ceilings, others, isLoose);
  }

  Range withoutCeilings() {
    return new Range(type, min, max, nonZero, Map.of(), Map.of(), isLoose);
  }

  Range join(Range other) {
    Map<Integer, Long> always = common(ceilings, other.ceilings);
    Map<Integer, Long> ifPositive =
        max <= 0
            ? other.allCeilings()
            : other.max <= 0 ? allCeilings() : common(allCeilings(), other.allCeilings());
    boolean neitherZero = !mayBeZero() && !other.mayBeZero();
    return new Range(
        type,
        Math.min(min, other.min),
        Math.max(max, other.max),
        neitherZero,
        always,
        ifPositive,
        isLoose || other.isLoose);
  }

  /** Those of both kinds, which all hold if the value is positive. */
  private Map<Integer, Long> allCeilings() {
    Map<Integer, Long> all = new TreeMap<>(ceilings);
    ceilingsIfPositive.forEach((symbol, offset) -> all.merge(symbol, offset, Math::min));
    return all;
  }

  private static Map<Integer, Long> common(Map<Integer, Long> first, Map<Integer, Long> second) {
    Map<Integer, Long> common = new TreeMap<>(first);
    common.keySet().retainAll(second.keySet());
    common.replaceAll((symbol, offset) -> Math.max(offset, second.getOrDefault(symbol, offset)));
    return common;
  }

  /** Lets whatever has grown since the earlier range jump ahead, so that a loop's analysis ends. */
  Range widenedFrom(Range earlier) {
    Range coarse = coarse();
    Map<Integer, Long> steady = new TreeMap<>(ceilings);
    steady.entrySet().retainAll(earlier.ceilings.entrySet());
    Map<Integer, Long> steadyIfPositive = new TreeMap<>(ceilingsIfPositive);
    if (earlier.max > 0) {
      steadyIfPositive.entrySet().retainAll(earlier.allCeilings().entrySet());
    }
    return new Range(
        type,
        min < earlier.min ? coarse.min : min,
        max > earlier.max ? coarse.max : max,
        nonZero,
        steady,
        steadyIfPositive,
        isLoose || min < earlier.min || max > earlier.max);
  }

  /** One of a few ranges that holds this one. */
  Range coarse() {
    Range all = all(type);
    if (isFloating()) {
      return all;
    }
    boolean isAscii = type == Type.Primitive.CHAR && max <= Byte.MAX_VALUE;
    long high = isAscii ? Byte.MAX_VALUE : max <= LARGE ? Math.min(LARGE, all.max) : all.max;
    return new Range(type, min >= 0 ? 0 : all.min, high, !mayBeZero(), Map.of(), Map.of(), true);
  }
}
