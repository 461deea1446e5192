package org.haccle4j.internal.protocols.psi;

import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.PackedBits;

/**
 * Waksman's network on any number of rows (Beauquier and Darrot, 1999), in place. Switches join
 * each row of the first half to its twin in the second, then each half has a network, and then the
 * twins have switches again. The last row of the first half needs none on the way out.
 */
final class Waksman {
  interface Switches {
    void visit(int one, int other);
  }

  private static final byte UNKNOWN = 0;
  private static final byte FIRST = 1;
  private static final byte SECOND = 2;

  private final PackedBits settings;
  private final int[] targets;

  /** For each row that comes in, the half through which it goes. */
  private final byte[] halves;

  private Waksman(int rows, PackedBits settings) {
    this.settings = settings;
    targets = new int[rows];
    halves = new byte[rows];
  }

  static void forEachSwitch(int first, int rows, Switches switches) {
    if (rows < 2) {
      return;
    }
    int half = (rows + 1) / 2;
    for (int row = first; row < first + rows - half; row++) {
      switches.visit(row, row + half);
    }
    forEachSwitch(first, half, switches);
    forEachSwitch(first + half, rows - half, switches);
    for (int row = first; row < first + half - 1; row++) {
      switches.visit(row, row + half);
    }
  }

  /**
   * Sets a bit, from the given one on, for each switch that must swap so that each place gets the
   * row that is its source. It overwrites the sources.
   */
  static void route(int[] sources, PackedBits settings, long at) {
    new Waksman(sources.length, settings)
        .route(sources, new int[sources.length], 0, sources.length, at);
  }

  /** The sources count from the first row, and the halves get theirs in the other array. */
  private void route(int[] sources, int[] inner, int first, int rows, long at) {
    if (rows < 2) {
      return;
    }
    int half = (rows + 1) / 2;
    split(sources, first, rows);
    long second = at + rows - half + JoinShape.switches(half);
    long out = second + JoinShape.switches(rows - half);
    for (int row = 0; row < rows - half; row++) {
      settings.xor(at + row, 1, halves[row] - FIRST);
    }
    for (int place = 0; place < rows; place++) {
      int source = sources[first + place];
      int through = halves[source] - FIRST;
      inner[first + through * half + within(place, half)] = within(source, half);
      if (place < half - 1) {
        settings.xor(out + place, 1, through);
      }
    }
    route(inner, sources, first, half, at + rows - half);
    route(inner, sources, first + half, rows - half, second);
  }

  /** Twins take different halves, on the way in and on the way out, which chains the rows. */
  private void split(int[] sources, int first, int rows) {
    int half = (rows + 1) / 2;
    for (int place = 0; place < rows; place++) {
      targets[sources[first + place]] = place;
      halves[place] = UNKNOWN;
    }
    for (int start = half - 1; start >= 0; start--) {
      for (int row = sources[first + start]; halves[row] == UNKNOWN; ) {
        halves[row] = FIRST;
        int twin = twin(row, half);
        if (twin < rows) {
          halves[twin] = SECOND;
          row = sources[first + twin(targets[twin], half)];
        }
      }
    }
  }

  private static int twin(int row, int half) {
    return row < half ? row + half : row - half;
  }

  private static int within(int row, int half) {
    return row < half ? row : row - half;
  }
}
