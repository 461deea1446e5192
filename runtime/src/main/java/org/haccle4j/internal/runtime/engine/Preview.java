package org.haccle4j.internal.runtime.engine;

import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Watcher;

/**
 * A {@code RunObserver} that is also this sees each run's program, as the command line needs to.
 */
public interface Preview {
  /** As {@link Watcher#staged}. */
  void staged(Compilation compilation, String engine);
}
