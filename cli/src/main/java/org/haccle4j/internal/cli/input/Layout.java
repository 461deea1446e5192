package org.haccle4j.internal.cli.input;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said of one CSV file. What is null must be clear from the file.
 *
 * @param delimiter {@link Sheet#NO_DELIMITER} for a single column
 * @param header its row as a spreadsheet shows it, or {@link #NO_HEADER}
 */
record Layout(
    @Nullable Character delimiter,
    @Nullable Notation notation,
    @Nullable Integer header,
    @Nullable Boolean keepsTotals) {
  static final int NO_HEADER = 0;
}
