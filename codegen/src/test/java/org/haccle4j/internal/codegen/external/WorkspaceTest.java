package org.haccle4j.internal.codegen.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class WorkspaceTest {
  private static final Installation SHELL = new Installation("shell", "SHELL_HOME", "Get a shell.");

  private static Command shell(String role, String script, String input) {
    return new Command(role, List.of("sh", "-c", script), input);
  }

  @Test
  void pipesInputsThroughAPrivateFolderThatIsThenDeleted() throws IOException {
    String large = "x".repeat(1 << 20);
    Path directory;
    try (Workspace workspace = new Workspace(SHELL)) {
      directory = workspace.directory().resolve("..").normalize();
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(directory)))
          .isEqualTo("rwx------");
      assertThat(workspace.run(List.of(shell("a", "tee left", "5"), shell("b", "cat", large))))
          .containsExactly("5", large);
    }
    assertThat(directory).doesNotExist();
  }

  @Test
  void aFailureStopsTheOthersAndShowsNoOutput() throws IOException {
    try (Workspace workspace = new Workspace(SHELL)) {
      List<Command> commands =
          List.of(
              shell("sleeper", "echo $$ > new; mv new pid; exec sleep 600", ""),
              shell(
                  "bob",
                  "until [ -e pid ]; do sleep 0.01; done; cat; echo why >&2; exit 3",
                  "4711"));
      assertThatThrownBy(() -> workspace.run(commands))
          .isInstanceOf(EngineFailure.class)
          .hasMessage("The engine shell failed. bob ended with status 3:\nwhy");
      long sleeper = Long.parseLong(Files.readString(workspace.directory().resolve("pid")).strip());
      assertThat(ProcessHandle.of(sleeper)).isEmpty();
    }
  }

  @Test
  void aRunThatNeverEndsIsStopped() throws IOException {
    System.setProperty("HACCLE_TIMEOUT_SECONDS", "1");
    try (Workspace workspace = new Workspace(SHELL)) {
      assertThatThrownBy(() -> workspace.run(List.of(shell("a", "exec sleep 600", ""))))
          .hasMessageContainingAll("did not finish within 1 s", "HACCLE_TIMEOUT_SECONDS");
    } finally {
      System.clearProperty("HACCLE_TIMEOUT_SECONDS");
    }
  }

  @Test
  void aMissingProgramSaysHowToGetIt() throws IOException {
    try (Workspace workspace = new Workspace(SHELL)) {
      String absent = workspace.directory().resolve("absent").toString();
      assertThatThrownBy(() -> workspace.run(List.of(new Command("a", List.of(absent), ""))))
          .hasMessageContainingAll("absent", "Get a shell.");
    }
  }
}
