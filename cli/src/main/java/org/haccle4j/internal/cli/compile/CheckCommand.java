package org.haccle4j.internal.cli.compile;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.haccle4j.internal.cli.program.SourceBuild;
import org.haccle4j.internal.cli.program.SourceOptions;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.Json;
import org.haccle4j.internal.cli.shell.Problem;
import org.haccle4j.internal.cli.shell.Scratch;
import org.haccle4j.internal.processor.pipeline.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Every diagnostic of a build, with none of its files. */
@Command(
    name = "check",
    description =
        "Reports every diagnostic: as text on standard error, as JSON on standard output.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private SourceOptions program;

  @Option(
      names = "--sarif",
      paramLabel = "OUT",
      description = "Also write SARIF 2.1.0 to this file.")
  private @Nullable Path sarif;

  @Option(
      names = "--spec",
      paramLabel = "F",
      description = "The security specification to check the source with.")
  private @Nullable Path spec;

  @Override
  public Integer call() throws IOException {
    if (sarif != null
        && (sarif.toString().endsWith(".java") || sarif.toString().endsWith(".jar"))) {
      throw new BadCall("--sarif names the report to write, which would overwrite " + sarif + ".");
    }
    Map<String, String> options = new HashMap<>(Map.of(Settings.PREFIX + "backends", Settings.JVM));
    if (spec != null) {
      options.put(Settings.PREFIX + "spec", spec.toString());
    }
    List<Problem> problems;
    try (Scratch scratch = Scratch.create()) {
      problems = SourceBuild.run(program, options, scratch.folder(), scratch.folder());
    }
    PrintWriter err = command.commandLine().getErr();
    problems.forEach(problem -> err.println(problem.render()));
    if (sarif != null) {
      Sarif.write(problems, sarif);
    }
    long errors = problems.stream().filter(Problem::isError).count();
    List<?> diagnostics = problems.stream().map(CheckCommand::json).toList();
    command
        .commandLine()
        .getOut()
        .println(Json.text(Json.object("errors", errors, "diagnostics", diagnostics)));
    return errors == 0 ? ExitStatus.SUCCESS : ExitStatus.PROGRAM_ERROR;
  }

  private static Map<String, Object> json(Problem problem) {
    Map<String, Object> json = Json.object("level", problem.level(), "code", problem.code());
    Problem.Place place = problem.place();
    if (place != null) {
      json.put("file", place.file().toString());
      json.put("line", place.span().line());
      if (place.span().column() > 0) {
        json.put("column", place.span().column());
      }
    }
    json.put("message", problem.message());
    return json;
  }
}
