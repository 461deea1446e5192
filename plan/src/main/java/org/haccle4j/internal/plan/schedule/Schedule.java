package org.haccle4j.internal.plan.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.bits.BitCircuit;

/**
 * A bit circuit in the order that an engine runs it: layers, each of XOR gates and then of AND
 * gates that are independent of one another. Gates name slots, which are reused once their wire is
 * dead, so an engine's memory follows the circuit's width.
 *
 * <p>Input bit {@code i} starts in slot {@code FIRST_INPUT + i}, and INV is an XOR with {@link
 * #ONE}. A gate may write a slot that it or an earlier gate reads, so write results in gate order.
 */
public final class Schedule {
  public static final int ZERO = 0;
  public static final int ONE = 1;
  public static final int FIRST_INPUT = 2;

  /** A gate is its left, right and result slots. */
  public static final int INTS_PER_GATE = 3;

  private static final int NEVER_READ = -1;
  private static final int OUTPUT = Integer.MAX_VALUE;

  private final int[] gates;
  private final int[] runEnds;
  private final int[] outputs;
  private final int slots;
  private final int ands;
  private final int inputBits;

  /** One layer for each level of AND depth, for protocols that pay a round for each. */
  public static Schedule byDepth(BitCircuit circuit) {
    return inWindows(circuit, Math.max(1, circuit.gateCount()));
  }

  /** Reorders gates only within windows of this many, which keeps few wires alive. */
  public static Schedule inWindows(BitCircuit circuit, int window) {
    int[] order = new int[circuit.gateCount()];
    IntStream.Builder ends = IntStream.builder();
    for (long start = 0; start < order.length; start += window) {
      sortByDepth(circuit, (int) start, (int) Math.min(order.length, start + window), order, ends);
    }
    return new Schedule(circuit, order, ends.build().toArray());
  }

  /** Keeps the fewest wires alive that we can find, and has a layer for each AND. */
  public static Schedule lean(BitCircuit circuit) {
    int[] order = LeanOrder.of(circuit);
    int[] ends = new int[2 * circuit.andGates() + 2];
    int run = 0;
    for (int position = 0; position < order.length; position++) {
      if (circuit.kind(order[position]) == BitCircuit.Kind.AND) {
        ends[run++] = position;
        ends[run++] = position + 1;
      }
    }
    Arrays.fill(ends, run, ends.length, order.length);
    return new Schedule(circuit, order, ends);
  }

  private Schedule(BitCircuit circuit, int[] order, int[] runEnds) {
    this.runEnds = runEnds;
    gates = new int[Math.multiplyExact(order.length, INTS_PER_GATE)];
    outputs = new int[circuit.outputBits()];
    slots = assignSlots(circuit, order);
    ands = circuit.andGates();
    inputBits = circuit.inputBits();
  }

  /** A counting sort into runs: run 2d has the XORs at depth d, and run 2d + 1 the ANDs on them. */
  private static void sortByDepth(
      BitCircuit circuit, int start, int end, int[] order, IntStream.Builder ends) {
    int firstWire = circuit.inputBits() + start;
    int[] runs = new int[end - start];
    int lastRun = 0;
    for (int gate = start; gate < end; gate++) {
      int left = circuit.left(gate) - firstWire;
      int right = circuit.right(gate) - firstWire;
      int after = Math.max(left < 0 ? 0 : runs[left], right < 0 ? 0 : runs[right]);
      int run = ((after + 1) & ~1) + (circuit.kind(gate) == BitCircuit.Kind.AND ? 1 : 0);
      runs[gate - start] = run;
      lastRun = Math.max(lastRun, run);
    }
    int[] next = new int[(lastRun | 1) + 1];
    for (int run : runs) {
      next[run]++;
    }
    int position = start;
    for (int run = 0; run < next.length; run++) {
      int size = next[run];
      next[run] = position;
      position += size;
      ends.add(position);
    }
    for (int gate = start; gate < end; gate++) {
      order[next[runs[gate - start]]++] = gate;
    }
  }

  private int assignSlots(BitCircuit circuit, int[] order) {
    int inputs = circuit.inputBits();
    int[] lastRead = lastReads(circuit, order);
    int[] slotOf = new int[lastRead.length];
    Arrays.setAll(slotOf, wire -> FIRST_INPUT + wire);
    int used = FIRST_INPUT + inputs;
    int[] free = new int[used];
    int freeCount = 0;
    for (int position = 0; position < order.length; position++) {
      int gate = order[position];
      int left = circuit.left(gate);
      int right = circuit.right(gate);
      if (free.length < used) {
        free = Arrays.copyOf(free, 2 * used);
      }
      if (lastRead[left] == position) {
        free[freeCount++] = slotOf[left];
      }
      if (lastRead[right] == position && right != left) {
        free[freeCount++] = slotOf[right];
      }
      slotOf[inputs + gate] = freeCount > 0 ? free[--freeCount] : used++;
      int at = position * INTS_PER_GATE;
      gates[at] = slotOf[left];
      gates[at + 1] = circuit.kind(gate) == BitCircuit.Kind.INV ? ONE : slotOf[right];
      gates[at + 2] = slotOf[inputs + gate];
    }
    for (int bit = 0; bit < outputs.length; bit++) {
      int wire = circuit.output(bit);
      outputs[bit] = wire == BitCircuit.ZERO ? ZERO : wire == BitCircuit.ONE ? ONE : slotOf[wire];
    }
    return used;
  }

  private static int[] lastReads(BitCircuit circuit, int[] order) {
    int[] lastRead = new int[circuit.inputBits() + order.length];
    Arrays.fill(lastRead, NEVER_READ);
    for (int position = 0; position < order.length; position++) {
      lastRead[circuit.left(order[position])] = position;
      lastRead[circuit.right(order[position])] = position;
    }
    for (int bit = 0; bit < circuit.outputBits(); bit++) {
      if (circuit.output(bit) >= 0) {
        lastRead[circuit.output(bit)] = OUTPUT;
      }
    }
    return lastRead;
  }

  /** How many slots an engine needs. */
  public int slots() {
    return slots;
  }

  /** Every gate in order. This is the schedule's own array, which nobody may write to. */
  public int[] gates() {
    return gates;
  }

  /** For each layer, where its XORs end and where its ANDs do. Not to be written to either. */
  public int[] runEnds() {
    return runEnds;
  }

  /** The slot of each output bit. Not to be written to either. */
  public int[] outputs() {
    return outputs;
  }

  public int ands() {
    return ands;
  }

  /** The most ANDs of any layer. */
  public int widestLayer() {
    int widest = 0;
    for (int layer = 0; layer < layers(); layer++) {
      widest = Math.max(widest, end(layer) - firstAnd(layer));
    }
    return widest;
  }

  public int layers() {
    return runEnds.length / 2;
  }

  /** The number of the layer's first gate. */
  public int start(int layer) {
    return layer == 0 ? 0 : end(layer - 1);
  }

  /** Where the layer's XORs end and its ANDs, of which there may be none, start. */
  public int firstAnd(int layer) {
    return runEnds[2 * layer];
  }

  public int end(int layer) {
    return runEnds[2 * layer + 1];
  }

  public int inputBits() {
    return inputBits;
  }

  public int outputBits() {
    return outputs.length;
  }

  /** The slot that holds this output bit at the end. */
  public int output(int bit) {
    return outputs[bit];
  }
}
