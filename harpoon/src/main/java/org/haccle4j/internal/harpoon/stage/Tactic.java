package org.haccle4j.internal.harpoon.stage;

/**
 * How one attempt at staging treats loops and arrays.
 *
 * @param isEager whether a loop rolls however little that saves
 * @param leastColumn an array with this many cells, in all its dimensions, is a column
 * @param staysSmall whether the attempt is given up once the circuit is large
 */
record Tactic(boolean rolls, boolean isEager, int leastColumn, boolean staysSmall) {
  /** Below this, an array costs little as cells, which keep their constants and identities. */
  static final int LONG_ARRAY = 32;

  static final Tactic FLAT = new Tactic(false, false, Integer.MAX_VALUE, false);
  static final Tactic FLAT_IF_SMALL = new Tactic(false, false, Integer.MAX_VALUE, true);
  static final Tactic LONG_LOOPS = new Tactic(true, false, LONG_ARRAY, false);
  static final Tactic ALL_LOOPS = new Tactic(true, true, 4, false);
  static final Tactic ALL_LOOPS_ON_CELLS = new Tactic(true, true, Integer.MAX_VALUE, false);
}
