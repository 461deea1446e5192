package org.haccle4j.internal.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Objects;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.session.ProtocolChoice;
import org.haccle4j.runtime.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of every command that meets peers. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SessionOptions {
  @Mixin private IdentityOptions self;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Listen here, and not on the address in the peers file, as behind NAT.")
  private @Nullable String listen;

  @Option(
      names = "--engine",
      paramLabel = "E",
      description =
          "yao, gmw or rep3. By default the spec's; or else two use yao, and more use gmw. rep3 is among three, of whom no two may collude.")
  private @Nullable String protocol;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a peer may be silent; 60 by default.")
  private int timeout = 60;

  @Option(
      names = "--connect-timeout",
      paramLabel = "SECONDS",
      description = "How long to wait for the peers to start; as --timeout by default.")
  private @Nullable Integer connectTimeout;

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description =
          "The most elements of an input whose length another announces; 10000000 by default.")
  private @Nullable Integer maxLength;

  String party() {
    return self.name();
  }

  boolean namesEngine() {
    return protocol != null;
  }

  boolean demandsRep3(Spec spec) {
    return new ProtocolChoice(protocol, spec).demandsRep3();
  }

  IdentityOptions self() {
    return self;
  }

  /** Reads the files and checks the options, but opens no connection. */
  Session.Builder builder() throws IOException {
    Session.Builder builder =
        Session.builder(self.peers())
            .identity(self.identity())
            .timeout(Duration.ofSeconds(timeout))
            .connectTimeout(
                Duration.ofSeconds(Objects.requireNonNullElse(connectTimeout, timeout)));
    if (protocol != null) {
      builder.protocol(protocol);
    }
    if (maxLength != null) {
      builder.maxLength(maxLength);
    }
    if (listen != null) {
      InetSocketAddress address = Addresses.parse(listen);
      builder.listenOn(new InetSocketAddress(address.getHostString(), address.getPort()));
    }
    return builder;
  }
}
