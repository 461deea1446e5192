package org.haccle4j.internal.cli.keys;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.runtime.keys.LookAlikes;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The arguments that say who this is, and who the others are. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class IdentityOptions {
  @Spec private CommandSpec command;

  @Option(
      names = "--as",
      required = true,
      paramLabel = "NAME",
      description =
          "Who this is in the peers file: alice, or bidder0 for a member of a group; in a round, a server or a client.")
  private String name;

  @Option(
      names = "--peers",
      required = true,
      paramLabel = "F",
      description = "The peers file. Repeat it to join several.")
  private List<Path> peersFiles;

  @Option(
      names = "--key",
      paramLabel = "F",
      description = "The key file; by default the one that keys writes for this name.")
  private @Nullable Path keyFile;

  private @Nullable Peers joined;

  public String name() {
    return name;
  }

  public Peers peers() throws IOException {
    if (joined == null) {
      joined = PeersFiles.join(peersFiles);
      warnOfLookAlikes(joined, command.commandLine().getErr());
    }
    return joined;
  }

  public static void warnOfLookAlikes(Peers peers, PrintWriter err) {
    for (String warning : LookAlikes.among(PeersFiles.names(peers))) {
      err.println("warning: " + warning + " Check that the peers file should have both.");
    }
  }

  public Identity identity() throws IOException {
    Path key = KeysCommand.keyFile(name, keyFile);
    if (!Files.exists(key)) {
      throw new BadCall(
          "There is no key file "
              + key
              + ". Name yours with --key, or make one with the keys command.");
    }
    return KeysCommand.read(name, key);
  }
}
