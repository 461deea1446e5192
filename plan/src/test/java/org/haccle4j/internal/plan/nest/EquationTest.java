package org.haccle4j.internal.plan.nest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EquationTest {
  @Test
  void agreesWithTryingEveryValue() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      long constant = random.nextInt(-40, 40);
      Equation equation = new Equation(constant);
      Set<Long> sums = Set.of(constant);
      for (int left = random.nextInt(4); left > 0; left--) {
        long factor = random.nextInt(-12, 13);
        int min = random.nextInt(-3, 3);
        int max = min + random.nextInt(5);
        equation.add(factor, min, max);
        Set<Long> more = new HashSet<>();
        for (long sum : sums) {
          IntStream.rangeClosed(min, max).forEach(x -> more.add(sum + factor * x));
        }
        sums = more;
      }
      assertThat(equation.solve())
          .as("trial %d", trial)
          .isEqualTo(sums.contains(0L) ? Equation.Answer.YES : Equation.Answer.NO);
    }
  }

  @Test
  void decidesLargeRowsAndColumns() {
    Equation otherColumn = new Equation(0);
    otherColumn.add(1, 1, 39_999);
    otherColumn.add(40_000, -39_999, 39_999);
    assertThat(otherColumn.solve()).isEqualTo(Equation.Answer.NO);
  }
}
