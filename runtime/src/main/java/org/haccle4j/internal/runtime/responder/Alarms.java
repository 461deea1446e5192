package org.haccle4j.internal.runtime.responder;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.haccle4j.internal.protocols.net.Background;

/** Deadlines that no trickle of bytes extends. */
final class Alarms {
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, task -> Background.daemon("haccle-alarms", task));

  /** Closing it takes it back. */
  record Alarm(Future<?> pending) implements AutoCloseable {
    @Override
    public void close() {
      pending.cancel(false);
    }
  }

  Alarms() {
    timer.setRemoveOnCancelPolicy(true);
    // So it needs no shutting down, and still serves a handler that outlives the responder.
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
  }

  /** The action must not block. */
  Alarm after(Duration time, Runnable action) {
    return new Alarm(timer.schedule(action, time.toNanos(), TimeUnit.NANOSECONDS));
  }
}
