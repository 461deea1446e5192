package org.haccle4j.internal.cli.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.jspecify.annotations.Nullable;

/** Finds the rows that sum up others, and refuses, keeps or skips them. */
final class Totals {
  private static final String UNLABELLED = "it has no label, and is their total.";

  /** In place of a column. */
  private static final int NONE = -1;

  private final Body body;
  private final List<Sheet.Row> rows;
  private final Selection read;

  /** The columns in which a label may stand. */
  private final List<Integer> labels;

  /** Those of them in which the rows differ, as they do not in a currency. */
  private final List<Integer> telling;

  /** The indices of the totals. */
  private final BitSet found = new BitSet();

  /** What shows the first of them to be one. */
  private @Nullable BadInput first;

  private Totals(Body body, Selection read) {
    this.body = body;
    this.read = read;
    rows = body.rows();
    Set<Integer> values = Set.copyOf(read.columns());
    Set<Integer> texts = Set.copyOf(read.texts());
    labels =
        body.columns().stream()
            .filter(column -> !values.contains(column) || texts.contains(column))
            .toList();
    telling =
        labels.stream()
            .filter(column -> body.cells(column).distinct().limit(2).count() > 1)
            .toList();
  }

  static Body settle(Body body, Selection read, Consumer<String> note) {
    Boolean keeps = body.sheet().layout().keepsTotals();
    if (Boolean.TRUE.equals(keeps)) {
      return body;
    }
    Totals totals = new Totals(body, read);
    totals.findByLabel();
    totals.findBySum();
    totals.findAmongNumbersAlone(note);
    if (totals.first != null && keeps == null) {
      throw new BadInput(
          totals.first,
          "Give --totals skip to leave out such rows, or --totals keep to read them.");
    }
    return new Body(body.sheet(), body.header(), Lazy.without(body.rows(), totals.found));
  }

  private void findByLabel() {
    for (int index = 0; index < rows.size(); index++) {
      Sheet.Row row = rows.get(index);
      int column = firstWith(row, labels, TotalLabels::saysTotal);
      // In a row of words alone, "total" is one more word.
      if (column != NONE && row.cells().stream().anyMatch(body.sheet()::isMeantAsNumber)) {
        mark(index, column, "its label says that it is a total or an average.");
      }
    }
  }

  /** A row may sum up all the others, all above it, or those since the last total. */
  private void findBySum() {
    int[] suspects = rows.stream().mapToInt(this::doubtfulLabel).toArray();
    if (Arrays.stream(suspects).allMatch(label -> label == NONE)) {
      return;
    }
    for (int column : read.numbers()) {
      List<BigDecimal> values = values(column);
      Sum all = Sum.of(Lazy.without(values, found));
      Sum above = Sum.NONE;
      Sum run = Sum.NONE;
      for (int index = 0; index < rows.size(); index++) {
        BigDecimal value = values.get(index);
        int label = suspects[index];
        if (label != NONE) {
          boolean isBlank = Names.key(rows.get(index).cell(label)).isEmpty();
          int fewest = isBlank ? 2 : 1;
          if (all.minus(value).roundsTo(value)
              || (above.terms() >= fewest && above.roundsTo(value))
              || (run.terms() >= fewest && run.roundsTo(value))) {
            mark(index, label, isBlank ? UNLABELLED : "it is their sum, and its label may say so.");
          }
        }
        run = found.get(index) ? Sum.NONE : run.plus(value);
        above = found.get(index) ? above : above.plus(value);
      }
    }
  }

  /** The column of a label that is missing, or that may mean a total. */
  private int doubtfulLabel(Sheet.Row row) {
    if (!telling.isEmpty()
        && Names.key(row.cell(telling.get(0))).isEmpty()
        && firstWith(row, telling, cell -> cell.codePoints().anyMatch(Character::isLetter))
            == NONE) {
      return telling.get(0);
    }
    return firstWith(row, labels, TotalLabels::maySayTotal);
  }

  /** Where no row has a label, the last one is a total if every column adds up to it. */
  private void findAmongNumbersAlone(Consumer<String> note) {
    int last = rows.size() - 1;
    List<Integer> numbers = read.numbers();
    if (last < 2 || numbers.size() < read.columns().size() || numbers.isEmpty()) {
      return;
    }
    List<Integer> filled =
        body.columns().stream().filter(column -> !rows.get(last).cell(column).isEmpty()).toList();
    if (filled.isEmpty() || !filled.stream().allMatch(this::endsInItsSum)) {
      return;
    }
    if (!isEvenlySpaced(values(filled.get(0)))
        && numbers.stream().map(this::values).anyMatch(Totals::isBeyondChance)) {
      mark(last, numbers.get(0), UNLABELLED);
    } else if (filled.equals(numbers)) {
      note.accept(
          body.sheet().place(rows.get(last))
              + ": it has no label and is read as data. Delete it if it is a total.");
    }
  }

  private boolean endsInItsSum(int column) {
    List<BigDecimal> values = values(column);
    int last = rows.size() - 1;
    return body.sheet().isNumber(rows.get(last).cell(column))
        && Sum.of(values.subList(0, last)).is(values.get(last));
  }

  /** Of three values whose last is the sum: 1, 2, 3 and 10, 20, 30 count, and do not add. */
  private static boolean isEvenlySpaced(List<BigDecimal> values) {
    return values.size() == 3 && values.get(0).add(values.get(0)).compareTo(values.get(1)) == 0;
  }

  /** A sum of one digit, or of one value and zeros, comes about too easily. */
  private static boolean isBeyondChance(List<BigDecimal> values) {
    return values.get(values.size() - 1).precision() > 1
        && values.stream().filter(value -> value.signum() != 0).count() > 2;
  }

  private List<BigDecimal> values(int column) {
    Form form = read.forms().get(column);
    Notation notation =
        form == null
                || !DataKind.within(form).isAmount()
                || body.sheet().layout().notation() != null
            ? body.sheet().notation()
            : body.cells(column)
                .flatMap(cell -> Notation.shownBy(body.sheet().number(cell)).stream())
                .findFirst()
                .orElse(body.sheet().notation())
                .asStated();
    return Lazy.map(
        rows, row -> notation.value(body.sheet().number(row.cell(column))).orElse(BigDecimal.ZERO));
  }

  /** The first of these columns in which the row has such a cell. */
  private static int firstWith(Sheet.Row row, List<Integer> columns, Predicate<String> test) {
    for (int i = 0; i < columns.size() && columns.get(i) < row.cells().size(); i++) {
      if (test.test(row.cell(columns.get(i)))) {
        return columns.get(i);
      }
    }
    return NONE;
  }

  private void mark(int index, int column, String sign) {
    if (found.isEmpty() || index < found.nextSetBit(0)) {
      first =
          new BadInput(
              body.sheet().cell(rows.get(index), column).place(),
              "the row looks like a summary of the others: " + sign);
    }
    found.set(index);
  }
}
