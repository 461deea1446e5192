package org.haccle4j.internal.hir.range;

import java.math.BigInteger;

/** A value is at most the line, at the counters' values of the moment, and at most the cap. */
record Ceiling(Line line, BigInteger cap) {
  Ceiling {
    cap = cap.min(line.max());
    line = Line.of(cap).lower(line);
  }

  static Ceiling of(BigInteger cap) {
    return new Ceiling(Line.of(cap), cap);
  }

  static Ceiling of(Line line) {
    return new Ceiling(line, line.max());
  }

  Ceiling plus(Ceiling other) {
    return new Ceiling(line.plus(other.line), cap.add(other.cap));
  }

  /** The factor is positive. */
  Ceiling times(BigInteger factor) {
    return new Ceiling(line.times(factor), cap.multiply(factor));
  }

  /** For a value that is under both. */
  Ceiling meet(Ceiling other) {
    return new Ceiling(line.lower(other.line), cap.min(other.cap));
  }

  /** For a value that is under one or the other. */
  Ceiling join(Ceiling other) {
    return new Ceiling(raisedOver(other).lower(other.raisedOver(this)), cap.max(other.cap));
  }

  Ceiling maxOver(Line.Counter counter) {
    return new Ceiling(line.maxOver(counter), cap);
  }

  /** The most by which a value under this ceiling can be above another line. */
  BigInteger excessOver(Line other) {
    return line.minus(other).max().min(cap.subtract(other.min()));
  }

  private Line raisedOver(Ceiling other) {
    return line.plus(other.excessOver(line).max(BigInteger.ZERO));
  }
}
