package trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import shop.SurveyMpc;
import shop.SurveyMpc.TallyTallyForCouncil;

/**
 * Rounds that a release leaves finished, half closed and open, and that today's servers take up.
 */
record SurveyRounds(Site site) {
  private static final List<String> SERVERS = List.of("server-1", "server-2", "server-3");
  private static final String COUNCIL = "City council";
  private static final String ACME = "Acme Ltd";
  private static final String MUELLER = "Müller & Söhne";
  private static final String LATE = "Late plc";
  private static final String NEWCOMER = "Newcomer";
  private static final int THRESHOLD = 1000;

  private static final String FINISHED = "finished";
  private static final String HALF_CLOSED = "half-closed";
  private static final String OPEN = "open";

  void write() throws Exception {
    site.write(
        new Peers(
            List.of(site.newPeer("server-1"), site.newPeer("server-2"), site.newPeer("server-3")),
            List.of(
                site.newClient(ACME, "firm"),
                site.newClient(MUELLER, "firm"),
                site.newClient(LATE, "firm"),
                site.newClient(NEWCOMER, "firm"),
                site.newClient(COUNCIL, "council"))));
    for (String round : List.of(FINISHED, HALF_CLOSED, OPEN)) {
      deliver(round, seal(round, ACME, 4200), seal(round, MUELLER, -35));
      Files.write(site.file(round + ".late"), seal(round, LATE, 600));
    }
    finish(FINISHED);

    // As if two servers were killed before they stored the set that the third closed on.
    List<String> killed = SERVERS.subList(0, 2);
    for (String server : killed) {
      copy(store(HALF_CLOSED, server), site.file("before-" + server));
    }
    finish(HALF_CLOSED);
    for (String server : killed) {
      Files.move(store(HALF_CLOSED, server), site.file("after-" + server));
      Files.move(site.file("before-" + server), store(HALF_CLOSED, server));
    }
  }

  void check() throws Exception {
    site.checkKeys();
    Expect.different("The draws of two rounds", storedDraws(FINISHED), storedDraws(HALF_CLOSED));
    checkClosed(FINISHED);
    checkClosed(HALF_CLOSED);
    checkOpen();
  }

  private void checkClosed(String round) throws Exception {
    checkResult("The stored result", round, Files.readAllBytes(site.file(round + ".result")));
    try (RoundServer server = serve(round, "server-3")) {
      byte[] late = late(round);
      String refusal =
          Expect.thrown("A late submission", RoundException.class, () -> server.accept(late))
              .getMessage();
      Expect.equal("The cause in '" + refusal + "'", true, refusal.contains("closed"));
    }
    // The second run reads whatever the first has added to the stores.
    for (String run : List.of("The resumed run", "The run after that")) {
      RoundReport report = run(round);
      Expect.equal(
          "Who counts",
          Map.of(ACME, "firm0", MUELLER, "firm1", COUNCIL, "council"),
          report.parties());
      checkResult(run, round, report.results().get(COUNCIL));
    }
  }

  /** Other draws would disclose a second sample on the same inputs. */
  private void checkResult(String source, String round, byte[] sealed) throws IOException {
    TallyTallyForCouncil tally = open(round, sealed);
    Expect.equal(source + " of round " + round + ", its total", 4200L - 35, tally.total());
    Expect.equal(
        source + " of round " + round + ", its draws",
        storedDraws(round),
        tally.draws().toString());
  }

  /** Two submissions are in the release's store, a third is in its format, and a fourth is new. */
  private void checkOpen() throws Exception {
    deliver(OPEN, late(OPEN), seal(OPEN, NEWCOMER, 70_000));
    Map<String, byte[]> results = run(OPEN).results();
    TallyTallyForCouncil tally = open(OPEN, results.get(COUNCIL));
    Expect.equal("The open round's total", 4200L - 35 + 600 + 70_000, tally.total());
    for (String firm : List.of(ACME, MUELLER, LATE, NEWCOMER)) {
      Expect.equal(
          "Whether " + firm + " is above the threshold",
          firm.equals(ACME) || firm.equals(NEWCOMER),
          SurveyMpc.openTallyAsFirm(site.round(OPEN, firm), results.get(firm)).above());
    }
    Expect.equal("The open round, run again", tally, open(OPEN, run(OPEN).results().get(COUNCIL)));
  }

  private void finish(String round) throws Exception {
    byte[] sealed = run(round).results().get(COUNCIL);
    Files.write(site.file(round + ".result"), sealed);
    Files.writeString(site.file(round + ".draws"), open(round, sealed).draws().toString());
  }

  private String storedDraws(String round) throws IOException {
    return Files.readString(site.file(round + ".draws"));
  }

  private byte[] late(String round) throws IOException {
    return Files.readAllBytes(site.file(round + ".late"));
  }

  private byte[] seal(String round, String firm, int turnover) throws IOException {
    return SurveyMpc.sealTallyAsFirm(site.round(round, firm), turnover, THRESHOLD);
  }

  private void deliver(String round, byte[]... submissions) throws IOException {
    for (String name : SERVERS) {
      try (RoundServer server = serve(round, name)) {
        for (byte[] submission : submissions) {
          server.accept(submission);
        }
      }
    }
  }

  private RoundReport run(String round) throws Exception {
    return site.meet(
            session -> {
              try (RoundServer server = serve(round, session.party())) {
                return server.run(session);
              }
            })
        .get(0);
  }

  private TallyTallyForCouncil open(String round, byte[] sealed) throws IOException {
    return SurveyMpc.openTallyAsCouncil(site.round(round, COUNCIL), sealed);
  }

  private RoundServer serve(String round, String server) throws IOException {
    return SurveyMpc.serveTally(site.round(round, server), store(round, server), THRESHOLD);
  }

  private Path store(String round, String server) {
    return site.file(round + "-" + server);
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }
}
