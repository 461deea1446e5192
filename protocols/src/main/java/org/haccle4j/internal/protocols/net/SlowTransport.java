package org.haccle4j.internal.protocols.net;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.haccle4j.internal.hir.spec.Spec;

/** A connection in memory that holds each frame for as long as a network would. */
final class SlowTransport extends MemoryTransport {
  /** 64 MiB of full frames: what a gigabit link with half a second of latency holds. */
  private static final int FRAMES_IN_FLIGHT = 1024;

  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  private record InFlight(Frame.Kind kind, byte[] bytes, long arrival) {}

  private final BlockingQueue<InFlight> inFlight = new ArrayBlockingQueue<>(FRAMES_IN_FLIGHT);
  private final Spec.Network network;
  private final Thread carrier;
  private long idleFrom = System.nanoTime();

  SlowTransport(Spec.Network network) {
    this.network = network;
    carrier = Background.start("haccle-link", this::carry);
  }

  @Override
  void send(Frame.Kind kind, byte[] bytes, int end) throws InterruptedException {
    long now = System.nanoTime();
    idleFrom =
        now
            + Math.max(0, idleFrom - now)
            + (long) (1e3 * Byte.SIZE * end / network.megabitsPerSecond());
    inFlight.put(
        new InFlight(
            kind, Arrays.copyOf(bytes, end), idleFrom + (long) (1e6 * network.latencyMillis())));
  }

  private void carry() {
    try {
      while (true) {
        InFlight frame = inFlight.take();
        while (frame.arrival() - System.nanoTime() > 0 && !Thread.currentThread().isInterrupted()) {
          LockSupport.parkNanos(frame.arrival() - System.nanoTime());
        }
        deliver(frame);
      }
    } catch (InterruptedException closed) {
      inFlight.clear();
    }
  }

  private void deliver(InFlight frame) throws InterruptedException {
    try {
      super.send(frame.kind(), frame.bytes(), frame.bytes().length);
    } catch (IOException peerLeft) {
      // The sender hears of it when it next reads.
    }
  }

  @Override
  void finishClose(long deadline) {
    carrier.interrupt();
  }
}
