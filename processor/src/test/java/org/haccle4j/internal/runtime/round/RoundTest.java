package org.haccle4j.internal.runtime.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.ProgramFault;
import org.haccle4j.runtime.ProtocolAbortedException;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rounds from Java source, through the facade, with each server on a thread. */
class RoundTest {
  private static final String ACME = "Müller & Söhne";
  private static Class<?> facade;

  @TempDir Path folder;
  private Town town;

  @BeforeAll
  static void compile(@TempDir Path build) throws IOException {
    Path spec =
        Files.writeString(
            build.resolve("spec.yaml"),
            """
            version: 1
            servers: 3
            least-submissions: 2
            entry-points:
              A.divide: {servers: [bank, notary]}
            """);
    facade =
        Compiled.with(
                List.of("-Ahaccle.backends=jvm", "-Ahaccle.spec=" + spec),
                """
                import org.haccle4j.annotations.*;
                public class A {
                  public record Tally(@Reveal("office") long sum, @Reveal("office") long draw, @Reveal(each = "firm") int[] scaled) {}
                  @EntryPoint(parties = "office")
                  public static Tally tally(@Sec(each = "firm") @IntWidth(8) int[] values, int factor, @SecRandom long draw) {
                    long sum = 0;
                    int[] scaled = new int[values.length];
                    for (int i = 0; i < values.length; i++) {
                      sum += values[i];
                      scaled[i] = values[i] * factor;
                    }
                    return new Tally(sum, draw, scaled);
                  }
                  @EntryPoint @Reveal(each = "firm")
                  public static int[][] divide(@Sec(each = "firm") int[][] rows, @Sec("bank") int divisor) {
                    for (int[] row : rows) for (int i = 0; i < rows[0].length; i++) row[i] /= divisor;
                    return rows;
                  }
                }
                """)
            .assertSucceeds()
            .load("AMpc");
  }

  @BeforeEach
  void enrol() throws IOException {
    town =
        new Town(
            facade,
            folder,
            Spec.numberedServers(3),
            "Zed",
            "firm",
            ACME,
            "firm",
            "Bo",
            "firm",
            "Cy",
            "firm",
            "Office",
            "office");
  }

  @AfterEach
  void stop() {
    town.close();
  }

  @Test
  void theLatestOfEachSenderCountsInRosterOrderAndEachOpensOnlyItsOwn() throws Exception {
    byte[] early = seal("Zed", 1);
    deliver(town.servers, seal(ACME, -7), seal("Zed", 20), early, seal("Cy", 100));

    RoundReport report = town.run(this::server);

    assertThat(report.parties().toString())
        .isEqualTo("{Zed=firm0, " + ACME + "=firm1, Cy=firm2, Office=office}");
    assertThat(report.leftOut())
        .containsExactly(Map.entry("Bo", "No server accepted a submission from it."));
    assertThat(report.results()).containsOnlyKeys("Zed", ACME, "Cy", "Office");
    assertThat(open(report, "Office")).matches("TallyTallyForOffice\\[sum=113, draw=-?\\d+]");
    assertThat(open(report, ACME)).isEqualTo("TallyTallyForFirm[scaled=-21]");
    assertThatThrownBy(
            () -> town.call("openTallyAsFirm", town.as("Zed"), report.results().get("Cy")))
        .hasMessage("This result is sealed to Cy, and not to Zed.");
    Round impostor = Round.named("first", town.peers, Identity.generate("Cy"));
    assertThatThrownBy(() -> town.call("openTallyAsFirm", impostor, report.results().get("Cy")))
        .hasMessageContaining("another key than yours");
  }

  @Test
  void aSubmissionThatOneServerLacksIsLeftOutAndNamed() throws Exception {
    deliver(town.servers, seal("Zed", 1), seal("Bo", 2));
    deliver(List.of("server-1", "server-3"), seal("Cy", 40), seal("Bo", 80));

    RoundReport report = town.run(this::server);

    assertThat(report.leftOut())
        .containsEntry("Cy", "Its latest submission is missing at server-2.");
    assertThat(report.outdated()).containsOnlyKeys("Bo");
    assertThat(open(report, "Office")).contains("sum=3,");
  }

  @Test
  void aReplayAStrangerAndOtherPublicInputsAreRefusedByName() {
    Identity stranger = Identity.generate("Eve");
    Identity forger = Identity.generate("Bo");
    Map<String, byte[]> bad =
        Map.of(
            "of Bo is for the round last, and this is first",
                town.call(
                    "sealTallyAsFirm", Round.named("last", town.peers, town.identity("Bo")), 1, 3),
            "of Bo is for other public inputs", town.call("sealTallyAsFirm", town.as("Bo"), 1, 4),
            "of Bo is for another program",
                sealedByHand(
                    header ->
                        new Submission.Header(
                            Digest.of(new byte[0]),
                            header.round(),
                            header.publicInputs(),
                            "Bo",
                            "firm",
                            1,
                            List.of()),
                    1),
            "of Bo has a share of the wrong size", sealedByHand(header -> header, 1, 2),
            "of Eve is from a stranger", town.call("sealTallyAsFirm", selfEnrolled(stranger), 1, 3),
            "of Bo is corrupt or forged", town.call("sealTallyAsFirm", selfEnrolled(forger), 1, 3));
    try (RoundServer server = server("server-2")) {
      bad.forEach(
          (reason, bytes) ->
              assertThatThrownBy(() -> server.accept(bytes))
                  .isInstanceOf(RoundException.class)
                  .hasMessageContaining(reason));
    }
  }

  @Test
  void everyChangedOrMissingByteOfASubmissionIsRefused() {
    byte[] good = seal("Bo", 1);
    try (RoundServer server = server("server-1")) {
      forEachDamage(good, server::accept);
      assertThat(server.accept(good)).isEqualTo("Bo");
    }
  }

  @Test
  void everyChangedOrMissingByteOfAResultIsRefused() throws Exception {
    deliver(town.servers, seal("Zed", 1), seal("Bo", 2));
    Round round = town.as("Bo");
    forEachDamage(
        town.run(this::server).results().get("Bo"),
        bytes -> town.call("openTallyAsFirm", round, bytes));
  }

  @Test
  void aClientCannotPassItsIntWidth() throws Exception {
    deliver(town.servers, seal("Zed", 1), sealedByHand(header -> header, 0x7fff_ff05));
    assertThat(open(town.run(this::server), "Office")).contains("sum=6,");
  }

  @Test
  void tooFewSubmissionsLeaveTheRoundOpen() throws Exception {
    deliver(town.servers, seal("Zed", 1));
    assertThatThrownBy(() -> town.run(this::server))
        .isInstanceOf(RoundException.class)
        .hasMessageContaining("asks for 2 submissions, and all servers have only 1");

    deliver(town.servers, seal("Bo", 2));
    assertThat(open(town.run(this::server), "Office")).contains("sum=3,");
  }

  /** Removing the record stands for a server that was killed just before it stored it. */
  @Test
  void aRoundClosesOnceEvenIfOnlyOneServerStoredThat() throws Exception {
    deliver(town.servers, seal("Zed", 1), seal("Bo", 2));
    RoundReport first = town.run(this::server);
    Files.delete(closedRecord("server-1"));
    Files.delete(closedRecord("server-2"));
    byte[] late = seal("Cy", 40);
    deliver(List.of("server-1", "server-2"), late);
    assertThatThrownBy(() -> deliver(List.of("server-3"), late))
        .hasMessage("The submission of Cy came after the round closed.");

    RoundReport second = town.run(this::server);

    assertThat(second.leftOut()).containsEntry("Cy", "The round closed without it.");
    assertThat(open(second, "Office"))
        .contains("sum=3,")
        .doesNotContain("draw=0]")
        .isEqualTo(open(first, "Office"));
    assertThat(closedRecord("server-1")).hasSameBinaryContentAs(closedRecord("server-3"));

    SealedResult one = SealedResult.parse(first.results().get("Bo"));
    List<byte[]> mixed = new ArrayList<>(one.parts());
    mixed.set(1, SealedResult.parse(second.results().get("Bo")).parts().get(1));
    assertThatThrownBy(
            () ->
                town.call(
                    "openTallyAsFirm",
                    town.as("Bo"),
                    new SealedResult(one.header(), mixed).bytes()))
        .hasMessageContaining("server-2 did not sign it");

    Files.write(closedRecord("server-3"), new byte[0]);
    assertThatThrownBy(() -> server("server-3")).hasMessageContaining("is damaged");
  }

  @Test
  void aRoundOfVersion2SubmissionsDrawsWithAnIvOfItsOwn() throws Exception {
    byte[] first = seal("Zed", 1);
    deliver(town.servers, first, seal("Bo", 2));
    String opened = open(town.run(this::server), "Office");

    byte[] stored = Files.readAllBytes(closedRecord("server-1"));
    byte[] roll = Arrays.copyOf(stored, stored.length - Digest.BYTES);
    assertThat(Roll.parse(roll).version()).isEqualTo(2);
    Digest program = Submission.parse(first).header().program();
    Digest context = Digest.of(new FieldWriter().digest(program).name("first").raw(roll).bytes());
    long draw = 0;
    for (String server : town.servers) {
      byte[] seed = Participant.of(town.as(server)).own().derive("haccle4j draws", context.bytes());
      draw ^= new Prg(Arrays.copyOf(seed, Prg.SEED_BYTES)).words(1)[0];
    }
    assertThat(opened).endsWith("draw=" + draw + "]");
  }

  @Test
  void aSessionWithOtherServersThanTheRoundsComputesNothing() throws IOException {
    deliver(town.servers, seal("Zed", 1), seal("Bo", 2));
    Map<String, RoundServer> started = new HashMap<>();
    town.servers.forEach(name -> started.put(name, server(name)));
    List<Peer> servers = new ArrayList<>(town.peers.all());
    town.identities.remove("server-3");
    servers.set(2, town.identity("server-3").peerAt(servers.get(2).address()));
    town.peers = new Peers(servers, town.peers.clients());

    assertThatThrownBy(() -> town.run(started::get))
        .hasMessageStartingWith("server-3 has another key in the session than in the round.");
    assertThat(closedRecord("server-1")).doesNotExist();
  }

  @Test
  void aClosedRoundIsNotSealedToAnotherReceiver() throws Exception {
    deliver(town.servers, seal("Zed", 1), seal("Bo", 2));
    town.run(this::server);
    List<Client> roster = new ArrayList<>(town.peers.clients());
    roster.set(roster.size() - 1, Identity.generate("Office").clientIn("office"));
    town.peers = new Peers(town.peers.all(), roster);

    assertThatThrownBy(() -> town.run(this::server))
        .hasMessageContaining("the peers file and public inputs of that time");
  }

  @Test
  void serversWithAnotherPeersFileGiveNothingToAReceiverThatTheClientNeverSaw() {
    byte[] sealed = seal("Bo", 1);
    Client bo = town.identity("Bo").clientIn("firm");
    Client office = office();
    Client eve = Identity.generate("Eve").clientIn("office");
    Map<List<Client>, String> rosters =
        Map.of(
            List.of(bo, eve), "other receivers than the peers file has: Eve as office, each firm",
            List.of(bo, office, eve), "other receivers",
            List.of(bo), "other receivers",
            List.of(bo, new Client("Office", "office", office.key(), eve.sealingKey())),
                "other keys of the receiver Office",
            List.of(bo, new Client("Office", "office", eve.key(), office.sealingKey())),
                "other keys of the receiver Office",
            List.of(new Client("Bo", "firm", bo.key(), eve.sealingKey()), office),
                "other keys of its sender");
    rosters.forEach(
        (clients, reason) -> {
          town.peers = new Peers(town.peers.all(), clients);
          assertThatThrownBy(() -> deliver(List.of("server-1"), sealed))
              .isInstanceOf(RoundException.class)
              .hasMessageContaining(reason);
        });

    List<Peer> servers = new ArrayList<>(town.peers.all());
    Peer third = servers.get(2);
    servers.set(2, new Peer(third.name(), third.address(), eve.key(), null, third.sealingKey()));
    town.peers = new Peers(servers, List.of(bo, office));
    assertThatThrownBy(() -> deliver(List.of("server-1"), sealed))
        .hasMessageContaining("other keys of the servers");
  }

  @Test
  void aClientNeedsTheNamedReceiversButNotTheRestOfAGroup() {
    Peers whole = town.peers;
    Client bo = town.identity("Bo").clientIn("firm");
    town.peers = new Peers(whole.all(), List.of(bo));
    assertThatThrownBy(() -> seal("Bo", 1))
        .hasMessageContaining("one client with the role office, and it has 0")
        .hasMessageContaining("Add to \"clients\"")
        .hasMessageContaining("\"role\": \"office\"");

    town.peers = new Peers(whole.all(), List.of(office(), bo));
    byte[] sealed = seal("Bo", 1);
    assertThat(Submission.parse(sealed).binding().groups()).containsExactly("firm");
    town.peers = whole;
    try (RoundServer server = server("server-1")) {
      assertThat(server.accept(sealed)).isEqualTo("Bo");
      assertThat(server.unbound()).isEmpty();
    }
  }

  /** Whoever writes the servers' peers file may also put a key of its own under Bo's name. */
  @Test
  void theBindingCannotBeTakenOffEvenIfTheRestIsSignedAgain() {
    Submission sealed = Submission.parse(seal("Bo", 1));
    Submission.Header header = sealed.header();
    FieldWriter stripped =
        new FieldWriter()
            .start(Format.SUBMISSION, 1)
            .digest(header.program())
            .name(header.round())
            .digest(header.publicInputs())
            .name(header.sender())
            .name(header.role())
            .longs(header.sealedAt())
            .list(header.lengths(), FieldWriter::integer)
            .list(sealed.shares(), FieldWriter::block);
    byte[] oldSignature =
        new FieldWriter().raw(stripped.bytes()).raw(sealed.signed().signature()).bytes();
    assertThatThrownBy(() -> deliver(List.of("server-1"), oldSignature))
        .hasMessageContaining("corrupt or forged");

    Round forger = selfEnrolled(Identity.generate("Bo"));
    town.peers = Participant.of(forger).peers();
    byte[] signedAgain =
        stripped.raw(Signatures.sign(Participant.of(forger).own().key(), stripped.bytes())).bytes();
    assertThatThrownBy(() -> deliver(List.of("server-1"), signedAgain))
        .hasMessageContaining("a share that server-1 cannot decrypt");
  }

  @Test
  void aShareThatOneServerCannotDecryptLeavesItsSenderOut() throws Exception {
    byte[] signed = Submission.parse(seal("Cy", 40)).signed().message();
    signed[signed.length - 1] ^= 1;
    byte[] signature = Signatures.sign(Participant.of(town.as("Cy")).own().key(), signed);
    byte[] spoilt = new FieldWriter().raw(signed).raw(signature).bytes();
    deliver(town.servers, seal("Zed", 1), seal("Bo", 2));
    deliver(List.of("server-1", "server-2"), spoilt);
    assertThatThrownBy(() -> deliver(List.of("server-3"), spoilt))
        .hasMessage("The submission of Cy has a share that server-3 cannot decrypt.");

    RoundReport report = town.run(this::server);

    assertThat(report.leftOut().get("Cy")).contains("missing at server-3");
    assertThat(open(report, "Office")).contains("sum=3,");
  }

  @Test
  void oneClientCannotFloodAServer() {
    try (RoundServer server = server("server-1")) {
      IntStream.range(0, 100).forEach(value -> server.accept(seal("Bo", value)));
      assertThatThrownBy(() -> server.accept(seal("Bo", 0)))
          .hasMessageContaining("Bo has sent 100");
      assertThat(server.accept(seal("Cy", 0))).isEqualTo("Cy");
    }
  }

  @Test
  void oneStoreServesOneServer() {
    RoundServer first = server("server-1");
    assertThatThrownBy(() -> server("server-1")).hasMessageContaining("Another server is using");
    first.close();
    server("server-1").close();
  }

  @Test
  void twoServersGarbleAndOneIsAPartyAndTheCommonestLengthCounts() throws Exception {
    RoundReport report = divide(4);

    assertThat(report.leftOut())
        .containsExactly(Map.entry("Zed", "Its rows[] has length 3, and the round's is 2."));
    assertThat(report.results()).containsOnlyKeys("Bo", "Cy");
    assertThat(town.<int[]>call("openDivideAsFirm", town.as("Cy"), report.results().get("Cy")))
        .containsExactly(-10, 25);
  }

  @Test
  void aFaultReachesTheReceiversAndNotTheServers() throws Exception {
    byte[] sealed = divide(0).results().get("Bo");
    assertThatThrownBy(() -> town.call("openDivideAsFirm", town.as("Bo"), sealed))
        .isInstanceOf(ProgramFault.class);
  }

  @Test
  void aSubmissionPastTheLimitIsLeftOutWithThoseItReplacedAndAllTogetherAreHeldToItToo()
      throws Exception {
    assertThatThrownBy(() -> divide(4, 5, 3))
        .isInstanceOf(ProtocolAbortedException.class)
        .hasMessageContaining("--max-length");
    assertThat(divide(4, 5, 4).leftOut().get("Zed"))
        .startsWith("Its submission gives rows[] 5 elements in all, and the limit is 4.");
  }

  private RoundReport divide(int divisor) throws Exception {
    return divide(divisor, 3, Integer.MAX_VALUE);
  }

  private RoundReport divide(int divisor, int longestRow, int maxLength) throws Exception {
    town.close();
    town =
        new Town(
            facade,
            Files.createTempDirectory(folder, "town"),
            List.of("bank", "notary"),
            "Zed",
            "firm",
            "Bo",
            "firm",
            "Cy",
            "firm");
    town.maxLength = maxLength;
    List<byte[]> submissions =
        List.of(
            town.call("sealDivideAsBank", town.as("bank"), divisor),
            town.call("sealDivideAsFirm", town.as("Zed"), new int[] {1, 2}),
            town.call("sealDivideAsFirm", town.as("Bo"), new int[] {8, 9}),
            town.call("sealDivideAsFirm", town.as("Cy"), new int[] {-41, 100}),
            town.call("sealDivideAsFirm", town.as("Zed"), new int[longestRow]));
    return town.run(
        name -> {
          RoundServer server = town.server("serveDivide", name);
          submissions.forEach(server::accept);
          return server;
        });
  }

  private static void forEachDamage(byte[] good, Consumer<byte[]> use) {
    for (int at = 0; at < good.length; at++) {
      byte[] changed = good.clone();
      changed[at] ^= (byte) (1 << (at % Byte.SIZE));
      byte[] cut = Arrays.copyOf(good, at);
      assertThatThrownBy(() -> use.accept(changed)).isInstanceOf(RoundException.class);
      assertThatThrownBy(() -> use.accept(cut)).isInstanceOf(RoundException.class);
    }
  }

  /** What Bo could send with a client of its own. */
  private byte[] sealedByHand(UnaryOperator<Submission.Header> change, long... secrets) {
    List<Client> servers =
        town.servers.stream().map(name -> town.identity(name).clientIn(name)).toList();
    Submission model = Submission.parse(seal("Bo", 0));
    return Submission.seal(
        change.apply(model.header()),
        model.binding(),
        null,
        secrets,
        servers,
        Participant.of(town.as("Bo")).own().key());
  }

  private Round selfEnrolled(Identity identity) {
    return Round.named(
        "first",
        new Peers(town.peers.all(), List.of(identity.clientIn("firm"), office())),
        identity);
  }

  private Client office() {
    return town.identity("Office").clientIn("office");
  }

  private byte[] seal(String firm, int value) {
    return town.call("sealTallyAsFirm", town.as(firm), value, 3);
  }

  private RoundServer server(String name) {
    return town.server("serveTally", name, 3);
  }

  private void deliver(List<String> servers, byte[]... submissions) {
    for (String name : servers) {
      try (RoundServer server = server(name)) {
        Arrays.stream(submissions).forEach(server::accept);
      }
    }
  }

  private String open(RoundReport report, String name) {
    String method = name.equals("Office") ? "openTallyAsOffice" : "openTallyAsFirm";
    return town.<Object>call(method, town.as(name), report.results().get(name)).toString();
  }

  private Path closedRecord(String server) throws IOException {
    try (Stream<Path> rounds = Files.list(folder.resolve(server))) {
      return rounds.findFirst().orElseThrow().resolve("closed");
    }
  }
}
