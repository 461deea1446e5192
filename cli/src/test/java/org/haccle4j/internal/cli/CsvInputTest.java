package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a slash ends a line of the file. */
class CsvInputTest {
  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException {
    jar =
        Jars.build(
            folder,
            "Echo",
            """
            public class Echo {
              record Sale(String name, int pay) {}
              @EntryPoint @Reveal static long one(@Sec("a") long values) { return values; }
              @EntryPoint @Reveal static double real(@Sec("a") double values) { return values; }
              @EntryPoint @Reveal static long[] ints(@Sec("a") long[] values) { return values; }
              @EntryPoint @Reveal static double[] reals(@Sec("a") double[] values) { return values; }
              @EntryPoint @Reveal static long[][] matrix(@Sec("a") long[][] values) { return values; }
              @EntryPoint @Reveal static String[] names(@Sec("a") String[] values) { return values; }
              @EntryPoint @Reveal static boolean[] flags(@Sec("a") boolean[] values) { return values; }
              @EntryPoint @Reveal static Sale[] sales(@Sec("a") Sale[] values) { return values; }
              @EntryPoint @Reveal static long two(@Sec("a") long values, @Sec("a") long more) { return values - more; }
            }
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          one    | year,turnover/2023,               | column 1 (year), column 2 (turnover) with an empty cell in row 2 | #1 | 2023
          one    | 2023,                             | it has 2 cells                  | #1                    | 2023
          one    | year,result/2023,secret           | could be years or ids           | #year                 | 2023
          ints   | 41,/97,                           | column 2 with an empty cell     | #1                    | [41,97]
          ints   | 2023,no/2024,data                 | could be years or ids           | #1                    | [2023,2024]
          one    | year/2023                         | could be years or ids           | #year                 | 2023
          matrix | 1,2,/4,7,                         | column 3 is empty               | #1-2 --header none    | [[1,2],[4,7]]
          ints   | nr,price/4,EUR 20/9,EUR 30        | column 1 (nr), column 2 (price) | #nr                   | [4,9]
          ints   | Staff ID,band/41,high/97,low      | could be years or ids           | #1                    | [41,97]
          ints   | firm,band/1,high/2,low            | could be years or ids           | #firm                 | [1,2]
          ints   | firm,pay/41,high/97,low           | 2 columns that could hold it    | #firm                 | [41,97]
          ints   | 41,withheld/97,withheld           | 2 columns that could hold it    | #1                    | [41,97]
          ints   | 7,5,x/8,6,y                       | 2 columns that could hold it    | #2                    | [5,6]
          ints   | name,1,2/A,5,6                    | 2 columns that could hold it    | #2 --header 1         | [6]
          matrix | year,x,y/2023,1,2/2024,3,5        | column 1 could hold labels      | #x,y                  | [[1,2],[3,5]]
          matrix | who,x,y,Total/A,1,2,3/B,3,5,8     | column 4 could hold labels      | #2-3                  | [[1,2],[3,5]]
          matrix | price,x/USD 1,2/USD 3,5           | column 1 could hold labels      | #2                    | [[2],[5]]
          matrix | 1,,3/4,,7                         | column 2 is empty               | #1,3 --header none    | [[1,3],[4,7]]
          ints   | 48,000                            | one number or several           | --delimiter comma     | [48,0]
          ints   | 48,000/1,200/7                    | one number or several           | --delimiter none --decimal-mark point | [48000,1200,7]
          ints   | values/100,200,300                | one number or several           | --delimiter none      | [100200300]
          ints   | values/48,000/1,200               | --decimal-mark point            | --decimal-mark point  | [48000,1200]
          ints   | values, EUR/48,500/1,200          | one number or several           | --delimiter none --decimal-mark . | [48500,1200]
          ints   | 48,000,12,000                     | the next cell could be one      | --delimiter ,         | [48,0,12,0]
          ints   | 100 200                           | a space could part values       | --delimiter space     | [100,200]
          one    | 48,000                            | one number or several           | --delimiter none --decimal-mark point | 48000
          reals  | 2,345.60                          | one number or several           | --delimiter none      | [2345.6]
          reals  | 3,5/4,25                          | one number or several           | --decimal-mark comma  | [3.5,4.25]
          reals  | values/3,5                        | one number or several           | --decimal-mark comma  | [3.5]
          reals  | who;values/A;48.000/B;1.200       | --decimal-mark comma            | --decimal-mark comma  | [48000.0,1200.0]
          reals  | 3.142                             | --decimal-mark point            | --decimal-mark point  | [3.142]
          matrix | 48,000/12,000                     | the next cell could be one      | --delimiter comma     | [[48,0],[12,0]]
          ints   | who,values,note/A,1,200,/B,3,400, | more cells than the header      | --delimiter comma     | [1,3]
          ints   | who,values,note/A,1,200/B,5       | the next cell could be one      | --delimiter comma     | [1,5]
          ints   | who,values,note/A,1,200/B,5,late  | the next cell could be one      | --delimiter comma     | [1,5]
          names  | a,b;values/c,d;e                  | split in more than one way      | --delimiter semicolon | ["e"]
          names  | town/Bern/Graz                    | row 1: it could be a header     | --header 1            | ["Bern","Graz"]
          names  | Bern/Graz                         | row 1: it could be a header     | --header none         | ["Bern","Graz"]
          flags  | y/1/0                             | row 1: it could be a header     | --header 1            | [true,false]
          flags  | vote/yes/no                       | give --header                   | --header 1            | [true,false]
          ints   | who,pay/A,private/B,5             | row 2: it has no number         | --header 2            | [5]
          ints   | who,pay 2023/A,4/B,5              | give --header 1                 | --header 1            | [4,5]
          ints   | who,2023/A,4/B,5                  | its numbers could be headings   | --header 1            | [4,5]
          matrix | 2023,2024/4,5                     | its numbers could be headings   | --header 1            | [[4,5]]
          ints   | who,values/A,4/B,5/Total (USD),9  | row 4, column 1: the row looks  | --totals keep         | [4,5,9]
          ints   | who,values/Total,9/A,4/B,5        | row 2, column 1: the row looks  | --totals skip         | [4,5]
          ints   | who,values/A,1/B,2/,3             | it has no label                 | --totals keep         | [1,2,3]
          ints   | who,values,unit/A,4,kg/B,5,kg/-,9,kg | it has no label              | --totals skip         | [4,5]
          ints   | who,values/A,4/B,5/,9/C,1/D,7/,8/,17 | row 4, column 1: the row looks | --totals skip       | [4,5,1,7]
          ints   | who,values/A,4/North total,4/B,1/C,7/South total,8 | row 3, column 1  | --totals skip       | [4,1,7]
          reals  | who,values/A,0.33/B,0.33/C,0.33/,1.00 | it has no label             | --totals skip         | [0.33,0.33,0.33]
          ints   | values/51000/47000/98000          | it has no label                 | --totals skip         | [51000,47000]
          matrix | x,y/11,5/30,6/41,11               | it has no label                 | --totals skip         | [[11,5],[30,6]]
          sales  | name,pay/A,4/Summe,4              | row 3, column 1: the row looks  | --totals skip         | [{"name":"A","pay":4}]
          """)
  void aFileWithTwoReadingsIsRefusedUntilAnOptionSettlesIt(
      String entry, String lines, String complaint, String options, String result)
      throws IOException {
    assertRefused(read(entry, lines, ""), complaint);
    assertRead(read(entry, lines, options), result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ints   | 4,,6                                  | row 1, column 2: it is empty
          ints   | 4,6,                                  | row 1, column 3: it is empty
          ints   | ,4,6                                  | row 1, column 1: it is empty
          ints   | values/4/""/6                         | row 3, column 1: it is empty
          matrix | x,y,z/1,2,3/4,,6                      | row 3, column 2: it is empty
          matrix | 1,x,3/4,y,6                           | column 2 could hold labels
          ints   | values,4,6                            | a heading beside numbers
          ints   | who,values,note/A,1,200,/B,5,         | row 2, column 4: the row has more cells
          ints   | who,age,values/Doe, J,40,/Roe,41,7    | row 2, column 4: the row has more cells
          sales  | name,pay,note/A,1,200,/B,5,           | row 2, column 4: the row has more cells
          flags  | yes/values/no                         | row 2, column 1: it is not true or false
          names  | values/Bern/values                    | could be the header again
          names  | who,values/A,Bern/Source: us          | row 3, column 2: the row ends before
          """)
  void aGapOrAShiftIsRefused(String entry, String lines, String complaint) throws IOException {
    assertRefused(read(entry, lines, ""), complaint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          reals  | price/3,5/10/1.234,25                 | [3.5,10.0,1234.25]
          reals  | values;/3,5;/4,25;                    | [3.5,4.25]
          real   | price/3,5                             | 3.5
          reals  | Doe, J;3,5/Roe, K;4,25                | [3.5,4.25]
          reals  | who,values/A,3.142                    | [3.142]
          ints   | 12,5                                  | [12,5]
          ints   | 1/2/3                                 | [1,2,3]
          ints   | 10/20/30                              | [10,20,30]
          ints   | who,values/A,51000/B,47000/C,98000    | [51000,47000,98000]
          ints   | id,values/1,51000/2,47000/3,98000     | [51000,47000,98000]
          ints   | team,who,values/X,A,4/,B,5/,C,9       | [4,5,9]
          ints   | who,values/A,4/B,5/,8                 | [4,5,8]
          ints   | who,values/A,4/Total Wine,5/Dim Sum,7 | [4,5,7]
          ints   | who,values/A,4,/B,5,                  | [4,5]
          ints   | who,pay,note/A,40,late/Studio 54,5,ok/C,7, | [40,5,7]
          matrix | 1,200/3,400                           | [[1,200],[3,400]]
          matrix | ,x,y/Q1,1,2/Q2,3,5                    | [[1,2],[3,5]]
          names  | values/summe/total                    | ["summe","total"]
          """)
  void aFileWithOneReadingIsRead(String entry, String lines, String result) throws IOException {
    assertRead(read(entry, lines, ""), result);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TOTAL [kEUR]",
        "Total FY2024:",
        "2024 total",
        "Total in \u20ac",
        "Total payroll",
        "Sub-total",
        "Gesamtsumme",
        "Total g\u00e9n\u00e9ral",
        "Totale 2024",
        "I alt",
        "Yhteensa\u0308",
        "\u0418\u0442\u043e\u0433\u043e, \u0440\u0443\u0431.",
        "\u03a3\u03a5\u039d\u039f\u039b\u039f",
        "2024\u5e74\u5408\u8a08",
        "\ud569\uacc4"
      })
  void aTotalIsKnownByItsLabelWhateverItsNumber(String label) throws IOException {
    assertRefused(read("ints", "who;values/A;4/" + label + ";7/B;1", ""), "--totals keep");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, \u0418\u0442\u043e\u0433\u043e",
    "Shift_JIS, \u5408\u8a08",
    "GBK, \u5408\u8ba1"
  })
  void aTotalInAnotherCodePageIsKnownByItsSum(Charset encoding, String label) throws IOException {
    Path file = Files.writeString(folder.resolve("old.csv"), "A;4\nB;5\n" + label + ";9", encoding);
    assertRefused(run("ints", "values=@" + file), "--totals keep");
  }

  @Test
  void whatWasReadIsSaidWithoutAnyCell() throws IOException {
    Cli run =
        read(
            "ints",
            "Orchard//who;values/Quince;4711//who;values/Medlar;4712/Sum;9423",
            "--totals skip");
    assertThat(run.err().replace(folder.toString(), ""))
        .contains(
            "values: read 2 rows of column 2 (values) from ",
            "Not read: row 1 (above the header); rows 2, 5 (empty); rows 3, 6 (header); row 8 (total); column 1.")
        .doesNotContain("Orchard", "Quince", "471", "9423");
    assertThat(read("sales", "pay,x,name/4,y,A", "").err())
        .contains("read 1 row of column 1 (pay), column 3 (name)", "; column 2.");
    assertThat(read("ints", "10/20/30", "").err()).contains("row 3: it has no label and is read");
    assertThat(run("ints", "values=[4,5]").err()).contains("read 2 values from the command line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ints | quince/5",
        "ints | quince 7,medlar/5,6",
        "names | quince/medlar",
        "names | quince,medlar/5,6",
        "flags | quince,medlar/yes,no",
        "sales | quince,medlar/A,5"
      })
  void aFirstRowThatMayHoldAValueIsNeverPrinted(String entry, String lines) throws IOException {
    assertThat(read(entry, lines, "").err()).contains("input.csv").doesNotContain("quince");
  }

  @Test
  void aChosenNumberThatCouldMeanTwoColumnsIsRefused() throws IOException {
    assertRefused(read("ints", "name,1,2/A,5,6", "#2"), "a heading or a column's place");
    assertRefused(read("ints", "A,1,200/B,3,400", "#2"), "the next cell could be one number");
  }

  @Test
  void anOptionMayBeForOneInputAlone() throws IOException {
    Path more = Files.writeString(folder.resolve("more.csv"), "1.200");
    String options = "--decimal-mark point --decimal-mark more=comma --input more=@" + more;
    assertRead(read("two", "\"5,000\"", options), "3800");
    assertRefused(read("one", "5", "--header mroe=1"), "one of the inputs values");
    assertRefused(read("reals", "1.5", "--decimal-mark comma"), "do not agree with --decimal-mark");
  }

  @ParameterizedTest
  @CsvSource({"7, 7", "7, ' '", "'', ' '", "x, ."})
  void aHugeCellIsRefusedWithTheLimit(String start, String filler) throws IOException {
    String cell = start + filler.repeat(100_000) + "x";
    assertRefused(read("ints", "values/" + cell, ""), "longer than 32767 characters");
    assertRefused(run("one", "values=" + cell), "longer than 32767 characters");
    assertRefused(run("names", "values=[\"" + cell + "\"]"), "longer than 32767 characters");
  }

  @Test
  void aLongNumberDeepJsonAndASparseTableAreRefusedWithTheirLimits() throws IOException {
    assertRefused(read("reals", "0." + "7".repeat(30_000), ""), "longer than 1000 characters");
    assertRefused(run("ints", "values=[" + "7".repeat(100_000) + "]"), "longer than 1000");
    assertRefused(run("ints", "values=" + "[".repeat(3000)), "nested more than 255 deep");
    assertRefused(
        read("ints", ",".repeat(4000) + "values" + "/5".repeat(4000), ""), "10000000 cells");
  }

  private static void assertRead(Cli run, String result) {
    assertThat(run.out().strip()).as(run.err()).isEqualTo(result);
  }

  private static void assertRefused(Cli run, String complaint) {
    assertThat(run.err()).as(run.out()).contains(complaint);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_CALL);
  }

  /** The options may start with a choice of columns. */
  private static Cli read(String entry, String lines, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("input.csv"), lines.replace('/', '\n') + "\n");
    List<String> words =
        new ArrayList<>(options.isEmpty() ? List.of() : List.of(options.split(" ", -1)));
    String choice = options.startsWith("#") ? words.remove(0) : "";
    return run(entry, "values=@" + file + choice, words.toArray(String[]::new));
  }

  private static Cli run(String entry, String input, String... options) {
    List<Object> call =
        new ArrayList<>(
            List.of("run", jar, "--engine=simulator", "--entry", entry, "--input", input));
    call.addAll(List.of(options));
    return Cli.call(call.toArray());
  }
}
