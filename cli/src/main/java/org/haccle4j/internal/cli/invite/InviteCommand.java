package org.haccle4j.internal.cli.invite;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.input.CsvOptions;
import org.haccle4j.internal.cli.input.NameList;
import org.haccle4j.internal.cli.input.Typed;
import org.haccle4j.internal.cli.keys.IdentityOptions;
import org.haccle4j.internal.cli.keys.PeersFiles;
import org.haccle4j.internal.cli.round.UrlArguments;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.Json;
import org.haccle4j.internal.cli.shell.ResultText;
import org.haccle4j.internal.cli.survey.Invitations;
import org.haccle4j.internal.runtime.file.LockFile;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.keys.PeersFile;
import org.haccle4j.internal.runtime.round.Invitation;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Peers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Enrols clients who will have nothing but a link. */
@Command(
    name = "invite",
    description = {
      "Adds invited clients to a peers file, and writes a link for each to a CSV file that only you can read.",
      "Whoever has a link can answer as its client. The peers file gets public keys only."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j invite --role firm --names firms.csv --peers peers.json \\",
      "      --page https://survey.example/2027/ --out links.csv"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class InviteCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "NAME", description = "The clients' real names.")
  private List<String> typedNames = new ArrayList<>();

  @Option(
      names = "--names",
      paramLabel = "F",
      description =
          "Take the names from a text file, one a line, or from the column name of a CSV file. F#COLUMN chooses another, and - is standard input.")
  private @Nullable String namesFile;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Make up this many names, from the role and a number.")
  private @Nullable Integer count;

  @Option(
      names = "--role",
      required = true,
      paramLabel = "R",
      description = "Their group, or the party that one of them plays.")
  private String role;

  @Option(
      names = "--peers",
      required = true,
      paramLabel = "F",
      description = "The peers file, which is made if need be.")
  private Path peersFile;

  @Option(
      names = "--page",
      required = true,
      paramLabel = "URL",
      description = "Where the round's web folder will be: https, or http on this machine.")
  private String page;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "F",
      description = "The CSV file of names, roles and links. It must be new.")
  private Path out;

  @Option(
      names = "--replace",
      description =
          "Before the round closes, give new links to clients who are invited already. What they sent with the old ones no longer counts.")
  private boolean replaces;

  @Option(
      names = "--delimiter",
      paramLabel = "D",
      description = "Of the CSV file: comma, semicolon, tab, a sign, or none.")
  private List<String> delimiters = new ArrayList<>();

  @Option(names = "--header", paramLabel = "ROW", description = "Its header's row, or none.")
  private List<String> headers = new ArrayList<>();

  @Option(
      names = "--totals",
      paramLabel = "T",
      description = "For its rows that look like totals: keep or skip.")
  private List<String> totals = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Addresses.checkName(role);
    String address = UrlArguments.page("--page", page).toString();
    checkOut();
    List<String> given = givenNames();
    int invited;
    LockFile lock = LockFile.forUpdateOf(peersFile);
    try (lock) {
      invited = enrol(given, address, Files.exists(peersFile) ? PeersFiles.read(peersFile) : null);
    }
    err().println("Wrote the links to " + out + ". Give each to its client alone.");
    if (replaces) {
      err()
          .println(
              "Once the servers run with this peers file, the old links are void, and what was sent with them is left out. A named receiver's new link voids every submission, and needs a new web folder.");
    }
    ResultText.print(
        Json.object("invited", invited, "links", out.toString()), command.commandLine().getOut());
    return ExitStatus.SUCCESS;
  }

  private void checkOut() {
    if (out.toAbsolutePath().normalize().equals(peersFile.toAbsolutePath().normalize())) {
      throw new BadCall("The links and the peers file must be two files.");
    }
    if (Files.exists(out, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadCall(
          out + " exists, and may hold the only copy of some links. Give --out a new file.");
    }
  }

  /** Empty if they are to be made up. */
  private List<String> givenNames() throws IOException {
    if (Stream.of(!typedNames.isEmpty(), namesFile != null, count != null)
            .filter(given -> given)
            .count()
        != 1) {
      throw new BadCall("Give the clients in one way: as arguments, with --names or with --count.");
    }
    if (replaces && count != null) {
      throw new BadCall("--replace needs the names of those who get a new link.");
    }
    for (String name : typedNames) {
      if (Typed.isLikeAFileName(name)) {
        throw new BadCall(name + " looks like a file. To read names from it, give --names.");
      }
    }
    CsvOptions csv = new CsvOptions(delimiters, List.of(), headers, totals, List.of());
    List<String> names = namesFile == null ? typedNames : NameList.read(namesFile, csv, this::note);
    Invitations.checkDistinct(names);
    return names;
  }

  private int enrol(List<String> given, String address, @Nullable Peers old) throws IOException {
    List<String> taken = old == null ? List.of() : PeersFiles.names(old);
    Map<String, Client> clients = new LinkedHashMap<>();
    if (old != null) {
      old.clients().forEach(client -> clients.put(client.name(), client));
      IdentityOptions.warnOfLookAlikes(old, err());
    }
    List<String> names = count == null ? given : Invitations.numbered(role, count, taken);
    if (replaces) {
      names.forEach(name -> checkReplaceable(name, clients.get(name)));
    } else {
      checkNew(names, Set.copyOf(taken));
      Invitations.checkLooks(names, taken);
    }
    List<Invitation> invitations = Invitations.generate(names, role);
    // A replaced entry keeps its place, which decides its number in the group.
    invitations.forEach(invited -> clients.put(invited.client().name(), invited.client()));
    Peers joined = new Peers(old == null ? List.of() : old.all(), List.copyOf(clients.values()));
    byte[] entries = joined.toJson().getBytes(StandardCharsets.UTF_8);
    if (entries.length > PeersFile.MOST_MEBIBYTES << 20) {
      throw new BadCall(peersFile + " would pass " + PeersFile.MOST_MEBIBYTES + " MiB, the limit.");
    }
    // The links first: an entry without its link could never answer.
    WholeFiles.createSecret(out, Invitations.links(invitations, address, this::note));
    try {
      WholeFiles.replace(peersFile, entries);
    } catch (IOException e) {
      err().println("The links in " + out + " work only if " + peersFile + " has their entries.");
      throw e;
    }
    return names.size();
  }

  private void checkNew(List<String> names, Set<String> taken) {
    List<String> there = names.stream().filter(taken::contains).toList();
    if (!there.isEmpty()) {
      throw new BadCall(
          "%s has %s already%s. Nobody was invited. For a link that was lost, give --replace."
              .formatted(
                  peersFile,
                  there.get(0),
                  there.size() == 1 ? "" : ", and " + (there.size() - 1) + " more of these"));
    }
  }

  /** A slip in the name must not add a client, and leave the lost link working. */
  private void checkReplaceable(String name, @Nullable Client entry) {
    if (entry == null) {
      throw new BadCall(peersFile + " has no client " + name + ". Spell it as that file does.");
    }
    if (entry.sealingKey() != null) {
      throw new BadCall(
          name + " has a key of its own, and no link. To invite it, delete its entry.");
    }
    if (!entry.role().equals(role)) {
      throw new BadCall(name + " has the role " + entry.role() + ", and not " + role + ".");
    }
  }

  private void note(String text) {
    err().println("note: " + text);
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }
}
