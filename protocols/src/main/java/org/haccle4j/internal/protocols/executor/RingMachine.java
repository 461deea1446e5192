package org.haccle4j.internal.protocols.executor;

/**
 * A machine that also has ring columns. Its {@link #clear} takes those too. Each method here reads
 * or writes a word of a chunk, as {@link #load} and {@link #store} do.
 */
public interface RingMachine extends Machine {
  RingShares rings();

  /** See {@link Operand.Summand}. */
  void summand(int bit, int width, int column, int part, long[] cells);

  /** See {@link Operand.Mask}. It must be uniform in a lane whose cell is {@link #OUTSIDE} too. */
  void mask(int bit, int column, int part, long[] cells);

  /** See {@link Operand.Rest}. The cells need to hold the word only after {@link #end}. */
  void rest(int bit, int column, long[] cells);
}
