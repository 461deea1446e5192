package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.cli.Cli.succeeds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeOutputsTest {
  @TempDir Path folder;

  /** A second link to a file shows whether it was written in place, where a kill would cut it. */
  @Test
  void noOutputIsWrittenInPlace() throws IOException {
    Path source = source();
    Path out = folder.resolve("out");
    writeAll(source, out);
    Map<Path, Path> links = new HashMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        links.put(file, Files.createLink(folder.resolve("link" + links.size()), file));
      }
    }
    assertThat(links.keySet())
        .extracting(file -> file.getFileName().toString())
        .contains("Not.class", "NotMpc.java", "Not.of.entry", "circuit.txt", "check.sarif");

    writeAll(source, out);

    for (Map.Entry<Path, Path> link : links.entrySet()) {
      assertThat(Files.isSameFile(link.getKey(), link.getValue())).as("%s", link).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NotMpc.java", "classes/Not.class", "classes", "haccle/Not.of"})
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAmongTheOutputsIsRefused(String name) throws IOException {
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Path key = Files.writeString(elsewhere.resolve("key"), "secret");
    Path link = folder.resolve("out").resolve(name);
    Files.createDirectories(link.getParent());
    Files.createSymbolicLink(link, name.matches(".*\\.(java|class)") ? key : elsewhere);

    Cli compiled =
        Cli.call("compile", source(), "--backends", "bristol", "--out", folder.resolve("out"));

    assertThat(compiled.status()).isNotZero();
    assertThat(compiled.err()).contains(name + ": it is a symbolic link");
    assertThat(key).hasContent("secret");
    assertThat(elsewhere.toFile().list()).containsExactly("key");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theFolderThatTheUserNamesMayBeALink() throws IOException {
    Path real = Files.createDirectory(folder.resolve("real"));
    writeAll(source(), Files.createSymbolicLink(folder.resolve("out"), real));
    assertThat(real.resolve("classes/Not.class")).isRegularFile();
  }

  private Path source() throws IOException {
    return Files.writeString(
        folder.resolve("Not.java"),
        """
            import org.haccle4j.annotations.*;
            public class Not {
              @EntryPoint @Reveal
              public static boolean of(@Sec("a") boolean a, @Sec("b") boolean b) { return a != b; }
            }
            """);
  }

  private void writeAll(Path source, Path out) {
    succeeds("compile", source, "--backends", "bristol", "--out", out);
    Path jar = Jars.pack(out.resolve("classes"), folder.resolve("not.jar"));
    succeeds("compile", jar, "--backends", "bristol", "--out", out.resolve("again"));
    succeeds("check", source, "--sarif", out.resolve("check.sarif"));
  }
}
