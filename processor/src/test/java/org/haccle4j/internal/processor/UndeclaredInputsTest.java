package org.haccle4j.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.gradle.api.internal.tasks.compile.GradleFrame;
import org.haccle4j.internal.processor.testing.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No build tool may keep circuits with an old spec in silence. */
class UndeclaredInputsTest {
  private static final FileTime WRITTEN = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

  @TempDir Path folder;
  private Workspace project;
  private Path source;

  @BeforeEach
  void projectWithASpec() throws IOException {
    Path spec = Files.writeString(folder.resolve("spec.yaml"), "version: 1\n");
    project = new Workspace(folder).options("-Ahaccle.backends=jvm", "-Ahaccle.spec=" + spec);
    source =
        project.write(
            """
            package shop;
            import org.haccle4j.annotations.*;
            class Sum {
              @EntryPoint @Reveal
              static int of(@Sec("alice") int a, @Sec("bob") int b) { return a + b; }
            }
            """);
    Files.setLastModifiedTime(source, WRITTEN);
  }

  @Test
  void gradleIsWarnedUntilItDeclaresTheFile() throws Exception {
    assertThat(GradleFrame.around(() -> project.javac(source)))
        .singleElement()
        .satisfies(
            said -> {
              assertThat(said.kind()).isEqualTo("WARNING");
              assertThat(said.message()).contains("inputs.file", "-Ahaccle.declared=spec");
            });

    project.options("-Ahaccle.declared=spec");
    assertThat(GradleFrame.around(() -> project.javac(source))).isEmpty();
  }

  @Test
  void mavenFindsTheClassStaleUnlessItDeclaresTheFile() throws IOException {
    assertThat(compile()).isGreaterThan(WRITTEN);

    Files.createDirectory(folder.resolve("maven-status"));
    assertThat(compile()).isLessThan(WRITTEN);

    project.options("-Ahaccle.declared=spec");
    assertThat(compile()).isGreaterThan(WRITTEN);
  }

  /** The date of the class file. */
  private FileTime compile() throws IOException {
    assertThat(project.javac(source)).isEmpty();
    return Files.getLastModifiedTime(project.classes().resolve("shop/Sum.class"));
  }
}
