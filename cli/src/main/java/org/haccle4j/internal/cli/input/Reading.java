package org.haccle4j.internal.cli.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The last checks of the rows that are read, and the account of them, which quotes no cell. */
final class Reading {
  private static final int MOST_RANGES = 10;
  private static final String EMPTY = "empty";
  private static final String TOTAL = "total";

  private Reading() {}

  /** The rows to read. */
  static Body of(Body body, Selection read, String parameter, Consumer<String> note) {
    Shifts.refuse(body, read.columns());
    Body data = Totals.settle(body, read, note);
    refuseShortRows(data, read);
    Map<String, List<Long>> unread = unreadRows(data);
    BitSet empty = EmptyRows.find(data, read);
    if (!empty.isEmpty()) {
      note.accept(body.sheet().file() + ": empty rows among its values are read as empty values.");
      unread.getOrDefault(EMPTY, new ArrayList<>()).removeIf(row -> empty.get(row.intValue()));
      unread.values().removeIf(List::isEmpty);
      data = EmptyRows.with(data, empty);
    }
    if (body.columns().size() == 1) {
      noteGap(data, unread.getOrDefault(EMPTY, List.of()), note);
    }
    note.accept(parameter + ": " + account(data, read) + unreadAccount(data, read, unread));
    return data;
  }

  /** Such a row may be a footnote, which would else be read as empty text or an empty value. */
  private static void refuseShortRows(Body data, Selection read) {
    List<Integer> needed =
        read.isAllOptional()
            ? List.of(Collections.min(read.columns()))
            : read.texts().stream().filter(column -> !read.optional().contains(column)).toList();
    for (Sheet.Row row : needed.isEmpty() ? List.<Sheet.Row>of() : data.rows()) {
      for (int column : needed) {
        if (column >= row.width()) {
          throw new BadInput(
              data.sheet().cell(row, column).place(), "the row ends before this cell.");
        }
      }
    }
  }

  /** In a single column, an empty row before the last value may be a missing one. */
  private static void noteGap(Body data, List<Long> empty, Consumer<String> note) {
    if (!data.rows().isEmpty()) {
      long first = (data.header() == null ? data.rows().get(0) : data.header()).number();
      empty.stream()
          .filter(row -> row > first)
          .findFirst()
          .ifPresent(
              row ->
                  note.accept(
                      data.sheet().file() + ", row " + row + ": it is empty, and so is left out."));
    }
  }

  private static String account(Body data, Selection read) {
    Sheet sheet = data.sheet();
    int count = data.rows().size();
    String columns =
        read.names().isEmpty()
            ? listed("column", read.columns().stream().map(column -> column + 1L).toList())
            : read.columns().stream()
                .map(column -> "column " + (column + 1) + " (" + read.names().get(column) + ")")
                .collect(Collectors.joining(", "));
    boolean hasMarks =
        read.numbers().stream()
            .anyMatch(
                column ->
                    data.cells(column).anyMatch(cell -> cell.contains(".") || cell.contains(",")));
    return "read %s of %s from %s, with %s%s%s."
        .formatted(
            read.hidesCount() ? "the rows" : count + (count == 1 ? " row" : " rows"),
            columns,
            sheet.file(),
            data.header() == null ? "no header and " : "",
            sheet.delimiter() == Sheet.NO_DELIMITER
                ? "no delimiter"
                : "the delimiter " + Delimiters.name(sheet.delimiter()),
            !hasMarks || sheet.notation() == Notation.UNSETTLED
                ? ""
                : " and a decimal " + (sheet.notation().hasDecimalComma() ? "comma" : "point"));
  }

  private static String unreadAccount(Body data, Selection read, Map<String, List<Long>> rows) {
    List<String> parts = new ArrayList<>();
    // The number of a row at the end would tell how many there are.
    rows.forEach(
        (kind, numbers) ->
            parts.add(
                (read.hidesCount() && (kind.equals(EMPTY) || kind.equals(TOTAL))
                        ? "rows"
                        : listed("row", numbers))
                    + " ("
                    + kind
                    + ")"));
    Set<Integer> taken = Set.copyOf(read.columns());
    List<Long> columns =
        data.columns().stream()
            .filter(column -> !taken.contains(column))
            .map(column -> column + 1L)
            .toList();
    if (!columns.isEmpty()) {
      parts.add(listed("column", columns));
    }
    return parts.isEmpty() ? "" : " Not read: " + String.join("; ", parts) + ".";
  }

  /** Their numbers, by what they are. */
  private static Map<String, List<Long>> unreadRows(Body data) {
    Map<String, List<Long>> unread = new LinkedHashMap<>();
    Sheet.Row header = data.header();
    int next = 0;
    long previous = 0;
    for (Sheet.Row row : data.sheet().rows()) {
      for (long gap = previous + 1; gap < row.number(); gap++) {
        unread.computeIfAbsent(EMPTY, unused -> new ArrayList<>()).add(gap);
      }
      previous = row.number();
      if (next < data.rows().size() && data.rows().get(next).number() == row.number()) {
        next++;
      } else {
        String kind =
            header != null && row.number() < header.number()
                ? "above the header"
                : data.repeatsHeader(row) ? "header" : TOTAL;
        unread.computeIfAbsent(kind, unused -> new ArrayList<>()).add(row.number());
      }
    }
    return unread;
  }

  /** As {@code rows 1-3, 7}. */
  private static String listed(String noun, List<Long> numbers) {
    List<String> ranges = new ArrayList<>();
    int start = 0;
    while (start < numbers.size() && ranges.size() < MOST_RANGES) {
      int end = start;
      while (end + 1 < numbers.size() && numbers.get(end + 1) == numbers.get(end) + 1) {
        end++;
      }
      ranges.add(numbers.get(start) + (end > start ? "-" + numbers.get(end) : ""));
      start = end + 1;
    }
    return noun
        + (numbers.size() == 1 ? " " : "s ")
        + String.join(", ", ranges)
        + (start < numbers.size() ? " and " + (numbers.size() - start) + " more" : "");
  }
}
