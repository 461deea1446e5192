package org.haccle4j.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException {
    jar =
        Jars.build(
            folder,
            "Sum",
            """
            public class Sum {
              enum Job { CLERK, SENIOR_CLERK }
              record Worker(Job jobClass, boolean fullTime, @IntWidth(value = 12, signed = false) int pay) {}
              record Nest(Worker worker, int[] marks, String word) {}
              @EntryPoint @Reveal static long total(@Sec(each = "p") int[] values) {
                long total = 0;
                for (int value : values) total += value;
                return total;
              }
              @EntryPoint @Reveal static Worker[] staff(@Sec("a") Worker[] staff) { return staff; }
              @EntryPoint @Reveal static Nest nest(@Sec("a") Nest nest) { return nest; }
              @EntryPoint @Reveal static double[] reals(@Sec("a") double[] values) { return values; }
              @EntryPoint @Reveal static long[][] grid(@Sec("a") long[][] values) { return values; }
              @EntryPoint @Reveal static int[] pair(@Sec("a") @Length(2) int[] values) { return values; }
              @EntryPoint @Reveal static int divide(@Sec("a") int a, int b) { return a / b; }
              @EntryPoint(parties = "a") @Reveal static long draw(@SecRandom long r) { return r; }
            }
            """);
  }

  @Test
  void sumsThreeRowsFromSourceOnGmw() throws IOException {
    Cli run =
        Cli.call(
            "run",
            folder.resolve("Sum.java"),
            "--entry",
            "total",
            "--engine",
            "gmw",
            "--input",
            "values=@" + save("5\n-7\n2147483647\n"));
    assertThat(run.out()).as(run.err()).isEqualToIgnoringNewLines("2147483645");
  }

  @Test
  void logRecordsAreShownOnlyWhenAskedFor() {
    assertThat(divide("--log=debug").err().lines())
        .filteredOn(line -> !line.startsWith("note: "))
        .map(line -> line.replaceFirst("^[-0-9]{10}T[0-9:.]{12}Z (.*)#\\d+ ", "$1"))
        .containsExactly("DEBUG run Sum.divide: staging", "DEBUG run Sum.divide: done");
    assertThat(divide("--log=TRACE").err()).contains(" TRACE run #", "staged for yao");
    assertThat(divide("--no-progress").err().lines()).allMatch(line -> line.startsWith("note: "));
    assertThat(divide("--log=loud").err()).contains("--log takes trace, debug, ");
  }

  private static Cli divide(String option) {
    return Cli.call(
        "run", jar, "--entry=divide", "--engine=yao", "--input=a=6", "--input=b=3", option);
  }

  @Test
  void sumsThreeThousandRowsOnGmwWithABar() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 3000)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining("\n", "values\n", "\n"));
    Cli run =
        Cli.call(
            "run",
            jar,
            "--entry",
            "total",
            "--progress",
            "--stats",
            "--input",
            "values=@" + save(rows));
    assertThat(run.out()).as(run.err()).isEqualToIgnoringNewLines("4501500");
    assertThat(run.err()).contains("] 100%", "server-3 sent ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFVALUES\r\n1\r\n\r\n 20 \r\n1234567",
        "Values\n\nName;Value\nA, Ltd;1\n;\nB;20,0\nC;1.234.567\n",
        "sep=|\nid|values\n7|1\n8|20\nid|values\n9|1 234 567\n",
        "Report of 2024\n\nname\tamount\nA\t1\nB\t+20\nC\t1234567\n",
        "1,20,1234567\n",
        "account,amount\nCost,1\nPrice,20\nValue,1234567\n",
        ",amount\n0,1\n1,20\n2,\"1,234,567\"\n"
      })
  void aListIsReadHoweverItWasSaved(String csv) throws IOException {
    Cli run = simulate("total", "values=@" + save(csv));
    assertThat(run.out()).as(run.err()).isEqualToIgnoringNewLines("1234588");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "values/1/4711000000000 | row 3, column 1: it is outside -2147483648 to 2147483647",
        "1/4711.5 | row 2, column 1: it is not a whole number",
        "4711O/2 | row 1, column 1: it is not a number",
        "ca. 4711/2 | row 1, column 1: it is not a number",
        "amount/NA/4711 | row 2, column 1: it is not a number",
        "values/4.711 | row 2, column 1: its mark could be",
        "values/4.711E+07 | a spreadsheet may have rounded it",
        "values/4711,5 | row 2, column 2: the row has more cells",
        "name,values/a,/b,4711 | row 2, column 2: it is empty",
        "name,values/a,4711/Total,4711 | row 3, column 1: the row looks like a summary",
        "name,values/a,4711/Subtotal,4711/b,1 | row 3, column 1: the row looks like a summary",
        "4 711 200 | row 1: a space could part values",
        "a,b/1,4711/2,3 | Choose one by its heading",
        "values/1/\"4711 | row 3: a quote is not closed",
        "/ | it is empty"
      })
  void aBadCellIsLocatedAndNeverQuoted(String lines, String complaint) throws IOException {
    Cli run = simulate("total", "values=@" + save(lines.replace('/', '\n')));
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_CALL);
    assertThat(run.err().replace(folder.toString(), "")).contains(complaint).doesNotContain("711");
  }

  @Test
  void aHeaderNamesComponentsAndACellAConstant() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("wide.csv"),
            "Staff list\n\nPay;Name;FULL_TIME;Job class\n4095;\u00c5sa;yes;Senior clerk\n",
            UTF_16);
    assertThat(simulate("staff", "staff=@" + file).out())
        .isEqualToIgnoringNewLines(
            "[{\"jobClass\":\"SENIOR_CLERK\",\"fullTime\":true,\"pay\":4095}]");
    assertThat(simulate("staff", "staff=@" + save("pay,fullTime,jobClass\n4096,no,clerk")).err())
        .contains("row 2, column 1 (pay): it is outside 0 to 4095");
    assertThat(simulate("staff", "staff=@" + save("pay,jobClass\n1,clerk")).err())
        .contains("no column for fullTime");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clerk+", "Clerk-", "<clerk", "CLERK?"})
  void aConstantWithASignIsNotThatConstant(String job) throws IOException {
    assertThat(
            simulate(
                    "staff",
                    "staff=@" + save("pay,fullTime,jobClass\n1,no,senior-clerk\n1,no," + job))
                .err())
        .contains("row 3, column 3 (jobClass): it is not one of");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.234,5", "1.234.567", "1 234,5", "\u22120,5"})
  void anyCellWithADecimalCommaKeepsAPointFromPassingForOne(String other) throws IOException {
    assertThat(simulate("reals", "values=@" + save("id;values\n1;" + other + "\n2;4.711")).err())
        .contains("row 3, column 2: its mark could be");
  }

  @Test
  void aFileWithBothDecimalMarksSettlesNeither() throws IOException {
    assertThat(simulate("reals", "values=@" + save("rooms;values\n1,2;0.5\n3;4,711")).err())
        .contains("row 3, column 2: its mark could be");
    assertThat(simulate("reals", "values=@" + save("id;values\n1;1,234.5\n2;4.711")).out())
        .startsWith("[1234.5,4.711]");
  }

  @Test
  void whatChangesTheNumberOfValuesIsLocated() throws IOException {
    assertThat(simulate("pair", "values=@" + save("values\nEUR\n1\n2")).err())
        .contains("row 2, column 1: it is not a number");
    assertThat(simulate("total", "values=@" + save("values\n1\n\n2\n")).err())
        .contains("row 3: it is empty, and so is left out");
    assertThat(simulate("total", "values=@" + save("Title\n\nvalues\n1\n2\n\n")).err())
        .doesNotContain("left out");
  }

  @Test
  void tooLittleMemoryIsOneLineWithItsRemedy() throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            Cli.asProcess(
                "run",
                jar,
                "--entry",
                "total",
                "--input",
                "values=@" + save("1\n".repeat(1 << 20))));
    command.add(1, "-Xmx24m");
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(process.inputReader().lines()).last().asString().contains("java -Xmx");
    assertThat(process.waitFor()).isEqualTo(ExitStatus.BAD_CALL);
  }

  @Test
  void nestedRecordsAreTheSameFromJsonAndCsv() throws IOException {
    String json =
        "{\"worker\":{\"jobClass\":\"CLERK\",\"fullTime\":false,\"pay\":3},\"marks\":[4,5],\"word\":\"\\u00e9\"}";
    String csv =
        "worker.jobClass,worker.fullTime,worker.pay,marks 1,marks 2,word\nclerk,0,3,4,5,\u00e9\n";
    assertThat(simulate("nest", "nest=" + json).out()).isEqualToIgnoringNewLines(json);
    assertThat(simulate("nest", "nest=@" + save(csv)).out()).isEqualToIgnoringNewLines(json);
  }

  @Test
  void numbersKeepEveryDigit() throws IOException {
    assertThat(simulate("grid", "values=[[9007199254740993]]").out())
        .startsWith("[[9007199254740993]]");
    assertThat(simulate("grid", "values=@" + save("who,q,r\nA,1,2\nB,3,4\n")).out())
        .startsWith("[[1,2],[3,4]]");
    assertThat(
            simulate("reals", "values=@" + save("a;b\n1;1,5\n2;-0,0\n3;1,234\n4;NaN") + "#B").out())
        .startsWith("[1.5,-0.0,1.234,\"NaN\"]");
    assertThat(simulate("reals", "values=[1e999]").err())
        .contains("at [0]: it is too large for a double");
    assertThat(simulate("grid", "values=[[1e999999999]]").err()).contains("it is outside");
    assertThat(simulate("grid", "values=[[1],[2,3]]").err()).contains("ragged");
    assertThat(simulate("grid", "values=[[1]] 2").err()).contains("not valid JSON, at line 1");
  }

  @Test
  void aHeaderOfNumbersIsNeverSilentlyTakenForValues() throws IOException {
    for (String header : new String[] {"Region,2023,2024", ",10,20"}) {
      assertThat(simulate("grid", "values=@" + save(header + "\nA,1,2\nB,3,4\n")).err())
          .contains("row 1: its numbers could be headings");
    }
    Cli labelled = simulate("grid", "values=@" + save("A,1,2\nB,3,4\n"));
    assertThat(labelled.out()).startsWith("[[1,2],[3,4]]");
    assertThat(labelled.err()).contains("row 1: taken as values");
  }

  @Test
  void aFaultAndAWrongCallHaveTheirOwnStatus() throws IOException {
    Cli fault = Cli.call("run", jar, "--entry", "divide", "--inputs", save("{\"a\": 1, \"b\": 0}"));
    assertThat(fault.status()).isEqualTo(ExitStatus.PROGRAM_ERROR);
    assertThat(fault.err()).contains("Sum.divide faulted");
    assertThat(simulate("divide", "a=1").err()).contains("b: it is missing");
    assertThat(simulate("totl", "a=1").err()).contains("no entry point totl", "Sum.total");
    assertThat(simulate("total", "values=@absent.csv").status()).isEqualTo(ExitStatus.BAD_CALL);
  }

  @Test
  void aRandomInputIsDrawnUnlessItIsGiven() {
    assertThat(simulate("draw", "r=7").out()).isEqualToIgnoringNewLines("7");
    assertThat(Cli.call("run", jar, "--entry", "draw").out())
        .isNotEqualTo(Cli.call("run", jar, "--entry", "draw").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sum.java", "program.jar"})
  void compileWritesACircuitAtTheGivenSize(String file, @TempDir Path out) throws IOException {
    Cli compiled =
        Cli.call(
            "compile",
            folder.resolve(file),
            "--out",
            out,
            "--backends",
            "bristol",
            "--size",
            "values=4",
            "--size",
            "values[]=2");
    assertThat(compiled.status()).as(compiled.err()).isZero();
    assertThat(
            Files.readAllLines(out.resolve("haccle/Sum.total/bristol/circuit.txt")).get(1).strip())
        .matches("\\d+( \\d+)+")
        .satisfies(
            line ->
                assertThat(Stream.of(line.split(" ")).skip(1).mapToInt(Integer::parseInt).sum())
                    .isEqualTo(4 * 32));
  }

  private static Cli simulate(String entry, String input) {
    return Cli.call("run", jar, "--entry", entry, "--engine", "simulator", "--input", input);
  }

  private static Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("input.csv"), text);
  }
}
