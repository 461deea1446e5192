package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.codegen.fhe.Roles;
import org.haccle4j.internal.codegen.fhe.WordLowering;
import org.haccle4j.internal.codegen.helib.HelibDriver;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.EngineFailure;

/** The paper's matrix study on HElib: our output, beside the same without its FHE techniques. */
final class FheSuite {
  private static final String ENTRY = "VectorTimesMatrix.product";
  private static final int[] VECTOR = {1, 399, 1, 413, 1, 587, 1, 354, 1, 444};
  private static final int LEAST_SPEEDUP = 100;
  private static final Options UNOPTIMISED =
      new Options(Options.Goal.SIZE, Set.copyOf(WordLowering.techniqueNames()));

  /** {@code compute} is the evaluator's own figure, and the next two are whole processes. */
  private record Run(double compute, double evaluate, double encrypt, long megabytes) {}

  private FheSuite() {}

  /** The system property {@code haccle.fheSizes} chooses other sizes. */
  static boolean run(Haccle haccle, PrintStream out) throws IOException, InterruptedException {
    Table table =
        new Table(out, "Matrix", "Compute ms", "Evaluate s", "Encrypt s", "Inputs MB", "Speed-up");
    boolean met = true;
    for (String text :
        System.getProperty("haccle.fheSizes", "100,200,300,400,500").split(",", -1)) {
      int size = Integer.parseInt(text);
      Circuit circuit = compile(haccle, size);
      Run plain = measure(new Compilation(circuit, UNOPTIMISED), size);
      Run packed = measure(new Compilation(circuit, Options.DEFAULT), size);
      print(table, "10 x " + size + ", unoptimised", plain, plain);
      print(table, "10 x " + size, packed, plain);
      met &= plain.compute() >= LEAST_SPEEDUP * packed.compute();
    }
    return met;
  }

  private static void print(Table table, String title, Run run, Run baseline) {
    table.row(
        title,
        1000 * run.compute(),
        run.evaluate(),
        run.encrypt(),
        run.megabytes(),
        Math.round(baseline.compute() / run.compute()));
  }

  private static Circuit compile(Haccle haccle, int size) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      haccle.build(Sample.sized("10 x %d", "VectorTimesMatrix.java", size), "jvm", "size", scratch);
      try (InputStream in =
          Files.newInputStream(scratch.folder().resolve(EntryResource.path(ENTRY)))) {
        return Compilation.of((ShippedEntry.Closed) EntryResource.read(in)).circuit();
      }
    }
  }

  private static Run measure(Compilation compilation, int size) throws IOException {
    Random random = new Random(size);
    StringJoiner matrix = new StringJoiner(",", "{", "}");
    int[] expected = new int[size];
    for (int row = 0; row < VECTOR.length; row++) {
      for (int column = 0; column < size; column++) {
        int cell = random.nextInt();
        matrix.add("\"matrix[" + row + "][" + column + "]\": " + cell);
        expected[column] += VECTOR[row] * cell;
      }
    }
    try (Roles roles = new HelibDriver().roles(compilation)) {
      roles.run("keygen", "", "--secret-key s --evaluation-key e");
      long start = System.nanoTime();
      roles.run("encrypt", matrix.toString(), "--secret-key s --inputs - --out in");
      long encrypted = System.nanoTime();
      String work = roles.run("evaluate", "", "--evaluation-key e --in in --out out");
      long evaluated = System.nanoTime();
      String outputs = roles.run("decrypt", "", "--secret-key s --in out");
      for (int column = 0; column < size; column++) {
        if (number(outputs, "result[" + column + "]") != expected[column]) {
          throw new IOException("HElib and Java differ in column " + column + " of " + size + ".");
        }
      }
      return new Run(
          number(work, "seconds"),
          (evaluated - encrypted) / 1e9,
          (encrypted - start) / 1e9,
          Files.size(roles.directory().resolve("in")) >> 20);
    } catch (EngineFailure e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static double number(String json, String name) throws IOException {
    Matcher member =
        Pattern.compile(Pattern.quote('"' + name + "\": ") + "([-.0-9]+)").matcher(json);
    if (!member.find()) {
      throw new IOException("A role printed no " + name + ".");
    }
    return Double.parseDouble(member.group(1));
  }
}
