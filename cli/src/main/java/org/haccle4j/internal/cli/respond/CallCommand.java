package org.haccle4j.internal.cli.respond;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.haccle4j.internal.cli.keys.IdentityOptions;
import org.haccle4j.internal.cli.program.EntryOptions;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.run.InputOptions;
import org.haccle4j.internal.cli.run.OutputOptions;
import org.haccle4j.internal.cli.run.ReportOptions;
import org.haccle4j.internal.cli.run.RunReport;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.runtime.Caller;
import org.haccle4j.runtime.Client;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One call to a responder. */
@Command(
    name = "call",
    description = {
      "Makes one call to a responder, and prints what it receives as JSON.",
      "The caller is a client of the peers file, whose role is the party that it plays. The responder is the peer that is named as the other party. It takes only its own inputs and the public ones. The protocols are semi-honest."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j call Screen.java --as 'Acme Ltd' --peers peers.json \\",
      "      --input customer=@id.txt --input threshold=3"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CallCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private InputOptions inputs;
  @Mixin private IdentityOptions self;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long the responder may be silent; 60 by default.")
  private @Nullable Integer timeout;

  @Option(
      names = "--connect-timeout",
      paramLabel = "SECONDS",
      description = "How long to try to reach the responder; as --timeout by default.")
  private @Nullable Integer connectTimeout;

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description =
          "The most elements of an input whose length the responder announces; 10000000 by default.")
  private @Nullable Integer maxLength;

  @Mixin private OutputOptions output;
  @Mixin private ReportOptions reports;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = command.commandLine().getErr();
    String role = role();
    Programs.Entry entry = program.load(err);
    Boundary boundary = entry.shipped().boundary();
    Caller.Builder builder = builder(TwoParties.other(boundary, role));
    @Nullable Object[] arguments = inputs.read(boundary, Viewpoint.of(role), err);
    OutputOptions.Sink sink =
        output.open(boundary.result(), Viewpoint.of(role), inputs.filesRead());
    Object result;
    try (RunReport report =
            reports.start(err, (compilation, engine) -> sink.expect(compilation.signature()));
        Caller caller = builder.observer(report).connect()) {
      result = entry.runnable().runAs(caller, role, arguments);
    }
    sink.accept(result);
    return ExitStatus.SUCCESS;
  }

  private String role() throws IOException {
    return self.peers().clients().stream()
        .filter(client -> client.name().equals(self.name()))
        .map(Client::role)
        .findFirst()
        .orElseThrow(
            () ->
                new BadCall(
                    self.name()
                        + " is no client in the peers file. A caller's entry comes from keys --role."));
  }

  private Caller.Builder builder(String responder) throws IOException {
    Caller.Builder builder = Caller.builder(self.peers(), responder).identity(self.identity());
    if (timeout != null) {
      builder.timeout(Duration.ofSeconds(timeout));
    }
    if (connectTimeout != null) {
      builder.connectTimeout(Duration.ofSeconds(connectTimeout));
    }
    if (maxLength != null) {
      builder.maxLength(maxLength);
    }
    return builder;
  }
}
