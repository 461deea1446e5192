package org.haccle4j.internal.cli.run;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import org.haccle4j.internal.cli.shell.LogOption;
import org.haccle4j.internal.runtime.engine.Preview;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a command says on standard error while a protocol runs. */
public final class ReportOptions {
  @Option(
      names = "--progress",
      negatable = true,
      description = "Show a progress bar. By default a long run on a terminal does.")
  private @Nullable Boolean progress;

  @Option(names = "--stats", description = "Print each party's bytes and rounds.")
  private boolean stats;

  @Mixin private LogOption log = new LogOption();

  public RunReport start(PrintWriter err, Preview preview) {
    Duration quietFor = progress == null ? Duration.ofMillis(500) : Duration.ZERO;
    return new RunReport(
        err,
        (progress == null ? isTerminal() && !log.isOn() : progress) ? quietFor : null,
        stats,
        preview);
  }

  /** From Java 22 there may be a console without a terminal, and only then a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
