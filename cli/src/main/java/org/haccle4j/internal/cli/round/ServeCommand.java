package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.haccle4j.internal.cli.program.EntryOptions;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.run.InputOptions;
import org.haccle4j.internal.cli.run.ReportOptions;
import org.haccle4j.internal.cli.run.SessionOptions;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.ResultText;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.haccle4j.runtime.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One server of a round. */
@Command(
    name = "serve",
    description = {
      "Accepts submissions, closes the round with the other servers, computes, and writes a sealed result for each receiver. Prints as JSON who took part, and who was left out.",
      "After a crash, run it again at every server: the round finishes on the same submissions. The protocols are semi-honest."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j serve survey.jar --round 2027 --as server-1 --peers peers.json \\",
      "      --store state --inbox mail --out results"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private RoundOptions rounds;
  @Mixin private SessionOptions network;
  @Mixin private StoreOptions store;
  @Mixin private InputOptions publicInputs;
  @Mixin private ReportOptions reports;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the sealed results go: a folder for this round alone.")
  private @Nullable Path out;

  @Option(names = "--accept-only", description = "Store the submissions, and leave the round open.")
  private boolean acceptOnly;

  @Override
  public Integer call() throws IOException {
    if (acceptOnly == (out != null)) {
      throw new BadCall("Give --out to close the round and compute, or else --accept-only.");
    }
    PrintWriter err = command.commandLine().getErr();
    Round round = rounds.as(network.self());
    Session.Builder builder = network.builder();
    Programs.Entry entry = program.load(err);
    RoundProgram served = entry.forRounds();
    @Nullable Object[] arguments =
        publicInputs.read(entry.shipped().boundary(), Viewpoint.OUTSIDER, err);
    Map<String, Object> summary;
    try (RoundServer server = served.serve(round, store.folder(), arguments)) {
      store.takeIn(server, err);
      RoundReport report = null;
      Map<String, String> files = null;
      if (out != null) {
        ResultFolder results = new ResultFolder(out, served, round);
        // Before the round closes, so that a wrong path is found in time.
        results.prepare();
        report = network.meet(builder, reports, err, server::run);
        files = results.write(report.results());
      }
      summary = store.summary(server, report, files);
    }
    command.commandLine().getOut().println(ResultText.of(summary));
    return ExitStatus.SUCCESS;
  }
}
