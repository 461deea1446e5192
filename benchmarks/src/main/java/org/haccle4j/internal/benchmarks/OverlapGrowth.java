package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/** An intersection and a sum, by two {@code party} processes on {@code gmw} that read CSV files. */
final class OverlapGrowth {
  private static final int FACTOR = 10;
  private static final double MOST_GROWTH = 14;
  private static final int GREATEST_AMOUNT = 100_000;
  private static final String HEAP = "2g";
  private static final List<String> PARTIES = List.of("alice", "bob");
  private static final Pattern SENT = Pattern.compile("sent ([0-9,]+) bytes");

  private final Jdk jdk;
  private final Path folder;
  private final Table table;

  private OverlapGrowth(Path jar, Path folder, PrintStream out) {
    jdk = new Jdk(jar);
    this.folder = folder;
    table = new Table(out, "Overlap on gmw, from CSV", "CPU s", "Wall s", "Sent MB", "Wire MB");
  }

  /** Whether ten times the rows, up to so many, take little more than ten times as much. */
  static boolean run(Path jar, int rows, PrintStream out) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      OverlapGrowth overlap = new OverlapGrowth(jar, scratch.folder(), out);
      overlap.setUp();
      SideBySide.Figures few = overlap.run(rows / FACTOR);
      SideBySide.Figures many = overlap.run(rows);
      Targets targets = new Targets(out);
      String growth = "for ten times the rows, the growth of ";
      targets.atMost(
          growth + "the time", many.run().wallSeconds() / few.run().wallSeconds(), MOST_GROWTH);
      targets.atMost(growth + "the CPU time", many.cpuOver(few), MOST_GROWTH);
      targets.atMost(growth + "the traffic", many.trafficOver(few), MOST_GROWTH);
      return targets.allMet();
    }
  }

  /** The parties get a jar, since {@code javac} would add the same time to both sizes. */
  private void setUp() throws IOException, InterruptedException {
    Sample sample = new Sample("", "Overlap.java", Map.of());
    sample.writeTo(folder);
    var unused = Usage.of(jdk.javac(sample.file()), folder);
    unused = Usage.of(jdk.jarOfFolder("overlap.jar"), folder);
    IsolatedRun.makeKeys(jdk, PARTIES, folder);
  }

  private SideBySide.Figures run(int rows) throws IOException, InterruptedException {
    String expected = writeInputs(rows);
    List<SideBySide.Figures> starts = new ArrayList<>();
    for (int start = 0; start < SideBySide.STARTS; start++) {
      IsolatedRun run =
          IsolatedRun.of(List.of(party("alice", "members"), party("bob", "orders")), folder);
      long bytes = 0;
      for (String printed : run.printed()) {
        if (!printed.replaceAll("\\s", "").contains(expected)) {
          throw new IOException("The JVM gave " + expected + ", and a party:\n" + printed);
        }
        bytes += Long.parseLong(MpSpdzPlayers.figure(SENT, printed).replace(",", ""));
      }
      starts.add(new SideBySide.Figures(run, bytes / 1e6));
    }
    return SideBySide.row(table, String.format(Locale.ROOT, "%,d rows a side", rows), starts);
  }

  private List<String> party(String name, String input) {
    return jdk.haccle4jIn(
        HEAP,
        "party",
        "overlap.jar",
        "--as=" + name,
        "--peers=peers.json",
        "--engine=gmw",
        "--timeout=600",
        "--stats",
        "--input=" + input + "=@" + input + ".csv");
  }

  /** Gives the result as JSON. Ids repeat on both sides. */
  private String writeInputs(int rows) throws IOException {
    Random random = new Random(1);
    long[] people = random.longs(2L * rows).toArray();
    Set<Long> members = new HashSet<>();
    try (Writer csv = Files.newBufferedWriter(folder.resolve("members.csv"))) {
      csv.write("members\n");
      for (int row = 0; row < rows; row++) {
        long member = people[random.nextInt(people.length)];
        members.add(member);
        csv.write(member + "\n");
      }
    }
    int orders = 0;
    long cents = 0;
    try (Writer csv = Files.newBufferedWriter(folder.resolve("orders.csv"))) {
      csv.write("buyer,cents\n");
      for (int row = 0; row < rows; row++) {
        long buyer = people[random.nextInt(people.length)];
        int amount = random.nextInt(GREATEST_AMOUNT);
        csv.write(buyer + "," + amount + "\n");
        if (members.contains(buyer)) {
          orders++;
          cents += amount;
        }
      }
    }
    return "{\"orders\":" + orders + ",\"cents\":" + cents + "}";
  }
}
