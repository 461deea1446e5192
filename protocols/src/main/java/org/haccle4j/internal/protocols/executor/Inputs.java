package org.haccle4j.internal.protocols.executor;

import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.protocols.crypto.PackedBits;

/** What one party knows of a run's inputs. */
public final class Inputs {
  private final List<Port> ports;
  private final long[] leaves;
  private final int self;
  private final boolean onShares;
  private final int[] holders;

  /** Among owners, the leaves that another member supplies are never read. */
  Inputs(Signature signature, long[] leaves, int self, boolean onShares) {
    if (leaves.length != signature.inputLeaves()) {
      throw new IllegalArgumentException(
          signature.name() + " has " + signature.inputLeaves() + " inputs, not " + leaves.length);
    }
    this.ports = signature.inputs();
    this.leaves = leaves;
    this.self = self;
    this.onShares = onShares;
    holders = new int[ports.size()];
    for (int port = 0; port < holders.length; port++) {
      holders[port] = Holders.of(ports.get(port), onShares);
    }
  }

  /** As {@link Holders} has it. */
  public int holder(Operand.Given given) {
    return holders[given.port()];
  }

  public int width(Operand.Given given) {
    return ports.get(given.port()).leaf().bits();
  }

  /** For each lane of the walk's chunk, what {@link Machine#input} takes. */
  public void read(Operand.Given given, Walk walk, long[] values) {
    int holder = holder(given);
    if (holder >= 0 && holder != self) {
      Arrays.fill(values, 0, walk.lanes(), 0);
      return;
    }
    Port port = ports.get(given.port());
    boolean ofGroup = !onShares && holder == Holders.SHARED && port.parties().get(0) >= 0;
    int width = port.leaf().bits();
    walk.locate(given.index(), port.cells(), values);
    for (int lane = 0; lane < walk.lanes(); lane++) {
      int cell = (int) values[lane];
      boolean known = cell != Machine.OUTSIDE && (!ofGroup || port.supplierAt(cell) == self);
      values[lane] = known ? PackedBits.low(leaves[port.leafAt(cell)], width) : 0;
    }
  }
}
