package org.haccle4j.internal.codegen.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.haccle4j.internal.codegen.testing.Processes;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class EndedJvmTest {
  /** A JVM that drives an engine, which notes its id and whether it could clean up. */
  static final class Driving {
    private static final String ENGINE =
        """
        trap 'echo > "$0/cleaned"; exit' TERM
        cat > key; mktemp; echo $$ > "$0/pid"
        for i in $(seq 600); do sleep 0.1; done
        """;

    private Driving() {}

    public static void main(String[] notes) throws IOException {
      try (Workspace workspace = new Workspace(new Installation("shell", "SHELL_HOME", ""))) {
        workspace.run(List.of(new Command("a", List.of("sh", "-c", ENGINE, notes[0]), "secret")));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "INT", "HUP", "KILL"})
  void nothingOutlivesTheJvm(String signal, @TempDir Path notes) throws Exception {
    Path temporary = Files.createDirectory(notes.resolve("tmp"));
    Process jvm =
        new ProcessBuilder(
                "env",
                "--default-signal",
                "TMPDIR=" + temporary,
                "CLASSPATH=" + System.getProperty("java.class.path"),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + temporary,
                Driving.class.getName(),
                notes.toString())
            .redirectError(Redirect.DISCARD)
            .start();
    try {
      long engine = Processes.awaitId(notes.resolve("pid"));
      Processes.signal(jvm, signal);

      Processes.await("the engine ends", () -> Processes.hasEnded(engine));
      assertThat(notes.resolve("cleaned")).exists();
      Processes.await("the files are gone", () -> temporary.toFile().list().length == 0);
    } finally {
      jvm.destroyForcibly();
    }
  }
}
