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
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application and its library as named modules, built with every lint and run by java -p. */
class ModulePathIT {
  private static final String EVERYTHING = "target/haccle4j.jar";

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

  private void buildAndRun(String jars, String annotations, String requires) throws Exception {
    String library = "module fees { requires transitive " + annotations + "; exports fees; }";
    String fee = source("fees/Fee.java");
    String rate = source("fees/Rate.java");
    String path = String.join(File.pathSeparator, jars, folder.resolve("fees.jar").toString());
    compile("fees", jars, library, fee, rate);
    compile(
        "shop",
        path,
        "module shop { " + requires + " requires fees; exports shop.api; }",
        source("shop/Till.java"),
        source("shop/Prices.java"));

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

    compile("fees", jars, library, fee, rate.replace("10", "20"));
    assertThat(run(path)).contains("fees.Fee has changed", "mvn clean compile");
  }

  private static String source(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/modules", name));
  }

  private void compile(String module, String path, String descriptor, String... sources)
      throws IOException {
    Path root = Files.createTempDirectory(folder, module);
    List<String> arguments = new ArrayList<>(List.of("-Xlint:all", "-Werror", "-p", path));
    arguments.addAll(List.of("-processorpath", EVERYTHING, "-Ahaccle.backends=jvm"));
    arguments.addAll(List.of("-d", root.resolve("classes").toString()));
    arguments.add(Files.writeString(root.resolve("module-info.java"), descriptor).toString());
    for (String source : sources) {
      String name = source.replaceFirst("(?s).*?\\bclass (\\w+).*", "$1");
      arguments.add(Files.writeString(root.resolve(name + ".java"), source).toString());
    }
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as("%s", log).isZero();
    Jars.pack(root.resolve("classes"), folder.resolve(module + ".jar"));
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
