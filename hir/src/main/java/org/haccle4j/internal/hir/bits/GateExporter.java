package org.haccle4j.internal.hir.bits;

import java.util.Arrays;
import java.util.BitSet;
import org.haccle4j.internal.hir.heap.Headroom;

/** Drops the dead gates, turns complements into INV gates, and packs the rest. */
final class GateExporter {
  /** An INV is reused while it is recent. An old one is made again, and so need not stay live. */
  private static final int RECENT_INVERSES = 1 << 12;

  private final GateTable table;
  private final BitSet live;
  private final int[] outputs;
  private final int[] wires;
  private final int[] invertedNodes = new int[RECENT_INVERSES];
  private final int[] inverseWires = new int[RECENT_INVERSES];
  private byte[] kinds = new byte[0];
  private int[] lefts = new int[0];
  private int[] rights = new int[0];
  private int gates;

  private GateExporter(GateTable table, int[] outputs) {
    table.dropIndex();
    this.table = table;
    this.live = table.cone(outputs);
    this.outputs = outputs;
    this.wires = new int[table.size()];
    for (int input = 0; input < table.inputs(); input++) {
      wires[input + 1] = input;
    }
  }

  /**
   * Uses up the table.
   *
   * @param origins pairs of a table's size and the word node that made it grow to that size
   */
  static BitCircuit export(GateTable table, int[] outputs, IntPages origins) {
    return new GateExporter(table, outputs).export(origins);
  }

  private BitCircuit export(IntPages origins) {
    // The first run only counts, so that the arrays are made once and at their exact size.
    emitGates(origins, new IntPages(), new IntPages());
    emitOutputs();
    // These three arrays, and the depths that BitCircuit works out.
    Headroom.require((1 + 3L * Integer.BYTES) * gates);
    kinds = new byte[gates];
    lefts = new int[gates];
    rights = new int[gates];
    IntPages runStarts = new IntPages();
    IntPages runNodes = new IntPages();
    emitGates(origins, runStarts, runNodes);
    int[] outputWires = emitOutputs();
    if (runStarts.size() == 0) {
      runStarts.add(0);
      runNodes.add(0);
    }
    return new BitCircuit(
        table.inputs(), kinds, lefts, rights, outputWires, runStarts.toArray(), runNodes.toArray());
  }

  private void emitGates(IntPages origins, IntPages runStarts, IntPages runNodes) {
    gates = 0;
    Arrays.fill(invertedNodes, 0);
    int node = live.nextSetBit(0);
    for (int run = 0; run < origins.size(); run += 2) {
      int start = gates;
      for (int end = origins.get(run); node >= 0 && node < end; node = live.nextSetBit(node + 1)) {
        int left = wire(table.older(node));
        int right = wire(table.newer(node));
        wires[node] =
            emit(table.isAnd(node) ? BitCircuit.Kind.AND : BitCircuit.Kind.XOR, left, right);
      }
      if (gates > start) {
        runStarts.add(start);
        runNodes.add(origins.get(run + 1));
      }
    }
  }

  private int[] emitOutputs() {
    int[] outputWires = new int[outputs.length];
    for (int i = 0; i < outputs.length; i++) {
      outputWires[i] =
          switch (outputs[i]) {
            case Gates.FALSE -> BitCircuit.ZERO;
            case Gates.TRUE -> BitCircuit.ONE;
            default -> wire(outputs[i]);
          };
    }
    return outputWires;
  }

  private int wire(int literal) {
    int node = literal >>> 1;
    if ((literal & 1) == 0) {
      return wires[node];
    }
    int slot = node & (RECENT_INVERSES - 1);
    if (invertedNodes[slot] != node) {
      invertedNodes[slot] = node;
      inverseWires[slot] = emit(BitCircuit.Kind.INV, wires[node], wires[node]);
    }
    return inverseWires[slot];
  }

  @SuppressWarnings("EnumOrdinal") // BitCircuit stores a kind as its ordinal.
  private int emit(BitCircuit.Kind kind, int left, int right) {
    if (gates < kinds.length) {
      kinds[gates] = (byte) kind.ordinal();
      lefts[gates] = left;
      rights[gates] = right;
    }
    return table.inputs() + gates++;
  }
}
