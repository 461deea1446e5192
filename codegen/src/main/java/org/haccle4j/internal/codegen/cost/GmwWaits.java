package org.haccle4j.internal.codegen.cost;

import java.util.List;
import java.util.stream.IntStream;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.Pairs;

/** Follows the writes and reads of one player of {@code gmw}. A read after a write is a wait. */
final class GmwWaits {
  /** Who sends transfers to whom. */
  interface Lines {
    boolean has(int sender, int receiver);
  }

  private final int players;
  private final int self;
  private final Lines forTriples;
  private boolean hasWritten;
  private long waits;

  GmwWaits(List<String> players, int self) {
    this.players = players.size();
    this.self = self;
    forTriples =
        (sender, receiver) -> Pairs.sendsTransfers(players.get(sender), players.get(receiver));
  }

  long count() {
    return waits;
  }

  Lines forTriples() {
    return forTriples;
  }

  private IntStream peers() {
    return IntStream.range(0, players).filter(peer -> peer != self);
  }

  private boolean sends(Lines lines) {
    return peers().anyMatch(peer -> lines.has(self, peer));
  }

  private boolean receives(Lines lines) {
    return peers().anyMatch(peer -> lines.has(peer, self));
  }

  /** It writes, and then reads. */
  void flight(boolean writes, boolean reads) {
    hasWritten |= writes;
    waits += reads && hasWritten ? 1 : 0;
    hasWritten &= !reads;
  }

  /** Every pass after the first starts as the second does. */
  void repeat(long times, Runnable pass) {
    if (times > 0) {
      pass.run();
    }
    if (times > 1) {
      long before = waits;
      pass.run();
      waits += (times - 2) * (waits - before);
    }
  }

  /** The base transfers. A sender answers each of its receivers in turn. */
  void keys(Lines lines) {
    flight(receives(lines), false);
    for (long served = peers().filter(peer -> lines.has(self, peer)).count();
        served > 0;
        served--) {
      flight(false, true);
      flight(true, false);
    }
    flight(false, receives(lines));
  }

  void startSilent(Lines lines) {
    repeat(Exchanges.SILENT_START_PARTS, () -> flight(receives(lines), sends(lines)));
  }

  /** Without the waits within a batch of IKNP, which the model's formula counts. */
  void tripleBatch(boolean silent) {
    if (silent) {
      flight(sends(forTriples), receives(forTriples));
      flight(players > 2, players > 2);
    } else {
      flight(receives(forTriples), sends(forTriples));
      flight(sends(forTriples), receives(forTriples));
    }
  }

  /** Layers of ANDs, whose own waits are counted apart. */
  void layers() {
    hasWritten = false;
  }

  /** Each player is sent so many bytes by every other. */
  void exchange(long[] bytes) {
    long out = peers().mapToLong(peer -> bytes[peer]).max().orElse(0);
    for (long start = 0; start < Math.max(out, bytes[self]); start += Exchanges.STEP_BYTES) {
      flight(start < out, start < bytes[self]);
    }
  }
}
