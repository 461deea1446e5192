package org.haccle4j.internal.protocols.net;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One end of a connection between two threads. */
class MemoryTransport extends Transport {
  private Inbox peerInbox = inbox;

  static void join(MemoryTransport one, MemoryTransport other) {
    one.peerInbox = other.inbox;
    other.peerInbox = one.inbox;
  }

  @Override
  void send(Frame.Kind kind, byte[] bytes, int end) throws IOException, InterruptedException {
    byte[] payload = peerInbox.room(end - Frame.HEADER);
    System.arraycopy(bytes, Frame.HEADER, payload, 0, payload.length);
    if (!peerInbox.put(new Frame(kind, payload))) {
      throw new IOException("closed");
    }
  }

  @Override
  void beginClose(@Nullable Frame notice) {
    peerInbox.end(notice == null ? Frame.closed() : notice);
  }

  @Override
  void finishClose(long deadline) {
    // What was sent is in the peer's inbox already.
  }
}
