package org.haccle4j.internal.runtime.caller;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.PeerLost;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.connect.Rendezvous;
import org.haccle4j.internal.runtime.log.Log;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Refusal;
import org.haccle4j.internal.runtime.request.Request;
import org.jspecify.annotations.Nullable;

/**
 * Lends each of a caller's calls a connection: an idle one, or else a new one. A request is sent
 * again only while the responder has not consented to it, when no handler can have seen it.
 */
public final class Switchboard {
  /** What the public {@code Caller} is to a facade. */
  public interface Holder {
    Switchboard switchboard();
  }

  private static final Log LOG = Log.named("caller");
  private static final long FIRST_PAUSE = Duration.ofMillis(20).toNanos();
  private static final long LONGEST_PAUSE = Duration.ofSeconds(1).toNanos();

  /** A router may have forgotten a connection that was silent for longer, and tells neither end. */
  private static final long TRUSTED_IDLE = Duration.ofMinutes(3).toNanos();

  private record Idle(Connection connection, long since) {}

  private final Dialler dialler;
  private final Duration patience;
  private final Semaphore permits;

  /** The latest first, so that few connections do all the work that they can. */
  private final Deque<Idle> idle = new ArrayDeque<>();

  private final Set<Connection> lent = new HashSet<>();
  private boolean closed;

  /** {@code patience} is how long it goes on dialling. */
  public Switchboard(Dialler dialler, int connections, Duration patience) {
    this.dialler = dialler;
    this.patience = patience;
    permits = new Semaphore(connections, true);
  }

  public String role() {
    return dialler.role();
  }

  public String responder() {
    return dialler.responder().name();
  }

  public Line.Settings settings() {
    return dialler.settings();
  }

  /** Makes the first connection, so that a wrong address or key shows before any call. */
  public void connect() {
    giveBack(dial(System.nanoTime() + patience.toNanos()));
  }

  /**
   * Sends the request, and once the responder has consented does the rest of the call. Unless that
   * returns or throws a {@link Refusal}, the connection is not used again.
   */
  public <T> T call(Request request, Function<Connection, T> rest) {
    synchronized (this) {
      if (closed) {
        throw new IllegalStateException("The caller is closed.");
      }
    }
    try {
      permits.acquire();
    } catch (InterruptedException e) {
      throw Mesh.interrupted();
    }
    try {
      Connection connection = consenting(request);
      T result = using(connection, rest);
      giveBack(connection);
      return result;
    } finally {
      permits.release();
    }
  }

  private Connection consenting(Request request) {
    Connection old = takeIdle();
    if (old != null) {
      try {
        return ask(old, request);
      } catch (PeerLost | RunAborted stale) {
        requireWanted();
        LOG.write(Level.DEBUG, () -> "Reconnecting: " + stale.getMessage());
        // They are older still, and each might take the whole timeout to show that it is dead.
        takeAllIdle().forEach(Connection::cut);
      }
    }
    long deadline = System.nanoTime() + patience.toNanos();
    for (long pause = FIRST_PAUSE; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      Connection fresh = dial(deadline);
      try {
        return ask(fresh, request);
      } catch (PeerLost lost) {
        if (!pause(pause, deadline)) {
          throw lost;
        }
      }
    }
  }

  private Connection ask(Connection connection, Request request) {
    return using(
        connection,
        same -> {
          same.send(request::write);
          same.awaitConsent();
          return same;
        });
  }

  /** The connection stays lent only if this returns. */
  private <T> T using(Connection connection, Function<Connection, T> work) {
    try {
      return work.apply(connection);
    } catch (Refusal refusal) {
      giveBack(connection);
      throw refusal;
    } catch (RuntimeException | Error e) {
      connection.abort(e);
      giveBack(connection);
      throw e;
    }
  }

  private Connection dial(long deadline) {
    Watcher watcher = settings().watcher().begin("", role(), List.of(role(), responder()));
    watcher.enter(Milestone.CONNECTING);
    try {
      Connection connection = lend(redial(deadline));
      watcher.enter(Milestone.CONNECTED);
      return connection;
    } catch (RuntimeException e) {
      watcher.failed(e);
      throw e;
    }
  }

  private Connection redial(long deadline) {
    for (long pause = FIRST_PAUSE; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      requireWanted();
      try {
        // Even the last attempt has the time to find out what is wrong.
        return dialler.dial(Math.max(deadline - System.nanoTime(), LONGEST_PAUSE));
      } catch (IOException e) {
        if (!pause(pause, deadline)) {
          throw new PeerLost(
              responder(),
              "%s was not reached at %s within %s: %s."
                  .formatted(
                      responder(),
                      dialler.responder().address(),
                      Mesh.text(patience),
                      Rendezvous.describe(e)));
        }
      }
    }
  }

  /** False if the deadline has passed. */
  private synchronized boolean pause(long nanos, long deadline) {
    long start = System.nanoTime();
    long end = start + Math.min(nanos, deadline - start);
    try {
      while (!closed && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      throw Mesh.interrupted();
    }
    requireWanted();
    return deadline - start > 0;
  }

  private synchronized void requireWanted() {
    if (Thread.currentThread().isInterrupted()) {
      throw Mesh.interrupted();
    }
    if (closed) {
      throw cancelled();
    }
  }

  public static RunAborted cancelled() {
    return new RunAborted("Cancelled: the caller was closed.");
  }

  private synchronized @Nullable Connection takeIdle() {
    for (Idle next = idle.poll(); next != null; next = idle.poll()) {
      if (!next.connection().isOver() && System.nanoTime() - next.since() < TRUSTED_IDLE) {
        return lend(next.connection());
      }
      next.connection().cut();
    }
    return null;
  }

  private synchronized List<Connection> takeAllIdle() {
    List<Connection> all = idle.stream().map(Idle::connection).toList();
    idle.clear();
    return all;
  }

  private synchronized Connection lend(Connection connection) {
    if (closed) {
      connection.cut();
      throw cancelled();
    }
    lent.add(connection);
    return connection;
  }

  private synchronized void giveBack(Connection connection) {
    if (lent.remove(connection) && !connection.isOver()) {
      idle.push(new Idle(connection, System.nanoTime()));
    }
  }

  /** Cancels the calls that are under way. */
  public void close() {
    List<Connection> busy;
    synchronized (this) {
      closed = true;
      busy = List.copyOf(lent);
      lent.clear();
      notifyAll();
    }
    dialler.close();
    busy.forEach(connection -> connection.abort(null));
    takeAllIdle().forEach(Connection::close);
  }
}
