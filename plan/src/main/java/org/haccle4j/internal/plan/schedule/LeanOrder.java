package org.haccle4j.internal.plan.schedule;

import java.util.Arrays;
import org.haccle4j.internal.hir.bits.BitCircuit;

/**
 * Orders gates so that few wires are alive at once. It computes each output depth first, and runs
 * at once any gate that is ready and is the last reader of a wire, since that frees as much as it
 * takes. A product of words then goes column by column, and never holds all its partial products.
 */
final class LeanOrder {
  private static final int NONE = -1;

  private final BitCircuit circuit;
  private final int inputs;
  private final int[] order;
  private final boolean[] computed;

  /** For each wire, how many readings are still to come. */
  private final int[] unread;

  /** The readings of each wire as a chain: 2g is gate g's left one, and 2g + 1 its right one. */
  private final int[] firstReading;

  private final int[] nextReading;
  private int placed;

  private LeanOrder(BitCircuit circuit) {
    this.circuit = circuit;
    inputs = circuit.inputBits();
    order = new int[circuit.gateCount()];
    computed = new boolean[inputs + order.length];
    Arrays.fill(computed, 0, inputs, true);
    unread = new int[computed.length];
    firstReading = new int[computed.length];
    Arrays.fill(firstReading, NONE);
    nextReading = new int[2 * order.length];
    for (int reading = 0; reading < nextReading.length; reading++) {
      int wire = reading % 2 == 0 ? circuit.left(reading / 2) : circuit.right(reading / 2);
      unread[wire]++;
      nextReading[reading] = firstReading[wire];
      firstReading[wire] = reading;
    }
  }

  /** Every gate once, after its operands. */
  static int[] of(BitCircuit circuit) {
    LeanOrder lean = new LeanOrder(circuit);
    int[] stack = new int[circuit.gateCount() + 1];
    for (int bit = 0; bit < circuit.outputBits(); bit++) {
      if (circuit.output(bit) >= 0) {
        lean.compute(circuit.output(bit), stack);
      }
    }
    for (int wire = 0; wire < lean.computed.length; wire++) {
      lean.compute(wire, stack);
    }
    return lean.order;
  }

  private void compute(int wanted, int[] stack) {
    stack[0] = wanted;
    for (int top = 0; top >= 0; ) {
      int gate = stack[top] - inputs;
      if (computed[stack[top]]) {
        top--;
      } else if (!computed[circuit.left(gate)]) {
        stack[++top] = circuit.left(gate);
      } else if (!computed[circuit.right(gate)]) {
        stack[++top] = circuit.right(gate);
      } else {
        placeWithFollowers(gate);
      }
    }
  }

  /** The end of the order serves as the queue of gates whose neighbours are yet to be looked at. */
  private void placeWithFollowers(int first) {
    int seen = placed;
    place(first);
    while (seen < placed) {
      int gate = order[seen++];
      placeFreeing(inputs + gate);
      if (unread[circuit.left(gate)] == 1) {
        placeFreeing(circuit.left(gate));
      }
      if (unread[circuit.right(gate)] == 1) {
        placeFreeing(circuit.right(gate));
      }
    }
  }

  /** Places those readers of the wire that are ready, and free a wire. */
  private void placeFreeing(int wire) {
    for (int reading = firstReading[wire]; reading != NONE; reading = nextReading[reading]) {
      int gate = reading / 2;
      int left = circuit.left(gate);
      int right = circuit.right(gate);
      boolean frees = left == right ? unread[left] == 2 : unread[left] == 1 || unread[right] == 1;
      if (frees && computed[left] && computed[right] && !computed[inputs + gate]) {
        place(gate);
      }
    }
  }

  private void place(int gate) {
    order[placed++] = gate;
    computed[inputs + gate] = true;
    unread[circuit.left(gate)]--;
    unread[circuit.right(gate)]--;
  }
}
