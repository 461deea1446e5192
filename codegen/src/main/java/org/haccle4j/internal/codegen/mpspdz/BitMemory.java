package org.haccle4j.internal.codegen.mpspdz;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.haccle4j.internal.plan.schedule.Schedule;

/**
 * The machine's memory of secret bits, one in each cell. XOR gates, which are local, also copy bits
 * to and from the scratch area, where a step packs them into vectors. Each step first runs the XOR
 * gates that wait.
 */
final class BitMemory {
  static final int ZERO = Schedule.ZERO;
  static final int ONE = Schedule.ONE;

  /** As in {@code machine.py}. */
  static final int SCRATCH = 64;

  /** The most bits in one vector. */
  static final int LANES = 1 << 16;

  /** A vector of ANDs is padded to this many significant bits, so that there are few sizes. */
  private static final int SIZE_PRECISION = 4;

  private final Script script;
  private final SortedSet<Integer> andSizes = new TreeSet<>();
  private IntStream.Builder waiting = IntStream.builder();
  private int cells = SCRATCH + 2 * LANES;
  private int scratchUsed;
  private int slots;
  private int slotCapacity;
  private long ands;
  private long layers;

  BitMemory(Script script) {
    this.script = script;
  }

  /** The count, rounded up to whole words. */
  static int padded(int count) {
    return (count + Long.SIZE - 1) / Long.SIZE * Long.SIZE;
  }

  /** Copies a cell to a new one, which nothing overwrites. */
  int keep(int cell) {
    copy(cell, cells);
    return cells++;
  }

  void copy(int from, int to) {
    xor(from, ZERO, to);
  }

  private void xor(int left, int right, int result) {
    waiting.add(left).add(right).add(result);
  }

  /** Starts a step that reads or fills this many cells of the scratch area. */
  void startStep(int scratchCells) {
    scratchUsed = Math.max(scratchUsed, padded(scratchCells));
    int[] gates = waiting.build().toArray();
    waiting = IntStream.builder();
    script.put(gates.length / Schedule.INTS_PER_GATE);
    Arrays.stream(gates).forEach(script::put);
  }

  /**
   * Starts a step that opens these cells, masked or not; so no stale secret may lie beside them.
   */
  void startStepOn(List<Integer> sources) {
    for (int lane = 0; lane < padded(sources.size()); lane++) {
      copy(lane < sources.size() ? sources.get(lane) : ZERO, SCRATCH + lane);
    }
    startStep(sources.size());
  }

  /** Makes room for a circuit's slots, in place of the last one's. */
  void reserve(Schedule schedule) {
    if (schedule.slots() > slotCapacity) {
      slotCapacity = Math.max(schedule.slots(), 2 * slotCapacity);
      slots = cells;
      cells += slotCapacity;
    }
  }

  /** The rounds of ANDs so far. */
  long layers() {
    return layers;
  }

  int cellOfSlot(int slot) {
    return slot < Schedule.FIRST_INPUT ? slot : slots + slot;
  }

  /** Runs the circuit that room was made for, once its inputs are copied in. */
  void run(Schedule schedule) {
    int rounds = 0;
    for (int layer = 0; layer < schedule.layers(); layer++) {
      rounds += (schedule.end(layer) - schedule.firstAnd(layer) + LANES - 1) / LANES;
    }
    if (rounds > 0) {
      script.step("gates");
      script.put(rounds);
      layers += rounds;
    }
    for (int layer = 0; layer < schedule.layers(); layer++) {
      for (int gate = schedule.start(layer); gate < schedule.firstAnd(layer); gate++) {
        xor(cell(schedule, gate, 0), cell(schedule, gate, 1), cell(schedule, gate, 2));
      }
      for (int gate = schedule.firstAnd(layer); gate < schedule.end(layer); gate += LANES) {
        and(schedule, gate, Math.min(LANES, schedule.end(layer) - gate));
      }
    }
  }

  private void and(Schedule schedule, int first, int count) {
    int unit = Math.max(1, Integer.highestOneBit(count) >> (SIZE_PRECISION - 1));
    int size = (count + unit - 1) / unit * unit;
    for (int lane = 0; lane < count; lane++) {
      copy(cell(schedule, first + lane, 0), SCRATCH + lane);
      copy(cell(schedule, first + lane, 1), SCRATCH + padded(size) + lane);
    }
    startStep(2 * padded(size));
    script.put(padded(size) / Long.SIZE);
    script.put(size);
    andSizes.add(size);
    ands += size;
    for (int lane = 0; lane < count; lane++) {
      copy(SCRATCH + lane, cell(schedule, first + lane, 2));
    }
  }

  private int cell(Schedule schedule, int gate, int field) {
    return cellOfSlot(schedule.gates()[gate * Schedule.INTS_PER_GATE + field]);
  }

  int cells() {
    return cells;
  }

  int scratchWords() {
    return scratchUsed / Long.SIZE;
  }

  SortedSet<Integer> andSizes() {
    return andSizes;
  }

  long ands() {
    return ands;
  }
}
