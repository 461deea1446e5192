package org.haccle4j.internal.cli.input;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said of one input. What is null must be clear from its file.
 *
 * @param delimiter {@link Sheet#NO_DELIMITER} for a single column
 * @param header its row as a spreadsheet shows it, or {@link #NO_HEADER}
 * @param hasAmounts whether the parameter takes numbers with a currency, which then count as
 *     numbers
 */
record Layout(
    @Nullable Character delimiter,
    @Nullable Notation notation,
    @Nullable Integer header,
    @Nullable Boolean keepsTotals,
    @Nullable DatePattern dates,
    boolean hasAmounts) {
  static final int NO_HEADER = 0;

  Layout with(Notation stated) {
    return new Layout(delimiter, stated, header, keepsTotals, dates, hasAmounts);
  }
}
