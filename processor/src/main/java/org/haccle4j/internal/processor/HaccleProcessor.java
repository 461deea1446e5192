package org.haccle4j.internal.processor;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.frontend.FrontEnd;
import org.haccle4j.internal.processor.frontend.SourceFile;
import org.haccle4j.internal.processor.host.Mentions;
import org.haccle4j.internal.processor.host.Sources;
import org.haccle4j.internal.processor.output.BuildRecord;
import org.haccle4j.internal.processor.pipeline.Settings;
import org.haccle4j.internal.processor.spec.SpecChecks;
import org.haccle4j.internal.processor.spec.SpecFile;
import org.jspecify.annotations.Nullable;

/**
 * Checks and compiles every class that uses haccle4j's annotations. It asks for all annotations and
 * claims none, since a processor that named {@code @Sec} would not be called for one on a local.
 */
@AutoService(Processor.class)
public final class HaccleProcessor extends AbstractProcessor {
  private final Map<String, ClassBuild> classes = new LinkedHashMap<>();
  private @Nullable Build build;
  private boolean severalModules;

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /** Misspelt ones too, which get our error and so need no warning from the compiler. */
  @Override
  public Set<String> getSupportedOptions() {
    Set<String> names = new HashSet<>(Settings.optionNames());
    if (isInitialized()) {
      processingEnv.getOptions().keySet().stream()
          .filter(name -> name.startsWith(Settings.PREFIX))
          .forEach(names::add);
    }
    return names;
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (build == null) {
      build = Build.start(processingEnv);
    }
    Build current = build;
    severalModules |= spansModules(round);
    if (severalModules) {
      current.reporter().report(Message.SEVERAL_MODULES.at(Sources.NOWHERE));
      return false;
    }
    try {
      addStale(current, addRoots(current, round));
      if (!classes.isEmpty()) {
        FrontEnd frontEnd = current.newFrontEnd();
        current.reporter().gather(() -> classes.values().forEach(type -> type.advance(frontEnd)));
        if (round.processingOver()) {
          classes.values().forEach(type -> type.finish(frontEnd));
        }
      }
      if (round.processingOver()) {
        SpecFile specFile = current.settings().specFile();
        if (specFile != null && !round.errorRaised()) {
          SpecChecks.sectionsExist(
              specFile, processingEnv.getElementUtils(), current.reporter()::report);
        }
        if (current.reporter().hasErrors() && current.rewrites().anySeen()) {
          // The error stops that tool half-way, so none of the circuits can be confirmed.
          classes.values().forEach(ClassBuild::withdraw);
        }
        current.history().save();
        UndeclaredInputs.guard(current);
        current.rewrites().save();
      }
    } catch (IOException | RuntimeException e) {
      current.reporter().report(Failures.describe(e, "this build", Sources.NOWHERE));
    }
    return false;
  }

  /** A helper from another module's source could later be replaced with no trace of it. */
  private boolean spansModules(RoundEnvironment round) {
    Set<? extends Element> roots = round.getRootElements();
    return roots.stream().map(processingEnv.getElementUtils()::getModuleOf).distinct().count() > 1
        && ElementFilter.typesIn(roots).stream().anyMatch(Mentions::inDeclarations);
  }

  /** All that was reported, for a caller that runs the compiler itself. */
  public List<Finding> findings() {
    return build == null ? List.of() : build.reporter().printed();
  }

  /** Where the file of a span is, if this build read it. */
  public Optional<URI> locate(Span span) {
    return build == null ? Optional.empty() : build.sources().location(span.file());
  }

  /** Returns the round's files, by path. */
  private Map<String, SourceFile> addRoots(Build build, RoundEnvironment round) {
    Map<String, SourceFile> files = new HashMap<>();
    Set<TypeElement> roots = new LinkedHashSet<>(ElementFilter.typesIn(round.getRootElements()));
    roots.addAll(build.host().missed());
    for (TypeElement type : roots) {
      String name = type.getQualifiedName().toString();
      build.host().processing(type);
      SourceFile source = build.sources().sourceOf(type).orElse(null);
      if (source == null) {
        if (Mentions.inDeclarations(type)) {
          build.reporter().report(Message.NO_SOURCE.at(Sources.NOWHERE, name));
        }
        continue;
      }
      files.put(source.path(), source);
      build.rewrites().compiling(source);
      if (Mentions.inSource(source.text())) {
        classes.computeIfAbsent(name, unused -> new ClassBuild(build, name, source));
      } else {
        build.history().forget(name);
      }
    }
    return files;
  }

  /** Adds the classes of earlier builds whose circuits hold code from a file of this round. */
  private void addStale(Build build, Map<String, SourceFile> files) {
    if (files.isEmpty()) {
      return;
    }
    Set<String> compiled = Set.copyOf(files.keySet());
    build.specSource().ifPresent(spec -> files.put(spec.path(), spec));
    for (Map.Entry<String, BuildRecord.Item> earlier : build.history().items().entrySet()) {
      String name = earlier.getKey();
      if (classes.containsKey(name)) {
        continue;
      }
      if (isGone(build, name, earlier.getValue())) {
        build.history().forget(name);
        continue;
      }
      BuildRecord.Item item = earlier.getValue();
      Optional<String> changed = item.changed(files);
      // A tool may rewrite the same text in another way this time.
      boolean isRecompiled = compiled.stream().anyMatch(item::hasRead);
      if ((changed.isPresent() || isRecompiled) && !rebuild(build, name)) {
        changed.ifPresent(
            file ->
                build.reporter().report(Message.STALE.at(new Span(file, 1, 1, 1, 1), file, name)));
      }
    }
  }

  private boolean isGone(Build build, String name, BuildRecord.Item item) {
    String classFile = name.replace('.', '/') + ".class";
    if (Sources.bytes(processingEnv.getFiler(), StandardLocation.CLASS_OUTPUT, classFile)
        .isPresent()) {
      return false;
    }
    return build.sources().find(item.file()).isEmpty()
        || processingEnv.getElementUtils().getTypeElement(name) == null;
  }

  /** False if the class's source is not at hand. */
  private boolean rebuild(Build build, String name) {
    TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
    SourceFile source = type == null ? null : build.sources().sourceOf(type).orElse(null);
    if (type == null || source == null) {
      return false;
    }
    build.host().processing(type);
    classes.put(name, new ClassBuild(build, name, source));
    return true;
  }
}
