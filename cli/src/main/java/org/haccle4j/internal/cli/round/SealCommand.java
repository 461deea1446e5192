package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.haccle4j.internal.cli.keys.IdentityOptions;
import org.haccle4j.internal.cli.program.EntryOptions;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.run.InputOptions;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.Json;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.Visitor;
import org.haccle4j.runtime.Round;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A client's submission. */
@Command(
    name = "seal",
    description = {
      "Seals a client's input to the servers of a round.",
      "Give the one file to every server, by any channel. It takes the client's own inputs and the public ones."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j seal survey.jar --round 2027 --as 'Acme Ltd' --peers peers.json \\",
      "      --input payrolls=@acme.csv --out acme.submission"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SealCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private RoundOptions rounds;
  @Mixin private IdentityOptions self;
  @Mixin private InputOptions inputs;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "F",
      description = "The submission to write. It replaces only this client's own to this round.")
  private Path out;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = command.commandLine().getErr();
    Round round = rounds.as(self);
    Programs.Entry entry = program.load(err);
    RoundProgram sealer = entry.forRounds();
    Visitor client = sealer.visitor(round);
    byte[] submission =
        client.seal(null, inputs.read(entry.shipped().boundary(), client.supplies(), err));
    if (!SealedFiles.write(out, submission, old -> RoundProgram.isSupersededBy(round, old))) {
      throw new BadCall(
          "%s exists and is no submission of %s to the round %s, so it was not replaced."
              .formatted(out, self.name(), round.name()));
    }
    err.println("note: The result can go to " + client.audience() + ".");
    if (sealer.canCloseOnOne()) {
      err.println("note: least-submissions is 1, so the round can close on this input alone.");
    }
    command.commandLine().getOut().println(Json.text(Json.object("submission", out.toString())));
    return ExitStatus.SUCCESS;
  }
}
