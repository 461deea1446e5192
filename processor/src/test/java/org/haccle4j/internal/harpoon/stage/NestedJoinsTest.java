package org.haccle4j.internal.harpoon.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two long loops that match secret keys are told of the wording that scales. */
class NestedJoinsTest {
  private static final String SOURCE =
      """
      import java.util.*;
      import org.haccle4j.annotations.*;
      public class A {
        public record Row(long id, @Length(4) String name) {}

        @EntryPoint @Reveal
        public static int m(
            @Sec("a") @Length(%1$d) int[] a, @Sec("b") @Length(%1$d) int[] b,
            @Sec("a") @Length(%1$d) List<Row> p, @Sec("b") @Length(%1$d) List<Row> q) {
          int n = 0;
          int[] t = new int[b.length + 1];
          for (int i = 0; i < a.length; i++) {
            int x = a[i];
            Row r = p.get(i);
            %2$s
          }
          return n + t[7];
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (int y : b) if (x == y) n++;",
        "for (int y : b) { if (x != y) continue; n += y; break; }",
        "for (int j = 0; j < b.length; j++) if (x == b[j]) t[j] += i;",
        "for (Row s : q) if (r.name().equals(s.name())) n++;",
        "if (q.contains(r)) n++;",
        "n += q.indexOf(r);",
        "if (q.stream().anyMatch(s -> s.id() == r.id())) n++;"
      })
  void aJoinIsWarnedOfAtItsInnerLoop(String inner) {
    assertThat(compile(2_000, inner).warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.getLineNumber()).isEqualTo(15);
              assertThat(warning.getMessage(Locale.ROOT))
                  .matches("(?s)\\[haccle:too-large] .* [34],\\d{3},\\d{3} pairs.*HashMap.*");
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (int y : b) if (x < y) n++;",
        "for (int j = 0; j < b.length; j++) if (x == j) n++;",
        "for (int j = 0; j < b.length; j++) if ((x & b[j]) == b[j]) n++;",
        "for (int j = b.length; j > 0; j--) t[j] = x == b[j - 1] ? t[j - 1] + 1 : 0;",
        "int d = 0; for (int j = 1; j <= b.length; j++) { int up = t[j];"
            + " t[j] = x == b[j - 1] ? d + 1 : Math.max(up, t[j - 1]); d = up; }"
      })
  void whatNoMapCanDoIsNot(String inner) {
    assertThat(compile(2_000, inner).warnings()).isEmpty();
  }

  @Test
  void norIsASmallJoin() {
    assertThat(compile(500, "for (int y : b) if (x == y) n++;").warnings()).isEmpty();
  }

  private static Compiled compile(int rows, String inner) {
    return Compiled.of(SOURCE.formatted(rows, inner)).assertSucceeds();
  }
}
