package org.haccle4j.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.haccle4j.internal.cli.web.WebFolder;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.runtime.Peers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A round's page. */
@Command(
    name = "web",
    description = {
      "Writes a round's web folder.",
      "It takes the public inputs, and prints the folder's fingerprint. The folder holds no secret."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j web survey.jar --round 2027 --peers peers.json --out web \\",
      "      --server server-1=https://one.example --server server-2=https://two.example"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class WebCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private RoundOptions rounds;
  @Mixin private InputOptions inputs;

  @Option(
      names = "--peers",
      required = true,
      paramLabel = "F",
      description =
          "A peers file with the servers and the named receivers. Repeat it to join several.")
  private List<Path> peersFiles;

  @Option(
      names = "--server",
      paramLabel = "NAME=URL",
      description = "Where a server's intake is. Give it for each server.")
  private List<String> servers = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write: a new or empty one, or one that this command wrote.")
  private Path out;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = command.commandLine().getErr();
    Map<String, URI> urls = urls();
    Peers peers = PeersFiles.join(peersFiles);
    IdentityOptions.warnOfLookAlikes(peers, err);
    RoundProgram entry = program.load(err).forRounds();
    @Nullable Object[] arguments = inputs.read(entry.boundary(), Viewpoint.OUTSIDER, err);
    WebFolder folder = WebFolder.of(entry, rounds.name(), peers, arguments, urls);
    folder.write(out);
    command
        .commandLine()
        .getOut()
        .println(
            Json.text(Json.object("folder", out.toString(), "fingerprint", folder.fingerprint())));
    return Main.SUCCESS;
  }

  @SuppressWarnings("UnusedException") // Its message quotes the URL, which may hold a password.
  private Map<String, URI> urls() {
    Map<String, URI> urls = new LinkedHashMap<>();
    for (String server : servers) {
      String[] sides = server.split("=", 2);
      if (sides.length < 2 || sides[0].contains("/")) {
        throw new BadCall("--server takes NAME=URL, as in server-1=https://one.example.");
      }
      try {
        if (urls.put(sides[0], new URI(sides[1])) != null) {
          throw new BadCall("--server gives the URL of " + sides[0] + " twice.");
        }
      } catch (URISyntaxException e) {
        throw new BadCall("The URL of " + sides[0] + " cannot be read: " + e.getReason() + ".");
      }
    }
    return urls;
  }
}
