package org.haccle4j.internal.protocols.yao;

import static org.haccle4j.internal.plan.schedule.Schedule.INTS_PER_GATE;

import java.util.Arrays;

/**
 * A label for each slot of a kernel, in each lane of a part. A place among the gates counts ints of
 * {@code Schedule.gates}.
 */
sealed interface Wires {
  /** Makes room. What the slots hold is then left from earlier chunks. */
  void begin(int slots, int lanes);

  /** Fills so many slots of one lane. */
  void put(int lane, int firstSlot, int count, long[] from, int start);

  void get(int lane, int slot, long[] to, int at);

  void xors(int[] gates, int start, int end);

  /** Copies the operands of so many ANDs to where {@link HalfGates#operands} has them. */
  void gather(int[] gates, int start, int count, long[] operands);

  void scatter(int[] gates, int start, int count, long[] results);

  /** All slots in one array, since a loop over lanes would take longer than the gate. */
  final class OneLane implements Wires {
    private long[] labels = new long[0];

    @Override
    public void begin(int slots, int lanes) {
      if (labels.length < 2 * slots) {
        labels = new long[2 * slots];
      }
    }

    @Override
    public void put(int lane, int firstSlot, int count, long[] from, int start) {
      System.arraycopy(from, start, labels, 2 * firstSlot, 2 * count);
    }

    @Override
    public void get(int lane, int slot, long[] to, int at) {
      to[at] = labels[2 * slot];
      to[at + 1] = labels[2 * slot + 1];
    }

    @Override
    public void xors(int[] gates, int start, int end) {
      for (int at = start; at < end; at += INTS_PER_GATE) {
        int left = 2 * gates[at];
        int right = 2 * gates[at + 1];
        int result = 2 * gates[at + 2];
        long low = labels[left] ^ labels[right];
        long high = labels[left + 1] ^ labels[right + 1];
        labels[result] = low;
        labels[result + 1] = high;
      }
    }

    @Override
    public void gather(int[] gates, int start, int count, long[] operands) {
      for (int i = 0, at = start; i < count; i++, at += INTS_PER_GATE) {
        get(0, gates[at], operands, 2 * i);
        get(0, gates[at + 1], operands, 2 * (count + i));
      }
    }

    @Override
    public void scatter(int[] gates, int start, int count, long[] results) {
      for (int i = 0, at = start; i < count; i++, at += INTS_PER_GATE) {
        labels[2 * gates[at + 2]] = results[2 * i];
        labels[2 * gates[at + 2] + 1] = results[2 * i + 1];
      }
    }
  }

  /** An array for each slot: JDK 17 vectorises a loop only if it has one index into all arrays. */
  final class ManyLanes implements Wires {
    private long[][] rows = new long[0][];
    private int longs;

    @Override
    public void begin(int slots, int lanes) {
      longs = 2 * lanes;
      if (rows.length < slots) {
        rows = Arrays.copyOf(rows, slots);
      }
      // Rows only grow, so kernels of different shapes can take turns.
      for (int slot = 0; slot < slots; slot++) {
        if (rows[slot] == null || rows[slot].length < longs) {
          rows[slot] = new long[longs];
        }
      }
    }

    @Override
    public void put(int lane, int firstSlot, int count, long[] from, int start) {
      for (int i = 0; i < count; i++) {
        long[] row = rows[firstSlot + i];
        row[2 * lane] = from[start + 2 * i];
        row[2 * lane + 1] = from[start + 2 * i + 1];
      }
    }

    @Override
    public void get(int lane, int slot, long[] to, int at) {
      to[at] = rows[slot][2 * lane];
      to[at + 1] = rows[slot][2 * lane + 1];
    }

    @Override
    public void xors(int[] gates, int start, int end) {
      for (int at = start; at < end; at += INTS_PER_GATE) {
        xor(rows[gates[at]], rows[gates[at + 1]], rows[gates[at + 2]], longs);
      }
    }

    private static void xor(long[] left, long[] right, long[] result, int longs) {
      for (int i = 0; i < longs; i++) {
        result[i] = left[i] ^ right[i];
      }
    }

    @Override
    public void gather(int[] gates, int start, int count, long[] operands) {
      for (int i = 0, at = start; i < count; i++, at += INTS_PER_GATE) {
        System.arraycopy(rows[gates[at]], 0, operands, longs * i, longs);
        System.arraycopy(rows[gates[at + 1]], 0, operands, longs * (count + i), longs);
      }
    }

    @Override
    public void scatter(int[] gates, int start, int count, long[] results) {
      for (int i = 0, at = start; i < count; i++, at += INTS_PER_GATE) {
        System.arraycopy(results, longs * i, rows[gates[at + 2]], 0, longs);
      }
    }
  }
}
