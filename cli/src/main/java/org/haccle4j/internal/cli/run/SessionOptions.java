package org.haccle4j.internal.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.haccle4j.internal.cli.keys.IdentityOptions;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.runtime.engine.Preview;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.session.LengthLimit;
import org.haccle4j.internal.runtime.session.ProtocolChoice;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of every command that meets peers. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SessionOptions {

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

  public int maxLength() {
    return Objects.requireNonNullElse(maxLength, LengthLimit.DEFAULT);
  }

  /** Connects to a round's other servers, and has {@code run} close the round with them. */
  public RoundReport meet(
      Session.Builder builder,
      ReportOptions reports,
      PrintWriter err,
      Function<Session, RoundReport> run) {
    Preview preview =
        (compilation, taken) -> {
          if (!namesEngine()) {
            EngineAdvice.give(compilation, taken, "every server must give", err);
          }
        };
    try (RunReport progress = reports.start(err, preview)) {
      progress.waiting();
      try (Session session = builder.observer(progress).connect()) {
        return run.apply(session);
      }
    }
  }

  public IdentityOptions self() {
    return self;
  }

  /** Reads the files and checks the options, but opens no connection. */
  public Session.Builder builder() throws IOException {
    Session.Builder builder =
        Session.builder(self.peers())
            .identity(self.identity())
            .timeout(Duration.ofSeconds(timeout))
            .connectTimeout(
                Duration.ofSeconds(Objects.requireNonNullElse(connectTimeout, timeout)));
    if (protocol != null) {
      builder.protocol(protocol);
    }
    builder.maxLength(maxLength());
    if (listen != null) {
      builder.listenOn(Addresses.resolved(Addresses.parse(listen)));
    }
    return builder;
  }
}
