package org.haccle4j.internal.cli.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The sum of some cells. */
record Sum(BigDecimal value, int terms) {
  static final Sum NONE = new Sum(BigDecimal.ZERO, 0);

  /** Exact for sums of longs, and quick whatever the exponents. */
  private static final MathContext DIGITS = new MathContext(40);

  private static final BigDecimal ERROR_OF_DOUBLES = new BigDecimal("1e-14");

  static Sum of(List<BigDecimal> cells) {
    Sum sum = NONE;
    for (BigDecimal cell : cells) {
      sum = sum.plus(cell);
    }
    return sum;
  }

  Sum plus(BigDecimal cell) {
    return new Sum(value.add(cell, DIGITS), terms + 1);
  }

  Sum minus(BigDecimal cell) {
    return new Sum(value.subtract(cell, DIGITS), terms - 1);
  }

  /** As a program would have added up the cells. */
  boolean is(BigDecimal total) {
    return isWithin(total.abs().multiply(ERROR_OF_DOUBLES), total);
  }

  /** A spreadsheet may show fewer decimals of each cell than it added up. */
  boolean roundsTo(BigDecimal total) {
    return is(total) || isWithin(total.ulp().multiply(BigDecimal.valueOf((terms + 1) / 2)), total);
  }

  private boolean isWithin(BigDecimal slack, BigDecimal total) {
    BigDecimal difference = value.subtract(total, DIGITS).abs();
    return terms > 0 && difference.compareTo(total.scale() > 0 ? slack : BigDecimal.ZERO) <= 0;
  }
}
