package org.haccle4j.internal.codegen.external;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntSupplier;

/** Finds ports on loopback for processes that will listen on them a little later. */
public final class Ports {
  // Below those that systems lend to outgoing connections, which could take one in the meantime.
  private static final int FIRST = 10_000;
  private static final int END = 30_000;

  private static final int TRIES_FOR_EACH = 100;

  private Ports() {}

  /**
   * Ports that are free just now, and so is the one at each offset from each. No two of all these
   * are the same.
   */
  public static List<Integer> free(int count, List<Integer> offsets) throws IOException {
    return free(count, offsets, () -> ThreadLocalRandom.current().nextInt(FIRST, END));
  }

  static List<Integer> free(int count, List<Integer> offsets, IntSupplier candidates)
      throws IOException {
    List<Integer> ports = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (int tries = 0; ports.size() < count; tries++) {
      if (tries == TRIES_FOR_EACH * count) {
        throw new BindException("Too few ports are free on " + Workspace.LOOPBACK + ".");
      }
      int port = candidates.getAsInt();
      List<Integer> needed = new ArrayList<>(List.of(port));
      offsets.forEach(offset -> needed.add(port + offset));
      if (needed.stream().noneMatch(taken::contains) && allFree(needed)) {
        taken.addAll(needed);
        ports.add(port);
      }
    }
    return List.copyOf(ports);
  }

  private static boolean allFree(List<Integer> ports) throws IOException {
    try {
      for (int port : ports) {
        new ServerSocket(port, 1, InetAddress.getAllByName(Workspace.LOOPBACK)[0]).close();
      }
      return true;
    } catch (BindException inUse) {
      return false;
    }
  }
}
