package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a slash ends a line of the file. */
class CsvOutputTest {
  @TempDir static Path builds;
  private static Path jar;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    jar =
        Jars.build(
            builds,
            "Echo",
            """
            public class Echo {
              enum Kind { RED, GREEN }
              record Place(int zip, Kind kind) {}
              record Sale(String name, Place at, long[] paid) {}
              record Book(int year, Place[] places) {}
              @EntryPoint @Reveal static long one(@Sec("a") long xs) { return xs; }
              @EntryPoint @Reveal static java.util.List<Long> ints(@Sec("a") java.util.List<Long> xs) { return xs; }
              @EntryPoint @Reveal static double[] reals(@Sec("a") double[] xs) { return xs; }
              @EntryPoint @Reveal static int[][] matrix(@Sec("a") int[][] xs) { return xs; }
              @EntryPoint @Reveal static boolean[][] flags(@Sec("a") boolean[][] xs) { return xs; }
              @EntryPoint @Reveal static Kind[] kinds(@Sec("a") Kind[] xs) { return xs; }
              @EntryPoint @Reveal static String[] texts(@Sec("a") String[] values) { return values; }
              @EntryPoint @Reveal static Place place(@Sec("a") Place xs) { return xs; }
              @EntryPoint @Reveal static Place[] places(@Sec("a") Place[] xs) { return xs; }
              @EntryPoint @Reveal static Sale[] sales(@Sec("a") Sale[] xs) { return xs; }

              @EntryPoint @Reveal static int share(@Sec("a") int xs) { return 1 / xs; }
              @EntryPoint static void nothing(@Sec("a") int xs) {}
              @EntryPoint @Reveal static int[][][] cube(@Sec("a") int xs) { return new int[][][] {{{1 / xs}}}; }
              @EntryPoint @Reveal static int[][] ragged(@Sec("a") int xs) { return new int[][] {{1 / xs}, {2, 3}}; }
              @EntryPoint @Reveal static Sale wide(@Sec("a") int xs) { return new Sale("", new Place(1 / xs, Kind.RED), new long[16_384]); }
              @EntryPoint @Reveal static Book book(@Sec("a") int xs) { return new Book(1 / xs, new Place[0]); }
            }
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          one    | 2024                               | value/2024
          ints   | [-9223372036854775808,7,200]       | value/-9223372036854775808/7/200
          reals  | [3.142,-0.0,1.0E-7,"NaN"]          | value/3.1420/-0.0/1.0E-7/"NaN"
          reals  | [3.142]                            | value/3.1420
          matrix | [[2023,2024],[1,200]]              | value 1,value 2/2023,2024/1,200
          matrix | [[4],[5]]                          | value/4/5
          flags  | [[true,false],[false,false]]       | true,false/false,false
          kinds  | ["GREEN","RED"]                    | "GREEN"/"RED"
          place  | {"zip":1,"kind":"RED"}             | zip,kind/1,"RED"
          places | []                                 | zip,kind
          sales  | [{"name":"a,\\"b;","at":{"zip":1,"kind":"RED"},"paid":[5,600]}] | name,at.zip,at.kind,paid[0],paid[1]/"a,""b;",1,"RED",5,600
          """)
  void aResultIsATableThatReadsBack(String entry, String json, String lines) throws IOException {
    Cli run = run(entry, "xs=" + json, "--out", out());

    assertThat(run.out()).as(run.err()).contains("\"result\":", "out.csv");
    assertThat(Files.readString(out())).isEqualTo(lines.replace('/', '\n') + "\n");
    assertThat(run(entry, "xs=@" + out()).out().strip()).isEqualTo(json);
  }

  @Test
  void textStaysTextInASpreadsheetAndAsAnInput() throws IOException {
    String json = "[\"=1+1\",\"+1+1\",\"-1+1\",\"@A1b\",\"a\\n=1\",\"\\u00e9\\\",1\",\"0012\"]";
    Cli run = run("texts", "values=" + json, "--out", out());

    assertThat(Files.readString(out()).replace('\u200B', '~'))
        .isEqualTo(
            "\uFEFFvalue\n\"~=1+1\"\n\"~+1+1\"\n\"~-1+1\"\n\"~@A1b\"\n\"a\n=1\"\n\"\u00e9\"\",1\"\n\"~0012\"\n");
    assertThat(run.err()).contains("4 cells would be a formula").doesNotContain("1+1");
    assertThat(run("texts", "values=@" + out()).out().strip()).isEqualTo(json);

    assertThat(run("texts", "values=[\" =1\"]", "--out", out()).err())
        .contains("1 cell would be a formula");
    assertThat(run("texts", "values=@" + out()).out().strip()).isEqualTo("[\" =1\"]");
  }

  @Test
  void aShortRowEndsInEmptyCells() {
    assertThat(run("ragged", "xs=1", "--out", out()).status()).isZero();
    assertThat(out()).hasContent("value 1,value 2\n1,\n2,3\n");
  }

  /** All but the void one would end in a fault, if they ran. */
  @ParameterizedTest
  @CsvSource({
    "nothing, receives nothing",
    "cube, result[] is a table within each row",
    "book, result.places is a table within each row",
    "wide, more than 16384 columns"
  })
  void whatIsNoTableIsRefusedBeforeTheRun(String entry, String complaint) {
    assertRefused(run(entry, "xs=0", "--out", out()), complaint);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPathThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
    Path file = Files.writeString(folder.resolve("alice.key"), "kept");

    assertRefused(run("share", "xs=0", "--out", file.resolve("out.csv")), "alice.key");
    assertRefused(run("share", "xs=0", "--out", folder.resolve("x".repeat(300) + ".csv")), "xxx");
    assertRefused(run("share", "xs=0", "--out", Files.createDirectory(out())), "no regular file");
    assertRefused(run("share", "xs=0", "--out", file), "ends in .csv");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
    assertRefused(run("share", "xs=0", "--out", link), "ends in .csv");
    assertThat(file).hasContent("kept");
  }

  @Test
  void anInputIsNeverReplacedUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "xs\n4\n");

    for (Path name : List.of(input, Files.createSymbolicLink(out(), input))) {
      assertRefused(run("one", "xs=@" + input + "#xs", "--out", name), "is an input of this call");
    }
    assertThat(input).hasContent("xs\n4\n");
  }

  @Test
  void anOlderResultOutlastsAFaultAndItsSuccessorIsPrivate() throws IOException {
    Files.writeString(out(), "older");
    Files.setPosixFilePermissions(out(), PosixFilePermissions.fromString("rw-rw-rw-"));

    assertThat(run("share", "xs=0", "--out", out()).status()).isEqualTo(ExitStatus.PROGRAM_ERROR);
    assertThat(out()).hasContent("older");
    assertThat(run("share", "xs=1", "--out", out()).status()).isZero();
    assertThat(out()).hasContent("value\n1\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out())))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  private static void assertRefused(Cli run, String complaint) {
    assertThat(run.err()).contains(complaint);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_CALL);
  }

  private Path out() {
    return folder.resolve("out.csv");
  }

  private static Cli run(String entry, String input, Object... more) {
    return Cli.call(
        Stream.concat(
                Stream.of("run", jar, "--engine=simulator", "--entry", entry, "--input", input),
                Stream.of(more))
            .toArray());
  }
}
