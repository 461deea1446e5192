package org.haccle4j.internal.plan.engine;

/** Hears how a run goes. The runtime passes it on to the user's {@code RunObserver}. */
public interface Watcher {
  Watcher NONE = new Watcher() {};

  default void progress(long done, long total) {}

  default void finished(String party, long bytesSent, long bytesReceived, long rounds) {}
}
