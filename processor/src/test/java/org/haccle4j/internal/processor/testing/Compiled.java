package org.haccle4j.internal.processor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.haccle4j.internal.processor.HaccleProcessor;

/**
 * Sources after javac and the whole processor, in memory. A source is named after its first
 * top-level type, and must import what it uses.
 *
 * <pre>{@code
 * Compiled.of(source).entry("Gcd.of").assertAgrees(12, 18);
 * Compiled.of(leaky).assertExpectedErrors();   // by its "// expect: leak" comments
 * }</pre>
 */
public final class Compiled {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package ([\\w.]+);");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^[\\w ]*\\b(?:class|interface|enum|record) ([\\w$]+)");
  private static final Pattern EXPECT = Pattern.compile("// expect: ([a-z-]+)");
  private static final Pattern CODE = Pattern.compile("^\\[haccle:([a-z-]+)]");

  private final Map<String, String> sources = new LinkedHashMap<>();
  private final Compilation compilation;
  private ClassLoader loader;

  private Compiled(List<String> options, String... texts) {
    List<JavaFileObject> files = new ArrayList<>();
    for (String text : texts) {
      JavaFileObject file = JavaFileObjects.forSourceString(nameOf(text), text);
      sources.put(file.getName(), text);
      files.add(file);
    }
    compilation =
        Javacs.inMemory().withProcessors(new HaccleProcessor()).withOptions(options).compile(files);
  }

  /** With no back end's folder. */
  public static Compiled of(String... sources) {
    return with(List.of("-Ahaccle.backends=jvm"), sources);
  }

  /** With exactly these options of javac. */
  public static Compiled with(List<String> options, String... sources) {
    return new Compiled(options, sources);
  }

  /** The qualified name of a source's first top-level type. */
  public static String nameOf(String source) {
    Matcher type = TYPE.matcher(source);
    assertThat(type.find()).as("a type declaration in %s", source).isTrue();
    Matcher folder = PACKAGE.matcher(source);
    return (folder.find() ? folder.group(1) + "." : "") + type.group(1);
  }

  public boolean succeeded() {
    return compilation.status() == Compilation.Status.SUCCESS;
  }

  public List<Diagnostic<? extends JavaFileObject>> errors() {
    return compilation.errors();
  }

  public List<Diagnostic<? extends JavaFileObject>> warnings() {
    return compilation.warnings();
  }

  public List<Diagnostic<? extends JavaFileObject>> notes() {
    return compilation.notes();
  }

  public List<String> errorMessages() {
    return errors().stream().map(error -> error.getMessage(Locale.ROOT)).toList();
  }

  /** The source text that a diagnostic marks. */
  public String marked(Diagnostic<? extends JavaFileObject> diagnostic) {
    return sources
        .get(diagnostic.getSource().getName())
        .substring((int) diagnostic.getStartPosition(), (int) diagnostic.getEndPosition());
  }

  public Compiled assertSucceeds() {
    assertThat(errors()).as("errors").isEmpty();
    return this;
  }

  /** The lines with errors, and their codes, are exactly those with {@code // expect: CODE}. */
  public Compiled assertExpectedErrors() {
    Set<String> expected = new TreeSet<>();
    sources.forEach(
        (file, text) -> {
          List<String> lines = text.lines().toList();
          for (int i = 0; i < lines.size(); i++) {
            for (Matcher marker = EXPECT.matcher(lines.get(i)); marker.find(); ) {
              expected.add(file + ":" + (i + 1) + " " + marker.group(1));
            }
          }
        });
    Set<String> actual = new TreeSet<>();
    for (Diagnostic<? extends JavaFileObject> error : errors()) {
      Matcher code = CODE.matcher(error.getMessage(Locale.ROOT));
      String file = error.getSource() == null ? "" : error.getSource().getName();
      actual.add(
          file + ":" + error.getLineNumber() + " " + (code.find() ? code.group(1) : "javac"));
    }
    assertThat(actual).as("%s", errors()).containsExactlyInAnyOrderElementsOf(expected);
    return this;
  }

  /** What the build wrote, by paths such as {@code SOURCE_OUTPUT/haccle/A.m/circuit.hir}. */
  public Map<String, byte[]> files() {
    assertSucceeds();
    Map<String, byte[]> files = new TreeMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      try (InputStream in = file.openInputStream()) {
        files.put(file.toUri().getPath().substring(1), in.readAllBytes());
      } catch (FileNotFoundException onlyLookedFor) {
        // The in-memory file manager also lists what the processor tried to read.
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return files;
  }

  /** One of the {@link #files}, as text. */
  public String text(String path) {
    Map<String, byte[]> files = files();
    assertThat(files.keySet()).contains(path);
    return new String(files.get(path), StandardCharsets.UTF_8);
  }

  /** Loads the compiled classes, with assertions on. */
  public Class<?> load(String binaryName) {
    if (loader == null) {
      loader = new OutputLoader(files());
    }
    try {
      return loader.loadClass(binaryName);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** An entry point, by its class's binary name, a dot, and its own. */
  public CompiledMethod entry(String name) {
    int dot = name.lastIndexOf('.');
    String owner = name.substring(0, dot);
    return new CompiledMethod(
        load(owner), load(owner.replace('$', '_') + "Mpc"), name.substring(dot + 1));
  }

  private static final class OutputLoader extends ClassLoader {
    private final Map<String, byte[]> files;

    OutputLoader(Map<String, byte[]> files) {
      super(Compiled.class.getClassLoader());
      this.files = files;
      setDefaultAssertionStatus(true);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] code = files.get("CLASS_OUTPUT/" + name.replace('.', '/') + ".class");
      if (code == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, code, 0, code.length);
    }

    @Override
    public InputStream getResourceAsStream(String name) {
      byte[] content = files.get("CLASS_OUTPUT/" + name);
      return content == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(content);
    }
  }
}
