package org.haccle4j.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputsTest {
  private static final String FOLDER = "SOURCE_OUTPUT/haccle/shop.Split.";
  private static final String SPLIT =
      """
      package shop;
      import org.haccle4j.annotations.*;
      public class Split {
        public record Shares(@Reveal("bank") int each, @Sec("bank") int fee, int version) {}

        @EntryPoint
        public static Shares even(
            @Sec(each = "guest") @Length(2) @IntWidth(8) int[] bills, @Sec("bank") int fee, byte ways) {
          return new Shares((bills[0] + bills[1]) / ways, fee, 1);
        }

        @EntryPoint @Reveal
        public static int first(@Sec("a") int[] any) { return any[0]; }

        @EntryPoint @Reveal
        public static boolean not(@Sec("a") boolean a) { return !a; }
      }
      """;
  private static final Compiled EVERYTHING = Compiled.with(List.of(), SPLIT);

  @Test
  void aClosedEntryPointGetsEveryArtifactAndAnOpenOneItsSummary() {
    assertThat(EVERYTHING.files().keySet())
        .contains(FOLDER + "even/circuit.hir", FOLDER + "even/bristol/circuit.txt")
        .anyMatch(path -> path.startsWith(FOLDER + "even/mpyc/"))
        .filteredOn(path -> path.startsWith(FOLDER + "first/"))
        .containsExactly(FOLDER + "first/disclosure.md");
  }

  @Test
  void eachBackEndsFolderShowsWhatItRuns() {
    Compiled asked = Compiled.with(List.of("-Ahaccle.backends=mp-spdz"), SPLIT);
    for (String file : List.of("circuit.hir", "disclosure.md")) {
      String original = EVERYTHING.text(FOLDER + "even/" + file);
      for (String backend : List.of("bristol", "mp-spdz", "mpyc", "obliv-c", "scale-mamba")) {
        assertThat(EVERYTHING.text(FOLDER + "even/" + backend + "/" + file)).isEqualTo(original);
      }
      assertThat(asked.text(FOLDER + "even/mp-spdz/" + file))
          .isEqualTo(asked.text(FOLDER + "even/" + file));
    }
    assertThat(asked.text(FOLDER + "even/mp-spdz/README.md")).contains("security review");
  }

  @Test
  void theSameSourceGivesTheSameBytes() {
    Map<String, byte[]> again = Compiled.with(List.of(), SPLIT).files();
    assertThat(again.keySet()).isEqualTo(EVERYTHING.files().keySet());
    EVERYTHING
        .files()
        .forEach((path, bytes) -> assertThat(again.get(path)).as(path).isEqualTo(bytes));
  }

  @Test
  void jvmAloneWritesOnlyTheFacadeAmongTheSources() {
    assertThat(Compiled.of(SPLIT).files().keySet())
        .filteredOn(path -> path.startsWith("SOURCE_OUTPUT"))
        .containsExactly("SOURCE_OUTPUT/shop/SplitMpc.java");
  }

  @Test
  void aListPicksBackEndsAndTellsWhyAnOpenEntryPointHasNone() {
    Compiled compiled = Compiled.with(List.of("-Ahaccle.backends=bristol"), SPLIT);
    assertThat(compiled.files().keySet())
        .contains(FOLDER + "even/bristol/circuit.txt")
        .noneMatch(path -> path.contains("/mpyc/"));
    assertThat(compiled.notes()).singleElement().asString().contains("first", "the length of any");
  }

  @Test
  void theSummaryTellsWhoSuppliesAndLearnsWhat() {
    assertThat(EVERYTHING.text(FOLDER + "even/disclosure.md"))
        .contains(
            "Parties: `guest0` to `guest1`, `bank`.",
            "| `bills[i]` | `int`, 8 bits | 2 | `guest<i>`, in secret |",
            "| `ways` | `byte` |  | every party: it is public |",
            "| `result.each` | `int` | `bank` | **every secret** (`@Reveal`) |",
            "| `result.fee` | `int` | `bank` | its own secrets |",
            "| `result.version` | `int` | every party | no secret |",
            "- ArithmeticException at `shop/Split.java:9`");
    assertThat(EVERYTHING.text(FOLDER + "not/disclosure.md")).contains("cannot fault.");
    assertThat(EVERYTHING.text(FOLDER + "first/disclosure.md")).contains("| any |", "Possible");
  }

  @Test
  void aHugeCircuitGetsNotesInsteadOfBackEnds() {
    Compiled compiled =
        Compiled.with(
            List.of("-Ahaccle.loops=unrolled"),
            """
            import org.haccle4j.annotations.*;
            class Huge {
              @EntryPoint @Reveal
              static long mix(@Sec("a") long a, @Sec("b") long b) {
                for (int i = 0; i < 6000; i++) a = a * b ^ a >>> 7;
                return a;
              }
            }
            """);
    assertThat(compiled.files().keySet()).noneMatch(path -> path.contains("/bristol/"));
    assertThat(compiled.notes())
        .anyMatch(note -> note.toString().contains("bristol back end was skipped"));
    assertThat(compiled.text("SOURCE_OUTPUT/haccle/Huge.mix/estimate.json"))
        .contains("\"exact\": false", "\"best\": \"yao\"", "too large to lower");
    compiled.entry("Huge.mix").simulate(3L, 5L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-Ahaccle.backend=jvm | Did you mean \"haccle.backends\"?",
        "-Ahaccle.backends=jvm,bristle | Did you mean \"bristol\"?",
        "-Ahaccle.backends | needs a value",
        "-Ahaccle.optimize=dept | Did you mean \"depth\"?",
        "-Ahaccle.loops=roled | Did you mean \"rolled\"?",
        "-Ahaccle.disable=no-such-pass | is not a pass",
        "-Ahaccle.maxSteps=0 | whole number from 1",
        "-Ahaccle.maxDepth=99999999999 | whole number from 1 to 2147483647"
      })
  void aWrongOptionIsOneError(String option, String hint) {
    Compiled compiled = Compiled.with(List.of(option), "class Plain {}");
    assertThat(compiled.errorMessages())
        .singleElement()
        .asString()
        .startsWith("[haccle:spec]")
        .contains(hint);
    assertThat(compiled.warnings()).isEmpty();
  }

  @Test
  void aLimitReachesTheStager() {
    assertThat(Compiled.with(List.of("-Ahaccle.maxSteps=2"), SPLIT).errorMessages())
        .anyMatch(message -> message.startsWith("[haccle:too-large]"));
  }
}
