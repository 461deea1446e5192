package org.haccle4j.internal.cli.round;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.haccle4j.internal.cli.http.IntakeLimits;
import org.haccle4j.internal.cli.shell.BadCall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments that limit what an intake spends on its clients. */
final class LimitOptions {
  private static final IntakeLimits USUAL = IntakeLimits.DEFAULT;
  private static final long BODIES_AT_ONCE = USUAL.buffered() / USUAL.body();

  @Option(
      names = "--max-body",
      paramLabel = "MB",
      description = "The largest submission; 16 by default, and at most 256.")
  private int body = USUAL.body() >> 20;

  @Option(
      names = "--max-buffered",
      paramLabel = "MB",
      description = "All bodies in memory at once; four times --max-body by default.")
  private @Nullable Integer buffered;

  @Option(
      names = "--max-rate",
      paramLabel = "N",
      description = "Requests a minute from one address; 3000 by default.")
  private int perMinute = USUAL.perMinute();

  @Option(
      names = "--max-connections",
      paramLabel = "N",
      description = "Open connections, of which one address may have a quarter; 2000 by default.")
  private int connections = USUAL.connections();

  @Option(
      names = "--client-timeout",
      paramLabel = "SECONDS",
      description =
          "How long a client may take to begin a request, or stall in one; 30 by default.")
  private int patience = Math.toIntExact(USUAL.patience().toSeconds());

  @Option(
      names = "--min-speed",
      paramLabel = "BYTES",
      description = "Bytes a second, below which a client counts as stalled; 2000 by default.")
  private int leastSpeed = USUAL.leastSpeed();

  @Option(
      names = "--proxy",
      paramLabel = "IP",
      description =
          "A proxy of yours in front, whose X-Forwarded-For names the client. May be repeated.")
  private List<String> proxies = new ArrayList<>();

  IntakeLimits limits() {
    long bodyBytes = (long) within("--max-body", body, 1, SealedFiles.LARGEST >> 20) << 20;
    return new IntakeLimits(
        (int) bodyBytes,
        buffered == null
            ? BODIES_AT_ONCE * bodyBytes
            : (long) within("--max-buffered", buffered, body, Integer.MAX_VALUE) << 20,
        within("--max-rate", perMinute, 1, Integer.MAX_VALUE),
        within("--max-connections", connections, 1, Integer.MAX_VALUE),
        Duration.ofSeconds(within("--client-timeout", patience, 1, 86_400)),
        within("--min-speed", leastSpeed, 1, Integer.MAX_VALUE),
        proxies.stream()
            .map(
                text ->
                    IntakeLimits.proxy(text)
                        .orElseThrow(
                            () -> new BadCall("--proxy takes an IP address, such as 127.0.0.1.")))
            .collect(Collectors.toUnmodifiableSet()));
  }

  private static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadCall(
          option + " must be " + (value < least ? "at least " + least : "at most " + most) + ".");
    }
    return value;
  }
}
