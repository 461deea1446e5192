package org.haccle4j.internal.hir.range;

import java.math.BigInteger;

/**
 * What is known of a signed value. Its floor is kept as a ceiling on its negation, so that one set
 * of rules serves both sides. Arithmetic here is exact, and the caller rules out wraparound.
 */
record Bounds(Ceiling ofValue, Ceiling ofNegation) {
  static Bounds of(long min, long max) {
    return new Bounds(
        Ceiling.of(BigInteger.valueOf(max)), Ceiling.of(BigInteger.valueOf(min).negate()));
  }

  static Bounds ofWidth(int width) {
    return of(-1L << (width - 1), ~(-1L << (width - 1)));
  }

  static Bounds of(Line.Counter counter) {
    return new Bounds(
        Ceiling.of(Line.of(BigInteger.ONE, counter)),
        Ceiling.of(Line.of(BigInteger.ONE.negate(), counter)));
  }

  /** It says more than an interval does. */
  boolean isSloped() {
    return !ofValue.line().isConstant() || !ofNegation.line().isConstant();
  }

  boolean isEmpty() {
    return ofValue.cap().add(ofNegation.cap()).signum() < 0;
  }

  boolean fits(int width) {
    return ofValue.cap().bitLength() < width && ofNegation.cap().negate().bitLength() < width;
  }

  long min() {
    return ofNegation.cap().negate().longValueExact();
  }

  long max() {
    return ofValue.cap().longValueExact();
  }

  Bounds negate() {
    return new Bounds(/* ofValue= */ ofNegation, /* ofNegation= */ ofValue);
  }

  Bounds plus(Bounds other) {
    return new Bounds(ofValue.plus(other.ofValue), ofNegation.plus(other.ofNegation));
  }

  Bounds times(BigInteger factor) {
    return switch (factor.signum()) {
      case 0 -> of(0, 0);
      case 1 -> new Bounds(ofValue.times(factor), ofNegation.times(factor));
      default -> negate().times(factor.negate());
    };
  }

  /** Both hold. */
  Bounds meet(Bounds other) {
    return new Bounds(ofValue.meet(other.ofValue), ofNegation.meet(other.ofNegation));
  }

  /** One of the two holds. */
  Bounds join(Bounds other) {
    return new Bounds(ofValue.join(other.ofValue), ofNegation.join(other.ofNegation));
  }

  /** Of the lesser of two values. */
  Bounds lesser(Bounds other) {
    return new Bounds(ofValue.meet(other.ofValue), ofNegation.join(other.ofNegation));
  }

  Bounds greater(Bounds other) {
    return negate().lesser(other.negate()).negate();
  }

  /** Bounds that hold whatever the counter is. */
  Bounds over(Line.Counter counter) {
    return new Bounds(ofValue.maxOver(counter), ofNegation.maxOver(counter));
  }
}
