package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import org.haccle4j.internal.cli.http.ServerCertificate;
import org.haccle4j.internal.cli.shell.BadCall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments that name a server's certificate. */
public final class TlsOptions {
  @Option(
      names = "--tls-cert",
      paramLabel = "F",
      description =
          "The certificate and then its issuers, in PEM, such as certbot's fullchain.pem.")
  private @Nullable Path chain;

  @Option(
      names = "--tls-key",
      paramLabel = "F",
      description = "That certificate's private key, in PEM, such as certbot's privkey.pem.")
  private @Nullable Path key;

  /** Null for plain HTTP. */
  public @Nullable ServerCertificate certificate(PrintWriter err) throws IOException {
    if (chain == null && key == null) {
      return null;
    }
    if (chain == null || key == null) {
      throw new BadCall("Give both --tls-cert and --tls-key. They may name one file.");
    }
    ServerCertificate certificate = ServerCertificate.read(chain, key);
    if (certificate.expiry().isBefore(Instant.now())) {
      // No error, since the round must still be able to close.
      err.println(
          "warning: The certificate expired at "
              + certificate.expiry()
              + ", so clients will refuse it.");
    }
    return certificate;
  }
}
