package org.haccle4j.internal.cli;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.haccle4j.internal.cli.shell.Scratch;

/**
 * What the processor costs a project that does not use it: {@code OverheadBenchmark JAR [ROUNDS]}.
 * Each javac runs in a new JVM, and the variants take turns.
 */
public final class OverheadBenchmark {
  private static final int CLASSES = 1000;
  private static final String SOURCE =
      """
      package p%1$d;

      import java.util.*;
      import java.util.stream.*;

      /** Class number %2$d. */
      public class C%2$d {
        record Line(String item, int count, long cents) {}

        private final Map<String, List<Line>> byCustomer = new HashMap<>();

        public void add(String customer, String item, int count, long cents) {
          if (count <= 0) {
            throw new IllegalArgumentException("count " + count + " of " + item);
          }
          byCustomer.computeIfAbsent(customer, c -> new ArrayList<>()).add(new Line(item, count, cents));
        }

        public long total(String customer) {
          long total = %2$d;
          for (Line line : byCustomer.getOrDefault(customer, List.of())) {
            total += line.count() * line.cents();
          }
          return total + new p%3$d.C%4$d().hashCode();
        }

        public List<String> best(int most) {
          return byCustomer.keySet().stream()
              .sorted(Comparator.comparingLong(this::total))
              .limit(most)
              .collect(Collectors.toList());
        }
      }
      """;

  private OverheadBenchmark() {}

  /** Nanoseconds of CPU on javac's thread. */
  private record Times(double whole, double processing, double processor) {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int rounds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 9;
    List<Times> without = new ArrayList<>();
    List<Times> idle = new ArrayList<>();
    List<Times> with = new ArrayList<>();
    try (Scratch scratch = Scratch.create()) {
      List<String> files = project(scratch.folder());
      for (int round = 0; round < rounds; round++) {
        without.add(compile(List.of("-proc:none"), files));
        idle.add(
            compile(
                List.of(
                    "-processorpath",
                    System.getProperty("java.class.path"),
                    "-processor",
                    Idle.class.getName()),
                files));
        with.add(compile(List.of("-processorpath", arguments[0]), files));
      }
    }
    print("javac alone, ms", without, times -> times.whole() / 1e6);
    print("with an empty processor, ms", idle, times -> times.whole() / 1e6);
    print("javac with haccle4j, ms", with, times -> times.whole() / 1e6);
    // Shares of one run, which other load on the machine disturbs far less.
    print("added by processing, %", with, times -> share(times.processing(), times));
    print("  of that, inside haccle4j, %", with, times -> share(times.processor(), times));
  }

  private static double share(double part, Times times) {
    return 100 * part / (times.whole() - times.processing());
  }

  private static void print(String name, List<Times> runs, ToDoubleFunction<Times> figure) {
    double[] all = runs.stream().mapToDouble(figure).sorted().toArray();
    System.out.printf(
        "%-30s median %7.1f, from %.1f to %.1f%n",
        name, all[all.length / 2], all[0], all[all.length - 1]);
  }

  private static List<String> project(Path folder) throws IOException {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < CLASSES; i++) {
      Path file = Files.createDirectories(folder.resolve("p" + i % 20)).resolve("C" + i + ".java");
      files.add(Files.writeString(file, SOURCE.formatted(i % 20, i, i / 2 % 20, i / 2)).toString());
    }
    return files;
  }

  private static Times compile(List<String> options, List<String> files)
      throws IOException, InterruptedException {
    try (Scratch classes = Scratch.create()) {
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      Collections.addAll(
          command, "-cp", System.getProperty("java.class.path"), Javac.class.getName());
      Collections.addAll(
          command, "-cp", classes.folder().toString(), "-d", classes.folder().toString());
      command.addAll(options);
      command.add("--");
      command.addAll(files);
      Process javac =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String printed = new String(javac.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (javac.waitFor() != 0) {
        throw new IOException("javac failed with " + options);
      }
      long[] nanos = printed.lines().mapToLong(Long::parseLong).toArray();
      return new Times(nanos[0], nanos[1], nanos[2]);
    }
  }

  /** What javac does for any processor at all. */
  @SupportedAnnotationTypes("*")
  public static final class Idle extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return false;
    }
  }

  /** Runs javac on {@code OPTIONS -- FILES}, and prints its {@link Times}. */
  public static final class Javac implements TaskListener {
    private long firstRound;
    private long processing;
    private long processor;

    private Javac() {}

    public static void main(String[] arguments) {
      List<String> all = List.of(arguments);
      int split = all.indexOf("--");
      JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
      StandardJavaFileManager files = javac.getStandardFileManager(null, null, null);
      var units = files.getJavaFileObjectsFromStrings(all.subList(split + 1, all.size()));
      JavacTask task =
          (JavacTask) javac.getTask(null, files, null, all.subList(0, split), null, units);
      Javac clock = new Javac();
      task.addTaskListener(clock);
      boolean success = task.call();
      System.out.printf("%d%n%d%n%d%n", now(), clock.processing, clock.processor);
      System.exit(success ? 0 : 1);
    }

    @Override
    public void started(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
        firstRound = firstRound == 0 ? now() : firstRound;
        processor -= now();
      }
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
        processor += now();
      } else if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
        // This takes in javac's entering every class again, as it does for any processor.
        processing = now() - firstRound;
      }
    }

    private static long now() {
      return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
  }
}
