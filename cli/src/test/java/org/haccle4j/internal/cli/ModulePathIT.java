package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application and its library as named modules, built with every lint and run by java -p. */
class ModulePathIT {
  private static final String EVERYTHING = "target/haccle4j.jar";
  private static final Path SAMPLES = Path.of("src/test/resources/modules");

  @TempDir Path folder;

  @Test
  void withTheMavenArtifacts() throws Exception {
    String jars =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    new File(entry)
                        .getName()
                        .matches("(haccle4j-(?!cli|processor)|gson|bc(prov|pkix|util)).*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));

    buildAndRun(
        jars,
        "org.haccle4j.annotations",
        "requires org.haccle4j.annotations; requires org.haccle4j.runtime;");
  }

  @Test
  void withTheJarThatHoldsEverything() throws Exception {
    buildAndRun(EVERYTHING, "org.haccle4j.cli", "requires org.haccle4j.cli;");
  }

  @Test
  void aModuleSourcePathIsCompiledOneModuleAtATime() throws IOException {
    write("fees", "module fees { requires org.haccle4j.cli; exports fees; }");
    write("shop", "module shop { requires org.haccle4j.cli; requires fees; }");
    List<String> common =
        List.of(
            "-p",
            EVERYTHING,
            "--module-source-path",
            folder.resolve("src").toString(),
            "-d",
            folder.resolve("out").toString());

    assertThat(javac(common, "--module", "fees,shop")).contains("one module at a time", "1 error");
    assertThat(javac(common, "--module", "fees")).isEmpty();
    assertThat(javac(common, "--module", "shop")).isEmpty();
    assertThat(folder.resolve("out/shop/META-INF/haccle/shop.api.Prices.quote.libraries"))
        .content()
        .contains("fees.Fee");
  }

  private void buildAndRun(String jars, String annotations, String requires) throws Exception {
    write("fees", "module fees { requires transitive " + annotations + "; exports fees; }");
    write("shop", "module shop { " + requires + " requires fees; exports shop.api; }");
    String path = jars + File.pathSeparator + pack("fees", jars);
    pack("shop", path);

    assertThat(run(path))
        .isEqualToIgnoringNewLines(
            """
            closed Sale[price=7, winner=BOB]
            open [Sale[price=1, winner=ALICE], Sale[price=5, winner=BOB]]
            library Quote[gross=110]
            auto Quote[gross=110]
            alice Sale[price=7, winner=BOB]
            bob Sale[price=7, winner=BOB]
            """);

    Path rate = folder.resolve("src/fees/fees/internal/Rate.java");
    Files.writeString(rate, Files.readString(rate).replace("10", "20"));
    pack("fees", jars);
    assertThat(run(path)).contains("fees.Fee has changed", "mvn clean compile");
  }

  private void write(String module, String descriptor) throws IOException {
    Path root = Files.createDirectories(folder.resolve("src").resolve(module));
    Files.writeString(root.resolve("module-info.java"), descriptor);
    for (Path file : filesIn(SAMPLES.resolve(module))) {
      Path copy = root.resolve(SAMPLES.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  private Path pack(String module, String path) throws IOException {
    Path classes = Files.createTempDirectory(folder, module);
    String[] sources =
        filesIn(folder.resolve("src").resolve(module)).stream()
            .map(Path::toString)
            .toArray(String[]::new);
    assertThat(
            javac(List.of("-Xlint:all", "-Werror", "-p", path, "-d", classes.toString()), sources))
        .isEmpty();
    return Jars.pack(classes, folder.resolve(module + ".jar"));
  }

  private static List<Path> filesIn(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  /** What it prints. */
  private static String javac(List<String> options, String... more) {
    List<String> arguments = new ArrayList<>(options);
    Collections.addAll(arguments, "-processorpath", EVERYTHING, "-Ahaccle.backends=jvm");
    Collections.addAll(arguments, more);
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new));
    return log.toString();
  }

  private String run(String path) throws Exception {
    Path log = folder.resolve("log");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-p",
                path + File.pathSeparator + folder.resolve("shop.jar"),
                "-m",
                "shop/shop.Till")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(java.waitFor(3, TimeUnit.MINUTES)).as("the application ends").isTrue();
    } finally {
      java.destroyForcibly();
    }
    return Files.readString(log);
  }
}
