package org.haccle4j.internal.cli.http;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * A bucket for each sender that holds a minute's requests, and refills evenly. It is kept as the
 * time at which it will be full again.
 */
final class RateLimit {
  /** Beyond these, the sender that has been quiet longest starts afresh. */
  static final int MOST_SENDERS = 1 << 16;

  private static final long MINUTE = Duration.ofMinutes(1).toNanos();

  private final long interval;
  private final LongSupplier nanoTime;
  private final Map<Sender, Long> fullAt = new LinkedHashMap<>(16, 0.75f, true);

  RateLimit(int perMinute, LongSupplier nanoTime) {
    this.interval = MINUTE / perMinute;
    this.nanoTime = nanoTime;
  }

  /** Counts a request and gives 0, or else the whole seconds until one will count. */
  synchronized long secondsToWait(Sender sender) {
    long now = nanoTime.getAsLong();
    long owed = Math.max(0, fullAt.getOrDefault(sender, now) - now) + interval;
    if (owed > MINUTE) {
      return 1 + TimeUnit.NANOSECONDS.toSeconds(owed - MINUTE - 1);
    }
    fullAt.put(sender, now + owed);
    if (fullAt.size() > MOST_SENDERS) {
      fullAt.remove(fullAt.keySet().iterator().next());
    }
    return 0;
  }
}
