package org.haccle4j.internal.processor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.StandardLocation;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.codec.ProgramCodec;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.frontend.FrontEnd;
import org.haccle4j.internal.processor.frontend.Translation;
import org.haccle4j.internal.processor.output.Outputs;
import org.haccle4j.internal.processor.rewrite.MarkedProgram;
import org.haccle4j.internal.processor.rewrite.Objections;
import org.haccle4j.internal.processor.rewrite.PendingCircuit;
import org.haccle4j.internal.processor.rewrite.Rewrite;

/**
 * Holds one program to what the compiler emits. Other tools may rewrite a class before we read it,
 * in a later round or after the last one, so it looks at each of those times.
 */
final class Confirmation {
  private final Build build;
  private final Set<String> files = new TreeSet<>();
  private final Set<Rewrite> known = new LinkedHashSet<>();
  private final List<Boundary> entryPoints = new ArrayList<>();
  private Program program;

  Confirmation(Build build, FrontEnd frontEnd, Program source) {
    this.build = build;
    Stream.concat(
            source.methods().values().stream().map(MethodDef::span),
            source.classes().values().stream().map(ClassDef::span))
        .filter(span -> !span.inModel())
        .map(Span::file)
        .filter(file -> build.sources().text(file).isPresent())
        .forEach(files::add);
    known.addAll(build.rewrites().in(files));
    known.addAll(DeepStack.call(() -> frontEnd.redeclared(source)));
    program = MarkedProgram.of(source, known);
  }

  /** With a refusal in whatever was rewritten when it was read. */
  Program program() {
    return program;
  }

  Set<String> files() {
    return files;
  }

  /** Tells of a circuit that was made from the {@link #program}. */
  void built(Boundary entryPoint) throws IOException {
    entryPoints.add(entryPoint);
    Optional<Path> outdated = pendingFile(entryPoint);
    if (outdated.isPresent()) {
      Files.deleteIfExists(outdated.get());
    }
  }

  /** Reports what the circuits reach of these rewrites. */
  void checkCircuits(Collection<Rewrite> rewrites, Consumer<Finding> report) {
    List<Rewrite> news = rewrites.stream().filter(known::add).toList();
    for (Boundary entryPoint : entryPoints) {
      Objections.to(program, entryPoint, build.settings().limits(), news).forEach(report);
    }
  }

  /**
   * Reports where a name has come to mean an added member, as {@code size()} does in an inner class
   * that gets such a method.
   */
  void checkNames(Supplier<Translation> reread, Consumer<Finding> report) {
    if (entryPoints.isEmpty() || known.isEmpty()) {
      return;
    }
    Program fresh = reread.get().program();
    for (Boundary entryPoint : entryPoints) {
      if (fresh.methods().containsKey(entryPoint.method())) {
        Objections.inFlow(fresh, entryPoint).forEach(report);
      }
    }
  }

  /** Marks these rewrites in a shipped tree, for the modules that will call it. */
  void amendShipped(Collection<Rewrite> rewrites, Path tree) throws IOException {
    Program before = program;
    program = MarkedProgram.of(before, rewrites.stream().filter(known::add).toList());
    if (!program.equals(before)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      ProgramCodec.write(program, bytes);
      Files.write(tree, bytes.toByteArray());
    }
  }

  /** Leaves the check to the step that will emit the classes. */
  void postpone(Map<Outputs.Name, URI> written) throws IOException {
    Map<String, String> digests = new HashMap<>();
    for (String file : files) {
      digests.put(file, PendingCircuit.digest(build.sources().text(file).orElseThrow().text()));
    }
    for (Boundary entryPoint : entryPoints) {
      Outputs.Name name =
          new Outputs.Name(StandardLocation.CLASS_OUTPUT, EntryResource.path(entryPoint.name()));
      Optional<Path> resource = Optional.ofNullable(written.get(name)).flatMap(Outputs::onDisk);
      Optional<Path> file = pendingFile(entryPoint);
      if (resource.isPresent() && file.isPresent()) {
        new PendingCircuit(resource.get(), entryPoint, build.settings().limits(), program, digests)
            .write(file.get());
      }
    }
  }

  private Optional<Path> pendingFile(Boundary entryPoint) {
    return new Outputs.Name(StandardLocation.SOURCE_OUTPUT, PendingCircuit.path(entryPoint.name()))
        .find(build.environment().getFiler())
        .flatMap(Outputs::onDisk);
  }
}
