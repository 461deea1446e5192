package org.haccle4j.internal.processor.frontend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.rewrite.Rewrite;

/**
 * Translates classes, for one round of processing. It recurses over the source, so call it on a
 * thread with a large stack.
 */
public final class FrontEnd {
  private static final Program EMPTY = new Program(Map.of(), Map.of());

  private final Symbols symbols;

  public FrontEnd(Elements elements, Types types, SourceFinder finder) {
    this.symbols = new Symbols(elements, finder);
  }

  /** Translates the entry points and secret methods of a class, and what they reach. */
  public Translation translate(TypeElement topLevel) {
    List<MethodId> entryPoints = new ArrayList<>();
    List<MethodId> secretMethods = new ArrayList<>();
    Set<Finding> findings = new LinkedHashSet<>();
    Set<SourceUnit> units = new LinkedHashSet<>();
    Linker linker = new Linker(symbols, false);
    Program program = EMPTY;
    boolean incomplete = false;
    try {
      SourceClass source = sourceOf(topLevel);
      units.add(source.scope.unit);
      new Roots(entryPoints, secretMethods).collect(source);
      entryPoints.forEach(linker::root);
      secretMethods.forEach(linker::root);
      program = linker.link();
    } catch (Unresolved e) {
      String path = topLevel.getQualifiedName().toString().replace('.', '/') + ".java";
      findings.add(e.finding(new Span(path, 1, 1, 1, 1)));
      incomplete = e.isInvalid();
      entryPoints.clear();
      secretMethods.clear();
    }
    for (Map.Entry<MethodId, Definitions.Translated> failed : linker.failures().entrySet()) {
      boolean isEntryPoint = entryPoints.remove(failed.getKey());
      boolean isSecret = secretMethods.remove(failed.getKey());
      if (isEntryPoint || isSecret || failed.getValue().isInvalid()) {
        findings.add(Objects.requireNonNull(failed.getValue().failure()));
        incomplete |= failed.getValue().isInvalid();
      }
    }
    program.methods().values().forEach(method -> addUnit(method.span(), units));
    program.classes().values().forEach(definition -> addUnit(definition.span(), units));
    Translation.Choices choices = new Translation.Choices(new HashMap<>(), new HashMap<>());
    for (SourceUnit unit : units) {
      choices.targets().putAll(unit.targets);
      choices.types().putAll(unit.types);
      findings.addAll(unit.findings);
    }
    List<SourceFile> sources = units.stream().map(unit -> unit.file).toList();
    var constants = List.copyOf(symbols.constants);
    // Last, so that nothing in the added code becomes a finding.
    Bystanders bystanders =
        Bystanders.of(incomplete || entryPoints.isEmpty() ? EMPTY : program, symbols);
    return new Translation(
        program,
        bystanders,
        entryPoints,
        secretMethods,
        List.copyOf(findings),
        incomplete,
        sources,
        choices,
        constants);
  }

  /** Where the Java compiler's elements declare a program's classes otherwise than the source. */
  public List<Rewrite> redeclared(Program program) {
    List<Rewrite> found = new ArrayList<>();
    for (String name : program.classes().keySet()) {
      ClassSymbol symbol =
          symbols.definitions.closure(name) == null ? symbols.byBinaryName(name) : null;
      if (symbol != null) {
        found.addAll(Generated.changesTo(symbol));
      }
    }
    return found;
  }

  private void addUnit(Span span, Set<SourceUnit> units) {
    SourceUnit unit = span.inModel() ? null : symbols.unitAt(span.file());
    if (unit != null) {
      units.add(unit);
    }
  }

  /**
   * What a class ships for other modules: all its members that they can call. It is empty if the
   * class's own declarations cannot be resolved.
   */
  public Program library(TypeElement topLevel) {
    Linker linker = new Linker(symbols, true);
    try {
      export(sourceOf(topLevel), linker);
      return linker.link();
    } catch (Unresolved e) {
      return EMPTY;
    }
  }

  private void export(SourceClass source, Linker linker) {
    linker.staticOwner(source.symbol.name);
    linker.instantiated(source.symbol.name);
    for (MethodSymbol method : source.methods()) {
      MethodId id = method.modifiers.isPrivate() ? null : symbols.definitions.locate(method);
      if (id != null) {
        linker.method(id);
      }
    }
    source.nested().forEach(nested -> export(nested, linker));
  }

  private SourceClass sourceOf(TypeElement topLevel) {
    SourceClass source = symbols.of(topLevel).source();
    if (source == null) {
      throw Unresolved.doubtful("the source of " + topLevel.getSimpleName() + " was not found");
    }
    return source;
  }
}
