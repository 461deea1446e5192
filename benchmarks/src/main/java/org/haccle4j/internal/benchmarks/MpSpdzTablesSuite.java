package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Three banks' totals by customer on MP-SPDZ, held to the JVM's result. The property {@code
 * adversaries} names some of them, with commas, {@code rows} changes the size of a bank, and {@code
 * disable} goes to the compiler.
 */
final class MpSpdzTablesSuite {
  private static final int BANKS = 3;
  private static final int ROWS = 10_000;
  private static final int GREATEST_LOAN = 1_000_000;
  private static final long LIMIT = 1_200_000;
  private static final Pattern PROTOCOL = Pattern.compile("\"protocol\":\"([^\"]*)");
  private static final Pattern FLAG = Pattern.compile("\"result[^\"]*\": \\w+");

  private record Loan(long customer, long cents) {}

  private MpSpdzTablesSuite() {}

  /** Throws if a bank's result is wrong. Without {@code home} it says so. */
  static boolean run(Haccle haccle, @Nullable String home, PrintStream out)
      throws IOException, InterruptedException {
    if (home == null || home.isEmpty()) {
      out.println("Skipped the tables on MP-SPDZ: MP_SPDZ_HOME is not set.");
      return true;
    }
    Table table =
        new Table(out, "Exposure", "Rows a bank", "Sent MB", "Rounds", "Engine s", "Whole s");
    for (String adversary :
        System.getProperty("adversaries", "semi-honest,malicious").split(",", -1)) {
      run(haccle, adversary, Integer.getInteger("rows", ROWS), table);
    }
    return true;
  }

  private static void run(Haccle haccle, String adversary, int rows, Table table)
      throws IOException, InterruptedException {
    List<List<Loan>> books = books(rows);
    try (Scratch scratch = new Scratch()) {
      Files.writeString(
          scratch.folder().resolve("spec.yaml"), "version: 1\nadversary: " + adversary + "\n");
      Sample sample = Sample.sized("", "Exposure.java", rows);
      haccle.build(sample, "mp-spdz", "size", scratch, options());
      Path folder = Objects.requireNonNull(scratch.find("program.mpc").getParent());
      List<String> inputs = IntStream.range(0, BANKS).mapToObj(bank -> json(books, bank)).toList();

      long start = System.nanoTime();
      MpSpdzPlayers.Played played = MpSpdzPlayers.run(folder, BANKS, inputs);
      double seconds = (System.nanoTime() - start) / 1e9;
      requireTheJvmsFlags(books, played.printedByEach());
      table.row(
          MpSpdzPlayers.figure(PROTOCOL, Files.readString(folder.resolve("program.json"))),
          rows,
          played.megabytes(),
          played.rounds(),
          played.seconds(),
          seconds);
    }
  }

  private static String[] options() {
    return Stream.concat(
            Stream.of("-Ahaccle.spec=spec.yaml"),
            Stream.ofNullable(System.getProperty("disable")).map("-Ahaccle.disable="::concat))
        .toArray(String[]::new);
  }

  private static List<List<Loan>> books(int rows) {
    Random random = new Random(1);
    long[] people = random.longs(2L * rows).toArray();
    Supplier<Loan> loan =
        () -> new Loan(people[random.nextInt(people.length)], random.nextInt(GREATEST_LOAN));
    return Stream.generate(() -> Stream.generate(loan).limit(rows).toList()).limit(BANKS).toList();
  }

  private static String json(List<List<Loan>> books, int bank) {
    StringBuilder json = new StringBuilder("{\"limit\": " + LIMIT);
    for (int row = 0; row < books.get(bank).size(); row++) {
      Loan loan = books.get(bank).get(row);
      String path = ", \"books[" + bank + "][" + row + "].";
      json.append(path).append("customer\": ").append(loan.customer());
      json.append(path).append("cents\": ").append(loan.cents());
    }
    return json.append('}').toString();
  }

  /** Each bank gets its own flags, and no others. */
  private static void requireTheJvmsFlags(List<List<Loan>> books, List<String> printed)
      throws IOException {
    Map<Long, Long> owed =
        books.stream()
            .flatMap(List::stream)
            .collect(Collectors.toMap(Loan::customer, Loan::cents, Long::sum));
    for (int bank = 0; bank < BANKS; bank++) {
      List<String> expected = new ArrayList<>();
      for (Loan loan : books.get(bank)) {
        boolean isOver = owed.getOrDefault(loan.customer(), 0L) > LIMIT;
        expected.add("\"result[" + bank + "][" + expected.size() + "]\": " + isOver);
      }
      if (!FLAG.matcher(printed.get(bank))
          .results()
          .map(MatchResult::group)
          .toList()
          .equals(expected)) {
        throw new IOException("Bank " + bank + " did not get the JVM's result.");
      }
    }
  }
}
