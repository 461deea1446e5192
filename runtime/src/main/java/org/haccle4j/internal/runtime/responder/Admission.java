package org.haccle4j.internal.runtime.responder;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.runtime.request.Refusal;

/**
 * Gives calls their places, first come first served, passing over a caller that has its share. What
 * it counts belongs to a caller's name, and so outlives connections.
 */
public final class Admission {
  private final String responder;
  private final Rations.Places limits;
  private final long memoryPerCaller = Headroom.usable() / 2;
  private final long memoryInAll = Headroom.usable() / 4 * 3;
  private final Map<String, Account> accounts = new HashMap<>();
  private final Set<Place> waiting = new LinkedHashSet<>();
  private int running;
  private long memoryTaken;
  private boolean stopped;

  private static final class Account {
    final Quota quota;
    final Object staging = new Object();
    int running;
    long memory;

    Account(Quota quota) {
      this.quota = quota;
    }
  }

  /** One call's place among the runs, and its claim on the quota. */
  public final class Place implements AutoCloseable {
    private final Account account;
    private boolean counted;
    private long memory;

    private Place(Account account) {
      this.account = account;
    }

    /** From here on the run counts towards the quota, however it ends. */
    public void count() {
      synchronized (Admission.this) {
        counted = true;
        account.quota.spend(System.nanoTime());
      }
    }

    /** One at a time for each caller, so that ever new sizes take one core and no more. */
    public <T> T staging(Supplier<T> work) {
      synchronized (account.staging) {
        return work.get();
      }
    }

    /**
     * Waits for the caller's own other runs, while with them it would have half the heap. For the
     * runs of others it waits only as long as for a place, and then throws a {@link Refusal}.
     */
    public void awaitMemory(long bytes) {
      synchronized (Admission.this) {
        try {
          long patience = limits.patience().toNanos();
          while (passesOwnShare(bytes) || (memoryTaken > 0 && memoryTaken + bytes > memoryInAll)) {
            if (passesOwnShare(bytes)) {
              Admission.this.wait();
            } else if (patience > 0) {
              long start = System.nanoTime();
              TimeUnit.NANOSECONDS.timedWait(Admission.this, patience);
              patience -= System.nanoTime() - start;
            } else {
              throw new Refusal(
                  Refusal.Ground.BUSY,
                  responder + " has as many runs under way as its heap holds.");
            }
          }
        } catch (InterruptedException e) {
          throw Mesh.interrupted();
        }
        memory = bytes;
        account.memory += bytes;
        memoryTaken += bytes;
      }
    }

    private boolean passesOwnShare(long bytes) {
      return account.memory > 0 && account.memory + bytes > memoryPerCaller;
    }

    @Override
    public void close() {
      synchronized (Admission.this) {
        if (!counted) {
          account.quota.giveBack();
        }
        account.memory -= memory;
        memoryTaken -= memory;
        account.running--;
        running--;
        Admission.this.notifyAll();
      }
    }
  }

  Admission(String responder, Rations.Places limits) {
    this.responder = responder;
    this.limits = limits;
  }

  /** Waits for a place, or throws a {@link Refusal}. */
  synchronized Place admit(String caller) {
    Account account =
        accounts.computeIfAbsent(
            caller, unused -> new Account(new Quota(limits.quota(), limits.period())));
    account.quota.require(System.nanoTime());
    Place place = new Place(account);
    waiting.add(place);
    try {
      awaitTurn(place);
    } catch (InterruptedException e) {
      throw Mesh.interrupted();
    } finally {
      waiting.remove(place);
      notifyAll();
    }
    requireRoom(account);
    account.quota.reserve(System.nanoTime());
    account.running++;
    running++;
    return place;
  }

  private void awaitTurn(Place place) throws InterruptedException {
    long deadline = System.nanoTime() + limits.patience().toNanos();
    while (!stopped && !isNext(place) && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  private boolean isNext(Place place) {
    return running < limits.inAll()
        && waiting.stream()
            .filter(each -> each.account.running < limits.perCaller())
            .findFirst()
            .equals(Optional.of(place));
  }

  private void requireRoom(Account account) {
    if (stopped) {
      throw Refusal.shuttingDown(responder);
    }
    if (account.running >= limits.perCaller()) {
      throw new Refusal(
          Refusal.Ground.TOO_MANY_RUNS,
          "This caller has as many runs under way as %s's maxConcurrentRunsPerCaller allows: %s."
              .formatted(responder, limits.perCaller()));
    }
    if (running >= limits.inAll()) {
      throw new Refusal(
          Refusal.Ground.BUSY,
          "%s has as many runs under way as its maxConcurrentRuns allows: %s."
              .formatted(responder, limits.inAll()));
    }
  }

  /** Refuses those who wait, and all who come. */
  synchronized void stop() {
    stopped = true;
    notifyAll();
  }
}
