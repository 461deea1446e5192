package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.haccle4j.internal.processor.frontend.FrontEnd;
import org.haccle4j.internal.processor.frontend.SourceFile;
import org.haccle4j.internal.processor.frontend.SourceFinder;
import org.haccle4j.internal.processor.frontend.Translation;
import org.haccle4j.internal.processor.testing.Javacs;

/** Many programs in one run of javac, which gives both their classes and their Harpoon trees. */
final class Batch {
  interface Judge {
    Verdict verdict(Translation translation, Method run) throws ReflectiveOperationException;
  }

  private static final String KIT = Grammar.resource("Kit.java");

  private final List<String> names = new ArrayList<>();
  private final Map<String, String> sources = new LinkedHashMap<>(Map.of("Kit", KIT));
  private final Map<String, Translation> translations = new HashMap<>();
  private final Map<String, Verdict> failures = new HashMap<>();
  private final ClassLoader loader;

  /** Each program is a class named Sample. */
  Batch(List<String> programs) {
    for (String program : programs) {
      String name = "Sample" + names.size();
      names.add(name);
      sources.put(name, program.replace("class Sample", "class " + name));
    }
    loader = new Loader(DeepStack.call(this::compile));
  }

  List<Verdict> verdicts() {
    return verdicts((translation, run) -> new Comparison(translation, run, true).verdict());
  }

  List<Verdict> verdicts(Judge judge) {
    return DeepStack.call(() -> names.stream().map(name -> verdict(name, judge)).toList());
  }

  private Method entryPoint(String name) throws ClassNotFoundException {
    return Arrays.stream(loader.loadClass(name).getMethods())
        .filter(method -> method.getName().equals("run"))
        .findFirst()
        .orElseThrow();
  }

  private Verdict verdict(String name, Judge judge) {
    if (failures.containsKey(name)) {
      return failures.get(name);
    }
    try {
      return judge.verdict(translations.get(name), entryPoint(name));
    } catch (ReflectiveOperationException | RuntimeException | AssertionError e) {
      return Verdict.crash(e);
    }
  }

  /** Shrinking can make a program invalid; javac then runs again without it. */
  private Compilation compile() {
    Compilation compilation =
        Javacs.inMemory()
            .withProcessors(new Translator())
            .withOptions("-Xplugin:haccle4j unchecked", "-nowarn", "-XDstringConcat=inline")
            .compile(
                sources.entrySet().stream()
                    .map(
                        source ->
                            JavaFileObjects.forSourceString(source.getKey(), source.getValue()))
                    .toList());
    for (Diagnostic<? extends JavaFileObject> error : compilation.errors()) {
      String name = error.getSource().getName().replace(".java", "");
      assertThat(names).as("%s", error).contains(name);
      failures.put(name, Verdict.of(Kind.NOT_JAVA, error.getCode(), error.toString()));
      sources.remove(name);
    }
    return compilation.errors().isEmpty() ? compilation : compile();
  }

  private final class Translator extends AbstractProcessor implements SourceFinder {
    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      FrontEnd frontEnd =
          new FrontEnd(processingEnv.getElementUtils(), processingEnv.getTypeUtils(), this);
      for (String name : names) {
        if (!translations.containsKey(name) && !failures.containsKey(name)) {
          try {
            translations.put(
                name, frontEnd.translate(processingEnv.getElementUtils().getTypeElement(name)));
          } catch (RuntimeException e) {
            failures.put(name, Verdict.crash(e));
          }
        }
      }
      return false;
    }

    @Override
    public Optional<SourceFile> sourceOf(TypeElement topLevel) {
      String name = topLevel.getQualifiedName().toString();
      return Optional.ofNullable(sources.get(name))
          .map(text -> new SourceFile(name + ".java", text));
    }

    @Override
    public Optional<Program> shipped(String topLevelBinaryName) {
      return Optional.empty();
    }
  }

  private static final class Loader extends ClassLoader {
    private final Compilation compilation;

    Loader(Compilation compilation) {
      super(Batch.class.getClassLoader());
      this.compilation = compilation;
      setDefaultAssertionStatus(true);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      JavaFileObject file =
          compilation
              .generatedFile(StandardLocation.CLASS_OUTPUT, name + ".class")
              .orElseThrow(() -> new ClassNotFoundException(name));
      try (InputStream in = file.openInputStream()) {
        byte[] code = in.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
