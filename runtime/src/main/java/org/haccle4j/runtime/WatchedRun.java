package org.haccle4j.runtime;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.runtime.engine.Preview;
import org.haccle4j.internal.runtime.log.Log;
import org.jspecify.annotations.Nullable;

/**
 * Tells the log and the observer of one run. It never sees an input or an outcome. The levels are
 * below INFO, which the JDK prints by default; a failure reaches the caller as an exception.
 */
final class WatchedRun implements Watcher {
  private static final Log LOG = Log.named("run");
  private static final AtomicLong RUNS = new AtomicLong();

  private final RunObserver observer;
  private final RunInfo run;
  private @Nullable RunPhase phase;
  private boolean over;
  private boolean observerThrew;

  WatchedRun(RunObserver observer, String entry, String party, List<String> peers) {
    this.observer = observer;
    run = new RunInfo(RUNS.incrementAndGet(), entry, party, peers);
  }

  @Override
  public void enter(Milestone milestone) {
    RunPhase next = RunPhase.valueOf(milestone.name());
    if (over) {
      return;
    }
    over = next == RunPhase.DONE || next == RunPhase.CONNECTED;
    Level level = phase == null || over ? Level.DEBUG : Level.TRACE;
    phase = next;
    LOG.write(level, () -> subject() + word(next));
    tell(() -> observer.phase(run, next));
  }

  @Override
  public void failed(Throwable thrown) {
    if (over || phase == null) {
      return;
    }
    over = true;
    RunFailure failure = FailureText.of(phase, thrown);
    LOG.write(
        Level.DEBUG,
        () ->
            "%sfailed while %s. %s: %s"
                .formatted(
                    subject(),
                    word(failure.phase()),
                    failure.type().getSimpleName(),
                    failure.message()));
    tell(() -> observer.failed(run, failure));
  }

  @Override
  public void staged(Compilation compilation, String engine) {
    LOG.write(Level.TRACE, () -> subject() + "staged for " + engine);
    if (observer instanceof Preview preview) {
      preview.staged(compilation, engine);
    }
  }

  @Override
  public void progress(long done, long total) {
    observer.progress(done, total);
  }

  @Override
  public void finished(String party, long bytesSent, long bytesReceived, long rounds) {
    if (over) {
      return;
    }
    LOG.write(
        Level.TRACE,
        () ->
            String.format(
                Locale.ROOT,
                "%s%s sent %d bytes and received %d, in %d rounds",
                subject(),
                party,
                bytesSent,
                bytesReceived,
                rounds));
    observer.finished(party, new Traffic(bytesSent, bytesReceived, rounds));
  }

  /** What the observer throws here ends the wait. */
  void keyRejected(String message) {
    LOG.write(Level.DEBUG, () -> subject() + message);
    observer.keyRejected(message);
  }

  private void tell(Runnable call) {
    try {
      call.run();
    } catch (Exception thrown) {
      if (!observerThrew) {
        observerThrew = true;
        LOG.write(
            Level.WARNING,
            () -> subject() + "the observer threw " + thrown.getClass().getName() + ", ignored");
      }
    }
  }

  /** Such as {@code #7 Auction.highest as alice with bob: }. */
  private String subject() {
    return "#"
        + run.number()
        + " "
        + (run.entry().isEmpty() ? "session" : run.entry())
        + (run.party().isEmpty() ? "" : " as " + run.party())
        + (run.peers().isEmpty() ? "" : " with " + String.join(", ", run.peers()))
        + ": ";
  }

  private static String word(RunPhase phase) {
    return phase.name().toLowerCase(Locale.ROOT);
  }
}
