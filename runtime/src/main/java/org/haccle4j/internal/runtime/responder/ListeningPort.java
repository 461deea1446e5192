package org.haccle4j.internal.runtime.responder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.protocols.net.Background;
import org.haccle4j.internal.protocols.net.BufferedSocket;
import org.haccle4j.internal.protocols.net.Declined;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.jspecify.annotations.Nullable;

/** A responder's one port, from listening to shutting down. Each connection gets a thread. */
public final class ListeningPort {
  private static final int BACKLOG = 1024;
  private static final long RETRY_MILLIS = 100;

  /** For calls that were cut to tell their callers, and end. */
  private static final Duration AFTER_CUT = Duration.ofSeconds(3);

  private final Charter charter;
  private final ServerSocket listener;
  private final InetSocketAddress address;
  private final Handshakes handshakes;
  private final Guests guests;
  private final Admission admission;
  private final Reception reception;
  private final Thread accepting = new Thread(this::acceptAll, "haccle-responder");
  private final CountDownLatch ended = new CountDownLatch(1);

  private ListeningPort(Charter charter, ServerSocket listener) {
    this.charter = charter;
    this.listener = listener;
    address = (InetSocketAddress) listener.getLocalSocketAddress();
    handshakes = new Handshakes(charter.rations().lines().handshakes());
    guests = new Guests(charter.name(), charter.rations().lines(), Headroom.usable() / 8);
    admission = new Admission(charter.name(), charter.rations().places());
    reception = new Reception(charter, handshakes, guests, admission);
  }

  /** Throws {@code UncheckedIOException} if it cannot listen. */
  public static ListeningPort open(Charter charter, @Nullable InetSocketAddress listenOn) {
    InetSocketAddress wanted = listenOn == null ? charter.tls().self().socketAddress() : listenOn;
    ListeningPort port = new ListeningPort(charter, listen(wanted));
    // A service keeps the JVM alive until it is shut down.
    port.accepting.setDaemon(false);
    port.accepting.start();
    ResponderLog.LOG.write(
        Level.INFO,
        () ->
            "%s listens on %s, for %s"
                .formatted(
                    charter.name(),
                    text(port.address),
                    String.join(", ", charter.offers().keySet())));
    return port;
  }

  private static ServerSocket listen(InetSocketAddress address) {
    ServerSocket listener = null;
    try {
      listener = new BufferedSocket.Listener();
      listener.bind(Addresses.resolved(address), BACKLOG);
      return listener;
    } catch (IOException e) {
      if (listener != null) {
        Background.closeQuietly(listener);
      }
      throw new UncheckedIOException(
          "Cannot listen on " + text(address) + ": " + e.getMessage(), e);
    }
  }

  private static String text(InetSocketAddress address) {
    return address.getHostString() + ":" + address.getPort();
  }

  public InetSocketAddress address() {
    return address;
  }

  private void acceptAll() {
    while (!listener.isClosed()) {
      try {
        acceptOne();
      } catch (IOException | InterruptedException | OutOfMemoryError e) {
        // Descriptors, threads or memory have run out, and come back as connections end.
        if (!listener.isClosed()) {
          ResponderLog.LOG.write(Level.WARNING, () -> "Cannot accept a connection: " + e);
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
        }
      }
    }
  }

  private void acceptOne() throws IOException, InterruptedException {
    Socket tcp = listener.accept();
    try {
      handshakes.begin(tcp);
      Background.start("haccle-call", () -> reception.serve(tcp));
    } catch (InterruptedException | OutOfMemoryError e) {
      handshakes.end(tcp);
      Background.closeQuietly(tcp);
      throw e;
    }
  }

  /** Any thread may call it, more than once; the shortest grace counts. */
  public void shutdown(Duration grace) {
    boolean isFirst = !listener.isClosed();
    if (isFirst) {
      ResponderLog.LOG.write(Level.INFO, () -> charter.name() + " is shutting down");
    }
    Background.closeQuietly(listener);
    Background.awaitEnd(accepting);
    handshakes.cutAll();
    admission.stop();
    guests.stop();
    List<Guests.Guest> late = guests.awaitCalls(grace);
    late.forEach(ListeningPort::cut);
    if (!late.isEmpty()) {
      int stuck = guests.awaitCalls(AFTER_CUT).size();
      ResponderLog.LOG.write(
          Level.WARNING,
          () -> "Calls cut by the shutdown: " + late.size() + ". Not ended yet: " + stuck + ".");
    }
    if (isFirst) {
      ResponderLog.LOG.write(Level.INFO, () -> charter.name() + " has shut down");
    }
    ended.countDown();
  }

  private static void cut(Guests.Guest guest) {
    Background.start(
        "haccle-cut",
        () -> {
          guest.connection().abort(new Declined(Declined.Reason.SHUTDOWN, ""));
          guest.thread().interrupt();
        });
  }

  public void awaitEnd() throws InterruptedException {
    ended.await();
  }
}
