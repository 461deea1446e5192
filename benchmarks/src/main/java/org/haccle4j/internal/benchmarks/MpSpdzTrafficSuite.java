package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Our {@code mp-spdz} folder beside a hand-written program that is exact too. Both run through the
 * folder's {@code party.py}, with the same protocol and inputs, and must print the JVM's result.
 */
final class MpSpdzTrafficSuite {
  private static final double MOST_TRAFFIC = 1.2;
  private static final double MOST_COMPILE_TIME = 3;
  private static final int BIDS = 100;
  private static final int SIDE = 32;
  private static final int FIRST_PORT = 21365;
  private static final Pattern TRAFFIC = Pattern.compile("Global data sent = (\\S+) MB");
  private static final Pattern ROUNDS = Pattern.compile("in ~(\\d+) rounds");

  /**
   * One work, with a JSON object of inputs for each member.
   *
   * @param expected the outputs that the last member prints
   */
  private record Match(
      Sample ours, Sample theirs, int players, List<String> inputs, String expected) {}

  private record Figures(double megabytes, long rounds, double compileSeconds) {}

  private MpSpdzTrafficSuite() {}

  /** Whether ours are within the limits. Without {@code home} it says so and is true. */
  static boolean run(Haccle haccle, @Nullable String home, PrintStream out)
      throws IOException, InterruptedException {
    if (home == null || home.isEmpty()) {
      out.println("Skipped the runs on MP-SPDZ: MP_SPDZ_HOME is not set.");
      return true;
    }
    Table table = new Table(out, "On MP-SPDZ", "Sent MB", "Rounds", "compile.py CPU s");
    boolean met = true;
    for (Match match : List.of(auction(new Random(1)), matrixProduct(new Random(1)))) {
      try (Scratch scratch = new Scratch();
          Scratch keyFolder = new Scratch()) {
        haccle.build(match.ours(), "mp-spdz", "size", scratch);
        Path folder = Objects.requireNonNull(scratch.find("program.mpc").getParent());
        // With keys in the engine's folder, the private ones would go to the user's home.
        Path keys = keyFolder.folder();
        play(folder, keys, match, "--make-key");
        Figures ours = measure(folder, keys, match, home);
        replaceProgram(folder, match.theirs());
        Figures theirs = measure(folder, keys, match, home);
        table.row(
            match.ours().title(),
            "%.3f".formatted(ours.megabytes()),
            ours.rounds(),
            ours.compileSeconds());
        table.row(
            match.theirs().title(),
            "%.3f".formatted(theirs.megabytes()),
            theirs.rounds(),
            theirs.compileSeconds());
        met &=
            ours.megabytes() <= MOST_TRAFFIC * theirs.megabytes()
                && ours.compileSeconds() < MOST_COMPILE_TIME * theirs.compileSeconds();
      }
    }
    return met;
  }

  private static Match auction(Random random) {
    int[] bids = random.ints(BIDS).toArray();
    bids[1] = Integer.MIN_VALUE;
    bids[2] = Integer.MAX_VALUE;
    List<String> inputs = new ArrayList<>(Collections.nCopies(3, "{}"));
    IntStream.range(0, BIDS).forEach(i -> inputs.add("{\"bids[" + i + "]\": " + bids[i] + "}"));
    Arrays.sort(bids);
    return new Match(
        Sample.secondPrice(BIDS),
        Sample.sized("  by hand", "ring_second_price.mpc", BIDS),
        3,
        inputs,
        "{\"result\": " + bids[BIDS - 2] + "}");
  }

  private static Match matrixProduct(Random random) {
    int[] left = random.ints(SIDE * SIDE).toArray();
    int[] right = random.ints(SIDE * SIDE).toArray();
    IntUnaryOperator product =
        cell ->
            IntStream.range(0, SIDE)
                .map(k -> left[cell / SIDE * SIDE + k] * right[k * SIDE + cell % SIDE])
                .sum();
    return new Match(
        Sample.matrixProduct(SIDE),
        Sample.sized("  by hand", "ring_matrix_product.mpc", SIDE),
        2,
        List.of(matrix("left", cell -> left[cell]), matrix("right", cell -> right[cell])),
        matrix("result", product));
  }

  private static String matrix(String name, IntUnaryOperator cells) {
    return IntStream.range(0, SIDE * SIDE)
        .mapToObj(
            i -> "\"" + name + "[" + i / SIDE + "][" + i % SIDE + "]\": " + cells.applyAsInt(i))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static void replaceProgram(Path folder, Sample sample) throws IOException {
    sample.writeTo(folder);
    Files.move(
        folder.resolve(sample.file()),
        folder.resolve("program.mpc"),
        StandardCopyOption.REPLACE_EXISTING);
    Path json = folder.resolve("program.json");
    Files.writeString(
        json, Files.readString(json).replaceFirst("\"constants\":\\[[^]]*]", "\"constants\":[]"));
    Files.write(folder.resolve("program.bin"), new byte[0]);
  }

  private static Figures measure(Path folder, Path keys, Match match, String home)
      throws IOException, InterruptedException {
    String compiler = Path.of(home, "compile.py").toAbsolutePath().toString();
    Usage compile = Usage.of(List.of("python3", compiler, "-R", "64", "program.mpc"), folder);
    String peers =
        IntStream.range(0, match.players())
            .mapToObj(player -> "127.0.0.1:" + (FIRST_PORT + player))
            .collect(Collectors.joining(","));
    if (!play(folder, keys, match, "--peers=" + peers).contains(match.expected())) {
      throw new IOException("MP-SPDZ did not give the JVM's result for " + match.ours().title());
    }
    Path log;
    try (Stream<Path> files = Files.walk(folder)) {
      log = files.filter(file -> file.endsWith("player-0.log")).findFirst().orElseThrow();
    }
    String report = Files.readString(log);
    Files.delete(log);
    return new Figures(
        Double.parseDouble(figure(TRAFFIC, report)),
        Long.parseLong(figure(ROUNDS, report)),
        compile.cpuSeconds());
  }

  private static String figure(Pattern pattern, String report) throws IOException {
    Matcher found = pattern.matcher(report);
    if (!found.find()) {
      throw new IOException("MP-SPDZ's report lacks " + pattern + ":\n" + report);
    }
    return found.group(1);
  }

  /** Runs every member at once, and gives what the last one printed. */
  private static String play(Path folder, Path keys, Match match, String option)
      throws IOException, InterruptedException {
    List<Process> members = new ArrayList<>();
    try {
      for (String inputs : match.inputs()) {
        Path file = Files.writeString(folder.resolve("inputs-" + members.size()), inputs);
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
      String printed = "";
      for (int member = 0; member < members.size(); member++) {
        int status = members.get(member).waitFor();
        printed = Files.readString(folder.resolve("printed-" + member));
        if (status != 0) {
          throw new IOException("party.py failed:\n" + printed);
        }
      }
      return printed;
    } finally {
      members.stream().flatMap(Process::descendants).forEach(ProcessHandle::destroy);
      members.forEach(Process::destroy);
    }
  }
}
