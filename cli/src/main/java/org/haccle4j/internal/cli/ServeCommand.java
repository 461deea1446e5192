package org.haccle4j.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.runtime.engine.Preview;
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

  @Option(
      names = "--refuse-unbound",
      description =
          "Leave out version 1 submissions, which do not name their receivers, even stored ones.")
  private boolean refuseUnbound;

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
      if (refuseUnbound) {
        server.refuseUnbound();
      }
      accept(server, summary, err);
      for (String sender : server.unbound()) {
        err.println(
            "warning: A submission of %s has version 1, and is unbound: it does not name its receivers. Check the peers file with its sender, or have it sealed again and give --refuse-unbound."
                .formatted(sender));
      }
      if (out != null) {
        ResultFolder results = new ResultFolder(out, served, round);
        // Before the round closes, so that a wrong path is found in time.
        results.prepare();
        RoundReport report = run(server, builder, err);
        summary.put("parties", report.parties());
        summary.put("leftOut", report.leftOut());
        summary.put("outdated", report.outdated());
        summary.put("results", results.write(report.results()));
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
        }
      } catch (RoundException e) {
        refused.put(file.toString(), String.valueOf(e.getMessage()));
        // A sender may choose the file's name.
        err.println("Left out " + ResultText.of(file.toString()) + ": " + e.getMessage());
      }
    }
    summary.put("accepted", accepted);
    summary.put("refused", refused);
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

  private RoundReport run(RoundServer server, Session.Builder builder, PrintWriter err) {
    Preview preview =
        (compilation, taken) -> {
          if (!network.namesEngine()) {
            EngineAdvice.give(compilation, taken, "every server must give", err);
          }
        };
    try (RunReport progress = reports.start(err, preview)) {
      progress.waiting();
      try (Session session = builder.observer(progress).connect()) {
        return server.run(session);
      }
    }
  }
}
