package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.launcher.Host.Ended;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An engine gets an input only with the preloaded guard at work inside it. */
class GuardTest {
  private static final int ELF_MACHINE_OFFSET = 18;

  @TempDir Path root;

  private static List<Path> guards(Host host) throws IOException {
    try (Stream<Path> files = Files.walk(host.root)) {
      return files.filter(file -> file.toString().matches(".*/build-\\w+/\\w+\\.so")).toList();
    }
  }

  private static void assertRefused(Host host, String why) throws Exception {
    Files.deleteIfExists(host.note("input"));
    Ended ended = host.playSecond();

    assertThat(host.note("input")).doesNotExist();
    assertThat(ended.status()).isNotZero();
    assertThat(ended.printed()).contains(why).doesNotContain(Host.SECRET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp-spdz", "scale-mamba"})
  void aGuardThatIsForeignEmptyOrMissingStopsTheRun(String engine) throws Exception {
    try (Host host = new Host(root, engine).withKeys()) {
      new StandIn(host, engine);
      assertThat(host.playSecond().status()).isZero();
      assertThat(host.note("settings")).content().startsWith("address 127.0.0.1");
      assertThat(host.note("input")).isNotEmptyFile();
      Files.delete(host.note("settings"));

      Path guard = guards(host).get(0);
      byte[] forAnotherProcessor = Files.readAllBytes(guard);
      forAnotherProcessor[ELF_MACHINE_OFFSET] ^= 0x40;
      Files.write(guard, forAnotherProcessor);
      assertRefused(host, "did not load into");
      Files.write(guard, new byte[0]);
      assertRefused(host, "did not load into");
      Files.delete(guard);
      assertRefused(host, "did not load into");
      assertThat(host.note("settings")).doesNotExist();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp-spdz", "scale-mamba"})
  void aGuardInAScriptProvesNothingOfTheEngineBehindIt(String engine) throws Exception {
    try (Host host = new Host(root, engine).withKeys()) {
      StandIn standIn = new StandIn(host, engine);
      Path real = Files.move(standIn.player, standIn.home.resolve("real"));
      StandIn.script(standIn.player, "unset LD_PRELOAD; exec '" + real + "' \"$@\"");

      assertRefused(host, "did not load into");
    }
  }

  @Test
  void anEngineWithOpenSslOfItsOwnGetsNoInput() throws Exception {
    try (Host host = new Host(root, "mp-spdz").withKeys()) {
      StandIn standIn = new StandIn(host, "mp-spdz");
      standIn.link("-DOWN_OPENSSL");
      assertRefused(host, "before the guard took effect on SSL_set_verify");
      standIn.compile("-DOWN_OPENSSL", "-DNO_LIBRARY", "-o", standIn.player.toString());
      assertRefused(host, "must link OpenSSL dynamically");
    }
  }

  @Test
  void aBuildServesOneEngineOnOneMachine() throws Exception {
    try (Host host = new Host(root, "mp-spdz").withKeys()) {
      StandIn standIn = new StandIn(host, "mp-spdz");
      assertThat(host.playSecond().status()).isZero();
      assertThat(host.playSecond().status()).isZero();
      assertThat(guards(host)).hasSize(1);
      assertThat(host.note("settings")).hasContent("address 127.0.0.1, verify mode 3");
      assertThat(host.note("input")).content().contains(Host.SECRET);

      standIn.link("-O1");
      assertThat(host.playSecond().status()).isZero();
      assertThat(guards(host)).hasSize(2);

      Path site = Files.createDirectory(host.root.resolve("site"));
      Files.writeString(
          site.resolve("sitecustomize.py"),
          "import os\nother = os.uname_result((*os.uname()[:4], 'z80'))\nos.uname = lambda: other\n");
      host.environment.put("PYTHONPATH", site.toString());
      assertThat(host.playSecond().status()).isZero();
      assertThat(guards(host)).hasSize(3);
    }
  }
}
