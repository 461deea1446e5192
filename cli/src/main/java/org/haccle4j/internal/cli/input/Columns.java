package org.haccle4j.internal.cli.input;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns of values where no heading names them, if no other choice is possible. */
final class Columns {
  private static final int MOST_LISTED = 12;
  private static final Pattern YEAR = Pattern.compile("(19|20)[0-9]{2}");
  private static final Pattern PRINTABLE = Pattern.compile("[\\p{L}\\p{M}\\p{P}\\p{Sc} ]{1,40}");
  private static final Pattern ENDS_IN_ID =
      Pattern.compile(".*(\\p{Ll}I[dD]|[ _.-](?i:id|no|nr)\\.?)");

  /** Headings of numbers that tell rows apart, and measure nothing. */
  static final Set<String> KEYS =
      Set.of(
          "id", "no", "nr", "index", "row", "key", "code", "zip", "year", "month", "week", "day",
          "date", "jahr", "année", "año", "anno", "ano", "jaar", "år", "rok", "год", "年");

  /** Below such a heading, words stand for numbers that are missing. */
  static final Pattern QUANTITY =
      Pattern.compile(
          "(?iu).*\\b(amount|value|price|cost|pay|salary|wage|income|revenue|turnover|profit|sales"
              + "|balance|bid|score|count|quantity|betrag|wert|preis|gehalt|umsatz|montant|prix"
              + "|salaire|importe|precio|valor)s?\\b.*");

  private final Body body;
  private final Wanted wanted;

  /** Without the unnamed column of row numbers that pandas and R write first. */
  private final List<Integer> columns;

  Columns(Body body, Wanted wanted) {
    this.body = body;
    this.wanted = wanted;
    // With no header to say otherwise, an empty column may be one whose values are missing.
    List<Integer> all =
        body.header() == null
            ? IntStream.range(0, body.sheet().width()).boxed().toList()
            : body.columns();
    boolean hasIndex =
        body.header() != null
            && body.heading(0).isEmpty()
            && body.cells(0).limit(1).anyMatch(first -> first.matches("[01]"))
            && counts(body, 0);
    columns = hasIndex && all.size() > 1 ? all.subList(1, all.size()) : all;
  }

  static boolean isYear(String cell) {
    return YEAR.matcher(cell).matches();
  }

  /** The only one that can hold the values. */
  int ofList() {
    List<Integer> candidates = columns.stream().filter(column -> !isLabel(column)).toList();
    if (candidates.isEmpty()) {
      throw new BadInput(body.sheet().file(), "it has no values for " + wanted.parameter() + ".");
    }
    int column = candidates.get(0);
    if (candidates.size() > 1) {
      throw choose("it has " + candidates.size() + " columns that could hold it", candidates);
    }
    if (wanted.isNumber() && mayOnlyNameRows(column)) {
      throw choose("its only numbers could be years or ids", columns);
    }
    return column;
  }

  /** All but those of labels at the left, and of remarks at the right. */
  List<Integer> ofMatrix() {
    List<Integer> filled = columns.stream().dropWhile(this::isLabel).toList();
    while (body.header() != null && !filled.isEmpty() && isLabel(filled.get(filled.size() - 1))) {
      filled = filled.subList(0, filled.size() - 1);
    }
    if (filled.isEmpty()) {
      throw new BadInput(body.sheet().file(), "it has no values for " + wanted.parameter() + ".");
    }
    for (int column : wanted.isNumber() ? filled : List.<Integer>of()) {
      if (body.cells(column).allMatch(String::isEmpty)) {
        throw choose("column " + (column + 1) + " is empty", columns);
      }
      if (hasNoNumber(column)
          || hasKeyHeading(column)
          || TotalLabels.saysTotal(body.heading(column))) {
        throw choose(
            "column " + (column + 1) + " could hold labels, years, ids or totals", columns);
      }
    }
    return filled;
  }

  /** Text with digits is none, since {@code USD 12} is meant as a value. */
  private boolean isLabel(int column) {
    if (wanted.hasDigits() && !wanted.isNumber()) {
      return columns.size() > 1 && body.cells(column).allMatch(Names::isWord);
    }
    if (!wanted.isNumber() || QUANTITY.matcher(body.heading(column)).matches()) {
      return false;
    }
    if (columns.size() <= 1 || !hasNoNumber(column)) {
      return false;
    }
    boolean isCorner = column == 0 && body.header() != null && body.heading(0).isEmpty();
    long filled = body.cells(column).filter(cell -> !cell.isEmpty()).count();
    long words = body.cells(column).filter(Names::isWord).count();
    return isCorner || 2 * words > filled;
  }

  private boolean hasNoNumber(int column) {
    return body.cells(column).noneMatch(body.sheet()::isNumber);
  }

  /** Then the values may be meant to stand in another column, where there are none. */
  private boolean mayOnlyNameRows(int column) {
    boolean isAskedFor = Names.key(wanted.parameter()).contains(Names.key(body.heading(column)));
    return (hasKeyHeading(column) && !isAskedFor)
        || (column < columns.get(columns.size() - 1)
            && (body.cells(column).allMatch(Columns::isYear) || counts(body, column)));
  }

  private boolean hasKeyHeading(int column) {
    String heading = body.heading(column);
    return KEYS.contains(Names.key(heading)) || ENDS_IN_ID.matcher(heading).matches();
  }

  private static boolean counts(Body body, int column) {
    List<String> cells = Lazy.map(body.rows(), row -> row.cell(column));
    if (cells.isEmpty() || !cells.get(0).matches("[0-9]{1,15}")) {
      return false;
    }
    long first = Long.parseLong(cells.get(0));
    return (cells.size() > 1 || first <= 1)
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(Long.toString(first + i)));
  }

  private BadInput choose(String cause, List<Integer> choices) {
    String file = body.sheet().file();
    String listed =
        choices.stream().limit(MOST_LISTED).map(this::describe).collect(Collectors.joining(", "));
    return new BadInput(
        file,
        (wanted.isMatrix() ? "" : "no column is named " + wanted.parameter() + ", and ")
            + cause
            + ". "
            + (wanted.isMatrix()
                ? "Choose the columns by their headings or numbers, as in #a,b or #2-4"
                : "Choose one by its heading or its number, as in #HEADING or #2")
            + " after the file's name: "
            + listed
            + (choices.size() > MOST_LISTED ? " and so on." : "."));
  }

  /** Only above numbers are words sure to be no values, and so fit to be printed. */
  private String describe(int column) {
    Sheet.Row header = body.header();
    boolean showsHeading =
        wanted.isNumber()
            && header != null
            && header.cells().stream().noneMatch(Names::hasDigit)
            && PRINTABLE.matcher(header.cell(column)).matches();
    return "column "
        + (column + 1)
        + (showsHeading ? " (" + body.heading(column) + ")" : "")
        + body.rows().stream()
            .filter(row -> row.cell(column).isEmpty())
            .findFirst()
            .map(row -> " with an empty cell in row " + row.number())
            .orElse("");
  }
}
