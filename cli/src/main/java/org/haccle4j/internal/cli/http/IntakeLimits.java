package org.haccle4j.internal.cli.http;

import java.net.InetAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/**
 * What one server spends on clients that have not yet shown who they are.
 *
 * @param body the bytes of one submission
 * @param buffered the bytes of all bodies in memory, beyond the start of each
 * @param perMinute the requests of one address, which may come all at once
 * @param patience for a request's head, and for each further {@code patience * leastSpeed} bytes
 * @param leastSpeed in bytes a second
 * @param proxies those whose {@code X-Forwarded-For} is believed
 */
public record IntakeLimits(
    int body,
    long buffered,
    int perMinute,
    int connections,
    Duration patience,
    int leastSpeed,
    Set<InetAddress> proxies) {
  public static final IntakeLimits DEFAULT =
      new IntakeLimits(16 << 20, 64 << 20, 3000, 2000, Duration.ofSeconds(30), 2000, Set.of());

  /** One address gets a quarter, so that it cannot shut out the others. */
  private static final int SHARES = 4;

  /** Empty unless this is an IP address. No name is looked up. */
  public static Optional<InetAddress> proxy(String address) {
    return Sender.literal(address);
  }

  Allowance ofConnections() {
    return new Allowance(connections, Math.max(1, connections / SHARES));
  }

  Allowance ofBytes() {
    return new Allowance(buffered, Math.max(body, buffered / SHARES));
  }
}
