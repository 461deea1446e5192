package org.haccle4j.internal.protocols.executor;

/** Counts work, and tells the observer now and then. */
public final class Progress {
  /** Is called on the party's own thread. The last call has both numbers equal. */
  public interface Listener {
    Listener NONE = (done, total) -> {};

    void progress(long done, long total);
  }

  private static final int REPORTS = 200;

  private final Listener observer;
  private final long total;
  private long done;
  private long nextReport;

  public Progress(Listener observer, long total) {
    this.observer = observer;
    this.total = total;
    report();
  }

  public void advance(long work) {
    done += work;
    if (work > 0 && (done >= nextReport || done == total)) {
      report();
    }
  }

  public long remaining() {
    return total - done;
  }

  public void requireComplete() {
    if (done != total) {
      throw new IllegalStateException("The run did " + done + " of the plan's " + total + " ANDs.");
    }
  }

  private void report() {
    observer.progress(done, total);
    nextReport = done + total / REPORTS + 1;
  }
}
