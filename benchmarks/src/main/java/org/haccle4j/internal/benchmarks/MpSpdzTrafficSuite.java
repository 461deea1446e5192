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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
          Scratch unrolled = new Scratch()) {
        haccle.build(match.ours(), "mp-spdz", "size", scratch);
        Figures ours =
            measure(Objects.requireNonNull(scratch.find("program.mpc").getParent()), match, home);
        // Without loops, party.py passes each value as a hand-written program takes it.
        haccle.build(match.ours(), "mp-spdz", "size", unrolled, "-Ahaccle.loops=unrolled");
        Path folder = Objects.requireNonNull(unrolled.find("program.mpc").getParent());
        replaceProgram(folder, match.theirs());
        Figures theirs = measure(folder, match, home);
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

  private static Figures measure(Path folder, Match match, String home)
      throws IOException, InterruptedException {
    double compileSeconds = MpSpdzPlayers.compileSeconds(folder, home);
    MpSpdzPlayers.Played played = MpSpdzPlayers.run(folder, match.players(), match.inputs());
    if (!played.printed().contains(match.expected())) {
      throw new IOException("MP-SPDZ did not give the JVM's result for " + match.ours().title());
    }
    return new Figures(played.megabytes(), played.rounds(), compileSeconds);
  }
}
