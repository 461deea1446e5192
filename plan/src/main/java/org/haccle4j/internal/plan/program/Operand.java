package org.haccle4j.internal.plan.program;

/**
 * A word that a kernel reads or writes in each lane. Outside a column or a port, a read gives zero
 * and a write does nothing.
 */
public sealed interface Operand {
  int NO_COLUMN = -1;

  /** The column that it names, if any. */
  default int column() {
    return NO_COLUMN;
  }

  /** Read or written, at the column's width: by a kernel on bits, and by a sum in a ring. */
  record Cell(int column, Index index) implements Operand {}

  /**
   * Read: a cell of one of {@link Plan#inputs}, at its leaf's width. Its supplier hides it anew at
   * each reading, so an input that is read once takes no memory as hidden bits.
   */
  record Given(int port, Index index) implements Operand {}

  /** Read: the low bits of a number that every party can work out, such as {@code i % 2}. */
  record Known(int width, Index value) implements Operand {}

  /** Written: a cell of an output port, at its leaf's width. */
  record Result(int port, Index index) implements Operand {}

  /** Written: the fault bit. */
  record FaultBit() implements Operand {}

  /**
   * Read: the low bits of one of the {@link Rings#summands} whose sum is a cell of a ring column. A
   * kernel reads them all and adds them, which takes the word from the ring to bits.
   */
  record Summand(int column, Index index, int part, int width) implements Operand {}

  /**
   * Read: one of the {@link Rings#masks} for the {@link Rest} with this column and index. It is
   * uniform at the column's width and new at each reading, outside the column too.
   */
  record Mask(int column, Index index, int part) implements Operand {}

  /**
   * Written: a word less all its {@link Mask}s. The protocol may open it to parties who lack a
   * mask, and so the word goes from bits into the cell of a ring column.
   */
  record Rest(int column, Index index) implements Operand {}
}
