package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.cli.Echoes.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Echoes#read} says how the tables give their inputs. */
class DatesAndIdsTest {
  @TempDir static Path folder;
  private static Echoes echoes;

  @BeforeAll
  static void build() throws IOException {
    echoes =
        new Echoes(
            folder,
            """
            record Visit(LocalDate born, Optional<LocalDate> left) {}
            """,
            """
            days    | LocalDate[] |
            moments | Instant[]   |
            spans   | Duration[]  |
            ids     | UUID[]      |
            visits  | Visit[]     |
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          days    | Day~2024-02-29~2024/3/1~2024-03-02 00:00:00 | | ["2024-02-29","2024-03-01","2024-03-02"]
          days    | who,when~A,5 Jan 2024~B,"March 6, 2024"~C,07-APR-2024 | | ["2024-01-05","2024-03-06","2024-04-07"]
          days    | =["+999999999-12-31","-0001-01-01"] | | ["+999999999-12-31","-0001-01-01"]
          days    | xs~01.02.2024~3.4.2024 | --date-format DD.MM.YYYY   | ["2024-02-01","2024-04-03"]
          days    | xs~01/02/2024 0:00     | --date-format xs=mm/dd/yyyy | ["2024-01-02"]
          days    | xs~01/02/99            | --date-format dd/MM/19yy   | ["1999-02-01"]
          days    | xs~01022024            | --date-format ddMMyyyy     | ["2024-02-01"]
          visits  | born,left~1980-01-02,3/4/2024~1990-05-06, | --date-format d/M/yyyy | [{"born":"1980-01-02","left":"2024-04-03"},{"born":"1990-05-06","left":null}]
          moments | xs~2024-01-02T03:04:05.5Z~2024-01-02 03:04+0130~2024-01-02 03:04:05 UTC | | ["2024-01-02T03:04:05.500Z","2024-01-02T01:34:00Z","2024-01-02T03:04:05Z"]
          moments | xs~1/2/2024 12:30 AM -05:00 | --date-format M/d/yyyy | ["2024-01-02T05:30:00Z"]
          spans   | xs~P1DT2H~-PT0.5S~36:00:01~-0:01:30 | | ["PT26H","PT-0.5S","PT36H1S","PT-1M-30S"]
          ids     | Id~{123E4567-E89B-12D3-A456-426614174000}~123e4567e89b12d3a456426614174000 | | ["123e4567-e89b-12d3-a456-426614174000","123e4567-e89b-12d3-a456-426614174000"]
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
          days    | a,xs~A,01/02/1977  | | row 2, column 2: a date of this form could be day-first or month-first. Give --date-format dd/MM/yyyy or --date-format MM/dd/yyyy.
          days    | xs~1.2.77          | | and of any century. Give --date-format dd.MM.20yy
          days    | xs~1-Feb-77        | | of any century
          days    | xs~1.2.77          | --date-format dd.MM.yy   | state the century
          days    | xs~1.2.77          | --date-format dd.MM.yyyy | does not follow --date-format
          days    | xs~1.1977          | --date-format MM.yyyy    | write a day, a month and a year
          days    | xs~31.02.1977      | --date-format dd.MM.yyyy | is no day of the calendar
          days    | xs~1977-02-29      | | is no day of the calendar
          days    | xs~1977-01-02~1977-01-13 | --date-format yyyy-dd-MM | only one follows --date-format
          days    | xs~1977-01-02 09:30 | | a time of day
          days    | xs~45277           | | it is not a date
          visits  | born,left~,1977-01-02 | | row 2, column 1 (born): it is empty
          moments | xs~1977-01-02T03:04:05 | | it has no offset
          moments | xs~1977-12-31T23:59:60Z | | no time of the day
          moments | xs~1977-01-02T03:04:05.0000000001Z | | more precise than a nanosecond
          spans   | xs~P77M            | | it is not a Duration
          spans   | xs~77:30           | | it is not a Duration
          ids     | xs~77-2-3-4-5      | | it is not a UUID
          """)
  void itIsRefusedWithItsPlaceAndNeverShown(
      String entry, String input, String options, String complaint) throws IOException {
    Cli run = echoes.read(entry, input, options);
    assertRefused(run, complaint);
    assertThat(run.err()).doesNotContain("77", "quince");
  }
}
