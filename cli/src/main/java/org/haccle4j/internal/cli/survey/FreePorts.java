package org.haccle4j.internal.cli.survey;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Ports of this machine that are likely to be free again tomorrow, since links name them. */
final class FreePorts {
  static final String LOOPBACK = "127.0.0.1";

  /** Above those that browsers block, and below those that systems lend to connections. */
  private static final int FIRST = 12_000;

  private static final int END = 32_768;
  private static final int MOST_FAILURES = 1000;

  private FreePorts() {}

  static InetAddress loopback() throws IOException {
    return InetAddress.getAllByName(LOOPBACK)[0];
  }

  static List<Integer> find(int count) throws IOException {
    Set<Integer> ports = new LinkedHashSet<>();
    for (int failures = 0; ports.size() < count; ) {
      int port = ThreadLocalRandom.current().nextInt(FIRST, END);
      try (ServerSocket probe = new ServerSocket(port, 1, loopback())) {
        ports.add(probe.getLocalPort());
      } catch (BindException taken) {
        if (++failures == MOST_FAILURES) {
          throw new IOException("No port of " + LOOPBACK + " is free.", taken);
        }
      }
    }
    return List.copyOf(ports);
  }
}
