package org.haccle4j.internal.protocols.executor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Words;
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

  private static final int BLOCK_CELLS = 1 << 10;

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
    shares.setCells(starts[port], cells, width, values, lanes);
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
    long[] joined = new long[Math.min(BLOCK_CELLS, leaves)];
    long[] spare = new long[joined.length];
    long end =
        received(
            self,
            (port, first, count, at) -> {
              Port cells = ports.get(port);
              for (int done = 0; done < count; done += BLOCK_CELLS) {
                int block = Math.min(BLOCK_CELLS, count - done);
                join(messages, at + (long) done * width(port), port, joined, spare, block);
                scatter(joined, block, cells, first + done, outputs);
              }
            });
    boolean fault = canFault && faultReceivers.contains(self) && isSet(messages, end);
    return new Computation.Opened(outputs, fault);
  }

  private static PackedBits unpack(byte[] message) {
    PackedBits bits = new PackedBits((long) message.length * Byte.SIZE);
    Blocks.asLongs(Arrays.copyOf(message, bits.words().length * Long.BYTES)).get(bits.words());
    return bits;
  }

  /** Puts together so many cells of a port, whose shares start at this bit of each message. */
  private void join(
      PackedBits[] messages, long at, int port, long[] joined, long[] spare, int count) {
    int width = width(port);
    messages[0].getAll(at, width, width, joined, 0, 1, count);
    for (int other = 1; other < messages.length; other++) {
      messages[other].getAll(at, width, width, spare, 0, 1, count);
      if (added.get(port)) {
        for (int i = 0; i < count; i++) {
          joined[i] = PackedBits.low(joined[i] + spare[i], width);
        }
      } else {
        Words.xor(joined, spare, count);
      }
    }
  }

  /** With one axis, finding a cell's leaf takes no division. */
  private static void scatter(long[] cells, int count, Port port, int first, long[] leaves) {
    if (port.axes().size() == 1) {
      Words.copy(cells, 0, 1, leaves, port.leafAt(first), port.axes().get(0).leafStride(), count);
    } else {
      for (int i = 0; i < count; i++) {
        leaves[port.leafAt(first + i)] = cells[i];
      }
    }
  }

  private static boolean isSet(PackedBits[] messages, long at) {
    long bit = 0;
    for (PackedBits message : messages) {
      bit ^= message.get(at, 1);
    }
    return bit != 0;
  }

  private byte[] message(int member, List<Integer> faultReceivers) {
    PackedBits bits = new PackedBits(faultAt() + 1);
    long end =
        received(
            member,
            (port, first, count, at) -> {
              long from = starts[port] + (long) first * width(port);
              long length = (long) count * width(port);
              bits.xor(at, shares, from, length);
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
