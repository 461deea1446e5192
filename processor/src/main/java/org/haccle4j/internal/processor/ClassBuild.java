package org.haccle4j.internal.processor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.haccle4j.internal.harpoon.codec.ProgramCodec;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.Libraries;
import org.haccle4j.internal.harpoon.ship.Origins;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.frontend.Bystanders;
import org.haccle4j.internal.processor.frontend.FrontEnd;
import org.haccle4j.internal.processor.frontend.SourceFile;
import org.haccle4j.internal.processor.frontend.Translation;
import org.haccle4j.internal.processor.host.Mentions;
import org.haccle4j.internal.processor.output.Artifacts;
import org.haccle4j.internal.processor.output.BuildRecord;
import org.haccle4j.internal.processor.output.Outputs;
import org.haccle4j.internal.processor.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * Takes one top-level class from source to its outputs. A failure ends one entry point, or at most
 * this class. Only analysis runs on another thread: Eclipse lets no other thread write files.
 */
final class ClassBuild {
  /** A step that may fail. */
  private interface Step {
    void run() throws IOException;
  }

  /** What writes a resource. */
  private interface Encoder {
    void write(OutputStream out) throws IOException;
  }

  private final Build build;
  private final Elements elements;
  private final String name;
  private final BuildRecord.Item history;
  private final Facades facades;
  private final LateChecks lateChecks;

  /** What counts only if the Java compiler accepts the class: broken code explains it otherwise. */
  private final List<Finding> doubts = new ArrayList<>();

  private List<Translation.Constant> constants = List.of();
  private @Nullable Confirmation circuits;
  private Span span;
  private boolean waiting = true;
  private boolean ships;

  ClassBuild(Build build, String name, SourceFile source) {
    this.build = build;
    this.name = name;
    elements = build.environment().getElementUtils();
    history = build.history().restart(name, source);
    facades = new Facades(build);
    span = new Span(source.path(), 1, 1, 1, 1);
    lateChecks = new LateChecks(build, name, history, span);
  }

  /** Compiles the class, unless that is done or a type is missing that a later round may bring. */
  void advance(FrontEnd frontEnd) {
    TypeElement type = elements.getTypeElement(name);
    if (waiting && type != null) {
      waiting = false;
      doubts.clear();
      attempt(span, () -> compile(type, frontEnd));
      if (!waiting || facades.knowsEveryParty(type)) {
        attempt(span, () -> facades.write(type, span));
      }
    }
  }

  /** In the last round, when the library's code can see every generated class. */
  void finish(FrontEnd frontEnd) {
    TypeElement type = elements.getTypeElement(name);
    if (type == null) {
      return;
    }
    attempt(span, () -> facades.write(type, span));
    if (circuits != null) {
      lateChecks.confirm(circuits, constants, () -> DeepStack.call(() -> frontEnd.translate(type)));
    }
    if (ships && !build.reporter().hasErrors()) {
      attempt(span, () -> ship(type, frontEnd));
    }
    if (doubts.isEmpty()) {
      return;
    }
    history.fail();
    boolean held = build.host().ifAccepted(type, () -> doubts.forEach(this::report));
    if (!waiting && (!held || build.reporter().hasErrors())) {
      doubts.forEach(this::report);
    }
  }

  private void compile(TypeElement type, FrontEnd frontEnd) {
    Translation translation = DeepStack.call(() -> frontEnd.translate(type));
    translation.sources().forEach(history::read);
    facades.readParties(type, translation.program());
    if (translation.incomplete()) {
      waiting = true;
      doubts.addAll(translation.findings());
      if (doubts.stream().noneMatch(Finding::isError)) {
        doubts.add(Message.UNREAD.at(span, name));
      }
      return;
    }
    Program program = translation.program();
    translation.findings().forEach(this::report);
    build.host().crossCheck(translation.choices(), lateChecks::misread);
    constants = translation.constants();
    Confirmation confirmation = new Confirmation(build, frontEnd, program);
    circuits = confirmation;
    ships = !translation.secretMethods().isEmpty() || Mentions.inDeclarations(type);

    Set<MethodId> methods = new LinkedHashSet<>(translation.entryPoints());
    methods.addAll(translation.secretMethods());
    for (MethodId method : methods) {
      span = program.method(method).span();
      if (translation.entryPoints().contains(method)) {
        attempt(
            span, () -> compileEntryPoint(type, confirmation, translation.bystanders(), method));
      } else {
        attempt(span, () -> checkAlone(program, method));
      }
    }
  }

  private void compileEntryPoint(
      TypeElement type, Confirmation confirmation, Bystanders bystanders, MethodId method)
      throws IOException {
    Program program = confirmation.program();
    Optional<Finding> refusal = facades.refusal(type, method, span);
    refusal.ifPresent(this::report);
    ShippedEntry entry =
        analyse(found -> Pipeline.compile(program, bystanders, method, build.settings(), found))
            .orElse(null);
    if (entry == null || refusal.isPresent()) {
      return;
    }
    build.specSource().ifPresent(history::read);
    String entryName = entry.boundary().name();
    writeResource(type, EntryResource.path(entryName), out -> EntryResource.write(entry, out));
    outputs(type).classes().write(Origins.path(entryName), Origins.list(program));
    confirmation.built(entry.boundary());
    Map<String, byte[]> libraries = build.sources().librariesOf(program);
    if (!libraries.isEmpty()) {
      outputs(type).classes().write(Libraries.stampPath(entryName), Libraries.stamp(libraries));
    }
    if (build.settings().writesArtifacts()) {
      new Artifacts(
              build.settings(),
              outputs(type).artifactsOf(entryName),
              span,
              path -> build.sources().text(path).map(file -> file.text().toString()),
              this::report)
          .write(entry);
    }
  }

  private void checkAlone(Program program, MethodId method) {
    analyse(
        found -> {
          Pipeline.checkAlone(program, method, found);
          return method;
        });
  }

  private void ship(TypeElement type, FrontEnd frontEnd) throws IOException {
    Program library = DeepStack.call(() -> frontEnd.library(type));
    library.methods().values().stream()
        .map(method -> method.span().file())
        .distinct()
        .forEach(file -> build.sources().text(file).ifPresent(history::read));
    Confirmation shipped = new Confirmation(build, frontEnd, library);
    String path = Libraries.treePath(name);
    writeResource(type, path, out -> ProgramCodec.write(shipped.program(), out));
    lateChecks.watchShipped(shipped, path);
  }

  /** Deletes what this build wrote for the class. */
  void withdraw() {
    lateChecks.withdraw();
  }

  /** Runs a step on a deep stack, and reports what it found even if it then fails. */
  private <T> T analyse(Function<Consumer<Finding>, T> step) {
    List<Finding> found = new ArrayList<>();
    try {
      return DeepStack.call(() -> step.apply(found::add));
    } finally {
      found.forEach(this::report);
    }
  }

  private void writeResource(TypeElement type, String path, Encoder encoder) throws IOException {
    ByteArrayOutputStream encoded = DeepStack.call(() -> encode(encoder));
    try (OutputStream out = outputs(type).classes().create(path)) {
      encoded.writeTo(out);
    }
  }

  private static ByteArrayOutputStream encode(Encoder encoder) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      encoder.write(bytes);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    return bytes;
  }

  private Outputs outputs(TypeElement type) {
    return new Outputs(build.environment().getFiler(), type, history::wrote);
  }

  private void attempt(Span where, Step step) {
    try {
      step.run();
    } catch (IOException
        | RuntimeException
        | AssertionError
        | VirtualMachineError
        | LinkageError e) {
      Finding failure = Failures.describe(e, name, where);
      if (failure.message() == Message.CRASH) {
        doubts.add(failure);
      } else {
        report(failure);
      }
    }
  }

  private void report(Finding finding) {
    if (finding.isError()) {
      history.fail();
    }
    build.reporter().report(finding, span);
  }
}
