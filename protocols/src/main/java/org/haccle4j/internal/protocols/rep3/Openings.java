package org.haccle4j.internal.protocols.rep3;

import java.util.Arrays;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Words;
import org.haccle4j.internal.protocols.net.RunAborted;

/**
 * Shows all three parties a value in the middle of a run. Each gets the share that it lacks, which
 * follows from the value and its own two.
 *
 * @param check the machine's, which comes before each opening
 */
record Openings(Circle circle, Runnable check) {
  /** The first so many bits of a slice. Those after them are never sent, and mean nothing. */
  void bits(long[] first, long[] second, int count, long[] opened) {
    check.run();
    circle.send(second, 0, count);
    circle.pass(count);
    circle.take(opened, 0, count);
    Words.xor(opened, first, Blocks.words(count));
    Words.xor(opened, second, Blocks.words(count));
  }

  /** Of rows that each hold another place, the row that holds each. */
  int[] permutation(SharedRows places) {
    check.run();
    circle.send(places.second, 0, 1, places.count, places.bits);
    circle.pass((long) places.count * places.bits);
    int[] rows = new int[places.count];
    Arrays.fill(rows, -1);
    for (int row = 0; row < rows.length; row++) {
      long a = places.first[row];
      long b = places.second[row];
      long c = circle.take(places.bits);
      long place = PackedBits.low(places.adds ? a + b + c : a ^ b ^ c, places.bits);
      if (place >= rows.length || rows[(int) place] >= 0) {
        throw new RunAborted("A party broke the protocol: a sort gave no permutation.");
      }
      rows[(int) place] = row;
    }
    return rows;
  }
}
