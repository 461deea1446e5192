package org.haccle4j.runtime;

import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.runtime.connect.Contact;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.connect.Tls;
import org.haccle4j.internal.runtime.request.Welcome;
import org.haccle4j.internal.runtime.responder.Charter;
import org.haccle4j.internal.runtime.responder.ListeningPort;
import org.haccle4j.internal.runtime.responder.Rations;
import org.haccle4j.internal.runtime.responder.Servable;
import org.jspecify.annotations.Nullable;

/**
 * One party as a service. It listens on one port, and runs entry points of two parties with any
 * number of {@link Caller}s at once. As in a {@link Session}, the protocols are <b>semi-honest</b>:
 * they do not hide its inputs from a caller who runs other code. Do not implement this interface.
 *
 * <pre>{@code
 * try (Responder responder = Responder.builder(peers).identity(bank)
 *     .register(ScreenMpc.respondToCheckAsBank(call -> call.run(watchList)))
 *     .start()) {
 *   responder.await();
 * }
 * }</pre>
 *
 * <p>It is the entry among the peers that has its party's name. Its callers are the clients, each
 * of whom may play the party that its role names. It keeps the JVM alive until it is shut down.
 */
public interface Responder extends AutoCloseable {
  /** Starts to describe a responder for the clients of this peers file. */
  static Builder builder(Peers peers) {
    return new Builder(Objects.requireNonNull(peers, "peers"));
  }

  /** Where it listens. */
  InetSocketAddress address();

  /**
   * Frees the port, takes no more calls, and returns once those under way have ended. What is left
   * after the grace is cut, and its handler interrupted.
   */
  void shutdown(Duration grace);

  /** Waits until it has been shut down. */
  void await() throws InterruptedException;

  /** Shuts down, with the builder's {@link Builder#grace}. */
  @Override
  void close();

  /** The settings of a responder. It needs {@link #identity} and {@link #register}. */
  final class Builder {
    private static final int USUAL_RUNS_PER_CALLER = 4;

    private final Peers peers;
    private final Map<String, Servable> offers = new LinkedHashMap<>();
    private @Nullable Identity identity;
    private @Nullable InetSocketAddress listenOn;
    private @Nullable String protocol;
    private RunObserver observer = RunObserver.NONE;
    private Duration timeout = Duration.ofSeconds(60);
    private int maxLength = 100_000;
    private long maxGates = 1_000_000_000;
    private long maxMemory = usualMemory(Runtime.getRuntime().maxMemory());
    private Duration maxRunTime = Duration.ofMinutes(10);
    private int maxConcurrentRuns = 32;
    private @Nullable Integer maxConcurrentRunsPerCaller;
    private Duration maxWait = Duration.ofSeconds(10);
    private long maxRunsPerCaller = Long.MAX_VALUE;
    private @Nullable Duration period;
    private int maxConnections = 1_000;
    private int maxConnectionsPerCaller = 16;
    private int maxHandshakes = 128;
    private Duration handshakeTimeout = Duration.ofSeconds(10);
    private Duration keepIdle = Duration.ofMinutes(5);
    private Duration grace = Duration.ofSeconds(30);

    private Builder(Peers peers) {
      this.peers = peers;
    }

    /** A run of {@code gmw} on silent transfers has buffers that no small input shrinks. */
    private static long usualMemory(long heap) {
      return Math.max(heap / 8, Math.min(heap / 2, 64L << 20));
    }

    /** Be this party, and trust exactly the keys of the clients in the peers file. */
    public Builder identity(Identity identity) {
      this.identity = Objects.requireNonNull(identity, "identity");
      return this;
    }

    /**
     * Lets callers pick this entry point.
     *
     * @throws IllegalArgumentException if it is registered already
     */
    public Builder register(Registration registration) {
      if (!(registration instanceof Servable offer)) {
        throw new IllegalArgumentException("The registration must be one that a facade gave.");
      }
      if (offers.putIfAbsent(offer.entry(), offer) != null) {
        throw new IllegalArgumentException(offer.entry() + " is registered twice.");
      }
      return this;
    }

    /** Listen here, and not on this party's address in the peers file. Port 0 takes a free one. */
    public Builder listenOn(InetSocketAddress address) {
      listenOn = address;
      return this;
    }

    /**
     * {@code yao} or {@code gmw}; by default a run's spec says, or else the first. Callers follow.
     */
    public Builder protocol(String name) {
      if (!Welcome.PROTOCOLS.contains(name)) {
        throw new IllegalArgumentException(
            "A responder runs yao or gmw, and not \"" + name + "\".");
      }
      protocol = name;
      return this;
    }

    /**
     * Hears of each run, on as many threads as there are runs. Its one peer is the caller's name.
     */
    public Builder observer(RunObserver observer) {
      this.observer = Objects.requireNonNull(observer, "observer");
      return this;
    }

    /**
     * How long a caller may be silent during a call; 60 seconds by default. It must cover the
     * caller's staging. The time between calls has no limit.
     */
    public Builder timeout(Duration timeout) {
      this.timeout = SettingBounds.timeout(timeout);
      return this;
    }

    /**
     * The most elements of an input, secret or public, whose length a caller picks; 100,000 by
     * default. All levels count: 1,000 rows of 50 are 50,000.
     */
    public Builder maxLength(int elements) {
      maxLength = SettingBounds.length(elements);
      return this;
    }

    /**
     * The most AND gates of a run; a billion by default. An operation in the clear counts as one,
     * so this also holds a public loop bound.
     */
    public Builder maxGates(long gates) {
      SettingBounds.requirePositive(gates, "maxGates");
      maxGates = gates;
      return this;
    }

    /**
     * The most heap that a run may take by its estimate, and roughly that of staging it. By default
     * it is an eighth of the heap, but at least 64 MiB or half of the heap. One caller's runs also
     * wait for one another, so as not to take more than half together. All runs together get three
     * quarters: past that one waits for {@link #maxWait}, and is then refused.
     */
    public Builder maxMemory(long bytes) {
      SettingBounds.requirePositive(bytes, "maxMemory");
      maxMemory = bytes;
      return this;
    }

    /**
     * How long a call may take from its first byte, however it trickles; 10 minutes by default. Its
     * connection is then cut, but its handler is not interrupted, and keeps its place until it
     * returns.
     */
    public Builder maxRunTime(Duration time) {
      maxRunTime = SettingBounds.timeout(time);
      return this;
    }

    /** How many calls may be with their handlers at once; 32 by default. */
    public Builder maxConcurrentRuns(int runs) {
      SettingBounds.requirePositive(runs, "maxConcurrentRuns");
      maxConcurrentRuns = runs;
      return this;
    }

    /** How many of those one caller may have. By default half of them, from 1 up to 4. */
    public Builder maxConcurrentRunsPerCaller(int runs) {
      SettingBounds.requirePositive(runs, "maxConcurrentRunsPerCaller");
      maxConcurrentRunsPerCaller = runs;
      return this;
    }

    /**
     * How long a call waits for a place among those before it is refused; 10 seconds by default.
     */
    public Builder maxWait(Duration time) {
      maxWait = SettingBounds.pause(time, "maxWait");
      return this;
    }

    /**
     * How many runs each caller may have in this responder's life; by default any number. A run
     * counts once the handler has supplied its inputs, however it ends, and on whatever connection.
     * The count is kept in memory.
     */
    public Builder maxRunsPerCaller(long runs) {
      SettingBounds.requirePositive(runs, "maxRunsPerCaller");
      maxRunsPerCaller = runs;
      period = null;
      return this;
    }

    /** As {@link #maxRunsPerCaller(long)}, and in its place: so many within any such period. */
    public Builder maxRunsPerCaller(long runs, Duration period) {
      if (SettingBounds.pause(period, "The period").isZero()) {
        throw new IllegalArgumentException("The period cannot be zero.");
      }
      SettingBounds.requirePositive(runs, "maxRunsPerCaller");
      maxRunsPerCaller = runs;
      this.period = period;
      return this;
    }

    /**
     * How many connections it keeps; 1,000 by default. At the limit an idle one gives way, as it
     * does when those between calls hold an eighth of the heap.
     */
    public Builder maxConnections(int connections) {
      SettingBounds.requirePositive(connections, "maxConnections");
      maxConnections = connections;
      return this;
    }

    /** How many of those one caller may have; 16 by default. An idle one gives way here too. */
    public Builder maxConnectionsPerCaller(int connections) {
      SettingBounds.requirePositive(connections, "maxConnectionsPerCaller");
      maxConnectionsPerCaller = connections;
      return this;
    }

    /**
     * How many connections may be yet to prove a key; 128 by default. At the limit, the oldest from
     * the address with the most gives way.
     */
    public Builder maxHandshakes(int handshakes) {
      SettingBounds.requirePositive(handshakes, "maxHandshakes");
      maxHandshakes = handshakes;
      return this;
    }

    /** How long a connection has to prove a key, however it trickles; 10 seconds by default. */
    public Builder handshakeTimeout(Duration time) {
      handshakeTimeout = SettingBounds.timeout(time);
      return this;
    }

    /**
     * How long a connection with no call is kept; 5 minutes by default. A caller that is still
     * alive connects again at its next call.
     */
    public Builder keepIdle(Duration time) {
      keepIdle = SettingBounds.timeout(time);
      return this;
    }

    /** How long {@link Responder#close} lets calls finish; 30 seconds by default. */
    public Builder grace(Duration time) {
      grace = SettingBounds.pause(time, "The grace");
      return this;
    }

    /**
     * Listens, and returns.
     *
     * @throws IllegalArgumentException if this party does not match its entry in the peers file,
     *     has no callers there, or cannot serve an entry point
     * @throws UncheckedIOException if it cannot listen on its address
     */
    public Responder start() {
      if (identity == null || offers.isEmpty()) {
        throw new IllegalStateException(
            "Say who this party is, with identity, and what it serves, with register.");
      }
      String name = identity.name();
      Peer self =
          peers
              .named(name)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          name
                              + " is not among the peers of the peers file, as a responder must be."));
      offers.values().forEach(offer -> offer.requireServable(name, protocol));
      List<Client> callers =
          peers.clients().stream().filter(client -> !client.role().equals(name)).toList();
      if (callers.isEmpty()) {
        throw new IllegalArgumentException(
            "Nobody could call " + name + ": the peers file has no client of another role.");
      }
      List<Contact> contacts =
          Stream.concat(Stream.of(Contacts.of(self)), callers.stream().map(Contacts::of)).toList();
      Charter charter =
          new Charter(
              Tls.pinned(contacts, identity.credentials()),
              callers.stream().collect(Collectors.toMap(Client::name, Client::role)),
              new LinkedHashMap<>(offers),
              rations(),
              new Line.Settings(protocol, maxLength, new ForUsers(observer), ForUsers::failure));
      return new OpenResponder(ListeningPort.open(charter, listenOn), grace);
    }

    private Rations rations() {
      int perCaller =
          Objects.requireNonNullElse(
              maxConcurrentRunsPerCaller,
              Math.max(1, Math.min(USUAL_RUNS_PER_CALLER, maxConcurrentRuns / 2)));
      return new Rations(
          new Rations.Run(maxLength, maxGates, maxMemory, maxRunTime),
          new Rations.Places(maxConcurrentRuns, perCaller, maxWait, maxRunsPerCaller, period),
          new Rations.Lines(
              maxConnections,
              maxConnectionsPerCaller,
              maxHandshakes,
              handshakeTimeout,
              timeout,
              keepIdle));
    }
  }
}
