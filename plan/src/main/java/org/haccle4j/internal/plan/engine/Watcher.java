package org.haccle4j.internal.plan.engine;

import org.haccle4j.internal.plan.Compilation;

/** Hears how a run goes. The runtime passes it on to the user's {@code RunObserver}. */
public interface Watcher {
  Watcher NONE = new Watcher() {};

  /** The sizes are settled, and no secret has moved. What this throws ends the run. */
  default void staged(Compilation compilation, String engine) {}

  default void progress(long done, long total) {}

  default void finished(String party, long bytesSent, long bytesReceived, long rounds) {}
}
