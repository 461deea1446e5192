package org.haccle4j.internal.cli.input;

/** What no input may exceed. docs/cli.md lists these. */
final class Limits {
  /** Characters in a cell or in a JSON string: as many as in a spreadsheet's cell. */
  static final int CELL = 32_767;

  /** Characters in a number. */
  static final int NUMBER = 1000;

  /** Characters in a BigDecimal or a BigInteger, which hold the widest of those. */
  static final int BIG_NUMBER = 5000;

  /** JSON arrays and objects within each other. */
  static final int NESTING = 255;

  /** Cells that short rows leave out. They cost time, though they take no room in the file. */
  static final int OMITTED_CELLS = 10_000_000;

  private Limits() {}

  static BadInput longCell(String place) {
    return new BadInput(
        place, "it is longer than " + CELL + " characters, the limit for a cell or a value.");
  }

  static BadInput longNumber(String place, int limit) {
    return new BadInput(place, "a number is longer than " + limit + " characters, the limit.");
  }
}
