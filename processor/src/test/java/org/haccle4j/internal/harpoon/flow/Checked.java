package org.haccle4j.internal.harpoon.flow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.BoundaryReader;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.processor.frontend.FrontEnd;
import org.haccle4j.internal.processor.frontend.SourceFile;
import org.haccle4j.internal.processor.frontend.SourceFinder;
import org.haccle4j.internal.processor.frontend.Translation;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.Javacs;

/** A class after the front end, for the checker alone: no stager stands behind it. */
final class Checked {
  private static final String IMPORTS = "import java.util.*; import org.haccle4j.annotations.*; ";

  private final Translation translation;

  private Checked(Translation translation) {
    this.translation = translation;
  }

  static Checked of(String source) {
    return of(Compiled.nameOf(source), source);
  }

  private static Checked of(String name, String source) {
    Reading reading = new Reading(name, source);
    var errors =
        Javacs.inMemory()
            .withProcessors(reading)
            .withOptions("-proc:only")
            .compile(JavaFileObjects.forSourceString(name, source))
            .errors();
    assertThat(errors).isEmpty();
    assertThat(reading.translation.findings()).noneMatch(Finding::isError);
    assertThat(reading.translation.incomplete()).isFalse();
    return new Checked(reading.translation);
  }

  /** The members start on line 2 of Case.java. */
  static Checked ofMembers(String members) {
    return of("Case", IMPORTS + "class Case {\n" + members + "}");
  }

  static String resource(String name) {
    try (InputStream in = Checked.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of all entry points and all methods that mention a secret. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (MethodId method : translation.entryPoints()) {
      findings.addAll(FlowChecker.checkEntryPoint(translation.program(), boundary(method)));
    }
    translation.secretMethods().stream()
        .filter(method -> !translation.entryPoints().contains(method))
        .forEach(method -> findings.addAll(FlowChecker.checkAlone(translation.program(), method)));
    return FlowChecker.distinct(findings);
  }

  List<Finding> entryPoint(String name, Set<Rule> rules) {
    MethodId method =
        translation.entryPoints().stream()
            .filter(id -> id.name().equals(name))
            .findFirst()
            .orElseThrow();
    return FlowChecker.checkEntryPoint(translation.program(), boundary(method), rules);
  }

  private Boundary boundary(MethodId method) {
    List<Finding> faults = new ArrayList<>();
    return BoundaryReader.read(translation.program(), method, faults::add)
        .orElseThrow(() -> new AssertionError(faults));
  }

  @SupportedAnnotationTypes("*")
  private static final class Reading extends AbstractProcessor implements SourceFinder {
    private final String name;
    private final String source;
    private Translation translation;

    Reading(String name, String source) {
      this.name = name;
      this.source = source;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (translation == null) {
        var elements = processingEnv.getElementUtils();
        FrontEnd frontEnd = new FrontEnd(elements, processingEnv.getTypeUtils(), this);
        translation = DeepStack.call(() -> frontEnd.translate(elements.getTypeElement(name)));
      }
      return false;
    }

    @Override
    public Optional<SourceFile> sourceOf(TypeElement topLevel) {
      return topLevel.getQualifiedName().contentEquals(name)
          ? Optional.of(new SourceFile(name + ".java", source))
          : Optional.empty();
    }

    @Override
    public Optional<Program> shipped(String topLevelBinaryName) {
      return Optional.empty();
    }
  }
}
