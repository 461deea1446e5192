package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs every member of an {@code mp-spdz} folder on loopback, through its {@code party.py}. */
final class MpSpdzPlayers {
  private static final int FIRST_PORT = 21365;
  private static final Pattern TRAFFIC = Pattern.compile("Global data sent = (\\S+) MB");
  private static final Pattern ROUNDS = Pattern.compile("in ~(\\d+) rounds");
  private static final Pattern SECONDS = Pattern.compile("Time = (\\S+) seconds");

  /** What the members printed, and MP-SPDZ's own report. */
  record Played(List<String> printedByEach, double megabytes, long rounds, double seconds) {
    /** By the last. */
    String printed() {
      return printedByEach.get(printedByEach.size() - 1);
    }
  }

  private MpSpdzPlayers() {}

  /** Takes a JSON object of inputs for each member. */
  static Played run(Path folder, int players, List<String> inputs)
      throws IOException, InterruptedException {
    String peers =
        IntStream.range(0, players)
            .mapToObj(player -> "127.0.0.1:" + (FIRST_PORT + player))
            .collect(Collectors.joining(","));
    List<String> printed;
    // With keys in the engine's folder, the private ones would go to the user's home.
    try (Scratch keys = new Scratch()) {
      play(folder, keys.folder(), inputs, "--make-key");
      printed = play(folder, keys.folder(), inputs, "--peers=" + peers);
    }
    Path log;
    try (Stream<Path> files = Files.walk(folder)) {
      log = files.filter(file -> file.endsWith("player-0.log")).findFirst().orElseThrow();
    }
    String report = Files.readString(log);
    Files.delete(log);
    return new Played(
        printed,
        Double.parseDouble(figure(TRAFFIC, report)),
        Long.parseLong(figure(ROUNDS, report)),
        Double.parseDouble(figure(SECONDS, report)));
  }

  static double compileSeconds(Path folder, String home) throws IOException, InterruptedException {
    String compiler = Path.of(home, "compile.py").toAbsolutePath().toString();
    return Usage.of(List.of("python3", compiler, "-R", "64", "program.mpc"), folder).cpuSeconds();
  }

  static String figure(Pattern pattern, String report) throws IOException {
    Matcher found = pattern.matcher(report);
    if (!found.find()) {
      throw new IOException("The output lacks " + pattern + ":\n" + report);
    }
    return found.group(1);
  }

  /** Runs every member at once, and gives what each printed. */
  private static List<String> play(Path folder, Path keys, List<String> everyInput, String option)
      throws IOException, InterruptedException {
    List<Process> members = new ArrayList<>();
    try {
      for (String inputs : everyInput) {
        Path file = Files.writeString(keys.resolve("inputs-" + members.size()), inputs);
        members.add(
            new ProcessBuilder(
                    "python3",
                    "party.py",
                    "--number=" + members.size(),
                    option,
                    "--keys=" + keys,
                    "--inputs=" + file)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("printed-" + members.size()).toFile())
                .start());
      }
      List<String> printed = new ArrayList<>();
      for (int member = 0; member < members.size(); member++) {
        int status = members.get(member).waitFor();
        printed.add(Files.readString(folder.resolve("printed-" + member)));
        if (status != 0) {
          throw new IOException("party.py failed:\n" + printed.get(member));
        }
      }
      return printed;
    } finally {
      members.stream().flatMap(Process::descendants).forEach(ProcessHandle::destroy);
      members.forEach(Process::destroy);
    }
  }
}
