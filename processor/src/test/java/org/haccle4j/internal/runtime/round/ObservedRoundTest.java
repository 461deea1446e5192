package org.haccle4j.internal.runtime.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.runtime.ProgramFault;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.haccle4j.runtime.RunFailure;
import org.haccle4j.runtime.RunInfo;
import org.haccle4j.runtime.RunObserver;
import org.haccle4j.runtime.RunPhase;
import org.haccle4j.runtime.Session;
import org.haccle4j.runtime.Traffic;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the observer of a round's server hears. */
class ObservedRoundTest {
  private static final String PROGRAM =
      """
      import org.haccle4j.annotations.*;
      public class A {
        @EntryPoint @Reveal("ann")
        public static int share(@Sec("ann") byte people) { return 100 / people; }
      }
      """;

  @TempDir static Path folder;
  private static Class<?> facade;

  private static final class Ear implements RunObserver {
    final List<Object> heard = new ArrayList<>();

    @Override
    public void phase(RunInfo run, RunPhase phase) {
      heard.add(phase);
    }

    @Override
    public void failed(RunInfo run, RunFailure failure) {
      heard.add(List.of(failure.phase(), failure.type()));
    }

    @Override
    public void finished(String party, Traffic traffic) {
      heard.add(traffic);
    }
  }

  @BeforeAll
  static void compile() throws Exception {
    Path spec = Files.writeString(folder.resolve("spec.yaml"), "version: 1\nservers: 2\n");
    facade =
        Compiled.with(List.of("-Ahaccle.backends=jvm", "-Ahaccle.spec=" + spec), PROGRAM)
            .load("AMpc");
  }

  @Test
  void aFaultSoundsLikeAnyRound() throws Exception {
    Ear sound = new Ear();
    Ear faulting = new Ear();
    assertThat(round(sound, List.of((byte) 4))).isEqualTo(25);
    assertThatThrownBy(() -> round(faulting, List.of((byte) 0))).isInstanceOf(ProgramFault.class);
    assertThat(faulting.heard).isEqualTo(sound.heard);
    assertThat(sound.heard)
        .filteredOn(RunPhase.class::isInstance)
        .hasToString(
            "[CONNECTING, CONNECTED, AGREEING, SELECTING, STAGING, COMPUTING, DELIVERING, DONE]");
  }

  @Test
  void aRoundThatCannotCloseHasFailed() {
    Ear ear = new Ear();
    assertThatThrownBy(() -> round(ear, List.of())).isInstanceOf(RoundException.class);
    assertThat(ear.heard).endsWith(List.of(RunPhase.STAGING, RoundException.class));
  }

  /** What Ann receives. The observer is the first server's. */
  private static Object round(RunObserver observer, List<Byte> inputs) throws Exception {
    List<String> servers = Spec.numberedServers(2);
    try (Town town =
        new Town(facade, Files.createTempDirectory(folder, "town"), servers, "Ann", "ann")) {
      List<byte[]> submissions =
          inputs.stream().<byte[]>map(n -> town.call("sealShareAsAnn", town.as("Ann"), n)).toList();
      List<RoundReport> reports =
          town.onEach(
              name -> {
                RunObserver own = name.equals(servers.get(0)) ? observer : RunObserver.NONE;
                try (RoundServer server = town.server("serveShare", name);
                    Session session = town.sessionOf(name).observer(own).connect()) {
                  submissions.forEach(server::accept);
                  return server.run(session);
                }
              });
      return town.call("openShareAsAnn", town.as("Ann"), reports.get(0).results().get("Ann"));
    }
  }
}
