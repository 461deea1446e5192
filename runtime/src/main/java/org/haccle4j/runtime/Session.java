package org.haccle4j.runtime;

import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.runtime.connect.Contact;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.connect.Rendezvous;
import org.haccle4j.internal.runtime.connect.Tls;
import org.haccle4j.internal.runtime.session.LengthLimit;
import org.jspecify.annotations.Nullable;

/**
 * One party's TLS 1.3 connections to all the others. The protocols are <b>semi-honest</b>: they
 * hide inputs from parties who follow them, and not from a party who runs other code.
 *
 * <pre>{@code
 * try (Session session = Session.builder(peers).identity(identity).connect()) {
 *   Outcome outcome = AuctionMpc.highestAsBidder(session, myBid);
 * }
 * }</pre>
 *
 * <p>A session serves any number of runs, one at a time, which their parties must start in the same
 * order. A {@link ProgramFault} or an {@code IllegalArgumentException} leaves it usable; any other
 * failure ends it. To cancel a run, interrupt its thread or close the session from another. Do not
 * implement this interface.
 */
public interface Session extends AutoCloseable {
  /** Starts to describe a session among these parties, of whom this one is one. */
  static Builder builder(Peers peers) {
    return new Builder(Objects.requireNonNull(peers, "peers"));
  }

  /** This party's name. */
  String party();

  @Override
  void close();

  /** The settings of a session. It needs {@link #identity} or {@link #sslContext}. */
  final class Builder {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

    private final Peers peers;
    private @Nullable Supplier<Tls> tls;
    private @Nullable InetSocketAddress listenOn;
    private @Nullable String protocol;
    private @Nullable Duration connectTimeout;
    private Duration timeout = DEFAULT_TIMEOUT;
    private int maxLength = LengthLimit.DEFAULT;
    private RunObserver observer = RunObserver.NONE;

    private Builder(Peers peers) {
      this.peers = peers;
    }

    /** Be this party, and trust exactly the keys in the peers file. */
    public Builder identity(Identity identity) {
      tls = () -> Tls.pinned(contacts(), identity.credentials());
      return this;
    }

    /**
     * Be this party, with your own keys and trust. A certificate must then pass the context's
     * checks and match a peer's key or subject.
     */
    public Builder sslContext(String party, SSLContext context) {
      tls = () -> Tls.of(contacts(), party, context);
      return this;
    }

    /** Listen here, and not on this party's address in the peers file, as one must behind NAT. */
    public Builder listenOn(InetSocketAddress address) {
      listenOn = address;
      return this;
    }

    /**
     * {@code yao}, {@code gmw} or {@code rep3}. By default a run takes its spec's; or else the
     * first for two parties, and the second for more.
     *
     * <p>{@code rep3} is among exactly three, and <b>any two of them together learn every
     * input</b>. Two parties need a helper, which calls the facade's {@code help} method: the only
     * other peer, or else the one named {@code helper-1}.
     */
    public Builder protocol(String name) {
      if (!Embedded.names().contains(name)) {
        throw new IllegalArgumentException(
            "A session runs " + Embedded.inWords() + ", and not \"" + name + "\".");
      }
      protocol = name;
      return this;
    }

    /**
     * How long a peer may be silent while this party waits for it; 60 seconds by default. It must
     * cover the time that a peer takes to begin a run, and to stage it.
     */
    public Builder timeout(Duration timeout) {
      this.timeout = SettingBounds.timeout(timeout);
      return this;
    }

    /** How long to wait for all peers to connect; by default as long as {@link #timeout}. */
    public Builder connectTimeout(Duration timeout) {
      connectTimeout = SettingBounds.timeout(timeout);
      return this;
    }

    /**
     * The most elements that an input may have if a peer announces its length; 10,000,000 by
     * default. All levels count: 1,000 rows of 50 are 50,000. Past it, a run throws {@link
     * ProtocolAbortedException} before it stages anything, and a round's server leaves the
     * submission out. Lengths that this party's own or the public inputs show are not limited.
     */
    public Builder maxLength(int elements) {
      maxLength = SettingBounds.length(elements);
      return this;
    }

    /** Hears of phases, failures, progress and traffic, and of a rejection of this party's key. */
    public Builder observer(RunObserver observer) {
      this.observer = Objects.requireNonNull(observer, "observer");
      return this;
    }

    /**
     * Waits until every peer is connected. The parties may start in any order, and a stranger is
     * turned away without ending the wait.
     *
     * @throws IllegalArgumentException if this party does not match its entry in the peers file
     * @throws UncheckedIOException if it cannot listen on its address
     * @throws PeerUnavailableException if a peer has not connected in time
     * @throws ProtocolAbortedException if a peer is incompatible, or the thread is interrupted
     */
    public Session connect() {
      if (tls == null) {
        throw new IllegalStateException("Say who this party is, with identity or sslContext.");
      }
      Duration patience = connectTimeout == null ? timeout : connectTimeout;
      ForUsers watcher = new ForUsers(observer);
      try {
        Rendezvous.Meeting meeting = meet(tls.get(), patience, watcher);
        var settings = new Line.Settings(protocol, maxLength, watcher, ForUsers::failure);
        return new OpenSession(new Line(meeting.mesh(), meeting.peerKeys(), settings));
      } catch (RuntimeException e) {
        throw ForUsers.failure(e);
      }
    }

    private Rendezvous.Meeting meet(Tls tls, Duration patience, ForUsers watcher) {
      List<String> names = peers.all().stream().map(Peer::name).toList();
      WatchedRun connecting = watcher.begin("", tls.self().name(), names);
      connecting.enter(Milestone.CONNECTING);
      try {
        Rendezvous.Meeting meeting =
            Rendezvous.meet(tls, listenOn, patience, timeout, connecting::keyRejected);
        connecting.enter(Milestone.CONNECTED);
        return meeting;
      } catch (RuntimeException e) {
        connecting.failed(e);
        throw e;
      }
    }

    private List<Contact> contacts() {
      return peers.all().stream().map(Contacts::of).toList();
    }
  }
}
