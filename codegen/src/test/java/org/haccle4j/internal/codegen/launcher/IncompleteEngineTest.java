package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.haccle4j.internal.codegen.launcher.Host.Ended;
import org.haccle4j.internal.codegen.mpspdz.MpSpdzDriver;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The part that is missing comes first in the message. */
class IncompleteEngineTest {
  private static final String CANNOT_RUN = "party.py: the engine cannot run: ";

  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({
    "mp-spdz, compile.py, is missing from",
    "mp-spdz, libssl.so.0, cannot be loaded",
    "scale-mamba, SetupBinary.x, is missing from",
    "scale-mamba, compile-mamba.py, is missing from"
  })
  void aLauncherNamesThePart(String engine, String part, String problem) throws Exception {
    try (Host host = new Host(root, engine).withKeys()) {
      Files.delete(new StandIn(host, engine).home.resolve(part));
      Ended ended = host.playSecond();

      assertThat(ended.printed()).startsWith(CANNOT_RUN + part + " " + problem);
      assertThat(ended.status()).isEqualTo(2);
    }
  }

  @Test
  void aLauncherNamesATool() throws Exception {
    try (Host host = new Host(root, "mp-spdz")) {
      StandIn standIn = new StandIn(host, "mp-spdz");
      host.environment.put("PATH", standIn.home.toString());

      assertThat(host.playSecond().printed()).startsWith(CANNOT_RUN + "cc is not on the PATH");
      assertThat(host.finish(host.start(1, "", "--make-key")).printed())
          .startsWith(CANNOT_RUN + "openssl is not on the PATH");
    }
  }

  @Test
  void aMissingVirtualMachineIsNotBlamedOnTheVariable() throws Exception {
    Assumptions.assumeTrue(Installed.runs("python3") && Installed.runs("openssl"));
    Files.writeString(root.resolve("compile.py"), "");

    assertThat(Installed.failure(new MpSpdzDriver(), root))
        .startsWith("The engine mp-spdz cannot run: semi2k-party.x is missing from")
        .contains("make semi2k-party.x")
        .doesNotContain("MP_SPDZ_HOME");
  }
}
