package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.haccle4j.internal.codegen.external.Workspace;
import org.jspecify.annotations.Nullable;

/** Matrix products between processes on loopback: {@code yao} beside EMP, and {@code gmw}. */
final class ProtocolsSuite {
  private static final int TINY = 2;
  private static final int SMALL = 16;
  private static final int LARGE = 64;
  private static final List<String> TWO = List.of("alice", "bob");
  private static final List<String> THREE = List.of("alice", "bob", "carol");
  private static final String HEAP = "256m";

  /** Runs in one session. */
  private static final int WARM_RUNS = 4;

  /** Pairs of new processes, for a first call that is short enough to be noisy. */
  private static final int SHORT_STARTS = 15;

  private static final int LONG_STARTS = 3;

  private static final double MOST_SHARE_OF_EMPS_TIME = 0.6;
  private static final double MOST_FIRST_CALL_GROWTH = 2;
  private static final String LOOPBACK = "127.0.0.1";

  /** A product that is built, and the command of each party. */
  private record Contender(String title, Path folder, List<List<String>> commands) {}

  private final Jdk jdk;
  private final Path scratch;
  private final Table table;

  private ProtocolsSuite(Path jar, Path scratch, PrintStream out) {
    this.scratch = scratch;
    jdk = new Jdk(jar);
    table =
        new Table(
            out, "Matrix product", "AND gates", "Process s", "First s", "Median s", "M ANDs/s");
  }

  /** Whether every target is met. Without {@code empHome} it says so, and measures only ours. */
  static boolean run(Path jar, @Nullable String empHome, PrintStream out)
      throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      return new ProtocolsSuite(jar, scratch.folder(), out).run(empHome, out);
    }
  }

  private boolean run(@Nullable String empHome, PrintStream out)
      throws IOException, InterruptedException {
    List<Contender> large = new ArrayList<>();
    large.add(ours("yao", LARGE, TWO, 1));
    large.add(ours("yao", LARGE, TWO, WARM_RUNS));
    boolean hasEmp = false;
    if (empHome != null && !empHome.isEmpty()) {
      large.add(emp(Path.of(empHome).toAbsolutePath(), LARGE));
      hasEmp = true;
    }
    List<Runs> firstCalls =
        inTurns(SHORT_STARTS, List.of(ours("yao", TINY, TWO, 1), ours("yao", SMALL, TWO, 1)));
    List<Runs> products = inTurns(LONG_STARTS, large);
    Runs gmw = inTurns(1, List.of(ours("gmw", SMALL, THREE, WARM_RUNS))).get(0);
    Targets targets = new Targets(out);
    targets.atMost(
        "the first call at 16 x 16, over that at 2 x 2,",
        firstCalls.get(1).firstSeconds() / firstCalls.get(0).firstSeconds(),
        MOST_FIRST_CALL_GROWTH);
    targets.atLeast("gmw's million ANDs a second", gmw.andsPerSecond() / 1e6, 1);
    if (hasEmp) {
      Runs emp = products.get(2);
      targets.atMost(
          "the whole process's time, over EMP's,",
          products.get(0).processSeconds() / emp.processSeconds(),
          MOST_SHARE_OF_EMPS_TIME);
      targets.atLeast(
          "the warm rate of ANDs, over EMP's,",
          products.get(1).andsPerSecond() / emp.andsPerSecond(),
          1);
    } else {
      out.println("Skipped the comparison with EMP: EMP_HOME is not set.");
    }
    return targets.allMet();
  }

  /**
   * Starts each so many times, in turns, so that a busy spell of the machine falls on all alike.
   * Gives each one's start with the median time.
   */
  private List<Runs> inTurns(int starts, List<Contender> contenders)
      throws IOException, InterruptedException {
    Runs[][] all = new Runs[contenders.size()][starts];
    for (int start = 0; start < starts; start++) {
      for (int each = 0; each < all.length; each++) {
        all[each][start] = Runs.of(contenders.get(each).commands(), contenders.get(each).folder());
      }
    }
    List<Runs> medians = new ArrayList<>();
    for (int each = 0; each < all.length; each++) {
      Arrays.sort(all[each], Comparator.comparingDouble(Runs::medianSeconds));
      Runs median = all[each][starts / 2];
      table.row(
          contenders.get(each).title(),
          median.ands(),
          median.processSeconds(),
          median.firstSeconds(),
          String.format(Locale.ROOT, "%.3f", median.medianSeconds()),
          median.andsPerSecond() / 1e6);
      medians.add(median);
    }
    return medians;
  }

  /** On bits, since the suite measures ANDs, and in a ring the product would have none. */
  private Contender ours(String protocol, int size, List<String> parties, int runs)
      throws IOException, InterruptedException {
    boolean third = parties.contains("carol");
    Sample sample =
        new Sample(
            protocol + ", TLS, " + parties.size() + " parties" + (runs > 1 ? ", warm" : ""),
            "MatrixParty.java",
            Map.of(
                "size",
                "" + size,
                "others",
                third ? "\"carol\"" : "",
                "third",
                third ? "MatrixPartyMpc.multiplyAsCarol(session)" : "null"));
    Path folder = Files.createTempDirectory(scratch, protocol);
    sample.writeTo(folder);
    var unused = Usage.of(jdk.javac("-Ahaccle.disable=rings", sample.file()), folder);
    List<Integer> ports = Workspace.freePorts(parties.size());
    List<List<String>> commands = new ArrayList<>();
    for (String party : parties) {
      String address = LOOPBACK + ":" + ports.get(commands.size());
      unused =
          Usage.of(
              jdk.haccle4j("keys", "--as", party, "--address", address, "--peers", "peers.json"),
              folder);
      commands.add(jdk.java(HEAP, "MatrixParty", party, protocol, "" + runs));
    }
    return new Contender(title(size, sample), folder, commands);
  }

  private Contender emp(Path home, int size) throws IOException, InterruptedException {
    if (!Files.isDirectory(home.resolve("include/emp-sh2pc"))) {
      throw new IOException("EMP_HOME is " + home + ", which has no include/emp-sh2pc.");
    }
    Sample sample = Sample.sized("EMP without TLS", "emp_matrix_product.cpp", size);
    Path folder = Files.createTempDirectory(scratch, "emp");
    sample.writeTo(folder);
    String program = folder.resolve("emp").toString();
    Path libraries = home.resolve("lib");
    var unused =
        Usage.of(
            List.of(
                "c++",
                "-O3",
                "-march=native",
                "-funroll-loops",
                "-pthread",
                "-w",
                "-I" + home.resolve("include"),
                sample.file(),
                "-o",
                program,
                "-L" + libraries,
                "-Wl,-rpath," + libraries,
                "-lemp-tool",
                "-lcrypto"),
            folder);
    String port = Workspace.freePorts(1).get(0).toString();
    return new Contender(
        title(size, sample),
        folder,
        List.of(List.of(program, "1", port, "1"), List.of(program, "2", port, "1")));
  }

  private static String title(int size, Sample sample) {
    return size + " x " + size + ", " + sample.title();
  }
}
