package org.haccle4j.internal.cli.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds the rows that sum up others, and refuses, keeps or skips them. */
final class Totals {
  private static final String UNLABELLED = "it has no label, and is their total.";

  private final Body body;
  private final List<Sheet.Row> rows;
  private final Selection read;

  /** The columns in which a label may stand. */
  private final List<Integer> labels;

  /** Those of them in which the rows differ, as they do not in a currency. */
  private final List<Integer> telling;

  /** By its index, what shows a row to be a total. */
  private final Map<Integer, BadInput> found = new HashMap<>();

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
    List<Sheet.Row> data = new ArrayList<>();
    for (int index = 0; index < body.rows().size(); index++) {
      BadInput total = totals.found.get(index);
      if (total == null) {
        data.add(body.rows().get(index));
      } else if (keeps == null) {
        throw new BadInput(
            total, "Give --totals skip to leave out such rows, or --totals keep to read them.");
      }
    }
    return new Body(body.sheet(), body.header(), data);
  }

  private void findByLabel() {
    for (int index = 0; index < rows.size(); index++) {
      Sheet.Row row = rows.get(index);
      // In a row of words alone, "total" is one more word.
      if (row.cells().stream().anyMatch(Notation::isMeantAsNumber)) {
        for (int column : within(row, labels)) {
          if (TotalLabels.saysTotal(row.cell(column))) {
            mark(index, column, "its label says that it is a total or an average.");
          }
        }
      }
    }
  }

  /** A row may sum up all the others, all above it, or those since the last total. */
  private void findBySum() {
    Map<Integer, Integer> suspects = new HashMap<>();
    for (int index = 0; index < rows.size(); index++) {
      int at = index;
      doubtfulLabel(rows.get(index)).ifPresent(column -> suspects.put(at, column));
    }
    for (int column : suspects.isEmpty() ? List.<Integer>of() : read.numbers()) {
      List<BigDecimal> values = values(column);
      Sum all =
          Sum.of(
              IntStream.range(0, rows.size())
                  .filter(index -> !found.containsKey(index))
                  .mapToObj(values::get)
                  .toList());
      Sum above = Sum.NONE;
      Sum run = Sum.NONE;
      for (int index = 0; index < rows.size(); index++) {
        BigDecimal value = values.get(index);
        Integer label = suspects.get(index);
        if (label != null) {
          boolean isBlank = Names.key(rows.get(index).cell(label)).isEmpty();
          int fewest = isBlank ? 2 : 1;
          if (all.minus(value).roundsTo(value)
              || (above.terms() >= fewest && above.roundsTo(value))
              || (run.terms() >= fewest && run.roundsTo(value))) {
            mark(index, label, isBlank ? UNLABELLED : "it is their sum, and its label may say so.");
          }
        }
        run = found.containsKey(index) ? Sum.NONE : run.plus(value);
        above = found.containsKey(index) ? above : above.plus(value);
      }
    }
  }

  /** The column of a label that is missing, or that may mean a total. */
  private Optional<Integer> doubtfulLabel(Sheet.Row row) {
    if (!telling.isEmpty()
        && Names.key(row.cell(telling.get(0))).isEmpty()
        && within(row, telling).stream()
            .allMatch(column -> row.cell(column).codePoints().noneMatch(Character::isLetter))) {
      return Optional.of(telling.get(0));
    }
    return within(row, labels).stream()
        .filter(column -> TotalLabels.maySayTotal(row.cell(column)))
        .findFirst();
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
    return Notation.isNumber(rows.get(last).cell(column))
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
    Notation notation = body.sheet().notation();
    return body.cells(column).map(cell -> notation.value(cell).orElse(BigDecimal.ZERO)).toList();
  }

  private static List<Integer> within(Sheet.Row row, List<Integer> columns) {
    return columns.stream().takeWhile(column -> column < row.cells().size()).toList();
  }

  private void mark(int index, int column, String sign) {
    found.putIfAbsent(
        index,
        new BadInput(
            body.sheet().cell(rows.get(index), column).place(),
            "the row looks like a summary of the others: " + sign));
  }
}
