package trial;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.RoundServer;
import shop.Raffle;
import shop.RaffleMpc;

/** A round of named parties that a release finishes, and that today's servers run again. */
record RaffleRound(Site site) {
  private static final String ROUND = "2027";

  void write() throws Exception {
    site.write(
        new Peers(
            List.of(site.newPeer("notary"), site.newPeer("university")),
            List.of(site.newClient("Ann", "host"), site.newClient("Bo", "guest"))));
    byte[] sealed =
        run(
            RaffleMpc.sealDrawAsHost(site.round(ROUND, "Ann"), 500),
            RaffleMpc.sealDrawAsGuest(site.round(ROUND, "Bo"), 20));
    Files.write(site.file("Bo.result"), sealed);
    Files.write(site.file("tickets"), tickets(open(sealed)));
  }

  void check() throws Exception {
    site.checkKeys();
    check("The raffle's stored result", Files.readAllBytes(site.file("Bo.result")));
    check("The resumed raffle", run());
  }

  private void check(String source, byte[] sealed) throws IOException {
    Raffle.Outcome outcome = open(sealed);
    Expect.equal(source + ", its pot", 500 + 20, outcome.pot());
    List<String> stored = Files.readAllLines(site.file("tickets"));
    List<String> tickets = tickets(outcome);
    Expect.equal(source + ", its distinct tickets", 520L, tickets.stream().distinct().count());
    for (int i = 0; i < tickets.size(); i++) {
      Expect.equal(source + ", its ticket " + i, stored.get(i), tickets.get(i));
    }
  }

  /** Gives the guest's sealed result. */
  private byte[] run(byte[]... submissions) throws Exception {
    return site.meet(
            session -> {
              String name = session.party();
              try (RoundServer server =
                  RaffleMpc.serveDraw(site.round(ROUND, name), site.file(name))) {
                for (byte[] submission : submissions) {
                  server.accept(submission);
                }
                return server.run(session).results().get("Bo");
              }
            })
        .get(0);
  }

  private Raffle.Outcome open(byte[] sealed) throws IOException {
    return RaffleMpc.openDrawAsGuest(site.round(ROUND, "Bo"), sealed);
  }

  private static List<String> tickets(Raffle.Outcome outcome) {
    return Arrays.stream(outcome.tickets()).mapToObj(Long::toHexString).toList();
  }
}
