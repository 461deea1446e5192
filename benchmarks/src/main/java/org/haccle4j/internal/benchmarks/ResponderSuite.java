package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;

/**
 * A responder in a process of its own serves 16 callers at once, in ten batches. During the fourth,
 * one more caller stalls in its run, one is killed in its run, and a stranger knocks. {@code
 * -Dcalls=N} makes it a trial.
 */
final class ResponderSuite {
  private static final int CALLS = Integer.getInteger("calls", 2000);
  private static final int CALLERS = 16;
  private static final int BATCHES = 10;
  private static final int CALM_BATCHES = 3;
  private static final int KNOCKS = 20;
  private static final int MILLIS_BEFORE_KILL = 100;

  /** Before the two samples that are compared, so that threads which are ending have ended. */
  private static final int MILLIS_TO_SETTLE = 3000;

  private static final String HEAP = "512m";
  private static final double MOST_GROWTH_MEGABYTES = 0.5;

  /** The responder between two batches, with the callers connected. */
  private record State(long right, double megabytes, long threads, long descriptors) {
    static State of(Dialogue bank) throws IOException {
      long[] cells =
          Arrays.stream(bank.ask("sample").split(" ", -1)).mapToLong(Long::parseLong).toArray();
      return new State(cells[0], cells[1] / (double) (1 << 20), cells[2], cells[3]);
    }
  }

  private final Jdk jdk;
  private final Path folder;
  private final PrintStream out;
  private final List<Dialogue> processes = new ArrayList<>();

  private ResponderSuite(Path jar, Path folder, PrintStream out) {
    jdk = new Jdk(jar);
    this.folder = folder;
    this.out = out;
  }

  static boolean run(Path jar, PrintStream out) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      ResponderSuite suite = new ResponderSuite(jar, scratch.folder(), out);
      try {
        suite.build();
        suite.enrol();
        return suite.measure();
      } finally {
        suite.processes.forEach(Dialogue::close);
      }
    }
  }

  private void build() throws IOException, InterruptedException {
    String[] files = {"Screening.java", "ScreeningBank.java", "ScreeningShops.java"};
    for (String file : files) {
      new Sample(file, file, Map.of()).writeTo(folder);
    }
    var unused = Usage.of(jdk.javac(files), folder);
  }

  private void enrol() throws IOException {
    List<Peer> bank = List.of(key("bank").peerAt("127.0.0.1:" + Workspace.freePorts(1).get(0)));
    List<Client> clients = new ArrayList<>();
    Stream<String> shops = IntStream.range(0, CALLERS).mapToObj(i -> "shop-" + i);
    for (String name : Stream.concat(shops, Stream.of("stalled", "killed")).toList()) {
      clients.add(key(name).clientIn("shop"));
    }
    Files.writeString(folder.resolve("peers.json"), new Peers(bank, clients).toJson());
    Files.writeString(
        folder.resolve("stranger.json"),
        new Peers(bank, List.of(key("stranger").clientIn("shop"))).toJson());
  }

  private Identity key(String name) throws IOException {
    Identity identity = Identity.generate(name);
    identity.write(folder.resolve(name + ".key"));
    return identity;
  }

  private Dialogue start(String name, String... classAndArguments) throws IOException {
    Dialogue process = new Dialogue(name, jdk.java(HEAP, classAndArguments), folder);
    processes.add(process);
    var unused = process.hear();
    return process;
  }

  private boolean measure() throws IOException, InterruptedException {
    Dialogue bank = start("bank", "ScreeningBank");
    Dialogue shops = start("shops", "ScreeningShops", "good", "" + CALLERS);
    Dialogue stalled = start("stalled", "ScreeningShops", "halting", "stalled");
    Dialogue killed = start("killed", "ScreeningShops", "halting", "killed");
    Dialogue stranger = start("stranger", "ScreeningShops", "stranger");
    Table table = new Table(out, "After", "Calls/s", "Heap MB", "Threads", "Descriptors");
    List<State> states = new ArrayList<>();
    String events = "";
    int right = 0;
    int refused = 0;
    int dropped = 0;
    double allSeconds = 0;
    for (int batch = 0; batch < BATCHES; batch++) {
      int first = CALLS * batch / BATCHES;
      int end = CALLS * (batch + 1) / BATCHES;
      if (batch == CALM_BATCHES) {
        events =
            "One caller stalled at %s%% of its run, and one was killed at %s%%."
                .formatted(stalled.ask("go"), killed.ask("go"));
        stranger.say("" + KNOCKS);
      }
      long start = System.nanoTime();
      shops.say(first + " " + end);
      if (batch == CALM_BATCHES) {
        Thread.sleep(MILLIS_BEFORE_KILL);
        killed.close();
      }
      right += Integer.parseInt(shops.hear());
      double seconds = (System.nanoTime() - start) / 1e9;
      allSeconds += seconds;
      if (batch == BATCHES - 1) {
        refused = Integer.parseInt(stranger.hear());
        dropped = Integer.parseInt(bank.ask("await the lost"));
      }
      if (batch == CALM_BATCHES - 1 || batch == BATCHES - 1) {
        Thread.sleep(MILLIS_TO_SETTLE);
      }
      State state = State.of(bank);
      states.add(state);
      table.row(
          String.format(Locale.ROOT, "%,d calls", end),
          (end - first) / seconds,
          state.megabytes(),
          state.threads(),
          state.descriptors());
    }
    out.printf(Locale.ROOT, "%n%s In all, %.1f calls a second.%n", events, CALLS / allSeconds);
    Targets targets = new Targets(out);
    targets.atLeast("the number of right results at the callers", right, CALLS);
    targets.atLeast("that at the responder", (double) states.get(BATCHES - 1).right(), CALLS);
    targets.atLeast("the number of the stranger's calls refused", refused, KNOCKS);
    targets.atLeast("the number of broken runs that the responder ended", dropped, 2);
    targets.atMost(
        "the heap's growth in MB", growth(states, State::megabytes), MOST_GROWTH_MEGABYTES);
    targets.atMost("the growth in threads", growth(states, State::threads), 0);
    targets.atMost("the growth in descriptors", growth(states, State::descriptors), 0);
    return targets.allMet();
  }

  /** From the last calm batch to the end. */
  private static double growth(List<State> states, ToDoubleFunction<State> figure) {
    return figure.applyAsDouble(states.get(BATCHES - 1))
        - figure.applyAsDouble(states.get(CALM_BATCHES - 1));
  }
}
