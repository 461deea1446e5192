package org.haccle4j.internal.protocols.net;

import java.io.IOException;
import java.util.Arrays;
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
    if (!peerInbox.put(new Frame(kind, Arrays.copyOfRange(bytes, Frame.HEADER, end)))) {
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
