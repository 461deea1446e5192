package org.haccle4j.internal.cli.shell;

import java.io.PrintWriter;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.IntSupplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.haccle4j.internal.runtime.log.Log;

/** Prints haccle4j's own records, a line each, with the time in UTC, the level and the topic. */
public final class LogPrinter extends Handler {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSX", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private final PrintWriter err;

  private LogPrinter(PrintWriter err) {
    this.err = err;
  }

  public static int during(IntSupplier command, System.Logger.Level least, PrintWriter err) {
    Logger root = Logger.getLogger(Log.ROOT);
    Level levelBefore = root.getLevel();
    boolean passedOn = root.getUseParentHandlers();
    LogPrinter printer = new LogPrinter(err);
    // The two kinds of level share their numbers.
    root.setLevel(Level.parse(Integer.toString(least.getSeverity())));
    printer.setLevel(root.getLevel());
    root.setUseParentHandlers(false);
    root.addHandler(printer);
    try {
      return command.getAsInt();
    } finally {
      root.removeHandler(printer);
      root.setUseParentHandlers(passedOn);
      root.setLevel(levelBefore);
    }
  }

  @Override
  public void publish(LogRecord record) {
    if (!isLoggable(record)) {
      return;
    }
    err.println(
        String.join(
            " ",
            TIME.format(record.getInstant()),
            nameOf(record.getLevel()),
            record.getLoggerName().replace(Log.ROOT + ".", ""),
            Log.oneLine(record.getMessage())));
    flush();
  }

  private static String nameOf(Level level) {
    for (System.Logger.Level named : System.Logger.Level.values()) {
      if (named.getSeverity() == level.intValue()) {
        return named.name();
      }
    }
    return level.getName();
  }

  @Override
  public void flush() {
    err.flush();
  }

  /** On SIGTERM the JVM takes every handler away at once, while a service has more to say. */
  @Override
  public void close() {
    flush();
    Logger.getLogger(Log.ROOT).addHandler(this);
  }
}
