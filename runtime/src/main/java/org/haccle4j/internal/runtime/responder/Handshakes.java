package org.haccle4j.internal.runtime.responder;

import java.net.InetAddress;
import java.net.Socket;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.haccle4j.internal.protocols.net.Background;

/**
 * The connections that have not proved a key yet. When there are too many, one from the address
 * with the most gives way, so that strangers who hold every place shut nobody out.
 */
final class Handshakes {
  private final int most;

  /** The oldest first. */
  private final Map<Socket, InetAddress> pending = new LinkedHashMap<>();

  Handshakes(int most) {
    this.most = most;
  }

  /** Waits until the one that gave way has ended, so that threads are bounded too. */
  synchronized void begin(Socket tcp) throws InterruptedException {
    if (pending.size() >= most) {
      Map<InetAddress, Integer> counts = new HashMap<>();
      pending.values().forEach(address -> counts.merge(address, 1, Integer::sum));
      int highest = Collections.max(counts.values());
      pending.entrySet().stream()
          .filter(each -> counts.getOrDefault(each.getValue(), 0) == highest)
          .findFirst()
          .ifPresent(oldest -> Background.closeQuietly(oldest.getKey()));
    }
    while (pending.size() >= most) {
      wait();
    }
    pending.put(tcp, tcp.getInetAddress());
  }

  synchronized void end(Socket tcp) {
    pending.remove(tcp);
    notifyAll();
  }

  synchronized void cutAll() {
    pending.keySet().forEach(Background::closeQuietly);
  }
}
