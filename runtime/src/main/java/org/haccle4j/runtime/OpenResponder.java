package org.haccle4j.runtime;

import java.net.InetSocketAddress;
import java.time.Duration;
import org.haccle4j.internal.runtime.responder.ListeningPort;

/** The one implementation of {@link Responder}. */
record OpenResponder(ListeningPort port, Duration grace) implements Responder {
  @Override
  public InetSocketAddress address() {
    return port.address();
  }

  @Override
  public void shutdown(Duration time) {
    port.shutdown(SettingBounds.pause(time, "The grace"));
  }

  @Override
  public void await() throws InterruptedException {
    port.awaitEnd();
  }

  @Override
  public void close() {
    shutdown(grace);
  }
}
