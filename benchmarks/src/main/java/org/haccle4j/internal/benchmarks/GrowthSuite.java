package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whether a run's time follows its work, its memory its data, and compiling neither. */
final class GrowthSuite {
  private static final Pattern LINE = Pattern.compile("(?m)^run (\\d+) ([0-9.]+) (\\d+)$");
  private static final double MEBIBYTE = 1 << 20;
  private static final double MOST_TIME = 11;
  private static final double MOST_COMPILE_TIME = 1.3;

  /** An element of the caller's array, and its leaf at each party. */
  private static final int MOST_BYTES_FOR_AN_INPUT = 4 + 2 * 8;

  /** Frames that happen to be under way when the heap is measured. */
  private static final double HEAP_NOISE_MEBIBYTES = 10;

  /** An entry point of two arrays, whose elements are below {@code values}. */
  private record Program(String name, String method, String type, int values) {
    Sample at(int size) {
      return Sample.sized(name + " of %,d", name + ".java", size);
    }
  }

  private record Run(int size, double seconds, double liveMebibytes) {}

  private static final Program SURVEY = new Program("Survey", "of", "int", 5_000_000);
  private static final Program EDITS = new Program("EditDistance", "between", "byte", 4);

  private final Jdk jdk;

  private GrowthSuite(Jdk jdk) {
    this.jdk = jdk;
  }

  static boolean run(Path jar, PrintStream out) throws IOException, InterruptedException {
    GrowthSuite suite = new GrowthSuite(new Jdk(jar));
    Table runs = new Table(out, "yao, both parties in one JVM", "AND gates", "Warm s", "Live MB");
    Run fewRows = suite.time(SURVEY, 10_000, runs);
    Run manyRows = suite.time(SURVEY, 100_000, runs);
    Run mostRows = suite.time(SURVEY, 1_000_000, runs);
    Run shortTexts = suite.time(EDITS, 316, runs);
    Run longTexts = suite.time(EDITS, 1_000, runs);
    Table builds = new Table(out, "Whole process, s", "javac", "estimate");
    double surveyBuild = suite.buildGrowth(SURVEY, builds);
    double editsBuild = suite.buildGrowth(EDITS, builds);
    Targets targets = new Targets(out);
    compare(targets, SURVEY, fewRows, manyRows);
    compare(targets, SURVEY, manyRows, mostRows);
    compare(targets, EDITS, shortTexts, longTexts);
    targets.atMost(
        "Survey: the growth of javac's or estimate's time", surveyBuild, MOST_COMPILE_TIME);
    targets.atMost("EditDistance: the same", editsBuild, MOST_COMPILE_TIME);
    return targets.allMet();
  }

  private static void compare(Targets targets, Program program, Run small, Run large) {
    String step = program.at(large.size()).title();
    targets.atMost(
        step + ": the growth of time for ten times the work",
        large.seconds() / small.seconds(),
        MOST_TIME);
    double data = 2.0 * (large.size() - small.size()) * MOST_BYTES_FOR_AN_INPUT / MEBIBYTE;
    targets.atMost(
        step + ": the growth of the live heap in MB",
        large.liveMebibytes() - small.liveMebibytes(),
        data + HEAP_NOISE_MEBIBYTES);
  }

  private Run time(Program program, int size, Table table)
      throws IOException, InterruptedException {
    Sample sample = program.at(size);
    Map<String, String> values =
        Map.of(
            "size",
            "" + size,
            "class",
            program.name(),
            "method",
            program.method(),
            "type",
            program.type(),
            "values",
            "" + program.values());
    try (Scratch scratch = new Scratch()) {
      sample.writeTo(scratch.folder());
      new Sample("", "Timed.java", values).writeTo(scratch.folder());
      var unused = Usage.of(jdk.javac(sample.file(), "Timed.java"), scratch.folder());
      String output = Usage.of(jdk.java("512m", "Timed"), scratch.folder()).output();
      Matcher line = LINE.matcher(output);
      if (!line.find()) {
        throw new IOException("Timed reported no run:\n" + output);
      }
      Run run =
          new Run(
              size, Double.parseDouble(line.group(2)), Long.parseLong(line.group(3)) / MEBIBYTE);
      table.row(sample.title(), Long.parseLong(line.group(1)), run.seconds(), run.liveMebibytes());
      return run;
    }
  }

  /** From a thousand rows to a million; the larger factor of the two. */
  private double buildGrowth(Program program, Table table)
      throws IOException, InterruptedException {
    double[] few = build(program.at(1_000), table);
    double[] many = build(program.at(1_000_000), table);
    return Math.max(many[0] / few[0], many[1] / few[1]);
  }

  private double[] build(Sample sample, Table table) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      sample.writeTo(scratch.folder());
      double javac = Usage.of(jdk.javac(sample.file()), scratch.folder()).wallSeconds();
      double estimate =
          Usage.of(jdk.haccle4j("estimate", sample.file()), scratch.folder()).wallSeconds();
      table.row(sample.title(), javac, estimate);
      return new double[] {javac, estimate};
    }
  }
}
