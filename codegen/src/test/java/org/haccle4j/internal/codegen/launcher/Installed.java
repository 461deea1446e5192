package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.external.Installation;
import org.haccle4j.internal.codegen.honeybadger.HoneyBadgerDriver;
import org.haccle4j.internal.codegen.mpspdz.MpSpdzDriver;
import org.haccle4j.internal.codegen.mpyc.MpycDriver;
import org.haccle4j.internal.codegen.oblivc.OblivCDriver;
import org.haccle4j.internal.codegen.scalemamba.ScaleMambaDriver;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.haccle4j.internal.plan.testing.Sketch;
import org.junit.jupiter.api.Assumptions;

/** The drivers whose engines are here. Without Obliv-C, plain C stands in for its compiler. */
final class Installed {
  private Installed() {}

  /** Skips the test if the engine is missing. */
  static LauncherDriver driver(String name) {
    LauncherDriver driver =
        Stream.of(
                new MpSpdzDriver(),
                new MpycDriver(),
                new OblivCDriver(),
                new HoneyBadgerDriver(),
                new ScaleMambaDriver())
            .filter(each -> each.name().equals(name))
            .findAny()
            .orElseThrow();
    Installation installation = driver.installation;
    if (driver instanceof OblivCDriver
        && installation.location().isEmpty()
        && runs("python3")
        && runs("cc")) {
      System.setProperty(installation.variable(), standIn().toString());
    }
    Assumptions.assumeTrue(
        installation.location().isPresent(), installation.variable() + " is not set");
    return driver;
  }

  /** Why a run fails when the driver's variable names this. */
  static String failure(LauncherDriver driver, Path location) {
    String variable = driver.installation.variable();
    String before = System.setProperty(variable, location.toString());
    try {
      Sketch sketch = Host.product();
      return String.valueOf(
          assertThrows(EngineFailure.class, () -> sketch.assertAgrees(driver, new long[2]))
              .getMessage());
    } finally {
      if (before == null) {
        System.clearProperty(variable);
      } else {
        System.setProperty(variable, before);
      }
    }
  }

  static boolean runs(String tool) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
  }

  private static Path standIn() {
    try {
      Path home = Path.of(Installed.class.getResource("clear-oblivc").toURI());
      assertThat(home.resolve("bin/oblivcc").toFile().setExecutable(true)).isTrue();
      Files.write(
          Files.createDirectories(home.resolve("_build")).resolve("libobliv.a"), new byte[0]);
      return home;
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
