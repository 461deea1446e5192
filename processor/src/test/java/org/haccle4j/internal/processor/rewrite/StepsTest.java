package org.haccle4j.internal.processor.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.haccle4j.internal.processor.rewrite.Cases.assertAgrees;
import static org.haccle4j.internal.processor.rewrite.Cases.assertRefused;
import static org.haccle4j.internal.processor.rewrite.Cases.source;

import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.haccle4j.internal.processor.testing.Workspace;
import org.haccle4j.internal.processor.testing.Workspace.Said;
import org.haccle4j.internal.processor.testing.Wrapping;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds that process in one step and emit classes in another, and stubs such as kapt's. */
class StepsTest {
  private static final String FEES = "class Fees { static int add(int n) { return n + 30; } }";
  private static final String STUB =
      """
      class Fees {
        static final Fees INSTANCE = null;
        static final int FIXED = 30, COMPUTED = 0;
        private Fees() { super(); }
        static int add(int n) { return 0; }
      }
      """;

  @TempDir Path folder;
  private Workspace first;
  private Path app;

  @BeforeEach
  void create() throws IOException {
    first = Cases.project(folder).options("-proc:only");
    app = first.write(source("App", "", "return Fees.add(a);"));
  }

  private List<Said> secondStep(Path fees) throws IOException {
    return new Workspace(folder)
        .options("-proc:none", "-Xplugin:haccle4j unchecked")
        .javac(app, fees, first.generated().resolve("AppMpc.java"));
  }

  /** kapt runs javac's processing with no plugin, so this takes away the plugin's trace. */
  private List<Said> kapt(Path... files) throws IOException {
    return first.javac(
        Wrapping.processor(
            environment -> {
              int compilation = System.identityHashCode(Trees.instance(environment));
              assertThat(System.clearProperty("org.haccle4j.awaiting." + compilation)).isNotNull();
              return environment;
            }),
        files);
  }

  @Test
  void twoStepsOverTheSameSourcesWork() throws Exception {
    Path fees = first.write("class Fees { static int add(int n) { return 0; } }");
    assertThat(first.javac(app, fees)).isEmpty();
    assertThat(secondStep(fees)).isEmpty();
    assertAgrees(first, "App");
  }

  @Test
  void theSecondStepRefusesOtherSources() throws IOException {
    assertThat(first.javac(app, first.write(STUB))).isEmpty();
    assertRefused(first, secondStep(first.write(FEES)), "another text of Fees.java");
  }

  @Test
  void aStubIsRefusedAsAHelper() throws IOException {
    assertRefused(first, kapt(app, first.write(STUB)), "Fees, whose Java source is only a stub");
  }

  @Test
  void aStubIsRefusedAsAnEntryPoint() throws IOException {
    assertRefused(first, kapt(first.write(source("App", "", "return 0;"))), "only a stub");
  }

  @Test
  void aStubsConstantCountsUnlessItMayBeAPlaceholder() throws IOException {
    Path stub = first.write(STUB);
    assertThat(kapt(first.write(source("App", "", "return a + Fees.FIXED;")), stub)).isEmpty();
    Path computed = first.write(source("App", "", "return a + Fees.COMPUTED;"));
    assertRefused(first, kapt(computed, stub), "only a stub");
  }

  @Test
  void aCircuitDoesNotRunBesideAClassFromAnotherLanguage() throws Exception {
    Path fees = first.write(FEES);
    assertThat(kapt(app, fees)).isEmpty();
    assertThat(secondStep(fees)).isEmpty();
    assertAgrees(first, "App");

    Path classFile = first.classes().resolve("Fees.class");
    String bytes = Files.readString(classFile, StandardCharsets.ISO_8859_1);
    Files.writeString(
        classFile, bytes.replace("Fees.java", "Prices.kt"), StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> first.simulate("AppMpc", "f", 1))
        .cause()
        .hasMessageContaining("[haccle:unsupported] The class Fees was compiled from Prices.kt");
  }
}
