package org.haccle4j.internal.harpoon.stage;

import org.jspecify.annotations.Nullable;

/**
 * How one attempt at staging treats loops and arrays.
 *
 * @param isEager whether a loop rolls however little that saves
 * @param leastColumn an array with this many cells, in all its dimensions, is a column
 * @param cap where the attempt is given up as too large, short of the limits
 */
record Tactic(boolean rolls, boolean isEager, int leastColumn, @Nullable Cap cap) {
  /** In rough AND gates, steps of staging, and leaves of one parameter. */
  record Cap(double ands, long steps, int leaves) {}

  /** Below this, an array costs little as cells, which keep their constants and identities. */
  static final int LONG_ARRAY = 32;

  static final Tactic FLAT = new Tactic(false, false, Integer.MAX_VALUE, null);
  static final Tactic FLAT_IF_SMALL = flatWithin(new Cap(200_000, 5_000_000, 10_000));
  static final Tactic LONG_LOOPS = new Tactic(true, false, LONG_ARRAY, null);
  static final Tactic ALL_LOOPS = new Tactic(true, true, 4, null);
  static final Tactic ALL_LOOPS_ON_CELLS = new Tactic(true, true, Integer.MAX_VALUE, null);

  static Tactic flatWithin(Cap cap) {
    return new Tactic(false, false, Integer.MAX_VALUE, cap);
  }
}
