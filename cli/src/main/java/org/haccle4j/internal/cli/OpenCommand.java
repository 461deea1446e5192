package org.haccle4j.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.runtime.round.Visitor;
import org.haccle4j.runtime.Round;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A receiver's result. */
@Command(
    name = "open",
    description = "Opens a receiver's sealed result of a round, and prints it as JSON.",
    footer = {
      "",
      "Example:",
      "  haccle4j open survey.jar --round 2027 --as council --peers peers.json \\",
      "      --result council.result"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class OpenCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private RoundOptions rounds;
  @Mixin private IdentityOptions self;
  @Mixin private OutputOptions output;

  @Option(
      names = "--result",
      required = true,
      paramLabel = "F",
      description = "The sealed result, from any server.")
  private Path result;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = command.commandLine().getErr();
    Round round = rounds.as(self);
    Programs.Entry entry = program.load(err);
    Visitor.Opened opened = entry.forRounds().visitor(round).open(SealedFiles.read(result));
    if (!opened.party().equals(self.name())) {
      err.println("note: " + self.name() + " is " + opened.party() + " in this round.");
    }
    output
        .open(entry.shipped().boundary().result(), Viewpoint.of(opened.party()), List.of(result))
        .accept(opened.value());
    return Main.SUCCESS;
  }
}
