package org.haccle4j.internal.processor.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

/** A build of a million rows, which would take minutes if any step expanded them. */
class LoopsReportTest {
  private static final String SOURCE =
      """
      import org.haccle4j.annotations.*;
      class Rows {
        record Row(int price, int units) {}
        @EntryPoint @Reveal
        static int of(@Sec("a") @Length(1000000) Row[] rows, @Sec("b") int seed) {
          int[] each = new int[rows.length];
          for (int i = 0; i < each.length; i++) { // </td><script>
            each[i] = rows[i].price() / rows[i].units();
          }
          for (int one : each) seed = seed * one ^ 5;
          Object last = null;
          for (int i = 0; i < 1000; i++) {
            last = new Object[] {last};
            seed = seed * seed ^ seed >>> 7;
          }
          return seed;
        }
      }
      """;

  private static final Compiled BUILT = Compiled.with(List.of(), SOURCE).assertSucceeds();

  private static String file(String name) {
    return BUILT.text("SOURCE_OUTPUT/haccle/Rows.of/" + name);
  }

  @Test
  void theReportTellsHowEachLoopRunsAndQuotesItAsText() {
    assertThat(file("report.html"))
        .contains("rolled, 1,000,000 rounds: a reduction", "rolled, 1,000,000 rounds: a fold")
        .contains(
            "not rolled</span><p class=\"note\">Rows.java:1",
            "{ // &lt;/td&gt;&lt;script&gt;</code>")
        .doesNotContain("<script");
  }

  @Test
  void theGraphFollowsValuesThroughColumns() {
    assertThat(file("circuit.dot"))
        .contains(
            "n0 [label=\"rows[].price \u00d7 1,000,000",
            "n3 [label=\"each[i] = rows",
            "n4 [label=\"for (int one")
        .contains("n0 -> n3", "n1 -> n3", "n2 -> n4", "n3 -> n4")
        .doesNotContain("n0 -> n4");
  }

  @Test
  void noFileGrowsWithTheRows() {
    BUILT.files().forEach((path, bytes) -> assertThat(bytes.length).as(path).isLessThan(1_000_000));
    assertThat(file("disclosure.md")).contains("- ArithmeticException at `Rows.java:8`");
    assertThat(BUILT.notes())
        .anyMatch(
            note ->
                note.toString()
                    .contains("bristol back end was skipped: It needs the loops unrolled"));
  }

  @Test
  void theBudgetNamesTheCostliestLinesAndTheLoops() {
    Compiled over = Compiled.with(List.of("-Ahaccle.maxAndGates=1000000000"), SOURCE);
    assertThat(over.errorMessages())
        .singleElement()
        .asString()
        .containsPattern("Rows.java:8: [0-9,]{11,} \\(")
        .contains(
            "Rows.java:10: this loop is rolled, 1,000,000 rounds: a fold",
            "Rows.java:12: this loop is not rolled");
  }
}
