package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.cli.Echoes.assertGives;
import static org.haccle4j.internal.cli.Echoes.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Echoes#read} says how the tables give their inputs. */
class AmountsTest {
  @TempDir static Path folder;
  private static Echoes echoes;

  @BeforeAll
  static void build() throws IOException {
    echoes =
        new Echoes(
            folder,
            """
            record Sale(@MaxLength(8) String who, @Decimal(precision = 9, scale = 2) BigDecimal net, @Decimal(precision = 6, scale = 3) BigDecimal rate) {}
            """,
            """
            one    | BigDecimal                 | @Decimal(precision = 22, scale = 2)
            money  | BigDecimal[]               | @Decimal(precision = 9, scale = 2)
            fine   | BigDecimal[]               | @Decimal(precision = 9, scale = 3)
            maybe  | List<Optional<BigDecimal>> | @Decimal(precision = 9, scale = 2)
            set    | Set<BigDecimal>            | @Decimal(precision = 9, scale = 2)
            sales  | Sale[]                     |
            byte8  | BigInteger[]               | @IntWidth(8)
            wide   | BigInteger                 | @IntWidth(4000)
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          one   | =12345678901234567890.12             | | 12345678901234567890.12
          one   | =1.234,5                             | | 1234.50
          one   | =1E-2                                | | 0.01
          one   | =-0e999999999                        | | 0.00
          one   | =1.234 | --decimal-mark comma          | 1234.00
          money | =[5, 1.5e3, 1.230, "$1,234.5", "7"]  | | [5.00,1500.00,1.23,1234.50,7.00]
          money | xs~1234.50~7.1000~.5~5.~1.5E+3       | | [1234.50,7.10,0.50,5.00,1500.00]
          money | Amount~1.234,50 €~-3,1 €~EUR 4       | | [1234.50,-3.10,4.00]
          money | xs~"$1,234.50"~($5.00)~-$6~$-7~$8-~" $(9.00)"~ $ -  | | [1234.50,-5.00,-6.00,-7.00,-8.00,-9.00,0.00]
          money | a;xs~A;CHF 1'234.50~B;CHF 5.–~C;CHF-2 | | [1234.50,5.00,-2.00]
          money | a;xs~A;1 234,5 kr~B;\u22121\u202F000 kr.~C;5,- | | [1234.50,-1000.00,5.00]
          money | a;xs~A;₹1,23,456~B;₹1,000            | | [123456.00,1000.00]
          money | a;xs~A;1.234~B;7,5                   | | [1234.00,7.50]
          money | who;price~A;USD 4~B;USD 5            | | [4.00,5.00]
          money | who;xs~A;1.200 €~B;5,5 €~;1.205,5 €  | --totals skip | [1200.00,5.50]
          fine  | a;xs~A;1.234~B;7.5                   | | [1.234,7.500]
          fine  | a;xs~A;1,234                         | --decimal-mark xs=comma | [1.234]
          maybe | a,xs~A,~B,5~~C,                      | | [null,5.00,null]
          maybe | xs~~5~~6~""~~                        | | [null,5.00,null,6.00,null]
          maybe | =[null,"",1]                         | | [null,null,1.00]
          set   | a;xs~A;1.234~B;2.234~C;0,5           | | [1234.00,2234.00,0.50]
          sales | who;net;rate~A;1.234;1.234~B;2,5;2.5 | | [{"who":"A","net":1234.00,"rate":1.234},{"who":"B","net":2.50,"rate":2.500}]
          byte8 | xs~-128~127~1.0~1E2                  | | [-128,127,1,100]
          """)
  void itIsReadAndSurvivesAFile(String entry, String input, String options, String result)
      throws IOException {
    echoes.assertSurvivesAFile(entry, input, options, result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          one   | =1.770                         | | Give --decimal-mark point or
          one   | =77e999999999                  | | too large for its @Decimal(precision = 22, scale = 2)
          one   | =77e-999999999                 | | too precise
          one   | ="77e99999999999"              | | it is not a number
          one   | xs~7.7457E+11                  | | a spreadsheet may have rounded it
          money | =[1, 77e99999999999]           | | at [1]: its exponent is too large
          money | =[1, 7.771]                    | | at [1]: it is too precise
          money | a;xs~A;5~B;0,771               | | in.csv, row 3, column 2: it is too precise
          money | xs~9999999.99~77000000         | | row 3, column 1: it is too large
          money | a;xs~A;5~B;77,000              | | row 3, column 2: its mark could be a decimal one
          money | a,xs~A,77.000                  | | row 2, column 2: its mark could be a decimal one
          money | a;b;xs~A;1,5;77.000            | | no other value of its column tells
          money | a;xs~A;77,5~B;77.5             | | row 3, column 2: its decimal mark is not that of in.csv, row 2
          money | a;xs~A;77,5                    | --decimal-mark point | do not agree with --decimal-mark
          money | a;xs~A;$77~B;5~C;77 €          | | row 4, column 2: its currency is not that of in.csv, row 2
          money | a;xs~A;77 M$                   | | it is not a number
          money | a;xs~A;77k€                    | | it is not a number
          money | a;xs~A;77%                     | | it is not a number
          money | a;xs~A;(-77)                   | | it is not a number
          money | a;xs~A;7,77,7                  | | it is not a number
          money | a;xs~A;-                       | | it is not a number
          money | a;xs~A;~B;77                   | | row 2, column 2: it is empty
          money | a,xs~A,$77,000.50              | | more cells than the header
          money | who;xs~A;$70~B;$7~Total;$77    | | --totals skip
          maybe | a,xs~A,77~Source: quince       | | row 3, column 2: the row ends before
          set   | xs~77~5~77.0                   | | row 4, column 1: it is the same as in.csv, row 2
          byte8 | xs~128                         | | outside -2^7 to 2^7 - 1, the range of its @IntWidth(8)
          byte8 | xs~77.5                        | | it is not a whole number
          wide  | =77e999999999                  | | it is outside
          """)
  void itIsRefusedWithItsPlaceAndNeverShown(
      String entry, String input, String options, String complaint) throws IOException {
    Cli run = echoes.read(entry, input, options);
    assertRefused(run, complaint);
    assertThat(run.err()).doesNotContain("77", "quince");
  }

  /** The JSON parser takes neither of these as it stands. */
  @ParameterizedTest
  @ValueSource(ints = {70, 1200})
  void aWideIntegerIsAJsonNumber(int zeros) throws IOException {
    String number = "-1" + "0".repeat(zeros);
    Path file = echoes.file("in.json", "{\"xs\": " + number + "}");
    assertGives(echoes.run("wide", "--inputs", file), number);
  }
}
