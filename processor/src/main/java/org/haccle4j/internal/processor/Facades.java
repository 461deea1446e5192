package org.haccle4j.internal.processor;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.BoundaryReader;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.processor.facade.EntryMethod;
import org.haccle4j.internal.processor.facade.Facade;
import org.haccle4j.internal.processor.frontend.SourceFile;
import org.haccle4j.internal.processor.spec.OpenLengths;
import org.jspecify.annotations.Nullable;

/** Writes the facades of one top-level class, and refuses an entry point that none could call. */
final class Facades {
  private final Build build;
  private final Elements elements;
  private final List<Boundary> boundaries = new ArrayList<>();
  private boolean written;

  Facades(Build build) {
    this.build = build;
    elements = build.environment().getElementUtils();
  }

  Optional<Finding> refusal(TypeElement topLevel, MethodId method, Span span) {
    List<EntryMethod> named =
        EntryMethod.in(topLevel).stream().filter(entry -> entry.isNamed(method, elements)).toList();
    if (named.isEmpty()) {
      return Optional.of(Message.LOCAL_ENTRY_POINT.at(span, method.name()));
    }
    if (named.size() > 1) {
      return Optional.of(Message.OVERLOADED_ENTRY_POINT.at(span, method.name()));
    }
    String facade = Facade.classFor(named.get(0).owner());
    return named
        .get(0)
        .hiddenType(elements)
        .map(type -> Message.HIDDEN_TYPE.at(span, type, facade));
  }

  /**
   * Gives each entry point a method for each party. The pipeline reports what is wrong with one.
   */
  void readParties(TypeElement topLevel, Program program) {
    boundaries.clear();
    program.methods().values().stream()
        .filter(method -> method.entryPoint() != null)
        .filter(method -> refusal(topLevel, method.id(), method.span()).isEmpty())
        .flatMap(method -> BoundaryReader.read(program, method.id(), ignored -> {}).stream())
        .map(this::sized)
        .forEach(boundaries::add);
  }

  /**
   * Whether a class with a broken body can have its whole facade now. javac resolves no import of
   * one that comes only in the last round, and its callers would get errors of their own.
   */
  boolean knowsEveryParty(TypeElement topLevel) {
    return EntryMethod.in(topLevel).stream().allMatch(entry -> boundaryOf(entry) != null);
  }

  private Boundary sized(Boundary boundary) {
    return build
        .settings()
        .specOf(boundary.name())
        .map(spec -> OpenLengths.fix(boundary, spec.sizes()))
        .orElse(boundary);
  }

  private boolean serversCompute(Boundary boundary) {
    return build.settings().specOf(boundary.name()).filter(Spec::serversCompute).isPresent();
  }

  private @Nullable Boundary boundaryOf(EntryMethod entry) {
    return boundaries.stream()
        .filter(boundary -> entry.isNamed(boundary.method(), elements))
        .findFirst()
        .orElse(null);
  }

  /** Once, as soon as every signature is resolved. */
  void write(TypeElement topLevel, Span span) throws IOException {
    List<EntryMethod> entries = EntryMethod.in(topLevel);
    if (written || entries.isEmpty() || !entries.stream().allMatch(EntryMethod::isResolved)) {
      return;
    }
    written = true;
    if (elements.getTypeElement(Facade.NEEDS) == null) {
      build.reporter().report(Message.NO_RUNTIME.at(span));
      return;
    }
    Map<TypeElement, Facade> facades = new LinkedHashMap<>();
    for (EntryMethod entry : entries) {
      Facade facade =
          facades.computeIfAbsent(
              entry.owner(),
              owner -> new Facade(owner, elements, build.environment().getTypeUtils()));
      if (entry.element().getModifiers().contains(Modifier.STATIC)
          && entry.hiddenType(elements).isEmpty()) {
        Boundary boundary = boundaryOf(entry);
        facade.add(entry, boundary, boundary != null && serversCompute(boundary));
      }
    }
    for (Map.Entry<TypeElement, Facade> facade : facades.entrySet()) {
      write(Facade.classFor(facade.getKey()), facade.getValue().source(), topLevel, span);
    }
  }

  private void write(String name, String source, TypeElement origin, Span span) throws IOException {
    try (Writer out = build.environment().getFiler().createSourceFile(name, origin).openWriter()) {
      out.write(source);
    } catch (FilerException taken) {
      // Some builds pass the last build's facade back in, which is fine if it holds.
      if (earlier(name).filter(source::contentEquals).isEmpty()) {
        build.reporter().report(Message.FACADE_TAKEN.at(span, name));
      }
    }
  }

  /** The text of a facade that is among the sources or, which only ecj minds, on the class path. */
  private Optional<CharSequence> earlier(String name) {
    TypeElement type = elements.getTypeElement(name);
    if (type != null && build.host().unitOf(type).isPresent()) {
      return build.sources().sourceOf(type).map(SourceFile::text);
    }
    return build.sources().generated(name.replace('.', '/') + ".java").map(SourceFile::text);
  }
}
