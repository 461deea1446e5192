package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.haccle4j.internal.benchmarks.Respondent.Visit;
import org.haccle4j.internal.cli.http.IntakeClient;
import org.haccle4j.internal.cli.http.Rejection;
import org.haccle4j.internal.cli.http.TrustedHttp;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.runtime.round.Invitation;
import org.haccle4j.internal.runtime.round.Receipt;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.Visitor;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;

/**
 * Invited clients submit to three {@code intake} processes over TLS, one of which is killed. The
 * answers are random 64-bit numbers, so their sum tells exactly which of them counted.
 */
final class IntakeSuite implements AutoCloseable {
  static final String ROUND = "benchmark";
  private static final int LEAST_CLIENTS = 200;
  private static final int WARM_UP_PASSES = 15;
  private static final double MOST_SLOWDOWN = 1.2;

  private final Random random = new Random(1);
  private final List<IntakeHost> hosts = new ArrayList<>();
  private final List<Respondent> clients = new ArrayList<>();
  private final Jdk jdk;
  private final Path folder;
  private final PrintStream out;

  private IntakeSuite(Jdk jdk, Path folder, PrintStream out) {
    this.jdk = jdk;
    this.folder = folder;
    this.out = out;
  }

  /** Whether every target is met. A wrong result throws. */
  static boolean run(Path jar, int clients, PrintStream out)
      throws IOException, InterruptedException {
    if (clients < LEAST_CLIENTS) {
      throw new IOException("-Dclients must be at least " + LEAST_CLIENTS + ".");
    }
    try (Scratch scratch = new Scratch();
        IntakeSuite suite = new IntakeSuite(new Jdk(jar), scratch.folder(), out)) {
      return suite.run(clients);
    } catch (Rejection rejection) {
      throw new IOException(
          "A server turned the receiver away: " + rejection.getMessage(), rejection);
    }
  }

  private boolean run(int size) throws IOException, InterruptedException, Rejection {
    Visitor council = enrol(build(), size);
    HttpClient http = TrustedHttp.client(LocalCertificate.writeTo(folder));
    List<IntakeClient> servers = new ArrayList<>();
    byte[] enrolment = council.seal(null, new Object[1]);
    for (IntakeHost host : hosts) {
      host.start();
    }
    for (IntakeHost host : hosts) {
      IntakeClient server = new IntakeClient(http, host.awaitUrl(), Duration.ZERO);
      var unused = Receipt.check(server.submit(enrolment), enrolment, host.name, host.key);
      servers.add(server);
    }

    // Repeats warm the JVMs up, and leave the stores nearly empty.
    Crowd crowd = new Crowd(hosts, servers);
    int early = size / 50;
    List<Visit> firsts = clients.stream().map(client -> client.first).toList();
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      var unused = crowd.visit(firsts.subList(0, early), -1);
    }
    crowd.refusals.set(0);
    List<Visit> visits = schedule(early);
    long start = System.nanoTime();
    List<Crowd.Timing> timings = crowd.visit(visits, visits.size() / 2);
    double intakeSeconds = secondsSince(start) - crowd.restartSeconds;

    Table table = new Table(out, "%,d invited clients".formatted(size), "Figure");
    table.row("Visits after the warm-up", visits.size());
    table.row("  seconds, without the restart", intakeSeconds);
    table.row("Corrupt requests refused", crowd.refusals.get());
    table.row("Requests cut off by the kill", crowd.cutOff.get());
    table.row("  stored, with the receipt lost", crowd.lostReceipts.get());
    table.row("Seconds to restart the killed server", crowd.restartSeconds);
    closeRound(table);
    table.row("Clients that count, as in plain Java", verify(council, servers));
    return isLevel(
        timings,
        clients.subList(early, early + size / 10),
        clients.subList(size - size / 10, size));
  }

  private RoundProgram build() throws IOException, InterruptedException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    new Sample("", "Tally.java", Map.of()).writeTo(classes);
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"), "version: 1\nservers: 3\nleast-submissions: 3\n");
    var unused = Usage.of(jdk.javac("-Ahaccle.spec=" + spec, "Tally.java"), classes);
    unused = Usage.of(jdk.jarOfFolder(folder.resolve("tally.jar").toString()), classes);
    byte[] resource = Files.readAllBytes(classes.resolve(EntryResource.path("Tally.of")));
    return RoundProgram.withoutClasses(resource);
  }

  /**
   * All is sealed beforehand, so that it does not take the servers' processors. Gives the receiver.
   */
  private Visitor enrol(RoundProgram program, int size) throws IOException {
    List<Peer> servers = new ArrayList<>();
    for (int port : Workspace.freePorts(Respondent.SERVERS)) {
      Identity server = Identity.generate("server-" + (servers.size() + 1));
      server.write(folder.resolve(server.name() + ".key"));
      Peer entry = server.peerAt("127.0.0.1:" + port);
      servers.add(entry);
      hosts.add(new IntakeHost(entry, jdk, folder));
    }
    Invitation council = Invitation.generate("Council", "council");
    Peers known = new Peers(servers, List.of(council.client()));
    List<Client> entries = new ArrayList<>(known.clients());
    for (int number = 0; number < size; number++) {
      Invitation link = Invitation.generate("Firm " + number, "firm");
      entries.add(link.client());
      clients.add(new Respondent(program.visitor(ROUND, known, link), number, random));
    }
    Files.writeString(folder.resolve("peers.json"), new Peers(servers, entries).toJson());
    return program.visitor(ROUND, known, council);
  }

  /** A second visit comes up to a fifth of the round after the first, so some span the kill. */
  private List<Visit> schedule(int from) {
    Map<Integer, List<Visit>> byTurn = new TreeMap<>();
    for (int number = 0; number < clients.size(); number++) {
      Respondent client = clients.get(number);
      if (number >= from) {
        byTurn.computeIfAbsent(number, turn -> new ArrayList<>()).add(client.first);
      }
      if (client.second != null) {
        byTurn
            .computeIfAbsent(
                number + 1 + random.nextInt(clients.size() / 5), turn -> new ArrayList<>())
            .add(client.second);
      }
    }
    return byTurn.values().stream().flatMap(List::stream).toList();
  }

  private void closeRound(Table table) throws IOException, InterruptedException {
    for (IntakeHost host : hosts) {
      host.stop();
    }
    long start = System.nanoTime();
    for (IntakeHost host : hosts) {
      host.start("--close-at=now");
    }
    for (IntakeHost host : hosts) {
      var unused = host.awaitUrl();
    }
    table.row("Seconds to restart all three at once", secondsSince(start));
    start = System.nanoTime();
    for (IntakeHost host : hosts) {
      host.awaitSummary();
    }
    table.row("Seconds to close and compute", secondsSince(start));
  }

  /** Opens each server's result, and gives the number that count. */
  private long verify(Visitor council, List<IntakeClient> servers)
      throws IOException, Rejection, InterruptedException {
    List<Long> counted = clients.stream().flatMap(client -> client.counted().stream()).toList();
    List<Long> expected =
        List.of((long) counted.size(), counted.stream().mapToLong(Long::longValue).sum());
    for (int i = 0; i < hosts.size(); i++) {
      String name = hosts.get(i).name;
      Object opened = council.open(servers.get(i).result(council.query(name), 1 << 20)).value();
      if (!expected.equals(opened)) {
        throw new IOException(
            "The result from %s is %s, and plain Java gives %s.".formatted(name, opened, expected));
      }
    }
    return counted.size();
  }

  private boolean isLevel(
      List<Crowd.Timing> timings, List<Respondent> first, List<Respondent> last) {
    Table table =
        new Table(
            out,
            "Median ms to accept, %d at once".formatted(Crowd.AT_ONCE),
            "First %,d".formatted(first.size()),
            "Last %,d".formatted(last.size()));
    double worst = 0;
    for (int server = 0; server < hosts.size(); server++) {
      double before = medianMillis(timings, server, Set.copyOf(first));
      double after = medianMillis(timings, server, Set.copyOf(last));
      table.row(
          hosts.get(server).name + (server == Crowd.VICTIM ? ", killed between" : ""),
          before,
          after);
      worst = Math.max(worst, after / before);
    }
    Targets targets = new Targets(out);
    targets.atMost(
        "the worst server's time at the end, over that at the start,", worst, MOST_SLOWDOWN);
    return targets.allMet();
  }

  private static double medianMillis(
      List<Crowd.Timing> timings, int server, Set<Respondent> among) {
    long[] nanos =
        timings.stream()
            .filter(each -> each.server() == server && among.contains(each.client()))
            .mapToLong(Crowd.Timing::nanos)
            .sorted()
            .toArray();
    return nanos[nanos.length / 2] / 1e6;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  @Override
  public void close() {
    hosts.forEach(IntakeHost::close);
  }
}
