package org.haccle4j.internal.harpoon.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

final class ExactConstantsTest {
  private static final int TRIALS = Integer.getInteger("haccle.doubleTrials", 20_000);

  /** On each JDK that runs this, so all of them give the same. */
  @Test
  void aShortDecimalComesBackFromItsDouble() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < TRIALS; i++) {
      int digits = random.nextInt(1, 16);
      long most = BigInteger.TEN.pow(digits).longValueExact();
      long unscaled = i % 8 == 0 ? Long.highestOneBit(most - 1) : random.nextLong(most / 10, most);
      BigDecimal decimal = BigDecimal.valueOf(unscaled, digits - random.nextInt(-10, 16));
      double real = decimal.doubleValue();
      assertThat(ExactConstants.printsAlike(real)).as("%s", decimal).isTrue();
      assertThat(ExactConstants.of(real, true)).isEqualByComparingTo(decimal);
    }
  }

  @Test
  void aDoubleThatJdksPrintDifferentlyIsNotTaken() {
    assertThat(ExactConstants.printsAlike(Double.parseDouble("2e23"))).isFalse();
    assertThat(ExactConstants.printsAlike(0x1p-44)).isFalse();
    assertThat(ExactConstants.printsAlike(1.0 / 3)).isFalse();
  }
}
