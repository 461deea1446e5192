package org.haccle4j.internal.cli.input;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Refuses a row whose cells may have slipped a column, as an unquoted {@code 1,200} makes them. */
final class Shifts {
  private static final String QUOTES = "A comma in a value needs quotes around the value.";
  private static final String OR_OPTION =
      " If every comma parts two cells, give --delimiter comma.";
  private static final Pattern THOUSANDS_ONLY = Pattern.compile("0\\d\\d(\\.\\d+)?");

  private final Body body;
  private final Sheet sheet;
  private final int lastRead;
  private final boolean isRagged;

  /** Whether a comma that the user has not vouched for parts the cells. */
  private final boolean doubtsCommas;

  private final boolean hasSpacedCommas;
  private final Map<Integer, Boolean> holdsWords = new HashMap<>();

  private Shifts(Body body, int lastRead) {
    this.body = body;
    this.lastRead = lastRead;
    sheet = body.sheet();
    isRagged = body.rows().stream().map(Sheet.Row::width).distinct().limit(2).count() > 1;
    doubtsCommas = sheet.delimiter() == ',' && sheet.layout().delimiter() == null;
    hasSpacedCommas = sheet.text().contains(", ");
  }

  static void refuse(Body body, Collection<Integer> read) {
    Shifts shifts = new Shifts(body, read.isEmpty() ? 0 : Collections.max(read));
    for (Sheet.Row row : body.rows()) {
      if (body.header() != null) {
        shifts.checkWidth(row, body.header());
      }
      if (shifts.doubtsCommas) {
        shifts.checkThousands(row);
      }
    }
  }

  private void checkWidth(Sheet.Row row, Sheet.Row header) {
    String cause = "the row has more cells than the header in row " + header.number() + ". ";
    if (row.cells().size() > header.cells().size()) {
      throw new BadInput(
          sheet.cell(row, row.cells().size() - 1).place(),
          cause + QUOTES + " If that row is not the header, give --header.");
    }
    if (row.width() > header.width() && row.cells().size() > 1) {
      if (isRagged) {
        throw new BadInput(sheet.cell(row, row.width() - 1).place(), cause + QUOTES);
      }
      // Some programs end every row but the header with a delimiter.
      if (doubtsCommas && (hasSpacedCommas || hasNumberAcrossCells(row))) {
        throw new BadInput(sheet.cell(row, row.width() - 1).place(), cause + QUOTES + OR_OPTION);
      }
    }
  }

  private boolean hasNumberAcrossCells(Sheet.Row row) {
    return IntStream.rangeClosed(0, lastRead)
        .anyMatch(column -> sheet.isNumber(joined(row, column)));
  }

  /** Where the header's width proves nothing, other signs show a number that was cut in two. */
  private void checkThousands(Sheet.Row row) {
    for (int column = 0; column <= lastRead && column + 1 < row.cells().size(); column++) {
      if ((isRagged
              || (body.header() == null
                  && (column == lastRead || THOUSANDS_ONLY.matcher(row.cell(column + 1)).matches()))
              || holdsWords(column + 1))
          && Notation.isGrouped(sheet.number(joined(row, column)))) {
        throw new BadInput(
            sheet.cell(row, column).place(),
            "it and the next cell could be one number. " + QUOTES + OR_OPTION);
      }
    }
  }

  private boolean holdsWords(int column) {
    return holdsWords.computeIfAbsent(column, unused -> body.cells(column).anyMatch(Names::isWord));
  }

  private static String joined(Sheet.Row row, int column) {
    return row.cell(column) + "," + row.cell(column + 1);
  }
}
