package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.haccle4j.internal.codegen.launcher.Host.Ended;
import org.haccle4j.internal.codegen.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A launcher that is stopped leaves neither a process nor a secret. */
class SignalsTest {
  private static final String STALL = "echo $$ > \"$NOTES/pid\"; exec sleep 60";

  @TempDir Path root;

  private static void assertStopsCleanly(Host host, Process launcher, String signal)
      throws Exception {
    long engine = Processes.awaitId(host.note("pid"));
    try {
      assertThat(Host.filesWith(host.folder, Host.SECRET)).isEmpty();
      assertThat(Host.filesWith(host.place("TMPDIR"), Host.SECRET)).isEmpty();
      Processes.signal(launcher, signal);
      Ended ended = host.finish(launcher);

      assertThat(Processes.hasEnded(engine)).as("The engine has ended").isTrue();
      assertThat(ended.status()).isGreaterThan(128);
      assertThat(ended.printed()).isEmpty();
      assertThat(host.place("TMPDIR")).isEmptyDirectory();
    } finally {
      ProcessHandle.of(engine).ifPresent(ProcessHandle::destroyForcibly);
    }
  }

  @ParameterizedTest
  @CsvSource({"mp-spdz, TERM", "mp-spdz, INT", "mp-spdz, HUP", "scale-mamba, TERM"})
  void aSignalEndsTheEngineAndRemovesItsFiles(String engine, String signal) throws Exception {
    try (Host host = new Host(root, engine).withKeys()) {
      new StandIn(host, engine);
      host.environment.put("STALL", "1");

      assertStopsCleanly(host, host.play(1, Host.INPUTS), signal);
    }
  }

  @Test
  void aLauncherThatIsKilledTakesItsEngineAlongAndLeavesNoInput() throws Exception {
    try (Host host = new Host(root, "mp-spdz").withKeys()) {
      new StandIn(host, "mp-spdz");
      host.environment.put("STALL", "1");
      Process launcher = host.play(1, Host.INPUTS);
      long engine = Processes.awaitId(host.note("pid"));
      Processes.signal(launcher, "KILL");
      host.finish(launcher);

      assertThat(Host.filesWith(host.root, Host.SECRET)).containsExactly(host.note("input"));
      Processes.await("the engine ends", () -> Processes.hasEnded(engine));
    }
  }

  @Test
  void aSignalDuringTheBuildEndsTheCompilerAndLeavesNoPartOfIt() throws Exception {
    try (Host host = new Host(root, "scale-mamba").withKeys()) {
      StandIn.script(new StandIn(host, "scale-mamba").home.resolve("SetupBinary.x"), STALL);

      assertStopsCleanly(host, host.play(1, Host.INPUTS), "TERM");
      assertThat(host.place("XDG_CACHE_HOME").resolve("haccle4j"))
          .isDirectoryNotContaining(Files::isDirectory);
    }
  }

  @Test
  void aSignalEndsOblivCsPlayer() throws Exception {
    try (Host host = new Host(root, "obliv-c").withKeys()) {
      Path home = host.root.resolve("engine");
      Path player = StandIn.script(home.resolve("player"), "[ $2 = 2 ] || exec cat; " + STALL);
      StandIn.script(home.resolve("bin/oblivcc"), "cp '" + player + "' player");
      StandIn.script(home.resolve("_build/libobliv.a"), "");
      host.environment.put("OBLIVC_HOME", home.toString());
      host.play(0, "{\"in0\": 1}");

      assertStopsCleanly(host, host.play(1, Host.INPUTS), "TERM");
    }
  }

  @Test
  void aSignalRemovesMpycsFiles() throws Exception {
    Installed.driver("mpyc");
    try (Host host = new Host(root, "mpyc").withKeys()) {
      Process launcher = host.play(1, Host.INPUTS);
      Processes.await(
          "it has its keys", () -> !Host.filesWith(host.place("TMPDIR"), "CERTIFICATE").isEmpty());
      Processes.signal(launcher, "HUP");

      assertThat(host.finish(launcher)).isEqualTo(new Ended(129, ""));
      assertThat(host.place("TMPDIR")).isEmptyDirectory();
    }
  }
}
