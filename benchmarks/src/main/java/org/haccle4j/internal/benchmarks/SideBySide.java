package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Runs {@code rep3} and hand-written MP-SPDZ on {@code replicated-ring}. On both sides alice and
 * bob read binary files and write the result to one, and a third player has no input and no result.
 */
final class SideBySide {
  static final String BUDGET = "100000";
  static final int STARTS = 3;
  private static final List<String> PLAYERS = List.of("alice", "bob", "helper-1");
  private static final Pattern OUR_BYTES = Pattern.compile("(?m)^sent (\\d+)$");
  private static final Pattern THEIR_MEGABYTES = Pattern.compile("(?m)^Data sent = (\\S+) MB");

  /** MP-SPDZ's program is {@code three_NAME.mpc}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Work(String title, String name, int[][] inputs, int[] expected) {}

  record Figures(IsolatedRun run, double sentMegabytes) {
    double cpuOver(Figures other) {
      return run.cpuSeconds() / other.run.cpuSeconds();
    }

    /** The worse of the players' own count and the kernel's. */
    double trafficOver(Figures other) {
      return Math.max(
          sentMegabytes / other.sentMegabytes, (double) run.wireBytes() / other.run.wireBytes());
    }
  }

  private final Jdk jdk;
  private final Path home;
  private final Path folder;
  private final Sample ours;
  private final String heap;

  /** Our side is a class that takes a player's name, the work's name and a count of runs. */
  SideBySide(Path jar, String home, Path folder, Sample ours, String heap) {
    this.jdk = new Jdk(jar);
    this.home = Path.of(home).toAbsolutePath();
    this.folder = folder;
    this.ours = ours;
    this.heap = heap;
  }

  static Table table(PrintStream out) {
    return new Table(out, "Three players", "CPU s", "Wall s", "Sent MB", "Wire MB");
  }

  /** Prints the start with the median CPU time, and gives it. */
  static Figures row(Table table, String title, List<Figures> starts) {
    starts.sort(Comparator.comparingDouble(figures -> figures.run().cpuSeconds()));
    Figures median = starts.get(starts.size() / 2);
    IsolatedRun run = median.run();
    table.row(
        title, run.cpuSeconds(), run.wallSeconds(), median.sentMegabytes(), run.wireBytes() / 1e6);
    return median;
  }

  void setUp() throws IOException, InterruptedException {
    ours.writeTo(folder);
    var unused = Usage.of(jdk.javac(ours.file()), folder);
    IsolatedRun.makeKeys(jdk, PLAYERS, folder);
    unused =
        Usage.of(List.of("bash", home.resolve("Scripts/setup-ssl.sh").toString(), "3"), folder);
  }

  void prepare(Work work) throws IOException, InterruptedException {
    for (int party = 0; party < work.inputs().length; party++) {
      int[] ints = work.inputs()[party];
      ByteBuffer forUs = ByteBuffer.allocate(ints.length * Integer.BYTES);
      forUs.asIntBuffer().put(ints);
      Files.write(folder.resolve(PLAYERS.get(party) + ".in"), forUs.array());
      ByteBuffer forThem =
          ByteBuffer.allocate(ints.length * Long.BYTES).order(ByteOrder.nativeOrder());
      Arrays.stream(ints).forEach(forThem::putLong);
      Files.write(folder.resolve("Player-Data/Input-Binary-P" + party + "-0"), forThem.array());
    }
    Sample sample = new Sample("", "three_" + work.name() + ".mpc", ours.values());
    sample.writeTo(folder);
    // -E ring turns on all that the compiler has for this protocol, such as share splitting.
    String compiler = home.resolve("compile.py").toString();
    var unused =
        Usage.of(List.of("python3", compiler, "-E", "ring", "-b", BUDGET, sample.file()), folder);
  }

  Figures ours(Work work, int runs) throws IOException, InterruptedException {
    IsolatedRun run =
        IsolatedRun.of(
            PLAYERS.stream()
                .map(
                    name ->
                        jdk.java(
                            heap, ours.file().replace(".java", ""), name, work.name(), "" + runs))
                .toList(),
            folder);
    for (String party : PLAYERS.subList(0, 2)) {
      var ints = take(party + ".out").asIntBuffer();
      check("rep3", work, IntStream.range(0, ints.limit()).map(ints::get));
    }
    return new Figures(run, sum(OUR_BYTES, run) / 1e6);
  }

  Figures theirs(Work work) throws IOException, InterruptedException {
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
