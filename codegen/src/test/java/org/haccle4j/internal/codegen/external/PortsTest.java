package org.haccle4j.internal.codegen.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortsTest {
  private static final List<Integer> OFFSETS = List.of(1000);

  @Test
  void aPortIsPassedOverIfTheOneAboveItIsInUseOrPromised() throws IOException {
    List<Integer> free = Ports.free(2, OFFSETS);
    int first = free.get(0);
    try (ServerSocket busy =
        new ServerSocket(0, 1, InetAddress.getAllByName(Workspace.LOOPBACK)[0])) {
      int below = busy.getLocalPort() - 1000;
      var candidates = IntStream.of(below, first, first, first + 1000, first - 1000, free.get(1));

      assertThat(Ports.free(2, OFFSETS, candidates.iterator()::nextInt)).isEqualTo(free);
      assertThatThrownBy(() -> Ports.free(1, OFFSETS, () -> below)).hasMessageContaining("Too few");
    }
  }
}
