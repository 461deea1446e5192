package org.haccle4j.runtime;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.haccle4j.internal.runtime.caller.Dialler;
import org.haccle4j.internal.runtime.caller.Errands;
import org.haccle4j.internal.runtime.caller.Switchboard;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.connect.Tls;
import org.haccle4j.internal.runtime.session.LengthLimit;
import org.jspecify.annotations.Nullable;

/**
 * Calls entry points on a {@link Responder}, with the same methods of a facade that a {@link
 * Session} takes. Any number of threads may share it. Do not implement this interface.
 *
 * <pre>{@code
 * try (Caller caller = Caller.builder(peers, "bank").identity(shop).connect()) {
 *   boolean hit = ScreenMpc.checkAsShop(caller, id, 3);
 * }
 * }</pre>
 *
 * <p>No failure ends it: it connects again when it needs to. It never repeats a call that a handler
 * may have seen. After a {@link CallRefusedException} no secret has moved; after a {@link
 * PeerUnavailableException} or a {@link ProtocolAbortedException}, the responder may have its
 * result. To cancel a call, interrupt its thread. There is no offline phase.
 */
public interface Caller extends Session {
  /** Starts to describe a caller of this entry among the peers. */
  static Builder builder(Peers peers, String responder) {
    return new Builder(Objects.requireNonNull(peers, "peers"), responder);
  }

  /** The party that it plays: its role among the clients. */
  @Override
  String party();

  /**
   * Makes a call in the background. As many run at once as there may be connections, and the rest
   * wait in order. To cancel the future, or to complete it as {@code orTimeout} does, ends the
   * call.
   *
   * @param call such as {@code session -> ScreenMpc.checkAsShop(session, id, 3)}
   */
  <T extends @Nullable Object> CompletableFuture<T> async(Function<Session, T> call);

  /** Cancels the calls that are under way or waiting. */
  @Override
  void close();

  /** The settings of a caller. It needs {@link #identity}. */
  final class Builder {
    private final Peers peers;
    private final Peer responder;
    private @Nullable Identity identity;
    private Duration timeout = Duration.ofSeconds(60);
    private @Nullable Duration connectTimeout;
    private int maxLength = LengthLimit.DEFAULT;
    private int maxConnections = 4;
    private RunObserver observer = RunObserver.NONE;

    private Builder(Peers peers, String name) {
      this.peers = peers;
      responder =
          peers
              .named(name)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "The responder "
                              + name
                              + " is not among the peers, which are "
                              + peers.all().stream().map(Peer::name).toList()
                              + "."));
    }

    /** Be this one among the clients of the peers file, and play the party that its role names. */
    public Builder identity(Identity identity) {
      this.identity = Objects.requireNonNull(identity, "identity");
      return this;
    }

    /**
     * How long the responder may be silent during a call; 60 seconds by default. It must cover the
     * wait for a place, the handler and staging. The time between calls has no limit.
     */
    public Builder timeout(Duration timeout) {
      this.timeout = SettingBounds.timeout(timeout);
      return this;
    }

    /**
     * How long to go on dialling, at first and in a call; by default as long as {@link #timeout}.
     */
    public Builder connectTimeout(Duration timeout) {
      connectTimeout = SettingBounds.timeout(timeout);
      return this;
    }

    /** As {@link Session.Builder#maxLength}, for the responder's inputs. */
    public Builder maxLength(int elements) {
      maxLength = SettingBounds.length(elements);
      return this;
    }

    /** How many calls may be under way at once, each on a connection; 4 by default. Others wait. */
    public Builder maxConnections(int connections) {
      SettingBounds.requirePositive(connections, "maxConnections");
      maxConnections = connections;
      return this;
    }

    /** Hears of each connection and call, on as many threads as there are calls. */
    public Builder observer(RunObserver observer) {
      this.observer = Objects.requireNonNull(observer, "observer");
      return this;
    }

    /**
     * Makes the first connection.
     *
     * @throws IllegalArgumentException if this caller does not match an entry among the clients
     * @throws CallRefusedException if the responder does not take it
     * @throws PeerUnavailableException if the responder is not reached in time, or has another key
     */
    public Caller connect() {
      if (identity == null) {
        throw new IllegalStateException("Say who this caller is, with identity.");
      }
      Client self = entryOf(identity.name());
      Tls tls =
          Tls.pinned(List.of(Contacts.of(responder), Contacts.of(self)), identity.credentials());
      var settings = new Line.Settings(null, maxLength, new ForUsers(observer), ForUsers::failure);
      Switchboard switchboard =
          new Switchboard(
              new Dialler(tls, self.role(), timeout, settings),
              maxConnections,
              connectTimeout == null ? timeout : connectTimeout);
      try {
        switchboard.connect();
      } catch (RuntimeException e) {
        throw ForUsers.failure(e);
      }
      return new OpenCaller(switchboard, new Errands(maxConnections));
    }

    private Client entryOf(String name) {
      Client self =
          peers.clients().stream()
              .filter(client -> client.name().equals(name))
              .findAny()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          name
                              + " is not among the clients of the peers file, as a caller must be."));
      if (self.role().equals(responder.name())) {
        throw new IllegalArgumentException(
            name + " has the role " + self.role() + ", which the responder plays itself.");
      }
      return self;
    }
  }
}
