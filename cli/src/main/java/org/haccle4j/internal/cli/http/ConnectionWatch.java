package org.haccle4j.internal.cli.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Closes the connections of an address that has too many, and each one that misses its deadline. An
 * idle timeout would not do, since a byte now and then defeats it.
 */
final class ConnectionWatch implements Connection.Listener {
  private static final int CHECKS_IN_PATIENCE = 10;

  private final IntakeLimits limits;
  private final Allowance allowance;
  private final Map<Connection, Watched> open = new ConcurrentHashMap<>();

  private static final class Watched {
    /** Null for a proxy, which speaks for many. */
    final @Nullable Sender sender;

    /** By {@link System#nanoTime}; null while it is the client who waits. */
    volatile @Nullable Long deadline;

    Watched(@Nullable Sender sender) {
      this.sender = sender;
    }
  }

  ConnectionWatch(IntakeLimits limits) {
    this.limits = limits;
    this.allowance = limits.ofConnections();
  }

  /** Before the TLS handshake. */
  @Override
  public void onOpened(Connection connection) {
    if (!(connection.getEndPoint().getRemoteSocketAddress() instanceof InetSocketAddress remote)) {
      drop(connection);
      return;
    }
    Sender sender =
        limits.proxies().contains(remote.getAddress()) ? null : Sender.of(remote.getAddress());
    if (sender != null && !allowance.take(sender, 1)) {
      drop(connection);
      return;
    }
    open.put(connection, new Watched(sender));
    allow(connection, 0);
  }

  @Override
  public void onClosed(Connection connection) {
    Watched watched = open.remove(connection);
    if (watched != null && watched.sender != null) {
      allowance.giveBack(watched.sender, 1);
    }
  }

  /** From now, the patience, and the time that these bytes take at the least speed. */
  void allow(Connection connection, long bytes) {
    setDeadline(
        connection,
        System.nanoTime() + limits.patience().plusSeconds(bytes / limits.leastSpeed()).toNanos());
  }

  void suspend(Connection connection) {
    setDeadline(connection, null);
  }

  private void setDeadline(Connection connection, @Nullable Long deadline) {
    Watched watched = open.get(connection);
    if (watched != null) {
      watched.deadline = deadline;
    }
  }

  /** Until the scheduler stops. */
  void patrol(Scheduler scheduler) {
    scheduler.schedule(() -> patrol(scheduler), limits.patience().dividedBy(CHECKS_IN_PATIENCE));
    long now = System.nanoTime();
    open.forEach(
        (connection, watched) -> {
          Long deadline = watched.deadline;
          if (deadline != null && now - deadline > 0) {
            drop(connection);
            onClosed(connection);
          }
        });
  }

  private static void drop(Connection connection) {
    connection.getEndPoint().close(new IOException("The connection is over a limit."));
  }
}
