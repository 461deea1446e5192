package org.haccle4j.internal.runtime.connect;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.security.PublicKey;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.haccle4j.internal.protocols.net.Background;
import org.haccle4j.internal.protocols.net.BufferedSocket;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.PeerLost;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.protocols.net.SocketTransport;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.jspecify.annotations.Nullable;

/**
 * Connects each pair of parties once: the one whose name sorts later dials, and tries again until
 * the other listens. Every attempt has its own thread, so a stranger holds up nobody.
 */
public final class Rendezvous {
  private static final long REDIAL_MILLIS = 100;
  private static final int DIAL_TIMEOUT_MILLIS = 5_000;
  private static final int SPARE_HANDSHAKES = 64;

  private final Tls tls;
  private final Duration timeout;
  private final List<Contact> callers;
  private final Map<String, Connection> connected = new HashMap<>();
  private final Map<String, String> lastProblems = new HashMap<>();
  private final Consumer<String> onRejection;
  private final Set<String> rejections = new LinkedHashSet<>();
  private final Set<Socket> dialling = new HashSet<>();
  private final Set<Socket> answering = new LinkedHashSet<>();
  private int refused;
  private @Nullable RuntimeException failure;
  private boolean over;

  /** The links, and the key that each peer has proved to hold. */
  public record Meeting(Mesh mesh, Map<String, PublicKey> peerKeys) {}

  private record Connection(Socket tcp, PublicKey key, SocketTransport transport) {}

  private Rendezvous(Tls tls, Duration timeout, Consumer<String> onRejection) {
    this.tls = tls;
    this.onRejection = onRejection;
    this.timeout = timeout;
    this.callers = tls.others().stream().filter(this::dialsUs).toList();
  }

  /**
   * Waits for at most {@code patience}; {@code timeout} is the mesh's. A rejection of this party's
   * key does not end the wait, since the other may restart with the right peers file.
   */
  public static Meeting meet(
      Tls tls,
      @Nullable InetSocketAddress listenOn,
      Duration patience,
      Duration timeout,
      Consumer<String> onRejection) {
    return new Rendezvous(tls, timeout, onRejection)
        .meet(listenOn == null ? tls.self().socketAddress() : listenOn, patience);
  }

  private boolean dialsUs(Contact peer) {
    return peer.name().compareTo(tls.self().name()) > 0;
  }

  private Meeting meet(InetSocketAddress address, Duration patience) {
    Thread listening = null;
    try (ServerSocket listener = new BufferedSocket.Listener()) {
      if (!callers.isEmpty()) {
        listener.bind(Addresses.resolved(address), callers.size() + SPARE_HANDSHAKES);
        listening = Background.start("haccle-listener", () -> listen(listener));
      }
      for (Contact peer : tls.others()) {
        if (!dialsUs(peer)) {
          startDialling(peer);
        }
      }
      return await(patience);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot listen on "
              + address.getHostString()
              + ":"
              + address.getPort()
              + ": "
              + e.getMessage(),
          e);
    } finally {
      if (listening != null) {
        // The port is free for another session only once this thread has left accept.
        Background.awaitEnd(listening);
      }
    }
  }

  private synchronized Meeting await(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    Set<String> told = new HashSet<>();
    try {
      while (failure == null && connected.size() < tls.others().size()) {
        rejections.stream().filter(told::add).forEach(onRejection);
        long left = deadline - System.nanoTime();
        if (left <= 0) {
          failure = missing(patience);
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      failure = Mesh.interrupted();
    } catch (RuntimeException fromObserver) {
      failure = fromObserver;
    }
    over = true;
    notifyAll();
    dialling.forEach(Background::closeQuietly);
    answering.forEach(Background::closeQuietly);
    Map<String, SocketTransport> transports = new HashMap<>();
    connected.forEach((name, link) -> transports.put(name, link.transport()));
    Mesh mesh = new Mesh(tls.self().name(), transports, timeout);
    if (failure != null) {
      mesh.abort(failure);
      throw failure;
    }
    Map<String, PublicKey> keys = new HashMap<>();
    connected.forEach((name, link) -> keys.put(name, link.key()));
    return new Meeting(mesh, keys);
  }

  private PeerLost missing(Duration patience) {
    List<Contact> absent =
        tls.others().stream().filter(p -> !connected.containsKey(p.name())).toList();
    StringBuilder text = new StringBuilder();
    text.append(absent.stream().map(Contact::name).collect(Collectors.joining(", ")));
    text.append(" did not connect within ").append(Mesh.text(patience)).append('.');
    for (Contact peer : absent) {
      if (lastProblems.containsKey(peer.name())) {
        text.append(" Dialling ").append(peer.name()).append(" at ").append(peer.address());
        text.append(": ").append(lastProblems.get(peer.name())).append('.');
      }
    }
    if (refused > 0) {
      text.append(" Connections that failed to authenticate: ").append(refused).append('.');
    }
    rejections.forEach(rejection -> text.append(' ').append(rejection));
    return new PeerLost(absent.get(0).name(), text.toString());
  }

  private void listen(ServerSocket listener) {
    while (!listener.isClosed()) {
      try {
        Socket tcp = listener.accept();
        if (begin(tcp, answering)) {
          Background.start("haccle-handshake", () -> answer(tcp));
        }
      } catch (IOException e) {
        if (listener.isClosed() || !pause()) {
          return;
        }
      }
    }
  }

  private void answer(Socket tcp) {
    try {
      establish(tcp, false, callers);
    } catch (IOException e) {
      synchronized (this) {
        if (KeyRejected.isCauseOf(e)) {
          // It gave up before it showed a key, so it may be anyone.
          rejectedBy("A caller", "a peer");
        } else {
          refused++;
        }
        drop(tcp);
      }
    }
  }

  private synchronized void startDialling(Contact peer) {
    if (!over) {
      Background.start("haccle-dialler", () -> dial(peer));
    }
  }

  private void dial(Contact peer) {
    do {
      Socket tcp = new BufferedSocket();
      try {
        if (begin(tcp, dialling)) {
          tcp.connect(Addresses.resolved(peer.socketAddress()), DIAL_TIMEOUT_MILLIS);
          establish(tcp, true, List.of(peer));
        }
        return;
      } catch (IOException e) {
        synchronized (this) {
          if (KeyRejected.isCauseOf(e)) {
            // An alert comes before any proof of who sent it.
            rejectedBy(
                "What answers at %s's address, %s,".formatted(peer.name(), peer.address()),
                peer.name());
          } else {
            lastProblems.put(peer.name(), describe(e));
          }
          drop(tcp);
        }
      }
    } while (pause());
  }

  private synchronized void rejectedBy(String source, String presumed) {
    rejections.add(
        "%s says that it rejects this party's key. If that is %s, check that its peers file has the same entry for %s as this one."
            .formatted(source, presumed, tls.self().name()));
    notifyAll();
  }

  public static String describe(IOException problem) {
    return problem instanceof UnknownHostException
        ? "unknown host"
        : Objects.toString(problem.getMessage(), "it closed the connection");
  }

  private void establish(Socket tcp, boolean dialled, List<Contact> expected) throws IOException {
    tcp.setTcpNoDelay(true);
    // What answers and then says nothing, such as a relay, must not keep us from dialling again.
    tcp.setSoTimeout(dialled ? (int) Math.min(timeout.toMillis(), Integer.MAX_VALUE) : 0);
    Tls.Secured secured = tls.secure(tcp, dialled, expected);
    tcp.setSoTimeout(0);
    try {
      Greeting.exchange(secured, tls.self().name());
    } catch (RunAborted incompatible) {
      synchronized (this) {
        failure = incompatible;
        notifyAll();
      }
      return;
    }
    synchronized (this) {
      if (!over) {
        dialling.remove(tcp);
        answering.remove(tcp);
        // A peer may restart while the others are awaited. Its new connection replaces the dead
        // one.
        Runnable onEnd = dialled ? () -> startDialling(secured.peer()) : () -> {};
        SocketTransport transport = SocketTransport.over(tcp, secured.socket(), timeout, onEnd);
        Connection old =
            connected.put(secured.peer().name(), new Connection(tcp, secured.key(), transport));
        if (old != null) {
          drop(old.tcp());
        }
        notifyAll();
      }
    }
  }

  /** Notes a socket, to be closed if it is still shaking hands at the end; false if that is now. */
  private synchronized boolean begin(Socket tcp, Set<Socket> pending) {
    if (over) {
      drop(tcp);
      return false;
    }
    pending.add(tcp);
    if (answering.size() > callers.size() + SPARE_HANDSHAKES) {
      drop(answering.iterator().next());
    }
    return true;
  }

  private synchronized void drop(Socket tcp) {
    dialling.remove(tcp);
    answering.remove(tcp);
    Background.closeQuietly(tcp);
  }

  /** False if there is no point in trying again. */
  private boolean pause() {
    try {
      Thread.sleep(REDIAL_MILLIS);
    } catch (InterruptedException e) {
      return false;
    }
    synchronized (this) {
      return !over;
    }
  }
}
