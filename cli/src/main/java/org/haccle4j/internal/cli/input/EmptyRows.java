package org.haccle4j.internal.cli.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads empty rows as empty values, where every column may be empty. A spreadsheet saves an empty
 * cell of a single column as an empty line, and one of each column as delimiters alone.
 */
final class EmptyRows {
  private EmptyRows() {}

  /** The numbers of those that are data. One after the last value must start with {@code ""}. */
  static BitSet find(Body data, Selection read) {
    BitSet found = new BitSet();
    if (!read.isAllOptional() || !read.forms().keySet().containsAll(data.columns())) {
      return found;
    }
    PackedCells packed = data.sheet().packed();
    List<Sheet.Row> rows = data.rows();
    long last =
        Math.max(packed.lastQuoted(), rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number());
    for (long number = data.header() == null ? 1 : data.header().number();
        number <= last;
        number++) {
      found.set((int) number, packed.hasCells(number));
    }
    data.sheet().rows().forEach(row -> found.clear((int) row.number()));
    return found;
  }

  static Body with(Body data, BitSet empty) {
    if (empty.isEmpty()) {
      return data;
    }
    int[] filled = data.rows().stream().mapToInt(row -> (int) row.number()).toArray();
    int[] all = IntStream.concat(IntStream.of(filled), empty.stream()).sorted().toArray();
    return new Body(
        data.sheet(),
        data.header(),
        Lazy.list(
            all.length,
            i ->
                empty.get(all[i])
                    ? Sheet.Row.empty(all[i], data.sheet().width())
                    : data.rows().get(Arrays.binarySearch(filled, all[i]))));
  }
}
