package org.haccle4j.internal.protocols.net;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.time.Duration;

/**
 * A buffered stream to and from one peer, for one thread. A read first flushes every link of the
 * mesh. Readers say how much they expect, so a peer never decides what is allocated.
 */
public final class Link {
  /** Parties who write to each other at once must read after this many bytes, or both may block. */
  public static final int WINDOW = 1 << 21;

  /** The others are told whom this party waits for, once the timeout over this has passed. */
  static final int NOTICE_AFTER = 4;

  private static final long LAST_WORD_NANOS = Duration.ofMillis(500).toNanos();

  private final Mesh mesh;
  private final String peer;
  private final Transport transport;
  private final byte[] outgoing = new byte[Frame.HEADER + Frame.FULL_PAYLOAD];
  private int filled = Frame.HEADER;
  private byte[] incoming = new byte[0];
  private int consumed;

  Link(Mesh mesh, String peer, Transport transport) {
    this.mesh = mesh;
    this.peer = peer;
    this.transport = transport;
    transport.onBlocked = blocked -> mesh.tellWaiting(peer, blocked);
  }

  public String peer() {
    return peer;
  }

  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  public void write(byte[] bytes, int offset, int length) {
    mesh.countSent(length);
    for (int done = 0; done < length; ) {
      int step = Math.min(length - done, outgoing.length - filled);
      System.arraycopy(bytes, offset + done, outgoing, filled, step);
      filled += step;
      done += step;
      if (filled == outgoing.length) {
        flush();
      }
    }
  }

  /** The first longs, each with its lowest byte first. */
  public void write(long[] longs, int count) {
    for (int done = 0; done < count; ) {
      int step = Math.min(count - done, (outgoing.length - filled) / Long.BYTES);
      if (step == 0) {
        byte[] straddling = new byte[Long.BYTES];
        asLongs(straddling, 0).put(longs[done++]);
        write(straddling);
      } else {
        asLongs(outgoing, filled).put(longs, done, step);
        mesh.countSent(step * Long.BYTES);
        filled += step * Long.BYTES;
        done += step;
      }
    }
  }

  public void read(long[] longs, int count) {
    for (int done = 0; done < count; ) {
      int step = Math.min(count - done, (incoming.length - consumed) / Long.BYTES);
      if (step == 0) {
        longs[done++] = asLongs(read(Long.BYTES), 0).get();
      } else {
        mesh.countReceived(step * Long.BYTES);
        asLongs(incoming, consumed).get(longs, done, step);
        consumed += step * Long.BYTES;
        done += step;
      }
    }
  }

  private static LongBuffer asLongs(byte[] bytes, int offset) {
    return ByteBuffer.wrap(bytes, offset, bytes.length - offset)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer();
  }

  public byte[] read(int length) {
    byte[] bytes = new byte[length];
    read(bytes, 0, length);
    return bytes;
  }

  public void read(byte[] bytes, int offset, int length) {
    mesh.countReceived(length);
    for (int done = 0; done < length; ) {
      if (consumed == incoming.length) {
        byte[] spent = incoming;
        incoming = nextData();
        transport.inbox.recycle(spent);
        consumed = 0;
      }
      int step = Math.min(length - done, incoming.length - consumed);
      System.arraycopy(incoming, consumed, bytes, offset + done, step);
      consumed += step;
      done += step;
    }
  }

  /** Waits between runs, where silence is no failure. False if nothing has come in time. */
  public boolean awaitData(Duration patience) {
    // Megabytes of them, on each of a thousand idle links, would fill the heap.
    transport.inbox.dropSpares();
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (consumed == incoming.length) {
        long left = deadline - System.nanoTime();
        Frame frame = left > 0 ? transport.inbox.take(left) : null;
        if (frame == null) {
          return false;
        } else if (frame.kind() == Frame.Kind.DATA) {
          incoming = frame.payload();
          consumed = 0;
        } else if (frame.kind() != Frame.Kind.WAITING) {
          throw ended(frame);
        }
      }
      return true;
    } catch (InterruptedException e) {
      throw Mesh.interrupted();
    }
  }

  /** For a protocol that finds the peer's bytes to be no valid message. */
  public RunAborted malformed(String what) {
    return new RunAborted(peer + " broke the protocol: it sent " + what + ".");
  }

  void flush() {
    if (filled == Frame.HEADER) {
      return;
    }
    mesh.checkNotCancelled();
    try {
      transport.send(Frame.Kind.DATA, outgoing, filled);
      filled = Frame.HEADER;
    } catch (SocketTimeoutException e) {
      throw stalledWrite();
    } catch (IOException e) {
      throw ended(lastWord());
    } catch (InterruptedException e) {
      throw Mesh.interrupted();
    }
  }

  /** A notice is a courtesy: if it cannot be sent, the next read or write tells why. */
  void tellWaitingFor(String other) {
    byte[] bytes = Frame.of(Frame.Kind.WAITING, other).withHeaderRoom();
    try {
      transport.send(Frame.Kind.WAITING, bytes, bytes.length);
    } catch (IOException e) {
      // See above.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private byte[] nextData() {
    mesh.checkNotCancelled();
    long timeout = mesh.timeout().toNanos();
    long start = System.nanoTime();
    boolean told = false;
    String culprit = peer;
    try {
      while (true) {
        long left = (told ? timeout : timeout / NOTICE_AFTER) - (System.nanoTime() - start);
        Frame frame = transport.inbox.take(left);
        if (frame != null && frame.kind() == Frame.Kind.DATA) {
          if (told) {
            mesh.tellWaiting(peer, false);
          }
          return frame.payload();
        } else if (frame != null && frame.kind() != Frame.Kind.WAITING) {
          throw ended(frame);
        } else if (frame != null) {
          culprit = blamedAfter(frame);
        }
        if (frame == null || left <= 0) {
          if (told) {
            throw stalled(culprit);
          }
          mesh.tellWaiting(peer, true);
          told = true;
        }
      }
    } catch (InterruptedException e) {
      throw Mesh.interrupted();
    }
  }

  private String blamedAfter(Frame notice) {
    return mesh.isPeer(notice.text()) ? notice.text() : peer;
  }

  /** A peer may take nothing because it waits for a third, and then it has said so. */
  private RuntimeException stalledWrite() {
    String culprit = peer;
    try {
      for (Frame frame = transport.inbox.take(0);
          frame != null && frame.kind() != Frame.Kind.CLOSED;
          frame = transport.inbox.take(0)) {
        if (frame.kind() != Frame.Kind.DATA && frame.kind() != Frame.Kind.WAITING) {
          return ended(frame);
        }
        culprit = frame.kind() == Frame.Kind.WAITING ? blamedAfter(frame) : peer;
      }
    } catch (InterruptedException e) {
      return Mesh.interrupted();
    }
    return stalled(culprit);
  }

  /** After a failed write: the peer may have said why it left. */
  private Frame lastWord() {
    long deadline = System.nanoTime() + LAST_WORD_NANOS;
    try {
      for (long left = LAST_WORD_NANOS; left > 0; left = deadline - System.nanoTime()) {
        Frame frame = transport.inbox.take(left);
        if (frame != null
            && frame.kind() != Frame.Kind.DATA
            && frame.kind() != Frame.Kind.WAITING) {
          return frame;
        }
      }
      return Frame.closed();
    } catch (InterruptedException e) {
      throw Mesh.interrupted();
    }
  }

  private PeerLost stalled(String culprit) {
    String through = culprit.equals(peer) ? "" : ", for whom " + peer + " is waiting,";
    return new PeerLost(
        culprit, culprit + through + " did not answer within " + Mesh.text(mesh.timeout()) + ".");
  }

  private RuntimeException ended(Frame frame) {
    mesh.checkNotCancelled();
    String text = frame.text();
    if (frame.kind() == Frame.Kind.MALFORMED) {
      return malformed(text);
    }
    if (frame.kind() == Frame.Kind.CLOSED) {
      return new PeerLost(peer, peer + " " + text + ".");
    }
    Abort abort = Abort.from(peer, frame, mesh);
    mesh.hear(abort);
    return abort.at(mesh.self());
  }
}
