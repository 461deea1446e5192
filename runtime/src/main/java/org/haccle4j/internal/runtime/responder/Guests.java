package org.haccle4j.internal.runtime.responder;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Refusal;

/**
 * The callers' open connections. At a limit the one that has been idle longest gives way: it may
 * well be dead, and if it is not, its caller reconnects.
 */
final class Guests {
  /** A connection, and the thread that serves it. */
  record Guest(String caller, Connection connection, Thread thread) {}

  private final String responder;
  private final Rations.Lines limits;
  private final long mostKept;

  /** The one that has been idle longest first. */
  private final Set<Guest> idle = new LinkedHashSet<>();

  private final Set<Guest> busy = new HashSet<>();

  /** The heap of each that has had a call, and is idle or waits for a place. */
  private final Map<Guest, Long> kept = new HashMap<>();

  private boolean stopped;

  /** {@code mostKept} is the heap that they may keep together from one run to the next. */
  Guests(String responder, Rations.Lines limits, long mostKept) {
    this.responder = responder;
    this.limits = limits;
    this.mostKept = mostKept;
  }

  /** Takes it in as idle, or throws a {@link Refusal}. */
  synchronized void add(Guest guest) {
    if (stopped) {
      throw Refusal.shuttingDown(responder);
    }
    Predicate<Guest> isSameCaller = other -> other.caller().equals(guest.caller());
    long own = Stream.concat(idle.stream(), busy.stream()).filter(isSameCaller).count();
    if (own >= limits.perCaller() && !cutOneIdle(isSameCaller)) {
      throw new Refusal(
          Refusal.Ground.TOO_MANY_CONNECTIONS,
          "This caller has as many connections in use as %s's maxConnectionsPerCaller allows: %s."
              .formatted(responder, limits.perCaller()));
    }
    if (idle.size() + busy.size() >= limits.inAll() && !cutOneIdle(any -> true)) {
      throw new Refusal(
          Refusal.Ground.BUSY,
          "%s has as many connections in use as its maxConnections allows: %s."
              .formatted(responder, limits.inAll()));
    }
    idle.add(guest);
  }

  private boolean cutOneIdle(Predicate<Guest> among) {
    Optional<Guest> longest = idle.stream().filter(among).findFirst();
    longest.ifPresent(
        guest -> {
          idle.remove(guest);
          kept.remove(guest);
          guest.connection().cut();
        });
    return longest.isPresent();
  }

  /** False if there are to be no more calls. */
  synchronized boolean rest(Guest guest, long keptBytes) {
    if (stopped) {
      return false;
    }
    busy.remove(guest);
    idle.add(guest);
    kept.put(guest, keptBytes);
    // At the latest this one gives way itself, which restores the sum from before.
    while (kept.values().stream().mapToLong(Long::longValue).sum() > mostKept) {
      if (!cutOneIdle(kept::containsKey)) {
        break;
      }
    }
    return true;
  }

  /** Its call has a place, so what it keeps now counts towards its run. */
  synchronized void admit(Guest guest) {
    kept.remove(guest);
  }

  /** False if it has given way meanwhile. */
  synchronized boolean wake(Guest guest) {
    return idle.remove(guest) && busy.add(guest);
  }

  synchronized void remove(Guest guest) {
    idle.remove(guest);
    busy.remove(guest);
    kept.remove(guest);
    notifyAll();
  }

  /** Ends the idle ones now, and each other after its call. */
  synchronized void stop() {
    stopped = true;
    idle.forEach(guest -> guest.connection().cut());
    idle.clear();
  }

  /**
   * Gives those that are still busy after so long, or at an interrupt. A handler that shuts the
   * responder down does not wait for itself.
   */
  synchronized List<Guest> awaitCalls(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (!others().isEmpty() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return others();
  }

  private List<Guest> others() {
    return busy.stream().filter(guest -> !guest.thread().equals(Thread.currentThread())).toList();
  }
}
