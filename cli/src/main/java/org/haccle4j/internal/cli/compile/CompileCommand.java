package org.haccle4j.internal.cli.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.program.SourceBuild;
import org.haccle4j.internal.cli.program.SourceOptions;
import org.haccle4j.internal.cli.run.RunReport;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.Json;
import org.haccle4j.internal.cli.shell.Problem;
import org.haccle4j.internal.cli.shell.ProgramRefused;
import org.haccle4j.internal.codegen.cost.ModelEstimator;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.output.Artifacts;
import org.haccle4j.internal.processor.pipeline.Settings;
import org.haccle4j.internal.processor.spec.OpenLengths;
import org.haccle4j.internal.runtime.entry.Compilations;
import org.haccle4j.internal.runtime.file.Folders;
import org.haccle4j.internal.runtime.file.Links;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.statics.StaticsGuard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What a build writes, without a build tool. */
@Command(
    name = "compile",
    description = {
      "Writes what a build writes, and lists the entry points as JSON.",
      "DIR gets the facades, each entry point's folder under haccle, and the class files under classes."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j compile Auction.java --out build --backends bristol --size bids=100"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CompileCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private SourceOptions files;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to.")
  private Path out;

  @Option(
      names = "--backends",
      split = ",",
      paramLabel = "NAME",
      description = "The back ends to write; by default, all that fit.")
  private List<String> backends = new ArrayList<>();

  @Option(names = "--spec", paramLabel = "F", description = "The security specification.")
  private @Nullable Path spec;

  @Option(
      names = "--size",
      split = ",",
      paramLabel = "NAME=N",
      description = "The length of an array that has no @Length; rows[] for that of each row.")
  private Map<String, Integer> sizes = new LinkedHashMap<>();

  @Override
  public Integer call() throws IOException {
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new BadCall("--out names a folder, and " + out + " is a file.");
    }
    // Old outputs are also read and deleted there.
    Links.refuseFrom(out.resolve("haccle"));
    List<String> names = files.hasSource() ? fromSource() : fromJars();
    List<?> entries =
        names.stream()
            .map(
                name ->
                    Json.object(
                        "name",
                        name,
                        "folder",
                        Files.isDirectory(folderOf(name)) ? folderOf(name).toString() : null))
            .toList();
    command.commandLine().getOut().println(Json.text(Json.object("entryPoints", entries)));
    return ExitStatus.SUCCESS;
  }

  private List<String> fromSource() throws IOException {
    Map<String, String> options = options();
    if (spec != null) {
      options.put(Settings.PREFIX + "spec", spec.toString());
    }
    if (!sizes.isEmpty()) {
      options.put(
          Settings.PREFIX + "sizes",
          sizes.entrySet().stream()
              .map(size -> size.getKey() + "=" + size.getValue())
              .collect(Collectors.joining(",")));
    }
    var unused = files.processorOptions(options);
    Links.refuseFrom(out.resolve("classes"));
    Path classes = Folders.create(out.resolve("classes"));
    ProgramRefused.unlessClean(
        SourceBuild.run(files, options, classes, out), command.commandLine().getErr());
    return Programs.below(classes).names();
  }

  /** A jar has its facades and circuits, so only the back ends are left to write. */
  private List<String> fromJars() throws IOException {
    if (spec != null) {
      throw new BadCall("A jar is compiled already, with its spec. --spec needs its source.");
    }
    Settings settings = Settings.parse(files.processorOptions(options()), ignored -> {});
    Programs programs = Programs.in(files.jars());
    List<Problem> problems = new ArrayList<>();
    for (String name : programs.names()) {
      Consumer<Finding> report =
          finding ->
              problems.add(
                  new Problem(
                      finding.severity(),
                      finding.code().id(),
                      name + ": " + finding.text(),
                      null,
                      List.of()));
      new Artifacts(
              settings,
              path -> WholeFiles.replacingIn(out, folderOf(name).resolve(path)),
              new Span(name, 1, 1, 1, 1),
              path -> Optional.empty(),
              report)
          .write(sized(programs.entry(name).shipped(), settings));
    }
    ProgramRefused.unlessClean(problems, command.commandLine().getErr());
    return programs.names();
  }

  private ShippedEntry sized(ShippedEntry entry, Settings settings) {
    if (Dimension.allOf(entry.boundary()).stream()
        .noneMatch(dimension -> dimension.isOpen() && sizes.containsKey(dimension.key()))) {
      return entry;
    }
    Compilations.Ready ready =
        new Compilations(entry, new ModelEstimator(settings.costs()), StaticsGuard.WITHOUT_CLASSES)
            .ready(new Sizes(sizes, Map.of()));
    RunReport.warn(ready.compilation(), command.commandLine().getErr());
    return ready.compilation().toShip(OpenLengths.fix(entry.boundary(), sizes), ready.premises());
  }

  private Map<String, String> options() {
    sizes.forEach(
        (name, size) -> {
          if (size < 0) {
            throw new BadCall("--size " + name + " cannot be negative.");
          }
        });
    Map<String, String> options = new HashMap<>();
    if (!backends.isEmpty()) {
      options.put(Settings.PREFIX + "backends", String.join(",", backends));
    }
    return options;
  }

  private Path folderOf(String entryName) {
    return out.resolve("haccle").resolve(entryName);
  }
}
