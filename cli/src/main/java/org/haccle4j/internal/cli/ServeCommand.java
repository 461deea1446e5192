package org.haccle4j.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.runtime.file.Folders;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.haccle4j.runtime.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One server of a round. */
@Command(
    name = "serve",
    description = {
      "Accepts submissions, closes the round with the other servers, computes, and writes a sealed result for each receiver. Prints as JSON who took part, and who was left out.",
      "After a crash, run it again at every server: the round finishes on the same submissions. The protocols are semi-honest."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j serve survey.jar --round 2027 --as server-1 --peers peers.json \\",
      "      --store state --inbox mail --out results"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
  private static final String RESULT = ".result";

  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private RoundOptions rounds;
  @Mixin private SessionOptions network;
  @Mixin private InputOptions publicInputs;
  @Mixin private ReportOptions reports;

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
      names = "--out",
      paramLabel = "DIR",
      description = "Where the sealed results go: a folder for this round alone.")
  private @Nullable Path out;

  @Option(names = "--accept-only", description = "Store the submissions, and leave the round open.")
  private boolean acceptOnly;

  @Override
  public Integer call() throws IOException {
    if (acceptOnly == (out != null)) {
      throw new BadCall("Give --out to close the round and compute, or else --accept-only.");
    }
    PrintWriter err = command.commandLine().getErr();
    Round round = rounds.as(network.self());
    Session.Builder builder = network.builder();
    Programs.Entry entry = program.load(err);
    RoundProgram served = entry.forRounds();
    @Nullable Object[] arguments =
        publicInputs.read(entry.shipped().boundary(), Viewpoint.OUTSIDER, err);
    Map<String, Object> summary = new LinkedHashMap<>();
    try (RoundServer server = served.serve(round, store, arguments)) {
      accept(server, summary, err);
      for (String sender : server.unbound()) {
        err.println(
            "warning: A submission of %s has version 1, and is unbound: it does not name its receivers. Check the peers file with its sender, or have it sealed again."
                .formatted(sender));
      }
      if (out != null) {
        // Before the round closes, so that a wrong path is found in time.
        Folders.create(out);
        Predicate<byte[]> foreign = bytes -> served.isResultOfAnother(round, bytes);
        requireNoOtherResults(out, foreign);
        RoundReport report = run(server, builder, err);
        summary.put("parties", report.parties());
        summary.put("leftOut", report.leftOut());
        summary.put("outdated", report.outdated());
        summary.put("results", write(report.results(), out, foreign));
      }
      summary.put("unbound", server.unbound());
    }
    command.commandLine().getOut().println(ResultText.of(summary));
    return Main.SUCCESS;
  }

  private void accept(RoundServer server, Map<String, Object> summary, PrintWriter err)
      throws IOException {
    Map<String, String> accepted = new LinkedHashMap<>();
    Map<String, String> refused = new LinkedHashMap<>();
    for (Path file : submissions()) {
      try {
        if (Files.isDirectory(file)) {
          throw new RoundException("It is a folder, which is read only if --inbox names it.");
        }
        if (WholeFiles.isDraft(file)) {
          throw new RoundException("It is the draft of a write that has not finished.");
        }
        accepted.put(file.toString(), server.accept(SealedFiles.read(file)));
      } catch (RoundException e) {
        refused.put(file.toString(), String.valueOf(e.getMessage()));
        // A sender may choose the file's name.
        err.println("Left out " + ResultText.of(file.toString()) + ": " + e.getMessage());
      }
    }
    summary.put("accepted", accepted);
    summary.put("refused", refused);
  }

  private List<Path> submissions() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path inbox : inboxes) {
      try (Stream<Path> below =
          Files.isDirectory(inbox) ? Files.list(inbox) : Stream.of(inbox.toRealPath())) {
        below
            .filter(path -> Files.isRegularFile(path) || isUnreadFolder(path))
            .sorted()
            .forEach(files::add);
      }
    }
    return files;
  }

  private boolean isUnreadFolder(Path path) {
    return Files.isDirectory(path)
        && inboxes.stream().map(Path::normalize).noneMatch(path.normalize()::equals);
  }

  /** A result's file is named for its receiver alone, so this round's would replace them. */
  private static void requireNoOtherResults(Path folder, Predicate<byte[]> foreign)
      throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + RESULT)) {
      for (Path file : files) {
        if (foreign.test(SealedFiles.read(file))) {
          throw inTheWay(file);
        }
      }
    }
  }

  private static BadCall inTheWay(Path file) {
    return new BadCall(
        file + " is a result of another round or program. Give --out a folder of its own.");
  }

  private RoundReport run(RoundServer server, Session.Builder builder, PrintWriter err) {
    try (RunReport progress = reports.start(err)) {
      progress.waiting();
      try (Session session = builder.observer(progress).connect()) {
        return server.run(session);
      }
    }
  }

  private static Map<String, String> write(
      Map<String, byte[]> results, Path folder, Predicate<byte[]> foreign) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Map.Entry<String, byte[]> result : results.entrySet()) {
      String plain = FileNames.of(result.getKey());
      Path file =
          folder.resolve((taken.add(plain) ? plain : FileNames.hashed(result.getKey())) + RESULT);
      if (!SealedFiles.write(file, result.getValue(), foreign.negate())) {
        throw inTheWay(file);
      }
      files.put(result.getKey(), file.toString());
    }
    return files;
  }
}
