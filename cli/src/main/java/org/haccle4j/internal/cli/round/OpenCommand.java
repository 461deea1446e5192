package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.http.IntakeClient;
import org.haccle4j.internal.cli.http.Rejection;
import org.haccle4j.internal.cli.keys.IdentityOptions;
import org.haccle4j.internal.cli.program.EntryOptions;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.run.OutputOptions;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.runtime.round.Visitor;
import org.haccle4j.runtime.Round;
import org.jspecify.annotations.Nullable;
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
public final class OpenCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private RoundOptions rounds;
  @Mixin private IdentityOptions self;
  @Mixin private OutputOptions output;
  @Mixin private ClientOptions network;

  @Option(names = "--result", paramLabel = "F", description = "The sealed result, from any server.")
  private @Nullable Path result;

  @Option(
      names = "--from",
      paramLabel = "[NAME=]URL",
      description = "Fetch it from this server's intake, in place of --result.")
  private @Nullable String from;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if ((result == null) == (from == null)) {
      throw new BadCall("Give either --result with a file, or --from with a server's URL.");
    }
    PrintWriter err = command.commandLine().getErr();
    Round round = rounds.as(self);
    Programs.Entry entry = program.load(err);
    Visitor receiver = entry.forRounds().visitor(round);
    Visitor.Opened opened =
        receiver.open(
            result != null
                ? SealedFiles.read(result)
                : fetch(receiver, Objects.requireNonNull(from)));
    if (!opened.party().equals(self.name())) {
      err.println("note: " + self.name() + " is " + opened.party() + " in this round.");
    }
    output
        .open(
            entry.shipped().boundary().result(),
            Viewpoint.of(opened.party()),
            Stream.ofNullable(result).toList())
        .accept(opened.value());
    return ExitStatus.SUCCESS;
  }

  /** A query names its server, and a bare URL does not say which that is, so each name is tried. */
  private byte[] fetch(Visitor receiver, String source) throws IOException, InterruptedException {
    Optional<String> named =
        receiver.servers().stream().filter(name -> source.startsWith(name + "=")).findFirst();
    if (named.isEmpty() && source.matches("[\\w-]+=.*")) {
      throw new BadCall(
          "--from names no server. The servers are " + String.join(", ", receiver.servers()) + ".");
    }
    URI url =
        UrlArguments.base(
            "--from", source.substring(named.map(name -> name.length() + 1).orElse(0)));
    IntakeClient server = network.clientOf(url);
    for (Iterator<String> names = named.map(List::of).orElse(receiver.servers()).iterator(); ; ) {
      try {
        return server.result(receiver.query(names.next()), SealedFiles.LARGEST);
      } catch (Rejection rejection) {
        if (!names.hasNext() || !rejection.code().equals("refused")) {
          throw new IOException(url + " gave no result. " + rejection.getMessage(), rejection);
        }
      }
    }
  }
}
