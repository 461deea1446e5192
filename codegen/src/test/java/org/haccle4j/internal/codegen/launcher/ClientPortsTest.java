package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.codegen.launcher.Host.Ended;
import org.haccle4j.internal.codegen.testing.Processes;
import org.haccle4j.internal.hir.spec.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ports on which MP-SPDZ's players take their clients. */
class ClientPortsTest {
  private static final Spec SERVED = Spec.DEFAULT.withServers(Spec.numberedServers(2));
  private static final int OFFSET = 1000;

  @TempDir Path root;

  /** Takes the first player's port for clients. */
  private static ServerSocket takePort(Host host) throws IOException {
    ServerSocket taken = new ServerSocket(0, 1, InetAddress.getAllByName(Workspace.LOOPBACK)[0]);
    taken.setSoTimeout((int) Processes.PATIENCE.toMillis());
    host.ports.set(0, taken.getLocalPort() - OFFSET);
    return taken;
  }

  @Test
  void aClientDialsAgainAfterAResetOrAClose() throws Exception {
    try (Host host = new Host(root, "mp-spdz", SERVED).withKeys();
        ServerSocket server = takePort(host)) {
      Process client = host.play(3, Host.INPUTS);
      for (boolean reset : List.of(true, false, true)) {
        try (Socket call = server.accept()) {
          assertThat(call.getInputStream().readNBytes(5)).containsExactly(1, 0, 0, 0, '1');
          assertThat(call.getInputStream().read(new byte[1 << 16])).isPositive();
          call.setSoLinger(reset, 0);
        }
      }
      assertThat(client.isAlive()).isTrue();
    }
  }

  @Test
  void aPlayerRefusesToStartIfItsClientsPortIsTaken() throws Exception {
    try (Host host = new Host(root, "mp-spdz", SERVED).withKeys();
        ServerSocket taken = takePort(host)) {
      new StandIn(host, "mp-spdz");
      host.ports.set(1, host.ports.set(0, host.ports.get(1)));
      Ended ended = host.finish(host.play(1, "{}"));

      assertThat(ended.printed())
          .contains("cannot listen for clients on 127.0.0.1:" + taken.getLocalPort());
      assertThat(host.note("settings")).doesNotExist();
    }
  }

  @Test
  void aPlayersPortCannotBeAnothersPortForClients() throws Exception {
    try (Host host = new Host(root, "mp-spdz", SERVED)) {
      host.ports.set(1, host.ports.get(0) + OFFSET);

      assertThat(host.finish(host.play(1, "{}")).printed()).contains("takes its clients");
    }
  }
}
