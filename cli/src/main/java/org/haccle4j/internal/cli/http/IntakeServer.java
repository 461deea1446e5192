package org.haccle4j.internal.cli.http;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.haccle4j.internal.runtime.round.RoundDesk;
import org.jspecify.annotations.Nullable;

/** One server's {@link RoundDesk} over HTTPS. It has its port, and so its URL, before it serves. */
public final class IntakeServer implements AutoCloseable {
  private static final int THREADS = 32;
  private static final int BACKLOG = 1024;
  private static final Duration GRACE = Duration.ofSeconds(10);

  private final IntakeLimits limits;
  private final Server jetty;
  private final ServerConnector connector;
  private final ConnectionWatch watch;
  private final URI url;
  private volatile boolean pastDeadline;

  /** With no certificate it speaks plain HTTP, and only on a loopback address. */
  public static IntakeServer bind(
      InetSocketAddress address, @Nullable ServerCertificate certificate, IntakeLimits limits)
      throws IOException {
    InetAddress host =
        address.isUnresolved()
            ? InetAddress.getByName(address.getHostString())
            : address.getAddress();
    if (certificate == null && !host.isLoopbackAddress()) {
      throw new IllegalArgumentException(
          "Plain HTTP is served only on a loopback address, such as 127.0.0.1. On "
              + address.getHostString()
              + " the server needs a certificate and its key.");
    }
    return new IntakeServer(
        new InetSocketAddress(host, address.getPort()),
        address.getHostString(),
        certificate,
        limits);
  }

  private IntakeServer(
      InetSocketAddress address,
      String name,
      @Nullable ServerCertificate certificate,
      IntakeLimits limits)
      throws IOException {
    this.limits = limits;
    QueuedThreadPool threads = new QueuedThreadPool(THREADS, 4);
    threads.setName("haccle-intake");
    threads.setDaemon(true);
    jetty = new Server(threads);
    jetty.setStopTimeout(GRACE.toMillis());
    watch = new ConnectionWatch(limits);
    HttpConfiguration settings = new HttpConfiguration();
    settings.setSendServerVersion(false);
    // It would cost each open connection about 100 KB.
    settings.setHeaderCacheSize(0);
    HttpConnectionFactory http = new HttpConnectionFactory(settings);
    http.addEventListener(watch);
    connector =
        certificate == null
            ? new ServerConnector(jetty, 1, 1, http)
            : new ServerConnector(jetty, 1, 1, tls(certificate, http), http);
    connector.setHost(address.getAddress().getHostAddress());
    connector.setPort(address.getPort());
    connector.setAcceptQueueSize(BACKLOG);
    connector.setIdleTimeout(limits.patience().toMillis());
    jetty.addConnector(connector);
    jetty.addBean(new NetworkConnectionLimit(limits.connections(), connector));
    String host = name.contains(":") ? "[" + name + "]" : name;
    try {
      connector.open();
    } catch (IOException e) {
      throw new IOException(
          "Cannot listen on %s:%d: %s"
              .formatted(
                  host,
                  address.getPort(),
                  Objects.requireNonNullElse(e.getCause(), e).getMessage()),
          e);
    }
    url =
        URI.create(
            (certificate == null ? "http://" : "https://")
                + host
                + ":"
                + connector.getLocalPort()
                + "/");
  }

  private static SslConnectionFactory tls(
      ServerCertificate certificate, HttpConnectionFactory http) {
    SslContextFactory.Server context = new SslContextFactory.Server();
    context.setSslContext(certificate.context());
    context.setIncludeProtocols("TLSv1.3", "TLSv1.2");
    context.setRenegotiationAllowed(false);
    SslConnectionFactory tls = new SslConnectionFactory(context, http.getProtocol());
    // There is one certificate and one site, so a request's host name decides nothing.
    tls.setEnsureSecureRequestCustomizer(false);
    return tls;
  }

  /** With the address that it listens on, which clients elsewhere may know by another name. */
  public URI url() {
    return url;
  }

  /** Returns at once. The desk stays the caller's to close, after this server. */
  public void serve(RoundDesk desk, WebFiles web) throws IOException {
    Routes routes = new Routes(desk, web, limits, watch, () -> pastDeadline);
    jetty.setHandler(new GracefulHandler(routes));
    jetty.setErrorHandler(routes::explain);
    try {
      jetty.start();
    } catch (Exception e) {
      throw new IOException("The server at " + url + " did not start: " + e, e);
    }
    watch.patrol(jetty.getScheduler());
  }

  /** While it is set, a round that is still open is shown as closing, and takes no submission. */
  public void setPastDeadline(boolean isPast) {
    pastDeadline = isPast;
  }

  /** Takes no new request, and gives those under way some seconds to end. */
  @Override
  public void close() {
    try {
      jetty.stop();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (Exception e) {
      Routes.LOG.write(System.Logger.Level.DEBUG, () -> "Some requests were cut off at the end.");
    } finally {
      connector.close();
    }
  }
}
