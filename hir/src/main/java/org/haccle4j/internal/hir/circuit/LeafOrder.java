package org.haccle4j.internal.hir.circuit;

import java.util.List;

/**
 * The leaves of some ports in the order of the value, where those of {@code rows[].age} and {@code
 * rows[].pay} alternate. It takes eight bytes for each leaf.
 */
public final class LeafOrder {
  private final List<Port> ports;
  private final int[] portNumbers;
  private final int[] partyShifts;

  /** Of all input ports of a signature, or all its output ports. */
  public LeafOrder(List<Port> ports) {
    this.ports = ports;
    int leaves = 0;
    for (Port port : ports) {
      leaves = Math.addExact(leaves, port.cells());
    }
    portNumbers = new int[leaves];
    partyShifts = new int[leaves];
    for (int number = 0; number < ports.size(); number++) {
      mark(number, 0, ports.get(number).firstLeaf(), 0);
    }
  }

  private void mark(int number, int level, int leaf, int shift) {
    List<Port.Axis> axes = ports.get(number).axes();
    if (level == axes.size()) {
      portNumbers[leaf] = number;
      partyShifts[leaf] = shift;
      return;
    }
    Port.Axis axis = axes.get(level);
    for (int i = 0; i < axis.length(); i++) {
      mark(number, level + 1, leaf + i * axis.leafStride(), shift + i * axis.partyStride());
    }
  }

  public int size() {
    return portNumbers.length;
  }

  public Port port(int leaf) {
    return ports.get(portNumbers[leaf]);
  }

  /** What to add to each of its port's parties. */
  public int partyShift(int leaf) {
    return partyShifts[leaf];
  }

  /** Of an input. */
  public int supplier(int leaf) {
    return port(leaf).parties().get(0) + partyShifts[leaf];
  }
}
