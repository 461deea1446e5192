package org.haccle4j.internal.protocols.executor;

import java.util.Collections;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.party.Committee;

/** One party's XOR shares of a result: the cells of each port in turn, and then the fault bit. */
final class Results {
  /** Takes a cell, and where it starts in the message to its receiver. */
  private interface Visitor {
    void visit(int port, int cell, long at);
  }

  private final List<Port> ports;
  private final boolean canFault;
  private final int leaves;

  /** Where each port starts, and the fault bit. */
  private final long[] starts;

  private final PackedBits shares;

  Results(Plan plan) {
    ports = plan.signature().outputs();
    canFault = plan.canFault();
    leaves = plan.signature().outputLeaves();
    starts = new long[ports.size() + 1];
    for (int port = 0; port < ports.size(); port++) {
      starts[port + 1] = starts[port] + (long) ports.get(port).cells() * width(port);
    }
    shares = new PackedBits(faultAt() + 1);
  }

  int width(int port) {
    return ports.get(port).leaf().bits();
  }

  private long faultAt() {
    return starts[ports.size()];
  }

  void set(int port, int cell, long share) {
    shares.set(starts[port] + (long) cell * width(port), width(port), share);
  }

  private long get(int port, int cell) {
    return shares.get(starts[port] + (long) cell * width(port), width(port));
  }

  void setFault(long share) {
    shares.set(faultAt(), 1, share);
  }

  /** Otherwise a share could tell more than the bit does, as when an output is a XOR of inputs. */
  void reshare(Committee committee) {
    committee.reshare(shares.words(), shares.words().length);
  }

  /** The share of each leaf, and then of the fault bit. */
  long[] toLeaves() {
    long[] values = new long[leaves + 1];
    for (int port = 0; port < ports.size(); port++) {
      Port cells = ports.get(port);
      for (int cell = cells.cells() - 1; cell >= 0; cell--) {
        values[cells.leafAt(cell)] = get(port, cell);
      }
    }
    values[leaves] = canFault ? shares.get(faultAt(), 1) : 0;
    return values;
  }

  /** Sends each member the shares of what it receives, and of nothing else. */
  Computation.Opened open(Committee committee, List<Integer> faultReceivers) {
    int self = committee.self();
    byte[] own = message(self, faultReceivers);
    PackedBits sum = new PackedBits((long) own.length * Byte.SIZE);
    sum.xorFrom(own, 0, own.length);
    for (byte[] other :
        committee.exchange(
            partner -> message(committee.numberOf(partner), faultReceivers), own.length)) {
      sum.xorFrom(other, 0, other.length);
    }
    long[] outputs = new long[leaves];
    long end =
        received(
            self,
            (port, cell, at) -> outputs[ports.get(port).leafAt(cell)] = sum.get(at, width(port)));
    boolean fault = canFault && faultReceivers.contains(self) && sum.get(end, 1) != 0;
    return new Computation.Opened(outputs, fault);
  }

  private byte[] message(int member, List<Integer> faultReceivers) {
    PackedBits bits = new PackedBits(faultAt() + 1);
    long end = received(member, (port, cell, at) -> bits.set(at, width(port), get(port, cell)));
    if (canFault && faultReceivers.contains(member)) {
      bits.set(end++, 1, shares.get(faultAt(), 1));
    }
    byte[] message = new byte[PackedBits.bytes(end)];
    bits.copyTo(message, 0, message.length);
    return message;
  }

  /** Visits the cells that go to this member, and gives the number of their bits. */
  private long received(int member, Visitor visitor) {
    long at = 0;
    for (int port = 0; port < ports.size(); port++) {
      Port output = ports.get(port);
      int cells = output.cells();
      for (int cell = 0; cell < cells; cell++) {
        if (Collections.binarySearch(output.parties(), member - output.partyShiftAt(cell)) >= 0) {
          visitor.visit(port, cell, at);
          at += width(port);
        }
      }
    }
    return at;
  }
}
