package org.haccle4j.internal.processor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.haccle4j.internal.processor.testing.Workspace;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A package that was renamed after the build, as by maven-shade, is named as the cause. */
class RelocationTest {
  @ParameterizedTest
  @CsvSource({"shop, mall, mall.TillMpc", "slip, bill, shop.TillMpc"})
  void theFirstCallNamesRelocation(String from, String to, String facade, @TempDir Path folder)
      throws Exception {
    Workspace project = new Workspace(folder).options("-Ahaccle.backends=jvm");
    Path receipt = project.write("package slip;\npublic record Receipt(int total) {}");
    Path till =
        project.write(
            """
            package shop;
            import org.haccle4j.annotations.*;
            class Till {
              @EntryPoint @Reveal
              static slip.Receipt pay(@Sec("alice") int net) { return new slip.Receipt(net + 1); }
            }
            """);
    assertThat(project.javac(receipt, till)).isEmpty();
    assertThat(project.simulate("shop.TillMpc", "pay", 1)).hasToString("Receipt[total=2]");

    relocate(project.classes(), from, to);

    assertThatThrownBy(() -> project.simulate(facade, "pay", 1))
        .cause()
        .hasMessageContaining("leave it out of the relocation");
  }

  /** The names are of one length, so the class files stay well formed. */
  private static void relocate(Path classes, String from, String to) throws IOException {
    Files.move(classes.resolve(from), classes.resolve(to));
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        Files.writeString(file, Files.readString(file, ISO_8859_1).replace(from, to), ISO_8859_1);
      }
    }
  }
}
