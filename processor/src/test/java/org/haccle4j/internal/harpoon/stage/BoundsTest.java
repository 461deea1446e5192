package org.haccle4j.internal.harpoon.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where loops and recursions stop: at a bound, at a limit, or at sizes given later. */
class BoundsTest {
  private static final Compiled BOUNDED =
      Compiled.of(
          """
          import org.haccle4j.annotations.*;
          public class A {
            @EntryPoint @Reveal
            public static int rounds(@Sec("a") int n) {
              int sum = 0;
              for (@Bound(3) int i = 0; i < n; i++) sum += 10;
              return sum;
            }
            @EntryPoint @Reveal
            public static int eachEntry(@Sec("a") int n) {
              int sum = 0;
              for (int outer = 0; outer < 4; outer++) {
                for (@Bound(expr = "outer + 1") int i = 0; i < n + outer; i++) sum++;
              }
              return sum;
            }
            @EntryPoint @Reveal @Bound(3)
            public static int calls(@Sec("a") int n) {
              return n <= 0 ? 0 : calls(n - 1) + calls(n - 2) + 1;
            }
            @EntryPoint @Reveal
            public static int uncatchable(@Sec("a") int n) {
              try {
                return rounds(n);
              } catch (Throwable any) {
                return -1;
              }
            }
            @EntryPoint @Reveal @Bound(2)
            public static int publicExit(@Sec("a") int n) {
              int left = 9;
              while (left-- > 0) n += left;
              return n;
            }
            @EntryPoint @Reveal
            public static long open(@Sec("a") int[] values, int times) {
              long sum = 0;
              for (int i = 0; i < times; i++) for (int value : values) sum = 3 * sum + value;
              return sum;
            }
          }
          """);

  @ParameterizedTest
  @CsvSource({"rounds, 3", "eachEntry, 1", "calls, 3", "uncatchable, 3"})
  void aRunFaultsJustPastItsBound(String method, int most) {
    CompiledMethod entry = BOUNDED.assertSucceeds().entry("A." + method);
    for (int n = -1; n <= most; n++) {
      assertThat(entry.assertAgrees(n)).isTrue();
    }
    entry.assertFaults(most + 1);
  }

  @Test
  void aBoundLeavesAPublicExitAlone() {
    CompiledMethod entry = BOUNDED.entry("A.publicExit");
    assertThat(entry.simulate(1)).isEqualTo(37);
    assertThat(entry.circuit().canFault()).isFalse();
  }

  @Test
  void anOpenEntryPointIsStagedForEachSizeAndTripCount() {
    CompiledMethod entry = BOUNDED.entry("A.open");
    assertThat(entry.isClosed()).isFalse();
    for (int length : new int[] {0, 1, 40}) {
      for (int times : new int[] {-1, 1, 5, 1}) {
        assertThat(entry.assertAgrees(new Random(length).ints(length).toArray(), times)).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"unrolled, // expect: too-large", "auto, // It rolls."})
  void aLimitBlamesTheLoopOrRecursionThatReachedIt(String loops, String longLoop) {
    Compiled.with(
            List.of(
                "-Ahaccle.backends=jvm",
                "-Ahaccle.maxSteps=100000",
                "-Ahaccle.maxDepth=50",
                "-Ahaccle.loops=" + loops),
            """
            import org.haccle4j.annotations.*;
            public class A {
              @EntryPoint @Reveal
              public static int longLoop(@Sec("a") int n) {
                for (int i = 0; i < 2; i++) {
                  for (int j = 0; j < 1_000_000; j++) { LONG_LOOP
                    for (int k = 0; k < 2; k++) n ^= n * k + j;
                  }
                }
                return n;
              }
              @EntryPoint @Reveal
              public static int secretLoop(@Sec("a") int n) {
                while (n != 1) n = n % 2 == 0 ? n / 2 : 3 * n + 1; // expect: unbounded
                return n;
              }
              @EntryPoint @Reveal
              public static int deep(@Sec("a") int n) {
                return down(60) + n;
              }
              static int down(int n) { return n == 0 ? 0 : down(n - 1); } // expect: too-large
              @EntryPoint @Reveal
              public static int huge(@Sec("a") int n) {
                return new int[Integer.MAX_VALUE].length + n; // expect: too-large
              }
            }
            """
                .replace("LONG_LOOP", longLoop))
        .assertExpectedErrors();
  }
}
