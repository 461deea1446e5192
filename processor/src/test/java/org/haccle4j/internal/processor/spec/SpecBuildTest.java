package org.haccle4j.internal.processor.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.haccle4j.internal.processor.testing.Workspace;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.EngineException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecBuildTest {
  private static final String FOLDER = "SOURCE_OUTPUT/haccle/shop.Sale.total/";
  private static final String SALE =
      """
      package shop;
      import org.haccle4j.annotations.*;
      public class Sale {
        @EntryPoint @Reveal
        public static int total(@Sec(each = "buyer") int[] bids) {
          int total = 0;
          for (int bid : bids) total += bid;
          return total;
        }
      }
      """;

  @TempDir Path directory;

  private String option(String lines) throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("spec.yaml"), "version: 1\n" + lines.replace(';', '\n'));
    return "-Ahaccle.spec=" + file;
  }

  private Compiled build(String lines, String... options) throws IOException {
    return Compiled.with(
        Stream.concat(Stream.of(option(lines)), Stream.of(options)).toList(), SALE);
  }

  @Test
  void aMaliciousSpecWritesAndRunsNothingWeaker() throws IOException {
    Compiled compiled = build("adversary: malicious;sizes: {bids: 3}").assertSucceeds();
    assertThat(compiled.text(FOLDER + "mp-spdz/README.md")).contains("malicious-rep-ring");
    assertThat(compiled.files().keySet())
        .noneMatch(path -> path.matches(".*/(mpyc|obliv-c|tfhe)/.*"));
    CompiledMethod total = compiled.entry("shop.Sale.total");
    Object bids = new int[] {1, 2, 3};
    assertThat(total.simulate(bids)).isEqualTo(6);
    for (String engine : List.of("yao", "gmw", "mpyc")) {
      assertThatThrownBy(() -> total.run(Engine.named(engine), bids))
          .isInstanceOf(EngineException.class)
          .hasMessageContainingAll("[haccle:backend]", "malicious");
    }
    assertThatThrownBy(() -> total.simulate((Object) new int[2]))
        .hasMessageContaining("the spec says 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          servers: 2                                                         | 1
          entry-points: {shop.Sale.total: {servers: 2}}                      | 1
          servers: 2;least-submissions: 1                                    | 0
          servers: 2;entry-points: {shop.Sale.total: {least-submissions: 1}} | 0
          servers: 2;sizes: {bids: 3}                                        | 0
          """)
  void aRoundThatCouldCloseOnOneInputUnaskedGetsAWarning(String lines, int warnings)
      throws IOException {
    assertThat(build(lines, "-Ahaccle.backends=jvm").assertSucceeds().warnings())
        .hasSize(warnings)
        .allMatch(warning -> warning.getMessage(null).contains("does not set least-submissions"));
  }

  @Test
  void theSummaryTellsWhoIsTrusted() throws IOException {
    String page = FOLDER + "disclosure.md";
    assertThat(
            build("servers: [bank, notary, club];corrupt: all-but-one;least-submissions: 7")
                .text(page))
        .contains(
            "| Adversary | `semi-honest`",
            "| Who may be corrupt | At most 2 of the 3 servers |",
            "| Servers | `bank`, `notary`, `club` |",
            "| `least-submissions` | 7 |");
    assertThat(build("servers: 2").text(page)).contains("| 1: **the result may come from one");
    assertThat(build("adversary: malicious;corrupt: minority").text(page))
        .contains(
            "| Adversary | `malicious`", "Fewer than half of the parties", "| Servers | None");
  }

  @Test
  void aSizeInTheSpecProvesAsMuchAsALength() throws IOException {
    String source =
        """
        import org.haccle4j.annotations.*;
        public class Larger {
          @EntryPoint @Reveal
          public static int[] of(@Sec("ann") int[] a, @Sec("ben") int[] b) {
            return a[0] > b[0] ? a : b;
          }
        }
        """;
    Compiled.with(List.of(option("sizes: {a: 2, b: 2}"), "-Ahaccle.backends=jvm"), source)
        .assertSucceeds();
  }

  @Test
  void anOpenEntryPointIsHeldToItsSpecAtEachSize() throws IOException {
    CompiledMethod total =
        build("corrupt: 2", "-Ahaccle.backends=jvm").assertSucceeds().entry("shop.Sale.total");
    Object three = new int[] {1, 2, 3};
    assertThat(total.run(Engine.named("gmw"), three)).isEqualTo(6);
    assertThat(total.run(Engine.named("auto"), three)).isEqualTo(6);
    assertThatThrownBy(() -> total.run(Engine.named("yao"), three))
        .hasMessageContaining("withstands 1 corrupt");
    assertThatThrownBy(() -> total.run(Engine.named("auto"), (Object) new int[2]))
        .hasMessageContaining("No back end meets");
  }

  @Test
  void theSpecsBackEndIsTheOnlyOneWrittenAndTheOptionsSizeWins() throws IOException {
    Compiled compiled =
        build("backend: mp-spdz;servers: 2;sizes: {bids: 3}", "-Ahaccle.sizes=bids=5");
    assertThat(compiled.assertSucceeds().text(FOLDER + "mp-spdz/program.mpc"))
        .contains("accept_clients(5");
    assertThat(compiled.files().keySet()).noneMatch(path -> path.matches(".*/(bristol|mpyc)/.*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          corrupt: 3;sizes: {bids: 3}                          | spec    | No back end meets
          adversary: malicious;servers: 1                      | spec    | No back end meets
          adversary: malicious;backend: yao                    | backend | only a semi-honest
          corrupt: all-but-one;backend: mpyc;sizes: {bids: 3}  | backend | the spec asks for 2
          adversary: evil                                      | spec    | spec.yaml:2:
          entry-points:;  shop.Sale.totl: {corrupt: 2}         | spec    | Did you mean "shop.Sale.total"?
          entry-points:;  Sale.total: {corrupt: 2}             | spec    | package, class and method
          entry-points:;  shop.Sale.total: {sizes: {bid: 2}}   | spec    | Did you mean "bids"?
          """)
  void aSpecThatCannotBeMetFailsTheBuild(String lines, String code, String message)
      throws IOException {
    assertThat(build(lines, "-Ahaccle.backends=jvm").errorMessages())
        .singleElement()
        .asString()
        .contains("[haccle:" + code + "]", message);
  }

  @Test
  void aMissingFileIsNamed() {
    assertThat(Compiled.with(List.of("-Ahaccle.spec=absent.yaml"), SALE).errorMessages())
        .singleElement()
        .asString()
        .contains("there is no file", "absent.yaml");
  }

  @Test
  void aBuildOfAnotherClassAppliesAChangedSpec() throws IOException {
    Workspace project =
        new Workspace(directory).options(option("sizes: {bids: 2}"), "-Ahaccle.backends=jvm");
    Path other = project.write("package shop;\npublic class Other {}");
    assertThat(project.javac(project.write(SALE), other)).isEmpty();
    option("sizes: {bids: 2};corrupt: 2");
    assertThat(project.javac(other)).singleElement().asString().contains("No back end meets");
  }
}
