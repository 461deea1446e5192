package org.haccle4j.internal.protocols.net;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.spec.Spec;
import org.jspecify.annotations.Nullable;

/** One party's links to all its peers. One thread uses it; any may close it. */
public final class Mesh {
  private static final Duration LINGER = Duration.ofSeconds(1);

  /** Threads of one JVM cannot vanish unnoticed. */
  private static final Duration NO_TIMEOUT = Duration.ofDays(3650);

  private final String self;
  private final Duration timeout;
  private final Map<String, Transport> transports;
  private final Map<String, Link> links = new TreeMap<>();
  private final AtomicBoolean closed = new AtomicBoolean();
  private volatile @Nullable Abort heard;
  private long bytesSent;
  private long bytesReceived;
  private long rounds;
  private boolean sentSinceRead;

  public Mesh(String self, Map<String, ? extends Transport> transports, Duration timeout) {
    this.self = self;
    this.timeout = timeout;
    this.transports = Map.copyOf(transports);
    transports.forEach((peer, transport) -> links.put(peer, new Link(this, peer, transport)));
  }

  /** A mesh for each of the parties, joined to one another within this JVM. */
  public static List<Mesh> inMemory(List<String> parties) {
    return inMemory(parties, MemoryTransport::new);
  }

  /** As {@link #inMemory}, on links as slow as the network's. Close them, to end their threads. */
  public static List<Mesh> simulated(List<String> parties, Spec.Network network) {
    return inMemory(parties, () -> new SlowTransport(network));
  }

  private static List<Mesh> inMemory(List<String> parties, Supplier<MemoryTransport> newEnd) {
    List<Map<String, MemoryTransport>> ends = new ArrayList<>();
    for (String party : parties) {
      Map<String, MemoryTransport> own = new HashMap<>();
      for (int earlier = 0; earlier < ends.size(); earlier++) {
        MemoryTransport here = newEnd.get();
        MemoryTransport there = newEnd.get();
        MemoryTransport.join(here, there);
        own.put(parties.get(earlier), here);
        ends.get(earlier).put(party, there);
      }
      ends.add(own);
    }
    return IntStream.range(0, parties.size())
        .mapToObj(i -> new Mesh(parties.get(i), ends.get(i), NO_TIMEOUT))
        .toList();
  }

  public String self() {
    return self;
  }

  /** This party and its peers, sorted. */
  public List<String> names() {
    return Stream.concat(Stream.of(self), links.keySet().stream()).sorted().toList();
  }

  public Link link(String peer) {
    return Objects.requireNonNull(links.get(peer), peer);
  }

  public Tally traffic() {
    return new Tally(bytesSent, bytesReceived, rounds);
  }

  public void flush() {
    links.values().forEach(Link::flush);
  }

  public boolean isClosed() {
    return closed.get();
  }

  /** Closes every link; a run that another thread has under way is cancelled. */
  public void close() {
    close(null, "");
  }

  /**
   * Closes every link, and tells the peers no more than where it began, and who was lost or why it
   * declined.
   */
  public void abort(@Nullable Throwable cause) {
    String lost = cause instanceof PeerLost missing ? missing.peer() : "";
    Abort abort =
        Objects.requireNonNullElse(
            heard,
            new Abort(self, cause instanceof Declined declined ? declined.reason().token() : lost));
    close(abort.frame(), lost);
  }

  void hear(Abort abort) {
    heard = abort;
  }

  private void close(@Nullable Frame notice, String lost) {
    if (closed.getAndSet(true)) {
      return;
    }
    for (Transport transport : transports.values()) {
      transport.beginClose(notice);
      transport.inbox.end(Frame.closed());
    }
    long deadline = System.nanoTime() + LINGER.toNanos();
    transports.forEach(
        (peer, transport) ->
            transport.finishClose(peer.equals(lost) ? System.nanoTime() : deadline));
  }

  /** Such as {@code 30 s} or {@code 250 ms}. */
  public static String text(Duration duration) {
    return duration.toMillisPart() == 0 ? duration.toSeconds() + " s" : duration.toMillis() + " ms";
  }

  /** For a thread that was interrupted, whose flag this sets again. */
  public static RunAborted interrupted() {
    Thread.currentThread().interrupt();
    return new RunAborted("Cancelled: the thread was interrupted.");
  }

  Duration timeout() {
    return timeout;
  }

  boolean isPeer(String name) {
    return links.containsKey(name);
  }

  public void checkNotCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    if (closed.get()) {
      throw new RunAborted("Cancelled: the session was closed.");
    }
  }

  /** So that those who wait for this party blame the right one. Any thread may call it. */
  void tellWaiting(String silent, boolean still) {
    for (Link link : links.values()) {
      if (!link.peer().equals(silent)) {
        link.tellWaitingFor(still ? silent : "");
      }
    }
  }

  void countSent(int bytes) {
    bytesSent += bytes;
    sentSinceRead |= bytes > 0;
  }

  void countReceived(int bytes) {
    bytesReceived += bytes;
    if (sentSinceRead && bytes > 0) {
      sentSinceRead = false;
      rounds++;
      flush();
    }
  }
}
