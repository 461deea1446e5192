package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectTest {
  private static final Duration BRIEF = Duration.ofMillis(700);

  @Test
  void aMissingPeerIsNamedWhetherItDialsOrListens() throws IOException {
    try (Loopback network = new Loopback("alice", "bob")) {
      assertThatThrownBy(network.builder(0).timeout(Duration.ofMillis(100))::connect)
          .isInstanceOf(PeerUnavailableException.class)
          .hasMessage("bob did not connect within 100 ms.");
      assertThatThrownBy(network.builder(1).timeout(BRIEF)::connect)
          .isInstanceOf(PeerUnavailableException.class)
          .hasMessageContainingAll("alice did not connect", network.peers.all().get(0).address());
    }
  }

  @Test
  void strangersAreRefusedAndThePartyGoesOnWaiting() throws Exception {
    try (Loopback network = new Loopback("alice", "bob")) {
      Future<Session> alice = Parallel.start(() -> network.connect(network.builder(0)));
      try (Socket silent = dialUntilHeard(network.peers.all().get(0));
          Socket babbling = dialUntilHeard(network.peers.all().get(0))) {
        babbling.getOutputStream().write("GET / HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(impostor(network, 1).timeout(BRIEF.multipliedBy(2))::connect)
            .isInstanceOf(PeerUnavailableException.class);
        assertThat(alice).isNotDone();

        assertThat(network.connect(network.builder(1)).party()).isEqualTo("bob");
        assertThat(Parallel.await(alice).party()).isEqualTo("alice");
        assertThat(silent.getInputStream().read()).isEqualTo(-1);
      }
    }
  }

  @Test
  void aStrangerAtThePeersAddressIsRefusedToo() throws IOException {
    try (Loopback network = new Loopback("alice", "bob")) {
      Future<Session> bob = Parallel.start(() -> network.connect(network.builder(1)));
      assertThatThrownBy(impostor(network, 0).timeout(BRIEF.multipliedBy(2))::connect)
          .isInstanceOf(PeerUnavailableException.class);
      assertThat(bob).isNotDone();
      network.connect(network.builder(0));
      assertThat(Parallel.await(bob).party()).isEqualTo("bob");
    }
  }

  @ParameterizedTest
  @CsvSource({"0, A caller, a peer", "1, 'What answers at alice''s address, ADDRESS,', alice"})
  void aPartyIsToldWhileItWaitsThatItsKeyWasRejected(int stale, String source, String presumed)
      throws IOException {
    try (Loopback network = new Loopback("alice", "bob")) {
      assertThat(rejection(impostor(network, stale), network.builder(1 - stale)))
          .startsWith(
              source.replace("ADDRESS", network.peers.all().get(0).address())
                  + " says that it rejects this party's key. If that is "
                  + presumed
                  + ", check");
    }
  }

  @Test
  void soIsOneWhoseCertificateIsTrustedButIsNotItsEntrys() throws Exception {
    try (Loopback network = new Loopback("alice", "bob")) {
      Identity alice = network.identities.get(0);
      Peer otherBob = Identity.generate("bob").peerAt(network.peers.all().get(1).address());
      Session.Builder rejecting =
          Session.builder(new Peers(List.of(network.peers.all().get(0), otherBob)))
              .sslContext("alice", context(alice, network.identities.get(1)));
      assertThat(rejection(network.builder(1), rejecting))
          .contains("alice's address", "rejects this party's key");
    }
  }

  private static String rejection(Session.Builder rejected, Session.Builder rejecting) {
    RunObserver impatient =
        new RunObserver() {
          @Override
          public void keyRejected(String message) {
            throw new CancellationException(message);
          }
        };
    Future<Session> other = Parallel.start(rejecting::connect);
    try {
      return catchThrowable(rejected.observer(impatient)::connect).getMessage();
    } finally {
      other.cancel(true);
    }
  }

  @Test
  void aPeerOfTheFirstReleaseIsRefusedByItsVersion() throws Exception {
    try (Loopback network = new Loopback("alice", "bob")) {
      Future<Throwable> alice = Parallel.start(() -> catchThrowable(network.builder(0)::connect));
      SSLContext bob = context(network.identities.get(1), network.identities.get(0));
      try (Socket tcp = dialUntilHeard(network.peers.all().get(0));
          Socket tls = bob.getSocketFactory().createSocket(tcp, "alice", tcp.getPort(), true)) {
        tls.getOutputStream().write(ByteBuffer.allocate(40).putInt(0x4834_4A53).putInt(1).array());
        assertThat(ByteBuffer.wrap(tls.getInputStream().readNBytes(40)).getInt(4)).isEqualTo(3);
        assertThat(Parallel.await(alice))
            .hasMessageContainingAll("bob speaks version 1", "Use the same release");
      }
    }
  }

  @Test
  void aPartyThatListensMayRestartWhileAnotherIsAwaited() throws IOException {
    try (Loopback network = new Loopback("alice", "bob", "carol")) {
      Future<Session> bob = Parallel.start(() -> network.connect(network.builder(1)));
      Peers withoutCarol = new Peers(network.peers.all().subList(0, 2));
      Session.Builder alice = Session.builder(withoutCarol).identity(network.identities.get(0));
      alice.connect().close();

      network.connect(alice);
      assertThat(bob).isNotDone();
      bob.cancel(true);
    }
  }

  @Test
  void aSilentAnswerAtThePeersAddressIsDialledAgain() throws IOException {
    try (Loopback network = new Loopback("alice", "bob")) {
      Session.Builder patient =
          network.builder(1).timeout(BRIEF.multipliedBy(2)).connectTimeout(Duration.ofSeconds(60));
      int port = network.peers.all().get(0).socketAddress().getPort();
      Future<Session> bob;
      Socket silent;
      try (ServerSocket relay = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        bob = Parallel.start(() -> network.connect(patient));
        silent = relay.accept();
      }
      try (silent) {
        network.connect(network.builder(0));
        assertThat(Parallel.await(bob).party()).isEqualTo("bob");
      }
    }
  }

  /** Has the real peers file but for its own key, so it trusts the other party. */
  private static Session.Builder impostor(Loopback network, int victim) {
    List<Peer> entries = new ArrayList<>(network.peers.all());
    Identity forged = Identity.generate(entries.get(victim).name());
    entries.set(victim, forged.peerAt(entries.get(victim).address()));
    return Session.builder(new Peers(entries)).identity(forged);
  }

  @Test
  void listensOnItsOwnAddressOnlyAndStopsWhenInterrupted() throws Exception {
    InetAddress otherLoopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 2});
    assumeTrue(canBind(otherLoopback, 0), "this system has one loopback address");
    try (Loopback network = new Loopback("alice", "bob")) {
      Peer alice = network.peers.all().get(0);
      Thread waiting = Thread.currentThread();
      Future<Boolean> othersFree =
          Parallel.start(
              () -> {
                dialUntilHeard(alice).close();
                boolean free = canBind(otherLoopback, alice.socketAddress().getPort());
                waiting.interrupt();
                return free;
              });
      assertThatThrownBy(network.builder(0)::connect).isInstanceOf(ProtocolAbortedException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(Parallel.await(othersFree)).isTrue();
    }
  }

  @Test
  void takesTheUsersOwnContextAndItsTrust() throws Exception {
    try (Loopback network = new Loopback("alice", "bob")) {
      Future<Session> bob = Parallel.start(() -> network.connect(network.builder(1)));
      Identity alice = network.identities.get(0);
      Session.Builder builder = Session.builder(network.peers);
      assertThatThrownBy(builder.sslContext("alice", context(alice, alice)).timeout(BRIEF)::connect)
          .isInstanceOf(PeerUnavailableException.class);
      builder.sslContext("alice", context(alice, network.identities.get(1)));
      assertThat(network.connect(builder.timeout(Duration.ofSeconds(60))).party())
          .isEqualTo("alice");
      assertThat(Parallel.await(bob).party()).isEqualTo("bob");
    }
  }

  private static SSLContext context(Identity own, Identity trusted) throws Exception {
    char[] password = "test".toCharArray();
    KeyStore keys = KeyStore.getInstance("JKS");
    keys.load(null, null);
    keys.setKeyEntry(
        "own",
        own.credentials().key(),
        password,
        new Certificate[] {own.credentials().certificate()});
    KeyStore trust = KeyStore.getInstance("JKS");
    trust.load(null, null);
    trust.setCertificateEntry("peer", trusted.credentials().certificate());
    KeyManagerFactory keyManagers = KeyManagerFactory.getInstance("SunX509");
    keyManagers.init(keys, password);
    TrustManagerFactory trustManagers = TrustManagerFactory.getInstance("PKIX");
    trustManagers.init(trust);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keyManagers.getKeyManagers(), trustManagers.getTrustManagers(), null);
    return context;
  }

  @Test
  void aKeyThatIsNotInThePeersFileFailsAtOnce() throws IOException {
    try (Loopback network = new Loopback("alice", "bob")) {
      assertThatThrownBy(Session.builder(network.peers).identity(Identity.generate("bob"))::connect)
          .hasMessage("The peers file has another key for bob than the key file has.");
      assertThatThrownBy(Session.builder(network.peers).identity(Identity.generate("eve"))::connect)
          .hasMessage("eve is not in the peers file, which has alice, bob.");
    }
  }

  private static boolean canBind(InetAddress address, int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, address)) {
      return socket.isBound();
    } catch (IOException e) {
      return false;
    }
  }

  private static Socket dialUntilHeard(Peer peer) throws InterruptedException {
    InetSocketAddress address = peer.socketAddress();
    for (int attempt = 0; attempt < 3_000; attempt++) {
      try {
        return new Socket(InetAddress.getAllByName(address.getHostString())[0], address.getPort());
      } catch (IOException notYet) {
        Thread.sleep(20);
      }
    }
    throw new AssertionError(peer.name() + " never listened");
  }
}
