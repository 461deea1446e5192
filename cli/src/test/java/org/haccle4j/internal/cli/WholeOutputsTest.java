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
import org.junit.jupiter.api.io.TempDir;

class WholeOutputsTest {
  @TempDir Path folder;

  /** A second link to a file shows whether it was written in place, where a kill would cut it. */
  @Test
  void noOutputIsWrittenInPlace() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Not.java"),
            """
            import org.haccle4j.annotations.*;
            public class Not {
              @EntryPoint @Reveal
              public static boolean of(@Sec("a") boolean a, @Sec("b") boolean b) { return a != b; }
            }
            """);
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

  private void writeAll(Path source, Path out) {
    succeeds("compile", source, "--backends", "bristol", "--out", out);
    Path jar = Jars.pack(out.resolve("classes"), folder.resolve("not.jar"));
    succeeds("compile", jar, "--backends", "bristol", "--out", out.resolve("again"));
    succeeds("check", source, "--sarif", out.resolve("check.sarif"));
  }
}
