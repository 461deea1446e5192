package org.haccle4j.internal.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits a file at the delimiter that it was written with. */
final class Delimiters {
  private static final List<Character> USUAL = List.of('\t', ';', '|', ',');
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\v])\"?\\R");

  private Delimiters() {}

  static Sheet split(String text, String file, Layout layout) {
    Matcher declared = DECLARED.matcher(text);
    boolean isDeclared = declared.lookingAt();
    String body = isDeclared ? text.substring(declared.end()) : text;
    Sheet sheet;
    if (layout.delimiter() != null) {
      sheet = Sheet.split(body, file, layout.delimiter(), layout);
    } else if (isDeclared) {
      sheet = Sheet.split(body, file, declared.group(1).charAt(0), layout);
    } else {
      sheet = best(candidates(body, file, layout));
    }
    sheet.checkLimits();
    return sheet;
  }

  /** As a message calls it. */
  static String name(char delimiter) {
    return switch (delimiter) {
      case ',' -> "comma";
      case ';' -> "semicolon";
      case '\t' -> "tab";
      case ' ' -> "space";
      case Sheet.NO_DELIMITER -> "none";
      default -> "'" + delimiter + "'";
    };
  }

  /** Those that split most rows. */
  private static List<Sheet> candidates(String text, String file, Layout layout) {
    List<Sheet> sheets = new ArrayList<>();
    BadInput malformed = null;
    for (char delimiter : USUAL) {
      if (text.indexOf(delimiter) >= 0) {
        try {
          sheets.add(Sheet.split(text, file, delimiter, layout));
          // At once, since each holds all the text.
          sheets = new ArrayList<>(least(sheets, sheet -> -rowsSplit(sheet)));
        } catch (BadInput e) {
          malformed = e;
        }
      }
    }
    if (sheets.isEmpty() && malformed != null) {
      throw malformed;
    }
    return sheets.isEmpty() ? List.of(Sheet.split(text, file, Sheet.NO_DELIMITER, layout)) : sheets;
  }

  private static long rowsSplit(Sheet sheet) {
    return sheet.rows().stream().filter(row -> row.width() > 1).count();
  }

  /** The one that leaves the numbers whole. */
  private static Sheet best(List<Sheet> candidates) {
    List<Sheet> best = candidates;
    if (best.size() > 1 && best.stream().anyMatch(Delimiters::hasCommasOnlyInNumbers)) {
      best = best.stream().filter(Delimiters::hasCommasOnlyInNumbers).toList();
    }
    best =
        least(
            best,
            sheet ->
                sheet
                    .cells()
                    .filter(cell -> Names.hasDigit(cell) && !sheet.isNumber(cell))
                    .count());
    List<String> names = best.stream().map(sheet -> name(sheet.delimiter())).distinct().toList();
    if (names.size() > 1) {
      throw new BadInput(
          best.get(0).file(),
          "it can be split in more than one way. Give --delimiter "
              + String.join(" or --delimiter ", names)
              + ".");
    }
    return best.get(0);
  }

  private static boolean hasCommasOnlyInNumbers(Sheet sheet) {
    return sheet.delimiter() != ','
        && sheet.cells().filter(cell -> cell.contains(",")).allMatch(sheet::isNumber);
  }

  private static List<Sheet> least(List<Sheet> sheets, ToLongFunction<Sheet> measure) {
    if (sheets.size() == 1) {
      return sheets;
    }
    long[] measures = sheets.stream().mapToLong(measure).toArray();
    long least = Arrays.stream(measures).min().orElseThrow();
    return IntStream.range(0, measures.length)
        .filter(i -> measures[i] == least)
        .mapToObj(sheets::get)
        .toList();
  }
}
