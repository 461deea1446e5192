package org.haccle4j.internal.harpoon.flow;

import org.haccle4j.internal.harpoon.tree.Type;

/** The signs that a number may have. */
record Signs(boolean negative, boolean zero, boolean positive) {
  static final Signs ANY = new Signs(true, true, true);

  static Signs of(Range range) {
    return new Signs(range.min() < 0, range.mayBeZero(), range.max() > 0);
  }

  Range range() {
    Range range =
        Range.of(Type.Primitive.INT, negative ? -1 : zero ? 0 : 1, positive ? 1 : zero ? 0 : -1);
    return zero ? range : range.withoutZero();
  }

  Signs negated() {
    return times(new Signs(true, false, false));
  }

  Signs abs() {
    return new Signs(false, zero, negative || positive);
  }

  Signs orZero() {
    return new Signs(negative, true, positive);
  }

  Signs plus(Signs other) {
    return new Signs(
        negative || other.negative,
        (zero && other.zero) || (negative && other.positive) || (positive && other.negative),
        positive || other.positive);
  }

  Signs times(Signs other) {
    return new Signs(
        (negative && other.positive) || (positive && other.negative),
        zero || other.zero,
        (negative && other.negative) || (positive && other.positive));
  }

  Signs max(Signs other) {
    return new Signs(
        negative && other.negative,
        (zero && (other.zero || other.negative)) || (other.zero && negative),
        positive || other.positive);
  }
}
