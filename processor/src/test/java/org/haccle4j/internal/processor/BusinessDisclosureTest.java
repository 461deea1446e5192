package org.haccle4j.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

class BusinessDisclosureTest {
  private static final Compiled COMPILED =
      Compiled.with(
          List.of("-Ahaccle.backends=bristol", "-Ahaccle.sizes=ids=2"),
          """
          import java.math.*;
          import java.time.*;
          import java.util.*;
          import org.haccle4j.annotations.*;
          public class A {
            public record Order(@Ascii @MaxLength(4) String email, Optional<LocalDate> day, @Decimal(precision = 9, scale = 2) BigDecimal amount) {}
            public record Out(@Reveal("ann") List<Integer> kept, @Reveal BigDecimal amount, @Reveal("bob") int[] pair) {}
            @EntryPoint
            public static Out closed(
                @Sec("ann") Order order, @Sec("bob") @MaxLength(3) List<Integer> kept, @Sec("bob") Set<UUID> ids, @MaxLength(2) String tag) {
              return new Out(kept, order.amount(), new int[2]);
            }
            @EntryPoint @Reveal("ann")
            public static int[] open(@Sec("ann") Optional<int[]> row, @Sec("ann") @IntWidth(70) BigInteger big) {
              return new int[1];
            }
          }
          """);

  private static String text(String file) {
    return COMPILED.text("SOURCE_OUTPUT/haccle/A." + file);
  }

  @Test
  void aValueHasOneRowAndEachLengthIsSecretOrPublic() {
    assertThat(text("closed/disclosure.md"))
        .contains(
            "| `order.email` | `String`, ASCII, of length at most 4 (secret) |  | `ann`, in secret |",
            "| `order.day` | `Optional<LocalDate>` |  | `ann`, in secret |",
            "| `order.amount` | `BigDecimal`, precision 9, scale 2 |  | `ann`, in secret |",
            "| `kept[]` | `Integer` | at most 3 (secret) | `bob`, in secret |",
            "| `ids[]` | `UUID` | 2 | `bob`, in secret |",
            "| `tag` | `String`, of length at most 2 |  | every party: it is public |",
            "| `result.amount` | `BigDecimal`, with its scale | every party |",
            "- The receivers of `result.kept` learn its size. All others know only that it is at most 3.",
            "- The size of `result.pair` is public.")
        .doesNotContain("words", "epochDay");
    assertThat(text("open/disclosure.md"))
        .contains(
            "The length of `row.value` is public, so a run also shows that there is at least one.",
            "| `row.present` | `boolean` |  | `ann`, in secret |",
            "| `big` | `BigInteger`, 70 bits |",
            "If a secret affects the size of `result`, its receivers learn it");
  }

  @Test
  void theReportSaysTheSame() {
    assertThat(text("closed/report.html"))
        .contains(
            "at most 3 (secret) \u00d7 Integer",
            "Optional&lt;LocalDate&gt;",
            "The receivers of <code>result.kept</code> learn its size.")
        .doesNotContain("{{");
  }
}
