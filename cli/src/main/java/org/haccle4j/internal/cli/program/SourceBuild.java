package org.haccle4j.internal.cli.program;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.Problem;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.HaccleProcessor;

/** Runs javac with the processor in this JVM, as a build tool would. */
public final class SourceBuild {
  private static final Pattern CODED = Pattern.compile("(?s)\\[haccle:([a-z-]+)] (.*)");

  private final HaccleProcessor processor = new HaccleProcessor();
  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();

  private SourceBuild() {}

  /**
   * Compiles the sources, and gives what javac and the processor found.
   *
   * @param defaults processor options that the user's override
   * @param classes gets the classes and what they load
   * @param generated gets the facades and each entry point's folder
   */
  public static List<Problem> run(
      SourceOptions program, Map<String, String> defaults, Path classes, Path generated)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new BadCall("Reading Java source needs a JDK, and this Java has no compiler.");
    }
    List<Path> sources = program.sources();
    if (sources.isEmpty()) {
      throw new BadCall("There is no Java source among the files.");
    }
    SourceBuild build = new SourceBuild();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(build.diagnostics, Locale.ROOT, program.encoding())) {
      Iterable<? extends JavaFileObject> units = files.getJavaFileObjectsFromPaths(sources);
      String sourcePath =
          program.sourcePath().isPresent()
              ? program.sourcePath().get()
              : roots(javac, program, sources);
      List<String> options = new ArrayList<>();
      Collections.addAll(options, "-cp", program.classPath(), "-sourcepath", sourcePath);
      Collections.addAll(options, "-d", classes.toString(), "-s", generated.toString());
      // The user's libraries may hold plugins, and must not get to run here.
      Collections.addAll(options, "-processorpath", System.getProperty("java.class.path"));
      Collections.addAll(options, "-implicit:class", "-Xmaxerrs", "10000", "-Xmaxwarns", "10000");
      program
          .processorOptions(defaults)
          .forEach((key, value) -> options.add("-A" + key + "=" + value));
      JavaCompiler.CompilationTask task =
          javac.getTask(
              Writer.nullWriter(),
              new WholeOutputs(files, program.encoding()),
              build.diagnostics,
              options,
              null,
              units);
      task.setProcessors(List.of(build.processor));
      task.call();
    }
    return build.problems();
  }

  /** For each file, the folder that its package starts in. */
  private static String roots(JavaCompiler javac, SourceOptions program, List<Path> sources)
      throws IOException {
    Set<String> roots = new LinkedHashSet<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(ignored -> {}, null, program.encoding())) {
      JavacTask parser =
          (JavacTask)
              javac.getTask(
                  null,
                  files,
                  ignored -> {},
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : parser.parse()) {
        String name = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        Path folder = files.asPath(unit.getSourceFile()).resolveSibling("").normalize();
        if (name.isEmpty() || folder.endsWith(name.replace('.', '/'))) {
          roots.add(folder.resolve(name.replaceAll("[^.]+\\.", "../")).normalize().toString());
        }
      }
    }
    return String.join(File.pathSeparator, roots);
  }

  private List<Problem> problems() {
    List<Finding> findings = processor.findings();
    List<Problem> problems = new ArrayList<>();
    findings.stream().sorted(Finding.SOURCE_ORDER).map(this::problem).forEach(problems::add);
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
      String text = diagnostic.getMessage(Locale.ROOT);
      Matcher coded = CODED.matcher(text);
      if (coded.matches()) {
        if (findings.stream().noneMatch(finding -> sameStart(finding.render(), text))) {
          problems.add(problem(diagnostic, coded.group(1), coded.group(2)));
        }
      } else if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        problems.add(problem(diagnostic, Problem.JAVAC, text));
      }
    }
    return problems.stream().distinct().toList();
  }

  /** javac indents the later lines of a message. */
  private static boolean sameStart(String first, String second) {
    return first.lines().findFirst().equals(second.lines().findFirst());
  }

  private Problem problem(Finding finding) {
    Problem.Place place = finding.span().file().isEmpty() ? null : place(finding.span());
    List<Problem.Step> path =
        finding.path().stream()
            .map(step -> new Problem.Step(place(step.span()), step.text()))
            .toList();
    return new Problem(finding.severity(), finding.code().id(), finding.text(), place, path);
  }

  private static Problem problem(
      Diagnostic<? extends JavaFileObject> diagnostic, String code, String text) {
    int line = (int) diagnostic.getLineNumber();
    Problem.Place place =
        diagnostic.getSource() == null || line < 1
            ? null
            : place(
                Optional.of(diagnostic.getSource().toUri()),
                new Span(diagnostic.getSource().getName(), line, 0, line, 0));
    Finding.Severity severity =
        diagnostic.getKind() == Diagnostic.Kind.ERROR
            ? Finding.Severity.ERROR
            : Finding.Severity.WARNING;
    return new Problem(severity, code, text, place, List.of());
  }

  private Problem.Place place(Span span) {
    return place(processor.locate(span), span);
  }

  /** Code from a library has no file here, and keeps its path below its source root. */
  private static Problem.Place place(Optional<URI> location, Span span) {
    Path here = Path.of("").toAbsolutePath();
    Path file =
        location
            .filter(uri -> "file".equals(uri.getScheme()))
            .map(uri -> Path.of(uri).normalize())
            .orElseGet(() -> Path.of(span.file().replace(Span.MODEL_PREFIX, "")));
    return new Problem.Place(file.startsWith(here) ? here.relativize(file) : file, span);
  }
}
