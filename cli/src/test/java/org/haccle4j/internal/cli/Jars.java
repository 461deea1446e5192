package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds a program once, as a user would, so that a test's many calls need no compiler. */
final class Jars {
  private Jars() {}

  static Path build(Path folder, String className, String source, String... options)
      throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectories(folder).resolve(className + ".java"),
            "import org.haccle4j.annotations.*;\n" + source);
    Cli compiled =
        Cli.call(
            Stream.concat(
                    Stream.of("compile", file, "--out", folder.resolve("out"), "--backends", "jvm"),
                    Stream.of(options))
                .toArray());
    assertThat(compiled.status()).as(compiled.err()).isZero();
    return pack(folder.resolve("out/classes"), folder.resolve("program.jar"));
  }

  static Path pack(Path classes, Path jar) {
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
        .isZero();
    return jar;
  }

  /** A round on two servers, which needs two submissions. */
  static Path buildSum(Path builds) throws IOException {
    Path spec =
        Files.writeString(
            builds.resolve("spec.yaml"), "version: 1\nservers: 2\nleast-submissions: 2\n");
    return build(
        builds,
        "Sum",
        """
        public class Sum {
          @EntryPoint @Reveal static int total(@Sec(each = "firm") int[] values) {
            int sum = 0;
            for (int value : values) sum += value;
            return sum;
          }
        }
        """,
        "--spec",
        spec.toString());
  }
}
