package org.haccle4j.internal.plan.program;

import java.util.List;

/** A step of a {@link Plan}. */
public sealed interface Step {
  /** A counter that takes the values from 0 to {@code count - 1}. */
  record Span(int counter, int count) {}

  /** Makes every cell zero. */
  record Clear(int column) implements Step {}

  /** Runs the steps for each value of the counter, in order. */
  record Repeat(Span span, List<Step> steps) implements Step {}

  /**
   * Runs a kernel in one lane for each combination of the counters' values; with none, in one lane.
   * No lane writes a cell that another reads or writes, so they may run in any order or at once. A
   * lane reads all its operands before it writes, and writes in order.
   *
   * @param reads their bits, in order and least significant first, are the kernel's inputs
   * @param writes take the kernel's outputs in the same way
   */
  record Apply(Kernel kernel, List<Span> lanes, List<Operand> reads, List<Operand> writes)
      implements Step {}
}
