package org.haccle4j.internal.cli.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.haccle4j.internal.harpoon.boundary.Form;

/**
 * The columns that are read.
 *
 * @param forms what each is read as, in order
 * @param optional those in which a cell may be empty or missing
 * @param names what the program or the user calls some of them; never text from the file
 * @param hidesCount whether the number of rows is a secret
 */
record Selection(
    Map<Integer, Form> forms,
    Set<Integer> optional,
    Map<Integer, String> names,
    boolean hidesCount) {
  static Selection of(Wanted wanted, List<Integer> columns, Map<Integer, String> names) {
    Map<Integer, Form> forms = new LinkedHashMap<>();
    columns.forEach(column -> forms.put(column, wanted.cell()));
    boolean mayBeEmpty = wanted.isOptional() || wanted.isRagged();
    return new Selection(
        forms, mayBeEmpty ? forms.keySet() : Set.of(), names, DataKind.hidesLength(wanted.whole()));
  }

  List<Integer> columns() {
    return List.copyOf(forms.keySet());
  }

  List<Integer> numbers() {
    return those(Scalars::isNumber);
  }

  /** Strings, dates and the like, where a total's label may stand. */
  List<Integer> texts() {
    return those(form -> DataKind.within(form) == DataKind.TEXT || DataKind.within(form).isCode());
  }

  boolean isAllOptional() {
    return !forms.isEmpty() && optional.containsAll(forms.keySet());
  }

  private List<Integer> those(Predicate<Form> test) {
    return forms.entrySet().stream()
        .filter(column -> test.test(column.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
