package org.haccle4j.internal.runtime.caller;

import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.haccle4j.internal.protocols.net.Background;
import org.haccle4j.internal.protocols.net.BufferedSocket;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.PeerLost;
import org.haccle4j.internal.runtime.connect.Contact;
import org.haccle4j.internal.runtime.connect.KeyRejected;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.connect.Tls;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Preface;
import org.haccle4j.internal.runtime.request.Refusal;
import org.haccle4j.internal.runtime.request.Welcome;

/** Opens connections to one responder. */
public final class Dialler {
  private final Tls tls;
  private final Contact responder;
  private final String role;
  private final Duration timeout;
  private final Line.Settings settings;
  private final Set<Socket> dialling = new HashSet<>();
  private boolean closed;

  /** {@code tls} knows this caller and the responder. The protocol is the responder's to set. */
  public Dialler(Tls tls, String role, Duration timeout, Line.Settings settings) {
    this.tls = tls;
    this.responder = tls.others().get(0);
    this.role = role;
    this.timeout = timeout;
    this.settings = settings;
  }

  Contact responder() {
    return responder;
  }

  String role() {
    return role;
  }

  Line.Settings settings() {
    return settings;
  }

  /**
   * One attempt.
   *
   * @throws IOException if another may do better
   */
  Connection dial(long nanos) throws IOException {
    Socket tcp = new BufferedSocket();
    // On a thread of its own, since neither an interrupt nor a deadline ends a socket's wait.
    FutureTask<Connection> attempt = new FutureTask<>(() -> establish(tcp));
    Connection connection = null;
    try {
      begin(tcp);
      Background.start("haccle-dialler", attempt);
      connection = attempt.get(Math.min(nanos, timeout.toNanos()), TimeUnit.NANOSECONDS);
      return connection;
    } catch (InterruptedException e) {
      throw Mesh.interrupted();
    } catch (TimeoutException e) {
      throw new SocketTimeoutException("it did not answer");
    } catch (ExecutionException e) {
      throw worthRetrying(Objects.requireNonNull(e.getCause()));
    } finally {
      end(tcp);
      if (connection == null) {
        Background.closeQuietly(tcp);
      }
    }
  }

  private Connection establish(Socket tcp) throws IOException {
    tcp.connect(Addresses.resolved(responder.socketAddress()));
    tcp.setTcpNoDelay(true);
    tcp.setKeepAlive(true);
    Socket secured = tls.secure(tcp, true, List.of(responder)).socket();
    Preface.expect(secured, responder.name());
    Connection connection = new Connection(tcp, secured, role, responder.name(), timeout);
    try {
      Welcome welcome = connection.awaitConsent(Welcome::read);
      if (!welcome.role().equals(role) || !welcome.responder().equals(responder.name())) {
        throw new Refusal(
            Refusal.Ground.WRONG_ROLE,
            "In the responder's peers file this caller plays %s with %s, and in this one %s with %s."
                .formatted(welcome.role(), welcome.responder(), role, responder.name()));
      }
      connection.beginRuns(
          new Line.Settings(
              welcome.protocol(), settings.maxLength(), settings.watcher(), settings.shown()));
      return connection;
    } catch (RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  /** Throws those failures that are not. */
  private IOException worthRetrying(Throwable failure) {
    if (failure instanceof PeerLost) {
      return new IOException("it closed the connection", failure);
    }
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (!(failure instanceof IOException problem)) {
      throw (Error) failure;
    }
    String there = "What answers at " + responder.name() + "'s address, " + responder.address();
    if (problem instanceof SSLPeerUnverifiedException
        || problem.getCause() instanceof CertificateException) {
      throw new PeerLost(responder.name(), there + ", has another key than the peers file gives.");
    }
    if (KeyRejected.isCauseOf(problem)) {
      throw new Refusal(
          Refusal.Ground.STRANGER,
          "%s, rejects this caller's key. Its peers file needs the same entry for %s among its clients as this one."
              .formatted(there, tls.self().name()));
    }
    return problem;
  }

  private synchronized void begin(Socket tcp) {
    dialling.add(tcp);
    if (closed) {
      Background.closeQuietly(tcp);
    }
  }

  private synchronized void end(Socket tcp) {
    dialling.remove(tcp);
  }

  synchronized void close() {
    closed = true;
    dialling.forEach(Background::closeQuietly);
  }
}
