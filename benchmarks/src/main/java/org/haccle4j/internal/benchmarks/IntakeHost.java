package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.runtime.Peer;
import org.jspecify.annotations.Nullable;

/** One server of the {@link IntakeSuite}, as a process of the {@code intake} command. */
final class IntakeHost implements AutoCloseable {
  private static final Pattern URL = Pattern.compile("\\{\"url\":\"(https://[^\"]+)\"}");
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  final String name;
  final PublicKey key;
  private final Jdk jdk;
  private final Path folder;
  private final Path output;
  private final Path log;
  private @Nullable Process process;

  /** Any port at first, and then the same again. */
  private int port;

  IntakeHost(Peer entry, Jdk jdk, Path folder) {
    this.name = entry.name();
    this.key = Objects.requireNonNull(entry.key());
    this.jdk = jdk;
    this.folder = folder;
    this.output = folder.resolve(name + ".out");
    this.log = folder.resolve(name + ".log");
  }

  void start(String... options) throws IOException {
    List<String> command =
        new ArrayList<>(
            jdk.haccle4jIn(
                "1g",
                "intake",
                "tally.jar",
                "--round=" + IntakeSuite.ROUND,
                "--peers=peers.json",
                "--as=" + name,
                "--key=" + name + ".key",
                "--store=" + name,
                "--http=127.0.0.1:" + port,
                "--tls-cert=" + LocalCertificate.FILE,
                "--tls-key=" + LocalCertificate.FILE,
                // All clients have one address.
                "--max-rate=1000000"));
    command.addAll(List.of(options));
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(log.toFile())
            .start();
  }

  URI awaitUrl() throws IOException, InterruptedException {
    Matcher line = URL.matcher(awaitLine(1));
    if (!line.matches()) {
      throw new IOException(name + " printed no URL.");
    }
    URI url = URI.create(line.group(1));
    port = url.getPort();
    return url;
  }

  void awaitSummary() throws IOException, InterruptedException {
    var unused = awaitLine(2);
  }

  private String awaitLine(int number) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (Objects.requireNonNull(process).isAlive()
        && System.nanoTime() - start < PATIENCE.toNanos()) {
      String[] lines = Files.readString(output).split("\\R", -1);
      if (lines.length > number) {
        return lines[number - 1];
      }
      Thread.sleep(20);
    }
    throw new IOException(name + " did not get on:\n" + Files.readString(log));
  }

  /** With SIGTERM. */
  void stop() throws InterruptedException {
    Objects.requireNonNull(process).destroy();
    process.waitFor();
  }

  /** With SIGKILL. */
  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }
}
