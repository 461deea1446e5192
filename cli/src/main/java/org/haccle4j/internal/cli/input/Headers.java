package org.haccle4j.internal.cli.input;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a sheet's header, and refuses a row that could be a header as well as data. */
final class Headers {
  static final String EITHER =
      "Give --header %d if it is the header, or --header none if it is data.";

  private final Sheet sheet;
  private final Wanted wanted;
  private final OptionalInt stated;

  Headers(Sheet sheet, Wanted wanted) {
    this.sheet = sheet;
    this.wanted = wanted;
    stated = sheet.statedHeader();
  }

  /**
   * The first row that has such a heading and is no title.
   *
   * @param mayBeData whether a cell that is only like the parameter's name may be a value instead
   */
  OptionalInt with(Predicate<String> isHeading, boolean mayBeData) {
    Predicate<Integer> hasIt =
        index -> sheet.rows().get(index).cells().stream().anyMatch(isHeading);
    if (stated.isPresent()) {
      return stated.getAsInt() >= 0 && hasIt.test(stated.getAsInt()) ? stated : OptionalInt.empty();
    }
    int size = sheet.rows().size();
    return IntStream.range(0, size)
        .filter(hasIt::test)
        .filter(
            i -> !(i + 1 < size && sheet.rows().get(i).cells().size() == 1 && hasIt.test(i + 1)))
        .filter(i -> !(mayBeData && i > 0 && continuesData(i)))
        .findFirst();
  }

  private boolean continuesData(int index) {
    Sheet.Row above = sheet.rows().get(index - 1);
    Sheet.Row row = sheet.rows().get(index);
    if (!wanted.isNumber() && row.cells().size() == 1) {
      return wanted.accepts(above.cell(0), sheet.notation());
    }
    return above.cells().stream().allMatch(cell -> cell.isEmpty() || sheet.isNumber(cell))
        || IntStream.range(0, row.cells().size())
            .anyMatch(i -> sheet.isNumber(above.cell(i)) && sheet.isNumber(row.cell(i)));
  }

  /** Everything below the header at this index, but for its repeats on later pages. */
  Body below(int index) {
    Body body = Body.below(sheet, index);
    Sheet.Row header = body.header();
    if (header == null) {
      return body;
    }
    if (body.rows().isEmpty() && header.cells().stream().anyMatch(sheet::isNumber)) {
      throw new BadInput(
          sheet.place(header),
          "it has a heading beside numbers, and no row below it. Put the heading above them.");
    }
    if (!header.cells().stream().allMatch(cell -> wanted.accepts(cell, sheet.notation()))) {
      return body.withoutRepeatedHeaders();
    }
    for (Sheet.Row row : stated.isEmpty() ? body.rows() : List.<Sheet.Row>of()) {
      if (body.repeatsHeader(row)) {
        throw new BadInput(
            sheet.place(row),
            "it could be the header again or could be data. Delete it, or give --header "
                + header.number()
                + " to read it.");
      }
    }
    return body;
  }

  /** Where no heading is known: only numbers can be told from a header of any words. */
  Body unnamed() {
    if (stated.isPresent() || !wanted.hasDigits()) {
      return below(stated.orElse(-1));
    }
    int words = (int) sheet.rows().stream().takeWhile(this::hasNoValue).count();
    while (wanted.isOptional() && words > 0 && sheet.rows().get(words - 1).cells().isEmpty()) {
      words--;
    }
    if (words == sheet.rows().size()) {
      throw new BadInput(
          sheet.file(),
          "it has no "
              + (wanted.isNumber() ? "numbers" : "values")
              + " for "
              + wanted.parameter()
              + ".");
    }
    if (words > 1) {
      Sheet.Row above = sheet.rows().get(words - 2);
      Sheet.Row header = sheet.rows().get(words - 1);
      boolean touches = above.number() + 1 == header.number();
      if (above.cells().size() >= header.cells().size() && (touches || above.cells().size() > 1)) {
        throw new BadInput(
            sheet.place(header),
            "it has no number, and could be the header or a row whose value is missing. Give --header "
                + header.number()
                + " if it is the header.");
      }
    }
    return below(words - 1);
  }

  private boolean hasNoValue(Sheet.Row row) {
    return row.cells().stream()
        .noneMatch(
            cell -> sheet.isMeantAsNumber(cell) || (!wanted.isNumber() && Names.hasDigit(cell)));
  }

  /** Checks what {@link #unnamed} inferred, now that the columns are known. */
  void confirm(Body body, List<Integer> columns, Consumer<String> note) {
    Sheet.Row header = body.header();
    if (stated.isPresent()) {
      return;
    }
    if (header != null) {
      // "ca. 40" is no heading, but a whole row such as "q1,q2" is a header.
      if (columns.size() == 1 && Names.hasDigit(header.cell(columns.get(0)))) {
        throw new BadInput(
            sheet.cell(header, columns.get(0)).place(),
            "it is not a number. If its row is the header, give --header " + header.number() + ".");
      }
      note.accept(sheet.place(header) + ": taken as the header, since it has no number.");
    } else if (body.rows().size() > 1) {
      confirmAsData(body, columns, note);
    }
  }

  private void confirmAsData(Body body, List<Integer> columns, Consumer<String> note) {
    Sheet.Row first = body.rows().get(0);
    CellValues values = new CellValues(body, unheard -> {});
    // Amounts wait for their column, which may settle their mark.
    for (int column : columns) {
      if (first.cell(column).isEmpty()
          ? wanted.isRagged()
          : DataKind.within(wanted.cell()).isAmount() && sheet.isNumber(first.cell(column))) {
        continue;
      }
      try {
        var unused =
            Binder.bind(wanted.cell(), values.of(first, column, wanted.cell(), ""), sheet.layout());
      } catch (BadInput wrong) {
        throw sheet.isNumber(first.cell(column))
                || first.cell(column).isEmpty()
                || (DataKind.within(wanted.cell()).isCode()
                    && Notation.isMeantAsNumber(first.cell(column)))
            ? wrong
            : new BadInput(
                wrong, "If it is a heading or a title, give --header and the header's row.");
      }
    }
    boolean isLabelled = columns.size() < body.columns().size();
    if (wanted.isNumber()) {
      long filled = first.cells().stream().filter(cell -> !cell.isEmpty()).count();
      if ((isLabelled && filled == columns.size() && first.cell(0).isEmpty())
          || headsByYear(body, columns)) {
        throw new BadInput(
            sheet.place(first),
            "its numbers could be headings. " + EITHER.formatted(first.number()));
      }
      if (isLabelled) {
        note.accept(
            sheet.place(first) + ": taken as values and not as a header, since it has numbers.");
      }
    } else if (DataKind.within(wanted.cell()) == DataKind.TEXT
        || isLoneLetter(body, columns.get(0))) {
      throw new BadInput(
          sheet.place(first), "it could be a header. " + EITHER.formatted(first.number()));
    }
  }

  /** As {@code y} above ones and zeros, where it would be read as yes. */
  private static boolean isLoneLetter(Body body, int column) {
    Predicate<String> isLetter = Pattern.compile("\\p{L}").asMatchPredicate();
    return isLetter.test(body.rows().get(0).cell(column))
        && body.cells(column).skip(1).noneMatch(isLetter);
  }

  /** Successive years, or recent ones above numbers that are no years. */
  private static boolean headsByYear(Body body, List<Integer> columns) {
    List<String> cells = columns.stream().map(body.rows().get(0)::cell).toList();
    if (!cells.stream().allMatch(Columns::isYear)) {
      return false;
    }
    List<Integer> years = cells.stream().map(Integer::valueOf).toList();
    boolean areSuccessive =
        years.size() > 1
            && IntStream.range(1, years.size())
                .allMatch(i -> Math.abs(years.get(i) - years.get(i - 1)) == 1);
    return areSuccessive
        || (years.stream().allMatch(year -> year > 2000 && year < 2050)
            && columns.stream()
                .noneMatch(column -> body.cells(column).skip(1).anyMatch(Columns::isYear)));
  }
}
