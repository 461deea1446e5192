package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Whole processes in a network namespace of their own. No other machine can reach them, and the
 * kernel counts their traffic alone.
 *
 * @param cpuSeconds user and system time of them all
 * @param wireBytes with the headers of TLS, TCP and IP
 * @param printed by each of them
 */
record IsolatedRun(double wallSeconds, double cpuSeconds, long wireBytes, List<String> printed) {
  private static final Pattern REPORT =
      Pattern.compile("lo:\\s*(\\d+).*\\R.*\\R(\\d+)m([0-9.]+)s (\\d+)m([0-9.]+)s");

  /** Free, since the players have their network to themselves. */
  private static final int FIRST_PORT = 21_000;

  /** Writes a key for each of our players, and {@code peers.json}. */
  static void makeKeys(Jdk jdk, List<String> players, Path folder)
      throws IOException, InterruptedException {
    for (int player = 0; player < players.size(); player++) {
      String address = "127.0.0.1:" + (FIRST_PORT + player);
      var unused =
          Usage.of(
              jdk.haccle4j(
                  "keys",
                  "--as",
                  players.get(player),
                  "--address",
                  address,
                  "--peers",
                  "peers.json"),
              folder);
    }
  }

  static IsolatedRun of(List<List<String>> commands, Path folder)
      throws IOException, InterruptedException {
    for (int player = 0; player < commands.size(); player++) {
      Files.write(folder.resolve("player-" + player), commands.get(player));
    }
    Sample script = new Sample("", "isolated.sh", Map.of("last", "" + (commands.size() - 1)));
    script.writeTo(folder);
    Usage all;
    try {
      all = Usage.of(List.of("unshare", "--map-root-user", "--net", "bash", script.file()), folder);
    } catch (IOException failure) {
      throw new IOException(failure.getMessage() + String.join("\n", logs(folder)), failure);
    }
    return parse(all.wallSeconds(), all.output(), logs(folder));
  }

  static IsolatedRun parse(double wallSeconds, String report, List<String> printed)
      throws IOException {
    Matcher found = REPORT.matcher(report);
    if (!found.find()) {
      throw new IOException("The players' traffic and times are missing in:\n" + report);
    }
    double cpu = 0;
    for (int minutes : new int[] {2, 4}) {
      cpu +=
          60 * Double.parseDouble(found.group(minutes))
              + Double.parseDouble(found.group(minutes + 1));
    }
    return new IsolatedRun(wallSeconds, cpu, Long.parseLong(found.group(1)), printed);
  }

  private static List<String> logs(Path folder) throws IOException {
    List<String> logs = new ArrayList<>();
    for (int player = 0; Files.exists(folder.resolve("player-" + player + ".log")); player++) {
      logs.add(Files.readString(folder.resolve("player-" + player + ".log")));
    }
    return logs;
  }
}
