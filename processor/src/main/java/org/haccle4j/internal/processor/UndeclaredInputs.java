package org.haccle4j.internal.processor;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import javax.tools.StandardLocation;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.processor.host.CompilationEnd;
import org.haccle4j.internal.processor.host.Sources;

/**
 * A build tool sees only the name of the spec file, so after a change to it the tool skips the
 * compiler and keeps circuits with the old spec. Maven is made to compile again. Gradle goes by
 * content and cannot be, so its user is warned.
 */
final class UndeclaredInputs {
  private final Build build;

  private UndeclaredInputs(Build build) {
    this.build = build;
  }

  static void guard(Build build) {
    List<String> options = build.settings().undeclared();
    if (!options.isEmpty() && !build.history().items().isEmpty()) {
      new UndeclaredInputs(build).guard(options);
    }
  }

  private void guard(List<String> options) {
    if (isCalledBy("org.gradle.api.internal.tasks.compile.")) {
      for (String option : options) {
        build.reporter().report(Message.UNDECLARED_INPUT.at(Sources.NOWHERE, option, option));
      }
    } else if (isCalledBy("org.apache.maven.plugin.compiler.") || isForkedByMaven()) {
      build.history().items().values().forEach(item -> leaveStale(item.file()));
    }
  }

  private static boolean isCalledBy(String tool) {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().startsWith(tool)));
  }

  private boolean isForkedByMaven() {
    return output("any")
        .map(Path::getParent)
        .filter(classes -> Files.isDirectory(classes.resolveSibling("maven-status")))
        .isPresent();
  }

  /** Maven compiles again if a class file is older than its source. */
  private void leaveStale(String sourcePath) {
    Path source = build.sources().location(sourcePath).flatMap(UndeclaredInputs::file).orElse(null);
    Path compiled = output(sourcePath.replaceFirst("\\.java$", ".class")).orElse(null);
    if (source != null && compiled != null) {
      CompilationEnd.then(build.environment(), () -> dateBefore(compiled, source));
    }
  }

  private void dateBefore(Path compiled, Path source) {
    try {
      if (Files.exists(compiled)) {
        // Some file systems count in steps of two seconds.
        Files.setLastModifiedTime(
            compiled, FileTime.from(Files.getLastModifiedTime(source).toInstant().minusSeconds(2)));
      }
    } catch (IOException e) {
      build.reporter().report(Message.CANNOT_WRITE.at(Sources.NOWHERE, source, e));
    }
  }

  private Optional<Path> output(String path) {
    try {
      return file(
          build
              .environment()
              .getFiler()
              .getResource(StandardLocation.CLASS_OUTPUT, "", path)
              .toUri());
    } catch (IOException | IllegalArgumentException none) {
      return Optional.empty();
    }
  }

  private static Optional<Path> file(URI uri) {
    return "file".equals(uri.getScheme()) ? Optional.of(Path.of(uri)) : Optional.empty();
  }
}
