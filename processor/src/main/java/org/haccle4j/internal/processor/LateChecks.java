package org.haccle4j.internal.processor;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.tools.StandardLocation;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.frontend.Translation;
import org.haccle4j.internal.processor.output.BuildRecord;
import org.haccle4j.internal.processor.output.Outputs;
import org.haccle4j.internal.processor.rewrite.Rewrite;

/** The checks of one class that come after its outputs are written. An error deletes those. */
final class LateChecks {
  private interface Step {
    void run() throws IOException;
  }

  private interface Check {
    void run(Collection<Rewrite> rewrites) throws IOException;
  }

  private final Build build;
  private final String name;
  private final BuildRecord.Item history;
  private final Span span;
  private boolean withdrawn;

  /** {@code span} is the class's, for an error that has no place of its own. */
  LateChecks(Build build, String name, BuildRecord.Item history, Span span) {
    this.build = build;
    this.name = name;
    this.history = history;
    this.span = span;
  }

  /**
   * Compares the circuits with the compiler's classes now, and again before it emits them.
   *
   * @param reread translates the class once more, with the members that tools have added by now
   */
  void confirm(
      Confirmation built, List<Translation.Constant> constants, Supplier<Translation> reread) {
    Check check =
        rewrites -> {
          built.checkCircuits(rewrites, this::refuse);
          UsedConstants.check(build, constants, span).forEach(this::refuse);
        };
    run(() -> check.run(build.rewrites().in(built.files())));
    if (!withdrawn) {
      run(() -> built.checkNames(reread, this::refuse));
    }
    beforeEmitting(built, check);
    build.host().emission().ifOnlyProcessed(() -> run(() -> built.postpone(history.written())));
  }

  /** Keeps the tree at this path up to date with rewrites that come after processing. */
  void watchShipped(Confirmation shipped, String path) {
    beforeEmitting(
        shipped,
        rewrites -> {
          URI tree = history.written().get(new Outputs.Name(StandardLocation.CLASS_OUTPUT, path));
          Optional<Path> file = Optional.ofNullable(tree).flatMap(Outputs::onDisk);
          if (file.isPresent()) {
            shipped.amendShipped(rewrites, file.get());
          }
        });
  }

  /** A rewrite that was refused explains why the compiler chose something else. */
  void misread(Finding finding) {
    if (!withdrawn) {
      refuse(finding);
    }
  }

  void withdraw() {
    withdrawn = true;
    try {
      build.history().withdraw(history);
    } catch (IOException e) {
      build.reporter().report(Failures.describe(e, name, span));
    }
  }

  private void beforeEmitting(Confirmation watched, Check check) {
    build.host().emission().beforeEmitting(watched.files(), found -> run(() -> check.run(found)));
  }

  /** A check that fails has confirmed nothing. */
  private void run(Step step) {
    try {
      step.run();
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      refuse(Failures.describe(e, name, span));
    }
  }

  private void refuse(Finding error) {
    build.reporter().report(error, span);
    withdraw();
  }
}
