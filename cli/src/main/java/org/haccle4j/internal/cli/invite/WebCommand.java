package org.haccle4j.internal.cli.invite;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.haccle4j.internal.cli.http.TrustedHttp;
import org.haccle4j.internal.cli.keys.IdentityOptions;
import org.haccle4j.internal.cli.keys.PeersFiles;
import org.haccle4j.internal.cli.program.EntryOptions;
import org.haccle4j.internal.cli.round.RoundOptions;
import org.haccle4j.internal.cli.round.UrlArguments;
import org.haccle4j.internal.cli.run.InputOptions;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.Json;
import org.haccle4j.internal.cli.web.ServedFolder;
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
      "Writes a round's web folder, or checks a page that is served.",
      "It takes the public inputs, and prints the folder's fingerprint. The folder holds no secret."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j web survey.jar --round 2027 --peers peers.json --out web \\",
      "      --server server-1=https://one.example --server server-2=https://two.example"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class WebCommand implements Callable<Integer> {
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
      paramLabel = "DIR",
      description = "The folder to write: a new or empty one, or one that this command wrote.")
  private @Nullable Path out;

  @Option(
      names = "--check",
      paramLabel = "URL",
      description =
          "Writes nothing, and compares the page at this address with what it would write. Leave out a link's # and all after it.")
  private @Nullable String page;

  @Option(
      names = "--trust",
      paramLabel = "F",
      description =
          "For --check: the certificates to trust, in PEM, in place of those that Java trusts.")
  private @Nullable Path trusted;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if ((out == null) == (page == null)) {
      throw new BadCall("Give either --out DIR to write the folder, or --check URL.");
    }
    PrintWriter err = command.commandLine().getErr();
    URI served = page == null ? null : UrlArguments.page("--check", page);
    Map<String, URI> urls = UrlArguments.forPage(servers);
    Peers peers = PeersFiles.join(peersFiles);
    IdentityOptions.warnOfLookAlikes(peers, err);
    RoundProgram entry = program.load(err).forRounds();
    @Nullable Object[] arguments = inputs.read(entry.boundary(), Viewpoint.OUTSIDER, err);
    WebFolder folder = WebFolder.of(entry, rounds.name(), peers, arguments, urls);
    if (served != null) {
      check(folder, served, err);
    } else if (out != null) {
      folder.write(out);
    }
    String written = out == null ? null : out.toString();
    command
        .commandLine()
        .getOut()
        .println(
            Json.text(
                Json.object("folder", written, "page", page, "fingerprint", folder.fingerprint())));
    return ExitStatus.SUCCESS;
  }

  private void check(WebFolder folder, URI served, PrintWriter err)
      throws IOException, InterruptedException {
    List<String> differences =
        new ServedFolder(TrustedHttp.client(trusted), served).differencesFrom(folder);
    differences.forEach(difference -> err.println("error: " + difference));
    if (!differences.isEmpty()) {
      throw new BadCall(
          "This is not the page of this round. It has been changed, or was written by another release or from another program, round, peers file, public input or server's URL.");
    }
    err.println(
        "note: Every file is as expected. A server can still send a browser other files than it sent now.");
  }
}
