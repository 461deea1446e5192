package org.haccle4j.internal.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What follows {@code #}: a heading or a column's number, and for a matrix several. */
record Choice(List<String> parts) {
  private static final Pattern RANGE = Pattern.compile("([1-9][0-9]{0,5})(?:-([1-9][0-9]{0,5}))?");

  static Choice of(String text, Wanted wanted) {
    return new Choice(
        wanted.isMatrix()
            ? Stream.of(text.split(",", -1)).map(String::strip).toList()
            : List.of(text));
  }

  /**
   * The columns, if numbers choose them. A number past the last column is a heading, as 2024 is.
   */
  Optional<List<Integer>> positions(Sheet sheet, Wanted wanted) {
    List<Integer> columns = new ArrayList<>();
    for (String part : parts) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches() || (range.group(2) != null && !wanted.isMatrix())) {
        return Optional.empty();
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first > last || last > sheet.width()) {
        return Optional.empty();
      }
      IntStream.range(first - 1, last).forEach(columns::add);
    }
    int header = sheet.statedHeader().orElse(0);
    if (header < 0 || !sheet.rows().get(header).cells().containsAll(parts)) {
      return Optional.of(columns);
    }
    if (sheet.statedHeader().isEmpty()) {
      throw new BadInput(
          sheet.file(),
          "the number after # could be a heading or a column's place. Give --header "
              + sheet.rows().get(0).number()
              + " for a heading, or --header none.");
    }
    return Optional.empty();
  }
}
