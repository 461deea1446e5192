package org.haccle4j.internal.protocols.net;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The frames that one peer has sent and that are not read yet, up to a bound. */
final class Inbox {
  /** 4 MiB of full frames. See {@link Link#WINDOW}. */
  private static final int CAPACITY = 64;

  /** Rounds that follow one another mostly have one length, so their arrays serve again too. */
  private static final int LEAST_RECYCLED = 1 << 12;

  private final Deque<Frame> frames = new ArrayDeque<>();
  private final Deque<byte[]> spares = new ArrayDeque<>();
  private @Nullable Frame last;

  /** Room for a payload. A long stream goes round in a few arrays, which so stay in the cache. */
  synchronized byte[] room(int length) {
    if (length >= LEAST_RECYCLED) {
      for (Iterator<byte[]> each = spares.iterator(); each.hasNext(); ) {
        byte[] spare = each.next();
        if (spare.length == length) {
          each.remove();
          return spare;
        }
      }
    }
    return new byte[length];
  }

  /** Takes back a payload that has been read to its end. */
  synchronized void recycle(byte[] payload) {
    if (payload.length >= LEAST_RECYCLED) {
      spares.push(payload);
      if (spares.size() > CAPACITY) {
        spares.removeLast();
      }
    }
  }

  synchronized void dropSpares() {
    spares.clear();
  }

  /** Waits for room. False, with the frame dropped, if the inbox has ended. */
  synchronized boolean put(Frame frame) throws InterruptedException {
    while (last == null && frames.size() >= CAPACITY) {
      wait();
    }
    if (last == null) {
      frames.add(frame);
      notifyAll();
    }
    return last == null;
  }

  /** Once the frames before it are read, every read gives this one. The first call counts. */
  synchronized void end(Frame frame) {
    if (last == null) {
      last = frame;
    }
    notifyAll();
  }

  /** Null if nothing came in time. */
  synchronized @Nullable Frame take(long nanos) throws InterruptedException {
    long deadline = System.nanoTime() + nanos;
    for (long left = nanos; frames.isEmpty() && last == null; left = deadline - System.nanoTime()) {
      if (left <= 0) {
        return null;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    if (frames.size() >= CAPACITY) {
      notifyAll();
    }
    return frames.isEmpty() ? last : frames.remove();
  }
}
