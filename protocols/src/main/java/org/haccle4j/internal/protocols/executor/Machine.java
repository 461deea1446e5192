package org.haccle4j.internal.protocols.executor;

import org.haccle4j.internal.plan.schedule.Schedule;

/**
 * One party's hidden bits during one run, in whatever form its protocol gives them: the plan's
 * columns, and the wires of the kernel that is running.
 *
 * <p>A chunk of lanes is {@link #begin}, a call for each word that the kernel reads, {@link
 * #apply}, a call for each word that it writes, and {@link #end}. A word starts at {@code bit}
 * among the kernel's input or output bits. An array has an element for each lane, may be longer,
 * and is valid during the call.
 */
public interface Machine {
  /** In place of a cell's number: it reads as zero, and writing it does nothing. */
  int OUTSIDE = -1;

  void begin(Schedule schedule, int lanes);

  /**
   * Hides an input.
   *
   * @param holder as {@link Holders} has it
   * @param values the value if it is public or this party's, its share if all have one, else zero
   */
  void input(int bit, int width, int holder, long[] values);

  /** For values that follow from the plan. */
  void constant(int bit, int width, long[] values);

  void load(int bit, int column, long[] cells);

  /** Runs the kernel's gates. */
  void apply();

  void store(int bit, int column, long[] cells);

  /** Gives this party's XOR shares of a word. They need not be random. */
  void toShares(int bit, int width, long[] shares);

  /** The chunk's last word has been written. */
  default void end() {}

  /** Makes every cell zero. */
  void clear(int column);

  /** No later step names the column. */
  default void release(int column) {
    clear(column);
  }

  /**
   * Called after the last step, and by an {@link OrderMachine} before each opening within a sort.
   * No share of either leaves this party unless it returns, so this is where a protocol verifies
   * the run so far.
   */
  void check();
}
