package org.haccle4j.internal.cli.run;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.runtime.engine.Preview;
import org.haccle4j.runtime.RunObserver;
import org.haccle4j.runtime.Traffic;
import org.jspecify.annotations.Nullable;

/** Draws a progress bar on one line, and wipes it before anything else is printed. */
public final class RunReport implements RunObserver, Preview, AutoCloseable {
  private static final int BAR_WIDTH = 40;

  private final PrintWriter err;
  private final @Nullable Duration barAfter;
  private final boolean stats;
  private final Preview preview;
  private final long start = System.nanoTime();
  private String shown = "";

  /** With no {@code barAfter} there is no bar. */
  RunReport(PrintWriter err, @Nullable Duration barAfter, boolean stats, Preview preview) {
    this.err = err;
    this.barAfter = barAfter;
    this.stats = stats;
    this.preview = preview;
  }

  @Override
  public synchronized void staged(Compilation compilation, String engine) {
    close();
    warn(compilation, err);
    preview.staged(compilation, engine);
  }

  public static void warn(Compilation compilation, PrintWriter err) {
    for (Finding warning : compilation.warnings()) {
      Span at = warning.span();
      err.println(
          at.file() + ":" + at.line() + ":" + at.column() + ": warning: " + warning.render());
    }
  }

  @Override
  public synchronized void progress(long done, long total) {
    if (barAfter == null || total == 0 || System.nanoTime() - start < barAfter.toNanos()) {
      return;
    }
    int filled = (int) (done * BAR_WIDTH / total);
    show(
        "["
            + "#".repeat(filled)
            + "-".repeat(BAR_WIDTH - filled)
            + "] "
            + done * 100 / total
            + "%");
  }

  synchronized void waiting() {
    if (barAfter != null) {
      show("Waiting for the other parties");
    }
  }

  @Override
  public synchronized void keyRejected(String message) {
    close();
    err.println("warning: " + message);
    waiting();
  }

  private void show(String line) {
    if (!line.equals(shown)) {
      shown = line;
      err.print("\r" + line);
      err.flush();
    }
  }

  @Override
  public synchronized void finished(String party, Traffic traffic) {
    close();
    if (stats) {
      err.printf(
          Locale.ROOT,
          "%s sent %,d bytes and received %,d, in %,d rounds.%n",
          party,
          traffic.bytesSent(),
          traffic.bytesReceived(),
          traffic.rounds());
    }
  }

  @Override
  public synchronized void close() {
    if (!shown.isEmpty()) {
      err.print("\r" + " ".repeat(shown.length()) + "\r");
      err.flush();
      shown = "";
    }
  }
}
