package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the suites that are named, from the project's root. */
public final class Benchmarks {
  private static final Path JAR = Path.of("cli", "target", "haccle4j.jar");
  private static final List<String> SUITES =
      List.of(
          "programs",
          "scaling",
          "mp-spdz",
          "mp-spdz-runs",
          "mp-spdz-loops",
          "mp-spdz-tables",
          "protocols",
          "responder",
          "silent",
          "rep3",
          "tables",
          "growth",
          "intake",
          "fhe");

  private Benchmarks() {}

  public static void main(String[] arguments) throws InterruptedException {
    System.exit(run(List.of(arguments), JAR, System.out, System.err));
  }

  /** Returns 0, or 1 if a suite failed or missed a target, or 2 for a wrong call. */
  static int run(List<String> arguments, Path jar, PrintStream out, PrintStream errors)
      throws InterruptedException {
    List<String> suites =
        arguments.isEmpty()
            ? List.of("programs")
            : List.of(String.join(",", arguments).split(",", -1));
    if (!SUITES.containsAll(suites)) {
      errors.println("Unknown suite in " + suites + ". The suites are " + SUITES + ".");
      return 2;
    }
    if (!Files.isRegularFile(jar)) {
      errors.println(
          "There is no " + jar + ". Run mvn package, and then this, in the project's root.");
      return 2;
    }
    Haccle haccle = new Haccle(jar);
    boolean met = true;
    try {
      for (String suite : suites) {
        met &=
            switch (suite) {
              case "scaling" -> ScalingSuite.run(haccle, out);
              case "protocols" -> ProtocolsSuite.run(jar, System.getenv("EMP_HOME"), out);
              case "responder" -> ResponderSuite.run(jar, out);
              case "silent" -> SilentSuite.run(out);
              case "rep3" -> Rep3Suite.run(jar, System.getenv("MP_SPDZ_HOME"), out);
              case "tables" -> TablesSuite.run(jar, System.getenv("MP_SPDZ_HOME"), out);
              case "mp-spdz-tables" ->
                  MpSpdzTablesSuite.run(haccle, System.getenv("MP_SPDZ_HOME"), out);
              case "intake" -> IntakeSuite.run(jar, Integer.getInteger("clients", 10_000), out);
              case "growth" -> GrowthSuite.run(jar, out);
              case "mp-spdz" -> MpSpdzSuite.run(haccle, System.getenv("MP_SPDZ_HOME"), out);
              case "mp-spdz-loops" ->
                  MpSpdzLoopsSuite.run(haccle, System.getenv("MP_SPDZ_HOME"), out);
              case "fhe" -> FheSuite.run(haccle, out);
              case "mp-spdz-runs" ->
                  MpSpdzTrafficSuite.run(haccle, System.getenv("MP_SPDZ_HOME"), out);
              default -> ProgramsSuite.run(haccle, out);
            };
      }
    } catch (IOException failure) {
      errors.println(failure.getMessage());
      return 1;
    }
    return met ? 0 : 1;
  }
}
