package org.haccle4j.internal.cli.input;

import java.util.List;
import java.util.Map;

/**
 * The columns that are read.
 *
 * @param numbers those that are read as numbers
 * @param texts those that are read as strings
 * @param names what the program or the user calls some of them; never text from the file
 */
record Selection(
    List<Integer> columns, List<Integer> numbers, List<Integer> texts, Map<Integer, String> names) {
  static Selection of(Wanted wanted, List<Integer> columns, Map<Integer, String> names) {
    return new Selection(
        columns,
        wanted.isNumber() ? columns : List.of(),
        Binder.isString(wanted.cell()) ? columns : List.of(),
        names);
  }
}
