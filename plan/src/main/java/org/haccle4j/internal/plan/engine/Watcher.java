package org.haccle4j.internal.plan.engine;

import java.util.List;
import org.haccle4j.internal.plan.Compilation;

/** Hears how a run goes. The runtime passes it on to the user's {@code RunObserver}. */
public interface Watcher {
  Watcher NONE = new Watcher() {};

  /**
   * The watcher of one run, which must end in {@link #failed} or its last milestone.
   *
   * @param players with the party or without it
   */
  default Watcher begin(String entry, String party, List<String> players) {
    return this;
  }

  default void enter(Milestone milestone) {}

  /** Never for a fault of the program. Whatever the run reports after this is dropped. */
  default void failed(Throwable failure) {}

  /** The sizes are settled, and no secret has moved. What this throws ends the run. */
  default void staged(Compilation compilation, String engine) {}

  default void progress(long done, long total) {}

  default void finished(String party, long bytesSent, long bytesReceived, long rounds) {}
}
