package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import org.haccle4j.internal.cli.http.IntakeClient;
import org.haccle4j.internal.cli.http.TrustedHttp;
import org.haccle4j.internal.cli.shell.BadCall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments of every command that asks a server's intake. */
final class ClientOptions {
  @Option(
      names = "--trust",
      paramLabel = "F",
      description = "Trust the certificates in this PEM file, in place of the public authorities.")
  private @Nullable Path trusted;

  @Option(
      names = "--retry-for",
      paramLabel = "SECONDS",
      description = "How long to try again while a server is away or busy; 60 by default.")
  private int retryFor = 60;

  IntakeClient clientOf(URI server) throws IOException {
    if (retryFor < 0) {
      throw new BadCall("--retry-for must not be negative.");
    }
    return new IntakeClient(TrustedHttp.client(trusted), server, Duration.ofSeconds(retryFor));
  }
}
