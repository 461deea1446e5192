package org.haccle4j.internal.protocols.net;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries frames to and from one peer. Only this package looks inside. */
public abstract class Transport {
  final Inbox inbox = new Inbox();

  /** Hears, on another thread, that a write of data has long been blocked, and that it went on. */
  volatile Consumer<Boolean> onBlocked = blocked -> {};

  Transport() {}

  /**
   * Sends the bytes from {@link Frame#HEADER} up to {@code end}; those before are scratch space.
   *
   * @throws java.net.SocketTimeoutException if the peer took nothing for the whole timeout
   */
  abstract void send(Frame.Kind kind, byte[] bytes, int end)
      throws IOException, InterruptedException;

  /** Starts to close, after a last notice if there is one. Never blocks. */
  abstract void beginClose(@Nullable Frame notice);

  /** Lets what was sent arrive until the deadline, on {@code System.nanoTime}, and lets go. */
  abstract void finishClose(long deadline);
}
