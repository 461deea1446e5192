package org.haccle4j.internal.protocols.executor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.party.Committee;

/**
 * One party's shares of a result: the cells of each port in turn, and then the fault bit. Those of
 * a port that comes from a ring are added, and all others XORed.
 */
final class Results {
  /** Takes cells that follow one another in a port, and where they start in a message. */
  private interface Visitor {
    void visit(int port, int first, int count, long at);
  }

  private final List<Port> ports;
  private final boolean canFault;
  private final int leaves;
  private final BitSet added = new BitSet();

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
    for (Occurrence each : Occurrence.in(plan.steps())) {
      if (each.step() instanceof Step.Sum sum) {
        for (Step.Total total : sum.totals()) {
          if (total.target() instanceof Operand.Result result) {
            added.set(result.port());
          }
        }
      }
    }
  }

  int width(int port) {
    return ports.get(port).leaf().bits();
  }

  private long faultAt() {
    return starts[ports.size()];
  }

  void set(int port, long[] cells, long[] values, int lanes) {
    int width = width(port);
    for (int lane = 0; lane < lanes; lane++) {
      if (cells[lane] != Machine.OUTSIDE) {
        shares.set(starts[port] + cells[lane] * width, width, values[lane]);
      }
    }
  }

  private long get(int port, int cell) {
    return shares.get(starts[port] + (long) cell * width(port), width(port));
  }

  void setFault(long share) {
    shares.set(faultAt(), 1, share);
  }

  /** Otherwise a share could tell more than the bit does, as when an output is a XOR of inputs. */
  void reshare(Committee committee) {
    List<long[]> sums = new ArrayList<>();
    for (int port = added.nextSetBit(0); port >= 0; port = added.nextSetBit(port + 1)) {
      long[] cells = new long[ports.get(port).cells()];
      for (int cell = 0; cell < cells.length; cell++) {
        cells[cell] = get(port, cell);
      }
      committee.reshareSums(cells, cells.length);
      sums.add(cells);
    }
    committee.reshare(shares.words(), shares.words().length);
    int port = -1;
    for (long[] cells : sums) {
      port = added.nextSetBit(port + 1);
      int width = width(port);
      for (int cell = 0; cell < cells.length; cell++) {
        shares.set(starts[port] + (long) cell * width, width, cells[cell]);
      }
    }
  }

  /** The XOR share of each leaf, and then of the fault bit. */
  long[] toLeaves() {
    if (!added.isEmpty()) {
      throw new IllegalStateException("A result that comes from a ring has no XOR shares.");
    }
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
    List<PackedBits> all = new ArrayList<>(List.of(unpack(own)));
    for (byte[] other :
        committee.exchange(
            partner -> message(committee.numberOf(partner), faultReceivers), own.length)) {
      all.add(unpack(other));
    }
    PackedBits[] messages = all.toArray(new PackedBits[0]);
    long[] outputs = new long[leaves];
    long end =
        received(
            self,
            (port, first, count, at) -> {
              Port cells = ports.get(port);
              int width = width(port);
              boolean adds = added.get(port);
              for (int i = 0; i < count; i++) {
                outputs[cells.leafAt(first + i)] =
                    join(messages, at + (long) i * width, width, adds);
              }
            });
    boolean fault = canFault && faultReceivers.contains(self) && join(messages, end, 1, false) != 0;
    return new Computation.Opened(outputs, fault);
  }

  private static PackedBits unpack(byte[] message) {
    PackedBits bits = new PackedBits((long) message.length * Byte.SIZE);
    bits.xorFrom(message, 0, message.length);
    return bits;
  }

  private static long join(PackedBits[] messages, long at, int width, boolean adds) {
    long word = 0;
    for (PackedBits message : messages) {
      word = adds ? word + message.get(at, width) : word ^ message.get(at, width);
    }
    return PackedBits.low(word, width);
  }

  private byte[] message(int member, List<Integer> faultReceivers) {
    PackedBits bits = new PackedBits(faultAt() + 1);
    long end =
        received(
            member,
            (port, first, count, at) -> {
              long from = starts[port] + (long) first * width(port);
              long length = (long) count * width(port);
              for (long done = 0; done < length; done += Long.SIZE) {
                int width = (int) Math.min(Long.SIZE, length - done);
                bits.xor(at + done, width, shares.get(from + done, width));
              }
            });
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
      int alike = Holders.isOfGroup(output) ? 1 : cells;
      for (int cell = 0; cell < cells; cell += alike) {
        if (Collections.binarySearch(output.parties(), member - output.partyShiftAt(cell)) >= 0) {
          visitor.visit(port, cell, alike, at);
          at += (long) alike * width(port);
        }
      }
    }
    return at;
  }
}
