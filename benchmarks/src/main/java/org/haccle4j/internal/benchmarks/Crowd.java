package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.haccle4j.internal.benchmarks.Respondent.Sealed;
import org.haccle4j.internal.benchmarks.Respondent.Visit;
import org.haccle4j.internal.cli.http.IntakeClient;
import org.haccle4j.internal.cli.http.Rejection;
import org.haccle4j.internal.runtime.round.Receipt;
import org.haccle4j.runtime.RoundException;
import org.jspecify.annotations.Nullable;

/** Makes the clients' visits, several at once, and checks every receipt. */
final class Crowd {
  static final int AT_ONCE = 8;

  /** The server that is killed. */
  static final int VICTIM = 1;

  private final List<IntakeHost> hosts;
  private final List<IntakeClient> servers;
  private final CountDownLatch restarted = new CountDownLatch(1);
  private final AtomicInteger atVictim = new AtomicInteger();
  private volatile boolean isKilled;

  final AtomicInteger cutOff = new AtomicInteger();
  final AtomicInteger lostReceipts = new AtomicInteger();
  final AtomicInteger refusals = new AtomicInteger();
  volatile double restartSeconds;

  /** How long one server took over a client's first submission. */
  record Timing(Respondent client, int server, long nanos) {}

  Crowd(List<IntakeHost> hosts, List<IntakeClient> servers) {
    this.hosts = hosts;
    this.servers = servers;
  }

  /**
   * Kills and restarts a server in the midst of the others' visits, once {@code killAt} have begun.
   */
  List<Timing> visit(List<Visit> visits, int killAt) throws IOException, InterruptedException {
    Queue<Timing> timings = new ConcurrentLinkedQueue<>();
    List<Callable<Void>> jobs = new ArrayList<>();
    for (Visit visit : visits) {
      if (jobs.size() == killAt) {
        jobs.add(this::killAndRestart);
      }
      jobs.add(() -> make(visit, timings));
    }
    ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
    try {
      for (Future<Void> job : jobs.stream().map(threads::submit).toList()) {
        job.get();
      }
    } catch (ExecutionException e) {
      throw new IOException("A visit failed: " + e.getCause(), e);
    } finally {
      threads.shutdownNow();
    }
    return List.copyOf(timings);
  }

  private @Nullable Void killAndRestart() throws IOException, InterruptedException {
    try {
      IntakeHost victim = hosts.get(VICTIM);
      for (int waited = 0; waited < 1000 && atVictim.get() < AT_ONCE / 2; waited++) {
        Thread.sleep(1); // Until the kill will cut some requests off.
      }
      isKilled = true;
      victim.close();
      long start = System.nanoTime();
      victim.start();
      var unused = victim.awaitUrl();
      restartSeconds = (System.nanoTime() - start) / 1e9;
      return null;
    } finally {
      restarted.countDown();
    }
  }

  private @Nullable Void make(Visit visit, Queue<Timing> timings)
      throws IOException, Rejection, InterruptedException {
    Respondent client = visit.client();
    Sealed answer = visit.answer();
    boolean isFirst = visit.isFirst();
    if (!isFirst) {
      client.firstIsOver.await();
    }
    for (int server : visit.servers()) {
      if (server == VICTIM && isKilled) {
        restarted.await();
      }
      boolean mayBeCutOff = server == VICTIM && restarted.getCount() > 0;
      long start = System.nanoTime();
      try {
        byte[] receipt = submit(answer, server);
        if (isFirst) {
          timings.add(new Timing(client, server, System.nanoTime() - start));
        }
        if (!answer.isSound()) {
          throw new IOException(hosts.get(server).name + " took a corrupt submission.");
        }
        keep(receipt, answer, server);
      } catch (Rejection rejection) {
        if (mayBeCutOff && isKilled && rejection.code().equals("unreachable")) {
          recover(client, answer);
        } else if (!answer.isSound()
            && Set.of("malformed", "stranger").contains(rejection.code())) {
          refusals.incrementAndGet();
        } else {
          throw rejection;
        }
      }
    }
    client.firstIsOver.countDown();
    return null;
  }

  private byte[] submit(Sealed answer, int server) throws Rejection, InterruptedException {
    int weight = server == VICTIM ? 1 : 0;
    atVictim.addAndGet(weight);
    try {
      return servers.get(server).submit(answer.bytes());
    } finally {
      atVictim.addAndGet(-weight);
    }
  }

  /**
   * The server may have stored it before it died. It is not sent again, so only the status tells.
   */
  private void recover(Respondent client, Sealed answer) throws Rejection, InterruptedException {
    cutOff.incrementAndGet();
    restarted.await();
    Optional<byte[]> held =
        servers.get(VICTIM).standing(client.visitor.query(hosts.get(VICTIM).name));
    if (held.isEmpty() || !answer.isSound() || answer.receipts().contains(VICTIM)) {
      return;
    }
    try {
      keep(held.get(), answer, VICTIM);
      lostReceipts.incrementAndGet();
    } catch (RoundException isOfAnother) {
      // Then it must be of the first answer, which this one was to correct.
      keep(held.get(), client.first.answer(), VICTIM);
    }
  }

  private void keep(byte[] receipt, Sealed answer, int server) {
    IntakeHost host = hosts.get(server);
    var unused = Receipt.check(receipt, answer.bytes(), host.name, host.key);
    answer.receipts().add(server);
  }
}
