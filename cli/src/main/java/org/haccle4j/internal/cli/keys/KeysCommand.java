package org.haccle4j.internal.cli.keys;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.FileNames;
import org.haccle4j.internal.cli.shell.ResultText;
import org.haccle4j.internal.runtime.file.LockFile;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.keys.LookAlikes;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A party's TLS identity, and its entry for the peers file. */
@Command(
    name = "keys",
    description = {
      "Makes a party's TLS key, and prints its entry for the peers file.",
      "The key file is secret. One that exists is used again, and never replaced."
    },
    footer = {
      "",
      "Examples:",
      "  haccle4j keys --as alice --address 192.0.2.1:7000 --peers peers.json",
      "  haccle4j keys --as 'Acme Ltd' --role employer --peers peers.json"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class KeysCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(
      names = "--as",
      required = true,
      paramLabel = "PARTY",
      description =
          "Its name in the program, such as alice or bidder0; a server's name in the spec; or a client's real name.")
  private String party;

  @Option(names = "--address", paramLabel = "HOST:PORT", description = "Where the others reach it.")
  private @Nullable String address;

  @Option(
      names = "--role",
      paramLabel = "R",
      description = "For a client of a round, in place of --address: its party or its group.")
  private @Nullable String role;

  @Option(names = "--key", paramLabel = "F", description = "The key file; PARTY.key by default.")
  private @Nullable Path keyFile;

  @Option(
      names = "--peers",
      paramLabel = "F",
      description = "Also put the entry into this peers file, which is made if need be.")
  private @Nullable Path peersFile;

  static Path keyFile(String party, @Nullable Path chosen) {
    Addresses.checkRealName(party);
    return chosen == null ? Path.of(FileNames.of(party) + ".key") : chosen;
  }

  static Identity read(String party, Path file) throws IOException {
    Identity identity = Identity.read(file);
    if (!identity.name().equals(party)) {
      throw new BadCall(file + " is the key of " + identity.name() + ", and not of " + party + ".");
    }
    return identity;
  }

  @Override
  public Integer call() throws IOException {
    if ((address == null) == (role == null)) {
      throw new BadCall("Give --address for a party or a server, or else --role for a client.");
    }
    Path file = keyFile(party, keyFile);
    if (peersFile != null
        && peersFile.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
      throw new BadCall("The key file and the peers file must be two files.");
    }
    String entry;
    if (peersFile == null) {
      entry = enrol(file, null);
    } else {
      LockFile lock = LockFile.forUpdateOf(peersFile);
      try (lock) {
        entry = enrol(file, Files.exists(peersFile) ? PeersFiles.read(peersFile) : null);
      }
    }
    command.commandLine().getOut().println(ResultText.inAscii(entry));
    return ExitStatus.SUCCESS;
  }

  private String enrol(Path file, @Nullable Peers old) throws IOException {
    PrintWriter err = command.commandLine().getErr();
    if (old != null) {
      Optional<String> twin = LookAlikes.ofNew(party, PeersFiles.names(old));
      if (twin.isPresent()) {
        throw new BadCall(
            twin.get() + " Spell it as " + peersFile + " does, or take another name.");
      }
      IdentityOptions.warnOfLookAlikes(old, err);
    }
    // Release 0.1.0 left an empty file where it failed to write a key.
    if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.size(file) == 0) {
      Files.delete(file);
    }
    boolean exists = Files.exists(file);
    Identity identity = exists ? read(party, file) : Identity.generate(party);
    List<Peer> peers = new ArrayList<>(old == null ? List.of() : old.all());
    List<Client> clients = new ArrayList<>(old == null ? List.of() : old.clients());
    String entry =
        address != null
            ? join(peers, identity.peerAt(address), Peer::name, Peer::key).toJson()
            : join(
                    clients,
                    identity.clientIn(Objects.requireNonNull(role)),
                    Client::name,
                    Client::key)
                .toJson();
    Peers joined = new Peers(peers, clients);
    if (!exists) {
      identity.write(file);
    }
    err.println((exists ? "Used the key in " : "Wrote a key to ") + file + ". Keep it secret.");
    if (peersFile != null) {
      WholeFiles.replace(peersFile, joined.toJson().getBytes(StandardCharsets.UTF_8));
    }
    return entry;
  }

  /**
   * An entry with the same key takes the new address or role. Another key is never dropped unasked.
   */
  private <T> T join(
      List<T> entries, T entry, Function<T, String> name, Function<T, @Nullable PublicKey> key) {
    int place = entries.stream().map(name).toList().indexOf(party);
    if (place < 0) {
      entries.add(entry);
    } else if (!Objects.equals(key.apply(entries.set(place, entry)), key.apply(entry))) {
      throw new BadCall(
          peersFile
              + " has another key for "
              + party
              + ". Name its key file with --key, or delete that entry.");
    }
    return entry;
  }
}
