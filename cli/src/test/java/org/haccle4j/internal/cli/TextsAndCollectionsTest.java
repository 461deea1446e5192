package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.cli.Echoes.assertGives;
import static org.haccle4j.internal.cli.Echoes.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Echoes#read} says how the tables give their inputs. */
class TextsAndCollectionsTest {
  @TempDir static Path folder;
  private static Echoes echoes;

  @BeforeAll
  static void build() throws IOException {
    echoes =
        new Echoes(
            folder,
            """
            enum Level { JUNIOR, MAY }
            record Person(@Ascii @MaxLength(8) String email, @MaxLength(8) Optional<String> note) {}
            record Pair<A, B>(A first, B second) {}
            record Stats(int count, int sum) {}
            record Pupil(int id, @MaxLength(3) List<Integer> marks, Optional<Stats> stats) {}
            """,
            """
            texts   | String[]                        | @MaxLength({-1, 12})
            even    | String[]                        |
            notes   | List<Optional<String>>          | @MaxLength({-1, 12})
            people  | List<Person>                    | @MaxLength(3)
            pairs   | List<Pair<Integer, Optional<Level>>> |
            pupils  | Pupil[]                         |
            maybe   | Optional<Stats>                 |
            small   | OptionalInt                     |
            ragged  | int[][]                         | @MaxLength({-1, 3})
            set     | Set<Integer>                    | @MaxLength(3)
            map     | Map<String, Integer>            | @MaxLength({3, 8})
            stats   | Map<Level, Stats>               |
            byStats | Map<Stats, Integer>             |
            members | Stats[][]                       | @Sec(each = "firm")
            words   | String[]                        | @Sec(each = "firm")
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          texts   | n,xs~1, a ~b,007~3,~4," b"    | | [" a ","007",""," b"]
          texts   | n, xs~1, a~2, " b"            | | ["a"," b"]
          texts   | n,xs  ,m~1,a   ,2~3,bcde,4    | | ["a","bcde"]
          texts   | n,xs~1,total@x.net~2,b        | | ["total@x.net","b"]
          even    | xs~ab ~cd                     | | ["ab","cd"]
          notes   | n,xs~1,~2,""~3, ~4,x          | | [null,null," ","x"]
          notes   | =["",null,"null",null]        | | ["",null,"null",null]
          people  | email,note~a,~,~b,c           | | [{"email":"a","note":null},{"email":"b","note":"c"}]
          people  | =[{"email":""},{"email":"a","note":""}] | | [{"email":"","note":null},{"email":"a","note":""}]
          people  | email,note                    | | []
          pairs   | First;Second~1;may~2;         | | [{"first":1,"second":"MAY"},{"first":2,"second":null}]
          pupils  | id,marks 1,marks 2,stats.count,stats.sum~1,4,,,~2,,,5,6 | | [{"id":1,"marks":[4],"stats":null},{"id":2,"marks":[],"stats":{"count":5,"sum":6}}]
          maybe   | count,sum                     | | null
          maybe   | count,sum~1,2                 | | {"count":1,"sum":2}
          small   | =                             | | null
          small   | =5                            | | 5
          ragged  | a;b;c~1;2;3~4~;;~5;6;         | | [[1,2,3],[4],[],[5,6]]
          set     | xs~3~1                        | | [3,1]
          set     | =[]                           | | []
          map     | Email,Spent~b,1~=a,2          | | {"b":1,"=a":2}
          map     | b;1~007;2                     | | {"b":1,"007":2}
          map     | n,spent,who~1,5,b             | #who,spent | {"b":5}
          map     | 9;5;b                         | #3,2       | {"b":5}
          map     | =[["b",1],{"key":"xs","value":2}] | | {"b":1,"xs":2}
          stats   | level,sum,count~May,5,1       | #level | {"MAY":{"count":1,"sum":5}}
          byStats | count,sum,value~1,2,3         | | [{"key":{"count":1,"sum":2},"value":3}]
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
          texts   | n,xs~1,quince-quince          | | in.csv, row 2, column 2: it is longer than its @MaxLength(12)
          even    | xs~quince~pear                | | row 3, column 1: its length is not that of in.csv, row 2, column 1. Strings of different lengths need @MaxLength
          people  | email,note~quincé,            | | row 2, column 1 (email): it has a character beyond ASCII
          people  | email,note~a,~b,~c,~quince,   | | row 5: it is one more than the @MaxLength of its collection, 3
          people  | email~quince                  | | the header has no column for note
          people  | =[{"email":"a","ntoe":"quince"}] | | a key that is spelled almost so
          people  | =[{"email":null}]             | | at [0].email: it must be a string
          pupils  | id,marks 1,marks 2,stats.count,stats.sum~1,,77,, | | column 2 (marks[1]): it is empty
          pupils  | id,marks 1,stats.count,stats.sum~1,4,77, | | column 4 (stats.sum): it is empty
          set     | =[77,5,77]                    | | at [2]: it is the same as xs, at [0]
          map     | who,n~quince,1~quince,2       | | row 3: it has the same key as in.csv, row 2
          map     | ={"quince":1,"quince":2}      | | the key is there twice
          map     | ={"a":1,"quince":"x"}         | | xs, entry 2.value: it is not a number
          map     | quince,1,2                    | | a map needs two columns
          map     | n,who~77,quince               | | the keys come first
          map     | quince,2024~b,5               | | it could be a header
          stats   | ={"may":{"count":1,"sum":1},"MAY":{"count":1,"sum":1}} | | entry 2: it has the same key
          members | count,sum~1,77                | | xs[0]=@FILE
          """)
  void itIsRefusedWithItsPlaceAndNeverShown(
      String entry, String input, String options, String complaint) throws IOException {
    Cli run = echoes.read(entry, input, options);
    assertRefused(run, complaint);
    assertThat(run.err()).doesNotContain("77", "quince");
  }

  @Test
  void eachMemberMayBringAFileOfAnotherLength() throws IOException {
    String first = "--input=xs[0]=@" + echoes.file("a.csv", "count,sum~1,2~3,4");
    String second = "--input=xs[1]=@" + echoes.file("b.csv", "Sum;Count~6;5");
    assertGives(
        echoes.run("members", second, first),
        "[[{\"count\":1,\"sum\":2},{\"count\":3,\"sum\":4}],[{\"count\":5,\"sum\":6}]]");
    assertRefused(echoes.run("members", second), "numbered from 0, and one is missing");
    assertRefused(echoes.run("members", first, first), "given twice");
    assertGives(echoes.read("words", "=[\"a\",\"bc\"]", null), "[\"a\",\"bc\"]");
  }

  @Test
  void anOptionalThatIsNotGivenIsEmptyOnlyAsAMissingMember() throws IOException {
    assertGives(echoes.run("small", "--inputs", echoes.file("none.json", "{}")), "null");
    assertRefused(echoes.run("small"), "it is missing");
  }

  @Test
  void aHiddenLengthIsInNoNote() throws IOException {
    assertThat(echoes.read("set", "xs~40~51~91", "--totals skip").err())
        .contains("read the rows of", "rows (total)");
    assertThat(echoes.read("set", "=[4,5]", null).err()).contains("read the values from");
  }

  @ParameterizedTest
  @CsvSource({
    "007, true",
    "1e5, true",
    "3/4, true",
    "SEPT2, true",
    "12:30 PM, true",
    "(5), true",
    "US$5, true",
    "5%, true",
    "TRUE, true",
    "#N/A, true",
    "=A1, true",
    "' -x', true",
    "A1, false",
    "5 Elm St, false",
    "1@x.org, false",
    "May, false"
  })
  void aKeyThatASpreadsheetWouldChangeIsMarked(String key, boolean isMarked) throws IOException {
    Path out = folder.resolve("key.csv");
    assertThat(echoes.run("texts", "--input=xs=[\"" + key + "\"]", "--out", out).status()).isZero();
    assertThat(Files.readString(out)).endsWith("\n\"" + (isMarked ? "\u200B" : "") + key + "\"\n");
  }

  @Test
  void anyTextSurvivesAFileAndNoneCouldDriveATerminal() throws IOException {
    List<String> pieces =
        List.of(
            "a",
            "1",
            " ",
            ",",
            ";",
            "=",
            "\\\"",
            "\\\\u0041",
            "\\t",
            "\\r",
            "\\n",
            "\\u0000",
            "\\u001b",
            "\\u007f",
            "\\u009b",
            "\\u00a0",
            "\\u200b",
            "\\ufeff",
            "\\ud83d",
            "\\ude00");
    Random random = new Random(18);
    String json =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(4), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining("", "\"", "\"")))
            .filter(text -> text.indexOf("u0041") == text.lastIndexOf("u0041"))
            .limit(2000)
            .collect(Collectors.joining(",", "[", ",null]"));
    Path in = echoes.file("any.json", json);
    Path out = folder.resolve("any.csv");
    assertGives(echoes.run("notes", "--input=xs=@" + in), json);
    assertThat(echoes.run("notes", "--input=xs=@" + in, "--out", out).status()).isZero();
    assertThat(Files.readString(out)).doesNotContainPattern("[\\p{Cc}&&[^\t\r\n]]");
    assertGives(echoes.run("notes", "--input=xs=@" + out, "--header=1"), json);
  }
}
