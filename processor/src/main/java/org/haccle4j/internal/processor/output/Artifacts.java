package org.haccle4j.internal.processor.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Backends;
import org.haccle4j.internal.codegen.Expansion;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.codegen.cost.Units;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.io.HirText;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.processor.output.CappedFolder.Author;
import org.haccle4j.internal.processor.pipeline.Settings;
import org.haccle4j.internal.processor.report.Report;
import org.jspecify.annotations.Nullable;

/**
 * Writes an entry point's folder: its disclosure summary, its HIR, each back end's program and its
 * costs.
 */
public final class Artifacts {
  /** The most that a back end may write unasked, so that a large circuit keeps the build quick. */
  private static final int MOST_MEBIBYTES = 32;

  /** The most word operations that are unrolled unasked. */
  private static final long MOST_OPERATIONS = 500_000;

  private static final String DISCLOSURE = "disclosure.md";
  private static final String ASK_FOR_IT = " Name it in -Ahaccle.backends to write it anyway.";

  private final Settings settings;
  private final Folder folder;
  private final Span entryPoint;
  private final Consumer<Finding> report;
  private final Function<String, Optional<String>> sources;

  /** {@code sources} gives a file's text by its path, if the build has it. */
  public Artifacts(
      Settings settings,
      Folder folder,
      Span entryPoint,
      Function<String, Optional<String>> sources,
      Consumer<Finding> report) {
    this.sources = sources;
    this.settings = settings;
    this.folder = folder;
    this.entryPoint = entryPoint;
    this.report = report;
  }

  public void write(ShippedEntry entry) throws IOException {
    if (!(entry instanceof ShippedEntry.Closed closed)) {
      folder.write(DISCLOSURE, Disclosure.of(entry));
      return;
    }
    Author description = description(closed);
    description.writeTo(folder);
    Compilation compilation = Compilation.of(closed);
    List<String> asked = backendsFor(closed);
    boolean lowersAnyway =
        asked != null && asked.stream().anyMatch(name -> Backends.named(name).isPresent());
    CircuitSize size =
        lowersAnyway ? CircuitSize.lowered(compilation) : CircuitSize.of(compilation);
    boolean huge =
        asked == null
            && (!size.exact()
                || (compilation.isRolled() && size.gates() > CircuitSize.MOST_GATES)
                || Expansion.operations(compilation) > MOST_OPERATIONS);
    for (Backend backend : Backends.all()) {
      if (huge) {
        skipHuge(backend, compilation, size);
      } else if (asked == null) {
        writeIfItFits(backend, compilation, description);
      } else if (asked.contains(backend.name())) {
        writeOrRefuse(backend, compilation, description);
      }
    }
    List<String> shown = closed.spec().whyChosen().isEmpty() ? asked : null;
    new Report(Estimates.of(compilation, size, settings.costs().get(), shown), sources)
        .write(entry.boundary(), entryPoint, folder);
  }

  /** Null for all that fit. */
  private @Nullable List<String> backendsFor(ShippedEntry.Closed entry) {
    String named = entry.spec().backend();
    List<String> asked =
        settings.backends() == null && named != null ? List.of(named) : settings.backends();
    String doubt = entry.premises().doubt();
    if (doubt == null) {
      return asked;
    }
    // An engine's folder has no JVM to compare the constants with.
    if (asked != null && asked.stream().anyMatch(name -> Backends.named(name).isPresent())) {
      report.accept(Message.UNPROVEN.at(entryPoint, doubt));
    }
    return List.of();
  }

  /**
   * What shows a party what it is about to run. A back end's folder travels alone, so each has it.
   */
  private static Author description(ShippedEntry.Closed entry) throws IOException {
    Author author =
        files -> {
          files.write(DISCLOSURE, Disclosure.of(entry));
          try (Writer out = files.createText("circuit.hir")) {
            HirText.write(entry.hir(), out);
          }
        };
    CappedFolder once = new CappedFolder((long) MOST_MEBIBYTES << 20);
    return once.fill(author) ? once::copyTo : author;
  }

  private void writeOrRefuse(Backend backend, Compilation compilation, Author description)
      throws IOException {
    Optional<String> refusal = Engines.refusal(backend, compilation);
    if (refusal.isPresent()) {
      report.accept(Message.BACKEND.at(entryPoint, backend.name(), refusal.get()));
    } else {
      backend.write(compilation, folderOf(backend));
      description.writeTo(folderOf(backend));
    }
  }

  private void writeIfItFits(Backend backend, Compilation compilation, Author description)
      throws IOException {
    if (Engines.refusal(backend, compilation).isPresent()) {
      return;
    }
    CappedFolder draft = new CappedFolder((long) MOST_MEBIBYTES << 20);
    if (draft.fill(files -> backend.write(compilation, files))) {
      draft.copyTo(folderOf(backend));
      description.writeTo(folderOf(backend));
    } else {
      skip(backend, "its files would pass " + MOST_MEBIBYTES + " MiB." + ASK_FOR_IT);
    }
  }

  private void skipHuge(Backend backend, Compilation compilation, CircuitSize size) {
    String reason =
        "the circuit has about "
            + Units.count(Units.digits((double) size.gates(), 2).longValue())
            + " gates.";
    // Where the kernels are huge too, asking would lower them.
    Optional<String> refusal =
        size.exact() ? Expansion.refusal(backend, compilation) : Optional.empty();
    skip(backend, refusal.orElse(reason + ASK_FOR_IT));
  }

  private void skip(Backend backend, String reason) {
    report.accept(Message.BACKEND_SKIPPED.at(entryPoint, backend.name(), reason));
  }

  private Folder folderOf(Backend backend) {
    return path -> folder.create(backend.name() + "/" + path);
  }
}
