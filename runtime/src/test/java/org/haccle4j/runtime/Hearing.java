package org.haccle4j.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Everything that an observer and the log are told on one thread, without the runs' numbers. */
final class Hearing implements RunObserver {
  private final List<String> heard = new ArrayList<>();

  /** Does the work, and gives what was heard meanwhile. */
  List<String> during(Runnable work) {
    Thread own = Thread.currentThread();
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord record) {
            if (Thread.currentThread().equals(own)) {
              heard.add(record.getLevel() + " " + record.getMessage().replaceFirst("#\\d+ ", ""));
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    Logger logger = Logger.getLogger("org.haccle4j.run");
    logger.setLevel(Level.ALL);
    logger.setUseParentHandlers(false);
    logger.addHandler(handler);
    heard.clear();
    try {
      work.run();
      return List.copyOf(heard);
    } finally {
      logger.removeHandler(handler);
    }
  }

  @Override
  public void phase(RunInfo run, RunPhase phase) {
    heard.add(phase + " " + run.entry() + " " + run.party() + " " + run.peers());
  }

  @Override
  public void failed(RunInfo run, RunFailure failure) {
    heard.add(failure.phase() + " " + failure.type().getSimpleName() + " " + failure.message());
  }

  @Override
  public void progress(long done, long total) {
    heard.add(done + " of " + total);
  }

  @Override
  public void finished(String party, Traffic traffic) {
    heard.add(party + " " + traffic);
  }
}
