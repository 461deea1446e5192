package org.haccle4j.internal.cli.respond;

import java.time.Duration;
import java.util.function.Function;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.runtime.Responder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A responder's address, protocol and limits. The defaults are its builder's. */
final class ResponderOptions {
  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Listen here, and not on the address in the peers file, as behind NAT.")
  private @Nullable String listen;

  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "yao or gmw, which callers follow. By default the spec's, or else yao.")
  private @Nullable String protocol;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a caller may be silent in a call; 60 by default.")
  private @Nullable Integer timeout;

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description =
          "The most elements of an input whose length a caller chooses; 100000 by default.")
  private @Nullable Integer maxLength;

  @Option(
      names = "--max-gates",
      paramLabel = "N",
      description = "The most AND gates of a run; 1000000000 by default.")
  private @Nullable Long maxGates;

  @Option(
      names = "--max-memory",
      paramLabel = "MB",
      description =
          "The most memory of a run; by default an eighth of the heap, but at least 64 or half of it.")
  private @Nullable Integer maxMemory;

  @Option(
      names = "--max-run-time",
      paramLabel = "SECONDS",
      description = "How long a call may take; 600 by default.")
  private @Nullable Integer maxRunTime;

  @Option(
      names = "--max-concurrent-runs",
      paramLabel = "N",
      description = "The most runs at once; 32 by default.")
  private @Nullable Integer maxConcurrentRuns;

  @Option(
      names = "--max-concurrent-runs-per-caller",
      paramLabel = "N",
      description = "The most runs of one caller at once; by default half of all, and at most 4.")
  private @Nullable Integer maxConcurrentRunsPerCaller;

  @Option(
      names = "--max-wait",
      paramLabel = "SECONDS",
      description = "How long a call may wait for its turn; 10 by default.")
  private @Nullable Integer maxWait;

  @Option(
      names = "--max-runs-per-caller",
      paramLabel = "N",
      description =
          "The most runs of one caller until the responder stops, or in each --period; no limit by default.")
  private @Nullable Integer maxRunsPerCaller;

  @Option(
      names = "--period",
      paramLabel = "SECONDS",
      description = "The time in which --max-runs-per-caller holds.")
  private @Nullable Integer period;

  @Option(
      names = "--max-connections",
      paramLabel = "N",
      description = "The most open connections; 1000 by default.")
  private @Nullable Integer maxConnections;

  @Option(
      names = "--max-connections-per-caller",
      paramLabel = "N",
      description = "The most open connections of one caller; 16 by default.")
  private @Nullable Integer maxConnectionsPerCaller;

  @Option(
      names = "--max-handshakes",
      paramLabel = "N",
      description = "The most connections that have yet to show a key; 128 by default.")
  private @Nullable Integer maxHandshakes;

  @Option(
      names = "--handshake-timeout",
      paramLabel = "SECONDS",
      description = "How long a connection may take to show a key; 10 by default.")
  private @Nullable Integer handshakeTimeout;

  @Option(
      names = "--keep-idle",
      paramLabel = "SECONDS",
      description = "How long a connection with no call stays open; 300 by default.")
  private @Nullable Integer keepIdle;

  @Option(
      names = "--grace",
      paramLabel = "SECONDS",
      description = "How long runs may go on after SIGTERM; 30 by default.")
  private @Nullable Integer grace;

  Responder.Builder appliedTo(Responder.Builder builder) {
    if (period != null && maxRunsPerCaller == null) {
      throw new BadCall("--period needs --max-runs-per-caller.");
    }
    set(
        "--listen",
        listen,
        address -> builder.listenOn(Addresses.resolved(Addresses.parse(address))));
    set("--engine", protocol, builder::protocol);
    set("--timeout", seconds(timeout), builder::timeout);
    set("--max-length", maxLength, builder::maxLength);
    set("--max-gates", maxGates, builder::maxGates);
    set("--max-memory", maxMemory, megabytes -> builder.maxMemory((long) megabytes << 20));
    set("--max-run-time", seconds(maxRunTime), builder::maxRunTime);
    set("--max-concurrent-runs", maxConcurrentRuns, builder::maxConcurrentRuns);
    set(
        "--max-concurrent-runs-per-caller",
        maxConcurrentRunsPerCaller,
        builder::maxConcurrentRunsPerCaller);
    set("--max-wait", seconds(maxWait), builder::maxWait);
    set("--max-runs-per-caller", maxRunsPerCaller, builder::maxRunsPerCaller);
    if (maxRunsPerCaller != null) {
      int runs = maxRunsPerCaller;
      set("--period", seconds(period), each -> builder.maxRunsPerCaller(runs, each));
    }
    set("--max-connections", maxConnections, builder::maxConnections);
    set("--max-connections-per-caller", maxConnectionsPerCaller, builder::maxConnectionsPerCaller);
    set("--max-handshakes", maxHandshakes, builder::maxHandshakes);
    set("--handshake-timeout", seconds(handshakeTimeout), builder::handshakeTimeout);
    set("--keep-idle", seconds(keepIdle), builder::keepIdle);
    set("--grace", seconds(grace), builder::grace);
    return builder;
  }

  @SuppressWarnings("UnusedException") // The new one says the same.
  private static <T> void set(
      String option, @Nullable T value, Function<T, Responder.Builder> setter) {
    try {
      if (value != null) {
        var unused = setter.apply(value);
      }
    } catch (IllegalArgumentException unfit) {
      throw new BadCall(option + ": " + unfit.getMessage());
    }
  }

  private static @Nullable Duration seconds(@Nullable Integer seconds) {
    return seconds == null ? null : Duration.ofSeconds(seconds);
  }
}
