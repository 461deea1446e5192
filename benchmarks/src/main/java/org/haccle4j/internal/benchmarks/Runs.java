package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Several runs of one circuit in one session, as the first party timed them.
 *
 * @param medianSeconds of the runs after the first, which also warms the JVM; or of the only one
 * @param processSeconds from the start of the first process to the end of the last
 */
record Runs(long ands, double firstSeconds, double medianSeconds, double processSeconds) {
  private static final Pattern LINE = Pattern.compile("(?m)^run (\\d+) ([0-9.]+)$");

  /** Starts a process for each command, in a folder that they share. If one fails, all end. */
  static Runs of(List<List<String>> commands, Path folder)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    List<Process> parties = new ArrayList<>();
    try {
      for (List<String> command : commands) {
        parties.add(
            new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log(folder, parties.size()).toFile())
                .start());
      }
      for (boolean running = true; running; ) {
        running = false;
        for (int party = 0; party < parties.size(); party++) {
          if (!parties.get(party).waitFor(1, TimeUnit.SECONDS)) {
            running = true;
          } else if (parties.get(party).exitValue() != 0) {
            throw new IOException(
                String.join(" ", commands.get(party))
                    + " failed:\n"
                    + Files.readString(log(folder, party)));
          }
        }
      }
    } finally {
      parties.forEach(Process::destroy);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return parse(Files.readString(log(folder, 0)), seconds);
  }

  static Runs parse(String output, double processSeconds) throws IOException {
    var lines = LINE.matcher(output).results().toList();
    if (lines.isEmpty()) {
      throw new IOException("A party reported no run:\n" + output);
    }
    double[] later =
        lines.stream()
            .skip(lines.size() > 1 ? 1 : 0)
            .mapToDouble(line -> Double.parseDouble(line.group(2)))
            .sorted()
            .toArray();
    return new Runs(
        Long.parseLong(lines.get(0).group(1)),
        Double.parseDouble(lines.get(0).group(2)),
        later[later.length / 2],
        processSeconds);
  }

  double andsPerSecond() {
    return ands / medianSeconds;
  }

  private static Path log(Path folder, int party) {
    return folder.resolve("party" + party + ".log");
  }
}
