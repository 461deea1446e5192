package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * {@code rep3} beside hand-written MP-SPDZ on {@code replicated-ring}. On both sides alice and bob
 * read binary files and write the result to one, and a third player has no input and no result.
 */
final class Rep3Suite {
  private static final int SIDE = 1024;
  private static final int PAIRS = 10_000_000;
  private static final String BUDGET = "100000";
  private static final int STARTS = 3;
  private static final int LATER_RUNS = 8;
  private static final double MOST_CPU = 1;
  private static final double MOST_TRAFFIC = 0.75;
  private static final List<String> PLAYERS = List.of("alice", "bob", "helper-1");
  private static final Map<String, String> SIZES =
      Map.of("side", "" + SIDE, "pairs", "" + PAIRS, "block", BUDGET);
  private static final Pattern OUR_BYTES = Pattern.compile("(?m)^sent (\\d+)$");
  private static final Pattern THEIR_MEGABYTES = Pattern.compile("(?m)^Data sent = (\\S+) MB");

  /** Free, since the players have their network to themselves. */
  private static final int FIRST_PORT = 21_000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Work(String title, String name, int[][] inputs, int[] expected) {}

  private record Figures(IsolatedRun run, double sentMegabytes) {}

  private final Jdk jdk;
  private final Path home;
  private final Path folder;

  private Rep3Suite(Path jar, Path home, Path folder) {
    this.jdk = new Jdk(jar);
    this.home = home;
    this.folder = folder;
  }

  /** Whether every target is met. Without {@code home} it says so and is true. */
  static boolean run(Path jar, @Nullable String home, PrintStream out)
      throws IOException, InterruptedException {
    if (home == null || home.isEmpty()) {
      out.println("Skipped rep3 beside MP-SPDZ: MP_SPDZ_HOME is not set.");
      return true;
    }
    try (Scratch scratch = new Scratch()) {
      return new Rep3Suite(jar, Path.of(home).toAbsolutePath(), scratch.folder()).run(out);
    }
  }

  private boolean run(PrintStream out) throws IOException, InterruptedException {
    setUp();
    Table table = new Table(out, "Three players", "CPU s", "Wall s", "Sent MB", "Wire MB");
    List<Work> works = List.of(product(new Random(1)), comparisons(new Random(2)));
    List<List<Figures>> medians = new ArrayList<>();
    for (Work work : works) {
      prepare(work);
      List<Figures> ours = new ArrayList<>();
      List<Figures> theirs = new ArrayList<>();
      // In turns, so that a busy spell of the machine falls on both alike.
      for (int start = 0; start < STARTS; start++) {
        ours.add(ours(work, 1));
        theirs.add(theirs(work));
      }
      Figures first = row(table, work.title(), ours);
      double later = ours(work, 1 + LATER_RUNS).run().cpuSeconds() - first.run().cpuSeconds();
      table.row("  each later run of the session", later / LATER_RUNS, "", "", "");
      medians.add(List.of(first, row(table, "  MP-SPDZ", theirs)));
    }
    Targets targets = new Targets(out);
    for (int i = 0; i < works.size(); i++) {
      Figures ours = medians.get(i).get(0);
      Figures theirs = medians.get(i).get(1);
      String of = " for the " + works.get(i).name() + ", over MP-SPDZ's,";
      targets.atMost(
          "the CPU time" + of, ours.run().cpuSeconds() / theirs.run().cpuSeconds(), MOST_CPU);
      targets.atMost(
          "the traffic" + of,
          Math.max(
              ours.sentMegabytes() / theirs.sentMegabytes(),
              (double) ours.run().wireBytes() / theirs.run().wireBytes()),
          MOST_TRAFFIC);
    }
    return targets.allMet();
  }

  /** Prints the start with the median CPU time, and gives it. */
  private static Figures row(Table table, String title, List<Figures> starts) {
    starts.sort(Comparator.comparingDouble(figures -> figures.run().cpuSeconds()));
    Figures median = starts.get(starts.size() / 2);
    IsolatedRun run = median.run();
    table.row(
        title, run.cpuSeconds(), run.wallSeconds(), median.sentMegabytes(), run.wireBytes() / 1e6);
    return median;
  }

  private static Work product(Random random) {
    int[] left = random.ints(SIDE * SIDE).toArray();
    int[] right = random.ints(SIDE * SIDE).toArray();
    int[] product = new int[SIDE * SIDE];
    for (int row = 0; row < SIDE; row++) {
      for (int k = 0; k < SIDE; k++) {
        for (int column = 0; column < SIDE; column++) {
          product[row * SIDE + column] += left[row * SIDE + k] * right[k * SIDE + column];
        }
      }
    }
    return new Work("1,024 x 1,024 product", "product", new int[][] {left, right}, product);
  }

  private static Work comparisons(Random random) {
    int[] left = random.ints(PAIRS).toArray();
    int[] right = random.ints(PAIRS).toArray();
    // A tie, and the widest differences, of which errors could not cancel.
    left[0] = right[0];
    Arrays.fill(left, 1, 3, Integer.MIN_VALUE);
    Arrays.fill(right, 1, 3, Integer.MAX_VALUE);
    left[3] = Integer.MAX_VALUE;
    right[3] = Integer.MIN_VALUE;
    int count = (int) IntStream.range(0, PAIRS).filter(i -> left[i] < right[i]).count();
    return new Work(
        "Ten million comparisons", "comparisons", new int[][] {left, right}, new int[] {count});
  }

  private void setUp() throws IOException, InterruptedException {
    Sample sample = new Sample("", "ThreePlayers.java", SIZES);
    sample.writeTo(folder);
    var unused = Usage.of(jdk.javac(sample.file()), folder);
    for (int player = 0; player < PLAYERS.size(); player++) {
      String address = "127.0.0.1:" + (FIRST_PORT + player);
      unused =
          Usage.of(
              jdk.haccle4j(
                  "keys",
                  "--as",
                  PLAYERS.get(player),
                  "--address",
                  address,
                  "--peers",
                  "peers.json"),
              folder);
    }
    unused =
        Usage.of(List.of("bash", home.resolve("Scripts/setup-ssl.sh").toString(), "3"), folder);
  }

  private void prepare(Work work) throws IOException, InterruptedException {
    for (int party = 0; party < work.inputs().length; party++) {
      int[] ints = work.inputs()[party];
      ByteBuffer ours = ByteBuffer.allocate(ints.length * Integer.BYTES);
      ours.asIntBuffer().put(ints);
      Files.write(folder.resolve(PLAYERS.get(party) + ".in"), ours.array());
      ByteBuffer theirs =
          ByteBuffer.allocate(ints.length * Long.BYTES).order(ByteOrder.nativeOrder());
      Arrays.stream(ints).forEach(theirs::putLong);
      Files.write(folder.resolve("Player-Data/Input-Binary-P" + party + "-0"), theirs.array());
    }
    Sample sample = new Sample("", "three_" + work.name() + ".mpc", SIZES);
    sample.writeTo(folder);
    // -E ring turns on all that the compiler has for this protocol, such as share splitting.
    String compiler = home.resolve("compile.py").toString();
    var unused =
        Usage.of(List.of("python3", compiler, "-E", "ring", "-b", BUDGET, sample.file()), folder);
  }

  private Figures ours(Work work, int runs) throws IOException, InterruptedException {
    IsolatedRun run =
        IsolatedRun.of(
            PLAYERS.stream()
                .map(name -> jdk.java("1g", "ThreePlayers", name, work.name(), "" + runs))
                .toList(),
            folder);
    for (String party : PLAYERS.subList(0, 2)) {
      var ints = take(party + ".out").asIntBuffer();
      check("rep3", work, IntStream.range(0, ints.limit()).map(ints::get));
    }
    return new Figures(run, sum(OUR_BYTES, run) / 1e6);
  }

  private Figures theirs(Work work) throws IOException, InterruptedException {
    String machine = home.resolve("replicated-ring-party.x").toString();
    IsolatedRun run =
        IsolatedRun.of(
            IntStream.range(0, PLAYERS.size())
                .mapToObj(
                    player ->
                        List.of(machine, "-h", "127.0.0.1", "" + player, "three_" + work.name()))
                .toList(),
            folder);
    for (int party = 0; party < 2; party++) {
      var longs =
          take("Player-Data/Binary-Output-P" + party + "-0")
              .order(ByteOrder.nativeOrder())
              .asLongBuffer();
      check(
          "MP-SPDZ",
          work,
          IntStream.range(0, longs.limit()).map(i -> (int) (longs.get(i) >> Integer.SIZE)));
    }
    return new Figures(run, sum(THEIR_MEGABYTES, run));
  }

  /** Removes the file, so that no later start passes on it. */
  private ByteBuffer take(String file) throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve(file));
    Files.delete(folder.resolve(file));
    return ByteBuffer.wrap(bytes);
  }

  private static void check(String side, Work work, IntStream result) throws IOException {
    if (!Arrays.equals(result.toArray(), work.expected())) {
      throw new IOException(side + " did not give the JVM's result for the " + work.name() + ".");
    }
  }

  private static double sum(Pattern figure, IsolatedRun run) throws IOException {
    double sum = 0;
    for (String printed : run.printed()) {
      var found = figure.matcher(printed);
      if (!found.find()) {
        throw new IOException("A player's report lacks " + figure + ":\n" + printed);
      }
      sum += Double.parseDouble(found.group(1));
    }
    return sum;
  }
}
