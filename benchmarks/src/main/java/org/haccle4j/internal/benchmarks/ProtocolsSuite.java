package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
  private static final int COLD_STARTS = 5;

  private static final double MOST_SHARE_OF_EMPS_TIME = 0.6;
  private static final double MOST_FIRST_CALL_GROWTH = 2;
  private static final String LOOPBACK = "127.0.0.1";

  private final Jdk jdk;
  private final Table table;

  private ProtocolsSuite(Path jar, PrintStream out) {
    jdk = new Jdk(jar);
    table =
        new Table(
            out, "Matrix product", "AND gates", "Process s", "First s", "Median s", "M ANDs/s");
  }

  /** Whether every target is met. Without {@code empHome} it says so, and measures only ours. */
  static boolean run(Path jar, @Nullable String empHome, PrintStream out)
      throws IOException, InterruptedException {
    ProtocolsSuite suite = new ProtocolsSuite(jar, out);
    Runs tiny = suite.ours("yao", TINY, TWO, 1, COLD_STARTS);
    Runs small = suite.ours("yao", SMALL, TWO, 1, COLD_STARTS);
    Runs whole = suite.ours("yao", LARGE, TWO, 1, 1);
    Runs emp =
        empHome == null || empHome.isEmpty()
            ? null
            : suite.emp(Path.of(empHome).toAbsolutePath(), LARGE);
    Runs warm = suite.ours("yao", LARGE, TWO, WARM_RUNS, 1);
    Runs gmw = suite.ours("gmw", SMALL, THREE, WARM_RUNS, 1);
    Targets targets = new Targets(out);
    targets.atMost(
        "the first call at 16 x 16, over that at 2 x 2,",
        small.firstSeconds() / tiny.firstSeconds(),
        MOST_FIRST_CALL_GROWTH);
    targets.atLeast("gmw's million ANDs a second", gmw.andsPerSecond() / 1e6, 1);
    if (emp == null) {
      out.println("Skipped the comparison with EMP: EMP_HOME is not set.");
    } else {
      targets.atMost(
          "the whole process's time, over EMP's,",
          whole.processSeconds() / emp.processSeconds(),
          MOST_SHARE_OF_EMPS_TIME);
      targets.atLeast(
          "the warm rate of ANDs, over EMP's,", warm.andsPerSecond() / emp.andsPerSecond(), 1);
    }
    return targets.allMet();
  }

  /** Starts the parties so many times, and gives the start whose first run has the median time. */
  private Runs ours(String protocol, int size, List<String> parties, int runs, int starts)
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
    try (Scratch scratch = new Scratch()) {
      Path folder = scratch.folder();
      sample.writeTo(folder);
      var unused = Usage.of(jdk.javac(sample.file()), folder);
      List<Integer> ports = freePorts(parties.size());
      List<List<String>> commands = new ArrayList<>();
      for (String party : parties) {
        String address = LOOPBACK + ":" + ports.get(commands.size());
        unused =
            Usage.of(
                jdk.haccle4j("keys", "--as", party, "--address", address, "--peers", "peers.json"),
                folder);
        commands.add(jdk.java(HEAP, "MatrixParty", party, protocol, "" + runs));
      }
      List<Runs> all = new ArrayList<>();
      while (all.size() < starts) {
        all.add(Runs.of(commands, folder));
      }
      all.sort(Comparator.comparingDouble(Runs::firstSeconds));
      return print(size, sample, all.get(starts / 2));
    }
  }

  private Runs emp(Path home, int size) throws IOException, InterruptedException {
    if (!Files.isDirectory(home.resolve("include/emp-sh2pc"))) {
      throw new IOException("EMP_HOME is " + home + ", which has no include/emp-sh2pc.");
    }
    Sample sample = Sample.sized("EMP without TLS", "emp_matrix_product.cpp", size);
    try (Scratch scratch = new Scratch()) {
      sample.writeTo(scratch.folder());
      String program = scratch.folder().resolve("emp").toString();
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
              scratch.folder());
      String port = freePorts(1).get(0).toString();
      return print(
          size,
          sample,
          Runs.of(
              List.of(List.of(program, "1", port, "1"), List.of(program, "2", port, "1")),
              scratch.folder()));
    }
  }

  private Runs print(int size, Sample sample, Runs runs) {
    table.row(
        size + " x " + size + ", " + sample.title(),
        runs.ands(),
        runs.processSeconds(),
        runs.firstSeconds(),
        String.format(Locale.ROOT, "%.3f", runs.medianSeconds()),
        runs.andsPerSecond() / 1e6);
    return runs;
  }

  private static List<Integer> freePorts(int count) throws IOException {
    Set<Integer> ports = new LinkedHashSet<>();
    while (ports.size() < count) {
      try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        ports.add(socket.getLocalPort());
      }
    }
    return List.copyOf(ports);
  }
}
