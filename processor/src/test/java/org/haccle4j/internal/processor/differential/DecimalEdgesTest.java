package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.BoundaryReader;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.stage.Stager;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs that a cheat sends, and what is refused. */
final class DecimalEdgesTest {
  private static final String SOURCE =
      """
      import java.math.*;
      import org.haccle4j.annotations.*;
      public final class Sample {
        @EntryPoint @Reveal
        public static long[] run(@Sec("alice") %s) { return new long[] {%s}; }
      }
      """;

  private static Staging staged(String parameter, String results) {
    List<Staging> staged = new ArrayList<>();
    List<Verdict> verdicts =
        new Batch(List.of(SOURCE.formatted(parameter, results)))
            .verdicts(
                (translation, run) -> {
                  Program program = translation.program();
                  Boundary boundary =
                      BoundaryReader.read(program, translation.entryPoints().get(0), finding -> {})
                          .orElseThrow();
                  staged.add(Stager.stage(program, boundary, Sizes.NONE, Limits.DEFAULT));
                  return Verdict.agrees(0);
                });
    assertThat(verdicts).containsOnly(Verdict.agrees(0));
    return staged.get(0);
  }

  @Test
  void everyPatternOfBitsIsClampedToTheStatedDigits() {
    Staging staging =
        staged("@Decimal(precision = 2, scale = 1) BigDecimal x", "x.unscaledValue().longValue()");
    for (long bits = -128; bits < 128; bits++) {
      assertThat(Simulator.run(((Staging.Done) staging).hir(), new long[] {bits}).outputs())
          .containsExactly(Math.max(-99, Math.min(99, bits)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@Decimal(precision = 25, scale = 0) BigDecimal | toBigInteger() | -9999999999999999999999999 | 9999999999999999999999999",
        "@IntWidth(70) BigInteger | negate().negate() | -590295810358705651712 | 590295810358705651711"
      })
  void wideInputsAreClampedToo(String type, String asInteger, BigInteger least, BigInteger most) {
    String words = "x.%1$s.longValue(), x.%1$s.shiftRight(64).longValue()".formatted(asInteger);
    Staging.Done done = (Staging.Done) staged(type + " x", words);
    for (BigInteger edge :
        List.of(least, most, BigInteger.TWO.pow(126), BigInteger.TWO.pow(126).negate())) {
      for (int step = -2; step <= 2; step++) {
        BigInteger sent = edge.add(BigInteger.valueOf(step));
        assertThat(Simulator.run(done.hir(), wordsOf(sent)).outputs())
            .containsExactly(wordsOf(sent.min(most).max(least)));
      }
    }
  }

  private static long[] wordsOf(BigInteger value) {
    return new long[] {value.longValue(), value.shiftRight(Long.SIZE).longValue()};
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BigInteger.TEN.shiftLeft(n) | n & 63",
        "BigInteger.TEN.shiftRight(n) | n & 63",
        "BigInteger.TEN.pow(n) | n & 63",
        "BigDecimal.TEN.setScale(n, RoundingMode.UP) | n & 15",
        "BigDecimal.valueOf(n * 0.5) | Math.round(x * 100)",
        "new BigDecimal(String.valueOf(n)) | @Decimal",
        "BigDecimal.valueOf(2e23) | differ between JDKs",
        "BigDecimal.valueOf(n, -1).movePointLeft(0) | scaleByPowerOfTen"
      })
  void whatHasNoBoundOrNoOneAnswerIsRefusedWithAdvice(String number, String advice) {
    assertThat(((Staging.Refused) staged("int n", number + ".longValue()")).error().text())
        .contains(advice);
  }
}
