package org.haccle4j.internal.runtime.responder;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.runtime.request.Refusal;
import org.jspecify.annotations.Nullable;

/** One caller's count of runs: in all, or in a window that slides. Its user does the locking. */
final class Quota {
  private final long most;
  private final @Nullable Duration period;

  /** On {@code System.nanoTime}; kept only if there is a period. */
  private final Deque<Long> starts = new ArrayDeque<>();

  private long spent;

  /** By calls under way that may still be refused. */
  private long reserved;

  Quota(long most, @Nullable Duration period) {
    this.most = most;
    this.period = period;
  }

  /** Throws a {@link Refusal} unless a run is left. */
  void require(long now) {
    while (period != null && !starts.isEmpty() && now - starts.getFirst() >= period.toNanos()) {
      starts.removeFirst();
      spent--;
    }
    if (spent + reserved < most) {
      return;
    }
    String text =
        "This caller has had its "
            + most
            + (most == 1 ? " run" : " runs")
            + (period == null ? "" : " in " + Mesh.text(period))
            + ", the responder's maxRunsPerCaller.";
    throw new Refusal(
        Refusal.Ground.QUOTA,
        text,
        period == null || starts.isEmpty() ? period : period.minusNanos(now - starts.getFirst()));
  }

  void reserve(long now) {
    require(now);
    reserved++;
  }

  void giveBack() {
    reserved--;
  }

  void spend(long now) {
    reserved--;
    spent++;
    if (period != null) {
      starts.addLast(now);
    }
  }
}
