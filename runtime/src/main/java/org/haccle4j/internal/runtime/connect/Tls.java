package org.haccle4j.internal.runtime.connect;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import org.haccle4j.internal.runtime.keys.Credentials;
import org.haccle4j.internal.runtime.keys.Ecdsa;

/** Who this party is, and how it tells who is at the other end of a connection. */
public final class Tls {
  private static final String PROTOCOL = "TLSv1.3";
  private static final String[] CIPHERS = {"TLS_AES_128_GCM_SHA256"};
  private static final int LINGER_MILLIS = 1_000;
  private static final int LINGER_BYTES = 1 << 16;

  private final List<Contact> peers;
  private final Contact self;
  private final SSLContext context;
  private final boolean ownContext;

  /** A handshake's result. */
  public record Secured(Contact peer, PublicKey key, SSLSocket socket) {}

  private Tls(List<Contact> peers, Contact self, SSLContext context, boolean ownContext) {
    this.peers = peers;
    this.self = self;
    this.context = context;
    this.ownContext = ownContext;
  }

  /** With the user's context, which checks the chain of a certificate. */
  public static Tls of(List<Contact> peers, String party, SSLContext context) {
    Ecdsa.requireSound();
    return new Tls(peers, entry(peers, party), context, false);
  }

  /** Trusts the keys in the peers file, and nothing else. */
  public static Tls pinned(List<Contact> peers, Credentials credentials) {
    Contact self = entry(peers, credentials.name());
    for (Contact peer : peers) {
      if (peer.key() == null) {
        throw new IllegalArgumentException(
            peer.name()
                + " has no key in the peers file. A subject alone needs your own SSLContext.");
      }
    }
    if (!matches(self, credentials.certificate())) {
      throw new IllegalArgumentException(
          "The peers file has another key for " + self.name() + " than the key file has.");
    }
    try {
      SSLContext context = SSLContext.getInstance(PROTOCOL);
      context.init(
          new KeyManager[] {new OwnKey(credentials)}, new TrustManager[] {new Pins(peers)}, null);
      // Else a responder would keep a TLS session for each connection that it has had.
      context.getServerSessionContext().setSessionCacheSize(1);
      context.getClientSessionContext().setSessionCacheSize(1);
      return new Tls(peers, self, context, true);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JVM has no TLS 1.3.", e);
    }
  }

  private static Contact entry(List<Contact> peers, String party) {
    return peers.stream()
        .filter(peer -> peer.name().equals(party))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    party
                        + " is not in the peers file, which has "
                        + peers.stream().map(Contact::name).collect(Collectors.joining(", "))
                        + "."));
  }

  public Contact self() {
    return self;
  }

  public List<Contact> others() {
    return peers.stream().filter(peer -> !peer.equals(self)).toList();
  }

  /**
   * Shakes hands, and fails unless the other side is exactly one of the expected peers. The caller
   * closes {@code tcp}.
   */
  public Secured secure(Socket tcp, boolean dialled, List<Contact> expected) throws IOException {
    String host = tcp.getInetAddress().getHostAddress();
    SSLSocket socket =
        (SSLSocket) context.getSocketFactory().createSocket(tcp, host, tcp.getPort(), false);
    socket.setUseClientMode(dialled);
    socket.setNeedClientAuth(true);
    socket.setEnabledProtocols(new String[] {PROTOCOL});
    if (ownContext) {
      socket.setEnabledCipherSuites(CIPHERS);
    }
    try {
      socket.startHandshake();
    } catch (SSLException e) {
      awaitHangUp(tcp);
      throw e;
    }
    X509Certificate certificate = (X509Certificate) socket.getSession().getPeerCertificates()[0];
    List<Contact> matching = peers.stream().filter(peer -> matches(peer, certificate)).toList();
    if (matching.size() != 1 || !expected.contains(matching.get(0))) {
      Greeting.reject(socket);
      throw new SSLPeerUnverifiedException("its certificate is not the one in the peers file");
    }
    return new Secured(matching.get(0), certificate.getPublicKey(), socket);
  }

  /** Closing at once would fail the other side's next write, before it has read our alert. */
  private static void awaitHangUp(Socket tcp) {
    try {
      tcp.shutdownOutput();
      tcp.setSoTimeout(LINGER_MILLIS);
      var unused = tcp.getInputStream().readNBytes(LINGER_BYTES);
    } catch (IOException e) {
      // The handshake has failed all the same.
    }
  }

  private static boolean matches(Contact peer, X509Certificate certificate) {
    return (peer.key() == null
            || Arrays.equals(peer.key().getEncoded(), certificate.getPublicKey().getEncoded()))
        && (peer.subject() == null || peer.subject().equals(certificate.getSubjectX500Principal()));
  }

  /** Every peer has a key here, and TLS proves that the other side holds the private half. */
  private record Pins(List<Contact> peers) implements X509TrustManager {
    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      if (chain.length == 0 || peers.stream().noneMatch(peer -> matches(peer, chain[0]))) {
        throw new CertificateException("its certificate is not in the peers file");
      }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      checkClientTrusted(chain, type);
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}
