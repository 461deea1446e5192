package org.haccle4j.internal.harpoon.stage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** The number {@code units / 10^held}. The units are tidy. */
record Scaled(Whole units, int held) {
  static final Scaled ZERO = new Scaled(Whole.ZERO, 0);

  boolean isZero() {
    return units.is(BigInteger.ZERO);
  }

  Extent span() {
    return Extent.of(new BigDecimal(units.min(), held), new BigDecimal(units.max(), held));
  }

  /** With bounds that the caller knows. */
  Scaled within(Wholes wholes, Extent span) {
    BigInteger low = span.min().setScale(held, RoundingMode.CEILING).unscaledValue();
    BigInteger high = span.max().setScale(held, RoundingMode.FLOOR).unscaledValue();
    return new Scaled(wholes.tidy(units.within(low, high)), held);
  }

  /** Its units at a scale that is no less than its own, unless it is zero. */
  Whole at(Wholes wholes, int scale) {
    return isZero()
        ? units
        : wholes.multiply(units, Whole.constant(BigInteger.TEN.pow(scale - held)));
  }

  /** The least scale at which both can be held. */
  int commonScale(Scaled other) {
    return isZero() ? other.held : other.isZero() ? held : Math.max(held, other.held);
  }
}
