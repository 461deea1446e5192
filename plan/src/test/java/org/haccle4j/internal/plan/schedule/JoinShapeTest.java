package org.haccle4j.internal.plan.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Works out the bounds on failure that docs/gmw.md states. */
class JoinShapeTest {
  private static final double LN2 = Math.log(2);

  /** Every size up to where four keys on three bins stop to matter, and then ever longer steps. */
  @ParameterizedTest
  @ValueSource(longs = {1, 8, 256, 1 << 13, 1 << 18})
  void theKeysFitTheirBinsAtEverySize(long joins) {
    for (int rows = 1; rows < 400_000; rows += 1 + (rows < 1000 ? 0 : rows / 4)) {
      JoinShape shape = new JoinShape(1, rows, 0, joins);
      assertThat(joins * cuckooFailure(rows, shape.bins()))
          .as("%s", shape)
          .isLessThan(Math.pow(2, -42));
    }
  }

  @Test
  void theBoundNoticesTooFewBins() {
    assertThat(cuckooFailure(100, 134)).isGreaterThan(Math.pow(2, -40));
    assertThat(cuckooFailure(100_000, 120_000)).isGreaterThan(1);
  }

  /**
   * By Hall's theorem the keys fit unless some k of them have only k - 1 bins. In the smallest such
   * set each bin is chosen at least twice, and for any x there are at most (3k)! (eˣ - 1 - x)^(k-1)
   * / x^3k ways to do that.
   */
  private static double cuckooFailure(int rows, int bins) {
    double x = 2.149;
    double triples = Math.log(bins * (bins - 1.0) * (bins - 2.0));
    double sets = Math.log(rows);
    double orders = Math.log(6);
    double sum = 0;
    for (int k = 2; k <= rows; k++) {
      sets += Math.log((rows - k + 1.0) / k * (bins - k + 2.0) / (k - 1));
      orders += Math.log(3.0 * k * (3.0 * k - 1) * (3.0 * k - 2));
      double covers = orders + (k - 1) * Math.log(Math.exp(x) - 1 - x) - 3 * k * Math.log(x);
      double any = k * Math.log((k - 1.0) * (k - 2.0) * (k - 3.0));
      sum += k < 4 ? 0 : Math.exp(sets + Math.min(covers, any) - k * triples);
    }
    return sum;
  }

  /**
   * The bands of a smallest dependent set cover some L cells in a row. If N bands lie there, such a
   * set has a chance of at most 2^(N - L), and so of at most that to any power below 1.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 1000, 1 << 28})
  void theEntriesFitTheStore(int rows) {
    JoinShape shape = new JoinShape(rows, 1, 0, 2);
    double power = 0.7;
    double load = (double) JoinShape.CHOICES * rows / shape.storeStarts();
    double ratio = Math.exp(load * (Math.pow(2, power) - 1) - power * LN2);
    double eachStart = Math.pow(2, -power * (JoinShape.BAND - 1)) * ratio / (1 - ratio);
    assertThat(eachStart).isBetween(0.0, Math.pow(2, -JoinShape.STORE_BITS));
    assertThat(2 * eachStart * shape.storeStarts()).isLessThan(Math.pow(2, -42));
  }

  @Test
  void tagsGrowWithTheRowsAndTheJoins() {
    assertThat(new JoinShape(9, 1, 0, 1).tagBits()).isEqualTo(44);
    assertThat(new JoinShape(9, 1 << 22, 0, 1).tagBits()).isEqualTo(64);
    assertThat(new JoinShape(9, 1 << 22, 0, 2).tagBits()).isEqualTo(68);
  }

  @Test
  void refusesARunForWhichTheBoundsDoNotHold() {
    assertThatThrownBy(() -> new JoinShape(1 << 20, 1, 0, 1 << 20))
        .hasMessageContaining("too many rows");
  }
}
