package org.haccle4j.internal.cli.compile;

import static org.haccle4j.internal.cli.shell.Json.object;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.haccle4j.internal.cli.shell.Json;
import org.haccle4j.internal.cli.shell.Problem;
import org.haccle4j.internal.cli.shell.Release;
import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.runtime.file.WholeFiles;

/** Problems as a SARIF 2.1.0 log, which code review tools show beside the source. */
final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private Sarif() {}

  static void write(List<Problem> problems, Path file) throws IOException {
    WholeFiles.replace(file, (Json.text(log(problems)) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  static Map<String, Object> log(List<Problem> problems) {
    List<?> rules =
        problems.stream().map(Problem::code).distinct().sorted().map(Sarif::rule).toList();
    Map<String, Object> driver =
        object("name", "haccle4j", "version", Release.version(), "rules", rules);
    Map<String, Object> run =
        object("tool", object("driver", driver), "columnKind", "utf16CodeUnits");
    run.put("results", problems.stream().map(Sarif::result).toList());
    return object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run));
  }

  private static Map<String, Object> rule(String code) {
    return object("id", code, "shortDescription", text(title(code)));
  }

  private static String title(String id) {
    return Arrays.stream(Code.values())
        .filter(code -> code.id().equals(id))
        .findFirst()
        .map(Sarif::title)
        .orElse("The source is not valid Java.");
  }

  private static String title(Code code) {
    return switch (code) {
      case LEAK -> "A secret can reach someone who may not learn it.";
      case SECRET_LENGTH -> "A secret decides a size.";
      case UNBOUNDED -> "A secret ends a loop or a recursion that has no bound.";
      case TOO_LARGE -> "The program passes a limit of the compiler.";
      case SECRET_BOUND -> "A bound depends on a secret.";
      case OWNER -> "An owner or a receiver is missing or wrong.";
      case UNSUPPORTED -> "A construct is not compiled.";
      case BACKEND -> "A back end was not written.";
      case SPEC -> "The build's set-up is wrong.";
      case INTERNAL -> "haccle4j has a defect.";
    };
  }

  private static Map<String, Object> result(Problem problem) {
    Map<String, Object> result = object("ruleId", problem.code(), "level", problem.level());
    result.put("message", text(problem.message()));
    Problem.Place place = problem.place();
    if (place != null) {
      result.put("locations", List.of(location(place)));
    }
    if (!problem.path().isEmpty()) {
      List<?> steps = problem.path().stream().map(Sarif::step).toList();
      result.put("codeFlows", List.of(object("threadFlows", List.of(object("locations", steps)))));
    }
    return result;
  }

  private static Map<String, Object> step(Problem.Step step) {
    Map<String, Object> location = location(step.place());
    location.put("message", text(step.text()));
    return object("location", location);
  }

  private static Map<String, Object> location(Problem.Place place) {
    Span span = place.span();
    Map<String, Object> region = object("startLine", span.line());
    if (span.column() > 0) {
      region.put("startColumn", span.column());
      region.put("endLine", span.endLine());
      region.put("endColumn", span.endColumn() + 1);
    }
    Map<String, Object> file = object("uri", uri(place.file()));
    return object("physicalLocation", object("artifactLocation", file, "region", region));
  }

  private static String uri(Path file) {
    return file.isAbsolute()
        ? file.toUri().toASCIIString()
        : StreamSupport.stream(file.spliterator(), false)
            .map(
                part ->
                    URLEncoder.encode(part.toString(), StandardCharsets.UTF_8).replace("+", "%20"))
            .collect(Collectors.joining("/"));
  }

  /** Single braces are SARIF's placeholders. */
  private static Map<String, Object> text(String text) {
    return object("text", text.replace("{", "{{").replace("}", "}}"));
  }
}
