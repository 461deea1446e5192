package org.haccle4j.internal.cli.compile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.codegen.cost.Calibration;
import org.haccle4j.internal.runtime.engine.Stopwatch;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Fits the times of the embedded engines to this machine. */
@Command(
    name = "calibrate",
    description =
        "Times yao, gmw and rep3 on this machine, for about two minutes, and prints a cost file that fits them.",
    footer = {
      "",
      "Example:",
      "  haccle4j calibrate --out costs.json",
      "  haccle4j estimate Auction.java --costs costs.json"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CalibrateCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(
      names = "--out",
      paramLabel = "F",
      description = "Write to this file, which must be new, and not to standard output.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    if (out != null && Files.exists(out)) {
      throw new BadCall(
          out + " exists, and may hold models of your own. Remove it, or name another file.");
    }
    Calibration calibration = new Calibration(Runtime.getRuntime().availableProcessors());
    String text =
        calibration.fit((engine, probe) -> Stopwatch.median(engine, probe, null).seconds());
    if (out == null) {
      command.commandLine().getOut().println(text);
    } else {
      WholeFiles.create(out, (text + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return ExitStatus.SUCCESS;
  }
}
