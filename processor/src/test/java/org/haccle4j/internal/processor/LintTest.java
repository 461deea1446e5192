package org.haccle4j.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.haccle4j.internal.processor.testing.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build that is clean under {@code -Xlint:all -Werror} stays so with haccle4j. */
class LintTest {
  private static final String AWKWARD =
      """
      package shop;
      import java.util.List;
      import org.haccle4j.annotations.*;
      public final class Awkward {
        private Awkward() {}
        @Deprecated record Old(int value) {}
        @Deprecated(forRemoval = true) enum Gone { A, B }
        record Side(int value) {}
        record Split(@Reveal("alice") List<Integer> mine, @Reveal("bob") Side theirs) {}

        @Deprecated @EntryPoint @Reveal
        static Old old(@Sec("alice") Old a, @Sec("bob") int b) { return new Old(a.value() + b); }

        @EntryPoint @Reveal
        static Gone gone(@Sec("alice") Gone a, @Sec("bob") boolean b) { return b ? a : Gone.B; }

        @EntryPoint
        static Split split(@Sec("alice") int a, @Sec("bob") Side b) {
          return new Split(List.of(b.value()), new Side(a));
        }

        @SafeVarargs @EntryPoint @Reveal
        static int first(@Sec("alice") List<Integer>... rows) { return rows[0].get(0); }

        static int caller() {
          return AwkwardMpc.first(org.haccle4j.runtime.Engine.named("yao"), List.of(1));
        }
      }
      """;

  @TempDir Path folder;
  private Workspace project;

  @BeforeEach
  void strictProject() throws IOException {
    project = new Workspace(folder).options("-Xlint:all,-path", "-Werror");
  }

  @Test
  void aFacadeOfAwkwardSignaturesGivesNoWarningAndIsMarkedAsGenerated() throws IOException {
    assertThat(project.javac(project.write(AWKWARD)))
        .filteredOn(said -> !said.kind().equals("NOTE"))
        .isEmpty();

    try (Stream<Path> files = Files.list(project.classes().resolve("shop"))) {
      assertThat(files.filter(file -> file.getFileName().toString().startsWith("AwkwardMpc")))
          .hasSizeGreaterThan(1)
          .allSatisfy(
              file ->
                  assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                      .contains("RuntimeInvisibleAnnotations", "/Generated;"));
    }
  }

  @Test
  void norDoesAClassWithoutAnEntryPoint() throws IOException {
    String helper =
        """
        final class Helper {
          static int twice(@org.haccle4j.annotations.Sec int value) { return 2 * value; }
          @Override public String toString() { return ""; }
        }
        """;
    assertThat(project.javac(project.write(helper), project.write("final class Plain {}")))
        .isEmpty();
  }

  @Test
  void claimingOurAnnotationsLeavesALaterProcessorItsTurn() throws IOException {
    Path services = Files.createDirectories(folder.resolve("later/META-INF/services"));
    Files.writeString(services.resolve(Processor.class.getName()), Later.class.getName());
    Path source =
        project.write("class Helper { void use(@org.haccle4j.annotations.Sec int a) {} }");
    String classPath = System.getProperty("java.class.path");

    // In this JVM the processor would come from the tests' class loader, which lacks that folder.
    Process javac =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                "-processorpath",
                classPath + File.pathSeparator + folder.resolve("later"),
                "-d",
                project.classes().toString(),
                source.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(javac.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .contains("Later saw [Helper]");
  }

  /** Wants every class, as Lombok does for the annotations that elements do not show. */
  @SupportedAnnotationTypes("*")
  public static final class Later extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      processingEnv
          .getMessager()
          .printMessage(Diagnostic.Kind.NOTE, "Later saw " + round.getRootElements());
      return false;
    }
  }
}
