package org.haccle4j.internal.protocols.gmw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.executor.RingShares;
import org.haccle4j.internal.protocols.party.Committee;

/** Opens the rests of a chunk to the first member, in one message from each of the others. */
final class Rests {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pending(int column, long[] cells, long[] shares) {}

  private final Committee committee;
  private final RingShares rings;
  private final List<Pending> pending = new ArrayList<>();

  Rests(Committee committee, RingShares rings) {
    this.committee = committee;
    this.rings = rings;
  }

  /** Keeps the XOR shares, one for each lane. Made anew, they tell no more than their XOR. */
  void add(int column, long[] cells, long[] shares) {
    committee.reshare(shares, shares.length);
    pending.add(new Pending(column, Arrays.copyOf(cells, shares.length), shares));
  }

  void open() {
    if (pending.isEmpty()) {
      return;
    }
    long bits = pending.stream().mapToLong(rest -> (long) width(rest) * rest.shares.length).sum();
    PackedBits all = new PackedBits(bits);
    long at = 0;
    for (Pending rest : pending) {
      int width = width(rest);
      for (long share : rest.shares) {
        all.xor(at, width, share);
        at += width;
      }
    }
    byte[] message = new byte[PackedBits.bytes(bits)];
    all.copyTo(message, 0, message.length);
    boolean receives = committee.self() == 0;
    List<byte[]> others =
        committee.exchange(
            partner -> committee.numberOf(partner) == 0 ? message : new byte[0],
            receives ? message.length : 0);
    if (receives) {
      others.forEach(other -> all.xorFrom(other, 0, other.length));
      store(all);
    }
    pending.clear();
  }

  private void store(PackedBits opened) {
    long at = 0;
    for (Pending rest : pending) {
      int width = width(rest);
      for (int lane = 0; lane < rest.shares.length; lane++, at += width) {
        rest.shares[lane] = opened.get(at, width);
      }
      rings.store(0, rest.column, rest.cells, rest.shares, rest.shares.length);
    }
  }

  private int width(Pending rest) {
    return rings.shape(rest.column).width();
  }
}
