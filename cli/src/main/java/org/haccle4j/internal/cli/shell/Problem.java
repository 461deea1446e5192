package org.haccle4j.internal.cli.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * A diagnostic of haccle4j or of javac.
 *
 * @param code such as {@code leak}, or {@link #JAVAC}
 * @param text without the code and the path
 * @param path for a leak, the steps from the secret's declaration to the sink
 */
public record Problem(
    Finding.Severity severity, String code, String text, @Nullable Place place, List<Step> path) {
  public static final String JAVAC = "javac";

  /**
   * Where a problem is.
   *
   * @param file relative to the working directory, if it lies below it
   * @param span its columns are 0 if only the line is known
   */
  public record Place(Path file, Span span) {
    @Override
    public String toString() {
      return file + ":" + span.line() + (span.column() > 0 ? ":" + span.column() : "");
    }
  }

  public record Step(Place place, String text) {}

  public boolean isError() {
    return severity == Finding.Severity.ERROR;
  }

  public String level() {
    return severity.name().toLowerCase(Locale.ROOT);
  }

  /** With its code, and each step of its path on a line. */
  public String message() {
    return (code.equals(JAVAC) ? "" : "[haccle:" + code + "] ")
        + text
        + path.stream()
            .map(step -> "\n  " + step.place() + ": " + step.text())
            .collect(Collectors.joining());
  }

  /** As compilers print it, which editors and terminals turn into a link. */
  public String render() {
    return (place == null ? "" : place + ": ") + level() + ": " + message();
  }
}
