package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.Json;
import org.haccle4j.internal.cli.shell.ResultText;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The arguments of a round's server that say where it keeps submissions, and where it finds more.
 */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StoreOptions {
  @Option(
      names = "--store",
      required = true,
      paramLabel = "DIR",
      description =
          "Where this server keeps what it accepted, and that a round is closed. Keep it.")
  private Path store;

  @Option(
      names = "--inbox",
      paramLabel = "PATH",
      description = "A submission, or a folder of them. It is only read.")
  private List<Path> inboxes = new ArrayList<>();

  @Option(
      names = "--refuse-unbound",
      description =
          "Leave out version 1 submissions, which do not name their receivers, even stored ones.")
  private boolean refuseUnbound;

  private final Map<String, String> accepted = new LinkedHashMap<>();
  private final Map<String, String> refused = new LinkedHashMap<>();
  private final Set<String> warnedOf = new HashSet<>();

  Path folder() {
    return store;
  }

  /** Gives the server what the inboxes hold now. A later call does not repeat a warning. */
  void takeIn(RoundServer server, PrintWriter err) throws IOException {
    if (refuseUnbound) {
      server.refuseUnbound();
    }
    List<Path> files = submissions();
    int firstPass = files.size();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      try {
        byte[] submission = read(file);
        if (i < firstPass && RoundProgram.isUnbound(submission)) {
          // Last, so that one which another file voids is not listed as accepted.
          files.add(file);
        } else {
          accepted.put(file.toString(), server.accept(submission));
          refused.remove(file.toString());
        }
      } catch (RoundException e) {
        String reason = String.valueOf(e.getMessage());
        if (!reason.equals(refused.put(file.toString(), reason))) {
          // A sender may choose the file's name.
          err.println("Left out " + ResultText.of(file.toString()) + ": " + reason);
        }
      }
    }
    for (String sender : server.unbound()) {
      if (warnedOf.add(sender)) {
        err.println(
            "warning: A submission of %s has version 1, and is unbound: it does not name its receivers. Check the peers file with its sender, or have it sealed again and give --refuse-unbound."
                .formatted(sender));
      }
    }
  }

  /** What a server prints at its end. {@code results} has each receiver's file. */
  Map<String, Object> summary(
      RoundServer server, @Nullable RoundReport report, @Nullable Map<String, String> results) {
    Map<String, Object> summary = Json.object("accepted", accepted, "refused", refused);
    if (report != null) {
      summary.put("parties", report.parties());
      summary.put("leftOut", report.leftOut());
      summary.put("outdated", report.outdated());
    }
    summary.putAll(Json.object("results", results, "unbound", server.unbound()));
    return summary;
  }

  private static byte[] read(Path file) throws IOException {
    if (Files.isSymbolicLink(file)) {
      throw new RoundException("It is a symbolic link, which is read only if --inbox names it.");
    }
    if (Files.isDirectory(file)) {
      throw new RoundException("It is a folder, which is read only if --inbox names it.");
    }
    if (WholeFiles.isDraft(file)) {
      throw new RoundException("It is the draft of a write that has not finished.");
    }
    return SealedFiles.read(file);
  }

  private List<Path> submissions() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path inbox : inboxes) {
      try (Stream<Path> below =
          Files.isDirectory(inbox) ? Files.list(inbox) : Stream.of(inbox.toRealPath())) {
        below.filter(this::isListed).sorted().forEach(files::add);
      }
    }
    return files;
  }

  /** A folder or a link is listed to be refused, unless it is an inbox itself. */
  private boolean isListed(Path path) {
    return (Files.isDirectory(path) || Files.isSymbolicLink(path))
        ? inboxes.stream().map(Path::normalize).noneMatch(path.normalize()::equals)
        : Files.isRegularFile(path);
  }
}
