package org.haccle4j.internal.harpoon.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stager is the second line of defence, so it gets trees that the flow checker never saw. */
class UncheckedTreeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "return secret[0];",
        "return secret[0] > 0 ? 1 : 2;",
        "int[] cells = new int[2]; cells[secret[0] & 1] = 1; return cells[0];",
        "return 1 + 0 * (7 / secret[0]);",
        "if (secret[0] == 3) throw new IllegalStateException(); return 1;",
        "try { return 0 * (7 / secret[0]); } catch (ArithmeticException e) { return 1; }"
      })
  void aResultThatIsNoLongerRevealedIsRefused(String body) {
    ShippedEntry.Open revealed = shipped("@Reveal", body);
    Boundary unrevealed = shipped("", "return 0;").boundary();
    Sizes sizes = new Sizes(Map.of("secret", 1), Map.of());

    assertThat(Stager.stage(revealed.program(), revealed.boundary(), sizes, Limits.DEFAULT))
        .isInstanceOf(Staging.Done.class);
    assertThat(Stager.stage(revealed.program(), unrevealed, sizes, Limits.DEFAULT))
        .isInstanceOfSatisfying(
            Staging.Refused.class,
            refused -> assertThat(refused.error().code()).isEqualTo(Code.LEAK));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int sum = 0; for (int x : secret) sum += x; return sum;",
        "int a = 0, b = 0, c = 0; for (int x : secret) { c = b; b = a; a = x; } return c;",
        "int n = 0; for (int x : secret) { if (x == 1) break; n++; } return n;",
        "int[] marks = new int[9]; for (int i = 0; i < 9; i++) if (secret[i] > 0) marks[i] = 1; return marks[4];",
        "int n = 0; for (int end = secret[0] & 7; n < end; n++) {} return n;",
        "for (int x : secret) if (x == 3) throw new IllegalStateException(); return 1;",
        "var kept = new java.util.ArrayList<Integer>(); for (int x : secret) if (x > 0) kept.add(1); return kept.size();"
      })
  void soIsOneThatARolledLoopComputes(String body) {
    ShippedEntry.Open revealed = shipped("@Reveal", body);
    Boundary unrevealed = shipped("", "return 0;").boundary();
    Sizes sizes = new Sizes(Map.of("secret", 9), Map.of());
    Limits rolled = new Limits(1_000_000, Limits.DEFAULT.maxDepth(), Limits.Loops.ROLLED);

    assertThat(Stager.stage(revealed.program(), revealed.boundary(), sizes, rolled))
        .isInstanceOfSatisfying(
            Staging.Done.class, done -> assertThat(done.hir()).isInstanceOf(LoopCircuit.class));
    assertThat(Stager.stage(revealed.program(), unrevealed, sizes, rolled))
        .isInstanceOfSatisfying(
            Staging.Refused.class,
            refused -> assertThat(refused.error().code()).isEqualTo(Code.LEAK));
  }

  private static ShippedEntry.Open shipped(String annotation, String body) {
    String source =
        """
        import org.haccle4j.annotations.*;
        public class A {
          @EntryPoint %s public static int m(@Sec("a") int[] secret) { %s }
        }
        """;
    return (ShippedEntry.Open)
        Compiled.of(source.formatted(annotation, body)).assertSucceeds().entry("A.m").shipped();
  }
}
