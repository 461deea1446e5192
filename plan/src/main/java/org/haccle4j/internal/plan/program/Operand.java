package org.haccle4j.internal.plan.program;

/**
 * A word that a kernel reads or writes in each lane. Outside a column or a port, a read gives zero
 * and a write does nothing.
 */
public sealed interface Operand {
  /** Read or written, at the column's width. */
  record Cell(int column, Index index) implements Operand {}

  /**
   * Read: a cell of an input port, at its leaf's width. Its supplier hides it anew at each reading,
   * so an input that is read once takes no memory as hidden bits.
   */
  record Given(int port, Index index) implements Operand {}

  /** Read: the low bits of a number that every party can work out, such as {@code i % 2}. */
  record Known(int width, Index value) implements Operand {}

  /** Written: a cell of an output port, at its leaf's width. */
  record Result(int port, Index index) implements Operand {}

  /** Written: the fault bit. */
  record FaultBit() implements Operand {}
}
