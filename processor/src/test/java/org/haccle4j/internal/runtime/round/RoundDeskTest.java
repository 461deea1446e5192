package org.haccle4j.internal.runtime.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.runtime.engine.Preview;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RunObserver;
import org.haccle4j.runtime.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Invited clients at three servers, with no HTTP between. */
class RoundDeskTest {
  private static final String ROUND = "first";
  private static final int MAX_LENGTH = 20;
  private static Compiled compiled;
  private static RoundProgram program;

  @TempDir Path folder;
  private Town town;
  private final Map<String, Invitation> links = new LinkedHashMap<>();
  private final Map<String, RoundDesk> desks = new LinkedHashMap<>();

  @BeforeAll
  static void compile(@TempDir Path build) throws IOException {
    Path spec =
        Files.writeString(
            build.resolve("spec.yaml"), "version: 1\nservers: 3\nleast-submissions: 2\n");
    compiled =
        Compiled.with(
                List.of("-Ahaccle.backends=jvm", "-Ahaccle.spec=" + spec),
                """
                import org.haccle4j.annotations.*;
                public class A {
                  public record Sums(@Reveal("office") int all, @Reveal(each = "firm") int[] own) {}
                  @EntryPoint(parties = "office")
                  public static Sums add(@Sec(each = "firm") int[][] rows) {
                    int all = 0;
                    int[] own = new int[rows.length];
                    for (int i = 0; i < rows.length; i++) {
                      for (int value : rows[i]) own[i] += value;
                      all += own[i];
                    }
                    return new Sums(all, own);
                  }
                  @EntryPoint(parties = "office") @Reveal("office")
                  public static int count(@Sec(each = "firm") int[][][] tables) {
                    return tables.length;
                  }
                }
                """)
            .assertSucceeds();
    program = programOf("A.add");
  }

  private static RoundProgram programOf(String name) throws IOException {
    byte[] resource = compiled.files().get("CLASS_OUTPUT/" + EntryResource.path(name));
    return RoundProgram.withoutClasses(resource);
  }

  @BeforeEach
  void open() throws IOException {
    town = new Town(Object.class, folder, Spec.numberedServers(3), "Keyed", "firm");
    invite("Ann", "firm");
    invite("Bo & Söhne", "firm");
    invite("Office", "office");
    restart();
  }

  @AfterEach
  void stop() {
    desks.values().forEach(RoundDesk::close);
    town.close();
  }

  @Test
  void aCorrectionFromAnotherDeviceCountsOnceAndOpensOnlyThere() throws Exception {
    Visitor office = device("Office");
    Visitor phone = device("Ann");
    Visitor laptop = device("Ann");
    Visitor keyed = program.visitor(town.as("Keyed"));
    send(office.seal(null, new Object[1]));
    byte[] first = seal(phone, 1, 2);
    send(first);
    send(seal(laptop, 10, 20));
    send(seal(keyed, 100, 200));
    assertThat(send(first)).allMatch(Receipt::isSuperseded);
    byte[] stranded = seal(phone, 7, 7);
    var unused = desks.get("server-1").receive(stranded);

    assertThat(close().parties()).containsOnlyKeys("Keyed", "Ann", "Office");
    restart();
    assertThat(close().outdated()).containsOnlyKeys("Ann");
    assertThat(result(office)).isEqualTo(Map.of("all", 330));
    assertThat(result(laptop)).isEqualTo(Map.of("own", 30));
    assertThatThrownBy(() -> result(phone)).hasMessageContaining("to another key than yours");
    assertTurned(
        () -> result(device("Bo & Söhne")), TurnedAway.Reason.NO_RESULT, "no result for Bo");
    assertThat(status(device("Bo & Söhne")).leftOut()).contains("No server accepted");
    // It is on this server's disk, and does not count.
    assertTurned(
        () -> desks.get("server-1").receive(stranded), TurnedAway.Reason.CLOSED, "has closed");
  }

  @Test
  void theRoundWaitsForItsReceiverWhoseRegistrationIsNoInput() throws Exception {
    send(seal(device("Ann"), 1));
    send(seal(device("Bo & Söhne"), 2, 3));
    assertThatThrownBy(this::close)
        .hasMessageNotContaining("length")
        .hasMessageNotContaining("Office: ")
        .hasMessageContaining("Office receives the result, and must first open its link");
    assertThat(status(device("Ann")).state()).isEqualTo(RoundDesk.State.OPEN);

    invite("Ann", "firm");
    restart();
    send(device("Office").seal(null, new Object[1]));
    assertThatThrownBy(this::close)
        .hasMessageContaining("Ann: Its submission was sent with a link that has been replaced.")
        .hasMessageContaining("asks for 2 submissions, and all servers have only 1");
  }

  @Test
  void aReplacedLinkIsAStrangersAndTellsNothingOfTheRoster() throws Exception {
    Visitor lost = device("Ann");
    send(seal(lost, 1));
    invite("Ann", "firm");
    restart();
    assertThat(status(device("Ann")).receipt()).isNull();
    Visitor unknown = program.visitor(ROUND, town.peers, Invitation.generate("Eve", "firm"));
    for (Visitor stranger : List.of(lost, unknown)) {
      String uniform = "No client of this round has signed this";
      assertTurned(() -> send(seal(stranger, 1)), TurnedAway.Reason.STRANGER, uniform);
      assertTurned(() -> status(stranger), TurnedAway.Reason.STRANGER, uniform);
      assertTurned(() -> result(stranger), TurnedAway.Reason.STRANGER, uniform);
    }
  }

  @Test
  void noReceiptIsGivenForWhatCouldNotCount() {
    Visitor ann = device("Ann");
    assertTurned(
        () -> send(seal(ann, new int[MAX_LENGTH + 1])),
        TurnedAway.Reason.REFUSED,
        "the limit is 20");
    assertTurned(
        () -> send(Arrays.copyOf(seal(ann, 1), 90)), TurnedAway.Reason.MALFORMED, "cut short");
    assertTurned(
        () -> send(seal(program.visitor("second", town.peers, links.get("Ann")), 1)),
        TurnedAway.Reason.REFUSED,
        "is for the round second");
    assertTurned(
        () -> desks.get("server-2").status(ann.query("server-1")),
        TurnedAway.Reason.REFUSED,
        "another program, round or server");

    Submission honest = Submission.parse(seal(ann, 1));
    byte[] keyless =
        Submission.seal(
            honest.header(),
            honest.binding(),
            null,
            new long[1],
            program.roster(town.peers).servers(),
            links.get("Ann").signingKey());
    assertTurned(
        () -> send(keyless), TurnedAway.Reason.REFUSED, "an invited client seals version 3");

    byte[] key = honest.sealingKey().getEncoded();
    byte[] smallOrder = honest.signed().message().clone();
    int at =
        IntStream.range(0, smallOrder.length - key.length)
            .filter(i -> Arrays.equals(smallOrder, i, i + key.length, key, 0, key.length))
            .findFirst()
            .orElseThrow();
    Arrays.fill(smallOrder, at + key.length - 32, at + key.length, (byte) 0);
    assertTurned(
        () -> send(new FieldWriter().raw(smallOrder).signedBy(links.get("Ann").signingKey())),
        TurnedAway.Reason.MALFORMED,
        "corrupt");
  }

  @Test
  void oneMemberCannotUseUpItsGroupsLimitWithEmptyRows() throws Exception {
    RoundProgram tables = programOf("A.count");
    Visitor ann = tables.visitor(ROUND, town.peers, links.get("Ann"));
    try (RoundDesk desk =
        tables.desk(town.as("server-1"), folder.resolve("tables"), new Object[1], 10_000)) {
      assertTurned(
          () -> desk.receive(ann.seal(null, new Object[] {new int[1001][0]})),
          TurnedAway.Reason.REFUSED,
          "hold no value");
      for (int[][] fit : List.of(new int[1000][0], new int[0][0], new int[5000][2])) {
        byte[] sealed = ann.seal(null, new Object[] {fit});
        assertThat(check(desk.receive(sealed), sealed, "server-1").isSuperseded()).isFalse();
      }
    }
  }

  @Test
  void oneClientsCorrectionsCannotFillTheDisk() throws Exception {
    try (RoundDesk desk =
        program.desk(
            town.as("server-1"), folder.resolve("large"), new Object[1], Integer.MAX_VALUE)) {
      int[] seventeenMegabytes = new int[720_000];
      for (int i = 0; i < 3; i++) {
        var unused = desk.receive(seal(device("Ann"), seventeenMegabytes));
      }
      assertTurned(
          () -> desk.receive(seal(device("Ann"), seventeenMegabytes)),
          TurnedAway.Reason.REFUSED,
          "more than 64 MB");
      byte[] small = seal(device("Ann"), 1);
      assertThat(check(desk.receive(small), small, "server-1").isSuperseded()).isFalse();
    }
  }

  @Test
  void aFileFromAnInboxThatWillNotCountGetsNoReceipt() throws Exception {
    var unused =
        desks.get("server-1").server().accept(seal(device("Ann"), new int[MAX_LENGTH + 1]));
    assertThat(status(device("Ann")).receipt()).isNull();
  }

  @Test
  void aSubmissionIsBoundToTheReceiversLink() throws Exception {
    byte[] sealed = seal(device("Ann"), 1);
    invite("Office", "office");
    restart();
    assertTurned(
        () -> send(sealed), TurnedAway.Reason.REFUSED, "other keys of the receiver Office");

    send(seal(device("Ann"), 1));
    invite("Office", "office");
    assertThatThrownBy(this::restart)
        .hasMessageContainingAll("other keys of the receiver Office", "delete the file");
  }

  @Test
  void aReceiptHoldsForOneServerAndOneSubmission() throws Exception {
    byte[] sealed = seal(device("Ann"), 1);
    byte[] receipt = desks.get("server-1").receive(sealed);
    assertThat(check(status(device("Ann")).receipt(), sealed, "server-1"))
        .isEqualTo(check(receipt, sealed, "server-1"));
    assertThatThrownBy(() -> check(receipt, sealed, "server-2"))
        .hasMessageContaining("server-2 did not sign");
    assertThatThrownBy(() -> check(receipt, seal(device("Ann"), 1), "server-1"))
        .hasMessageContaining("another submission");
    for (int i = 0; i < receipt.length; i += 7) {
      byte[] changed = receipt.clone();
      changed[i] ^= 1;
      assertThatThrownBy(() -> check(changed, sealed, "server-1"))
          .isInstanceOf(RoundException.class);
    }
  }

  @Test
  void nothingIsAcceptedWhileTheServersClose() throws Exception {
    send(device("Office").seal(null, new Object[1]));
    send(seal(device("Ann"), 1));
    send(seal(device("Bo & Söhne"), 2));
    byte[] late = seal(device("Ann"), 5);
    Queue<Object> answers = new ConcurrentLinkedQueue<>();
    var unused =
        town.onEach(
            name -> {
              RoundDesk desk = desks.get(name);
              class Latecomer extends Thread implements RunObserver, Preview {
                @Override
                public void run() {
                  try {
                    answers.add(desk.receive(late));
                  } catch (TurnedAway e) {
                    answers.add(e.reason());
                  }
                }

                /** After the rolls are swapped, and before the set is stored. */
                @Override
                public void staged(Compilation compilation, String protocol) {
                  start();
                  assertThatCode(this::join).doesNotThrowAnyException();
                }
              }
              try (Session session = town.sessionOf(name).observer(new Latecomer()).connect()) {
                return desk.run(session);
              }
            });
    assertThat(answers)
        .containsExactly(TurnedAway.Reason.BUSY, TurnedAway.Reason.BUSY, TurnedAway.Reason.BUSY);
  }

  @Test
  void aStoredFileThatHasChangedStopsTheRunBeforeItCloses() throws Exception {
    send(device("Office").seal(null, new Object[1]));
    send(seal(device("Bo & Söhne"), 2));
    byte[] sealed = seal(device("Ann"), 1);
    send(sealed);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files
              .filter(each -> each.toString().contains(Submission.parse(sealed).id().hex()))
              .toList()) {
        Files.write(file, seal(device("Ann"), 9));
      }
    }
    assertThatThrownBy(this::close).hasMessageContaining("It has changed since");
    assertThat(desks.values()).extracting(RoundDesk::state).containsOnly(RoundDesk.State.OPEN);
  }

  @Test
  void aServerThatMissedTheClosingGivesNoReceipt() throws Exception {
    sendEnough();
    byte[] correction = seal(device("Ann"), 5);
    for (String server : List.of("server-1", "server-3")) {
      var unused = desks.get(server).receive(correction);
    }
    closeWhileServer2CannotWrite("closed");
    restart();

    assertThat(desks.get("server-1").state()).isEqualTo(RoundDesk.State.CLOSED);
    assertTurned(
        () -> desks.get("server-2").receive(correction), TurnedAway.Reason.BUSY, "closing");
    assertThat(desks.get("server-2").state()).isEqualTo(RoundDesk.State.CLOSING);
    assertThat(close().parties()).containsOnlyKeys("Ann", "Bo & Söhne", "Office");
    assertTurned(
        () -> desks.get("server-2").receive(correction), TurnedAway.Reason.CLOSED, "closed");
  }

  @Test
  void noServerClosesUnlessAllAreReadyAndTheirNextMeetingEndsTheDoubt() throws Exception {
    sendEnough();
    closeWhileServer2CannotWrite("closing");
    assertThat(desks.values())
        .extracting(RoundDesk::state)
        .containsExactly(RoundDesk.State.CLOSING, RoundDesk.State.OPEN, RoundDesk.State.CLOSING);

    invite("Ann", "firm");
    restart();
    assertThatThrownBy(this::close).hasMessageContaining("all servers have only 1");
    restart();
    send(seal(device("Ann"), 5));
    assertThat(close().parties()).containsKey("Ann");
  }

  @Test
  void ofTwoSubmissionsOfOneTimeTheLoserIsToldSo() throws Exception {
    // Two devices with slow clocks both seal just after the latest that they know of.
    List<byte[]> twins =
        Stream.of(annsAt(7), annsAt(7))
            .sorted(Comparator.comparing(each -> Submission.parse(each).ticket(), Roll.Ticket.AGE))
            .toList();
    assertThat(send(twins.get(1))).noneMatch(Receipt::isSuperseded);
    assertThat(send(twins.get(0))).allMatch(Receipt::isSuperseded);
    assertThat(send(twins.get(1))).noneMatch(Receipt::isSuperseded);
  }

  @Test
  void noSubmissionIsSoLateThatNoCorrectionCanFollow() throws Exception {
    assertTurned(() -> send(annsAt(Long.MAX_VALUE)), TurnedAway.Reason.REFUSED, "100 years ahead");
    assertThat(status(device("Ann")).receipt()).isNull();
  }

  private byte[] annsAt(long time) {
    Submission usual = Submission.parse(seal(device("Ann"), 1));
    Submission.Header of = usual.header();
    return Submission.seal(
        new Submission.Header(
            of.program(), ROUND, of.publicInputs(), of.sender(), of.role(), time, of.lengths()),
        usual.binding(),
        usual.sealingKey(),
        new long[1],
        program.roster(town.peers).servers(),
        links.get("Ann").signingKey());
  }

  private void sendEnough() throws TurnedAway {
    send(device("Office").seal(null, new Object[1]));
    send(seal(device("Ann"), 1));
    send(seal(device("Bo & Söhne"), 2));
  }

  /** Leaves the stores as if it had been killed just before. */
  private void closeWhileServer2CannotWrite(String file) throws IOException {
    try (Stream<Path> rounds = Files.list(folder.resolve("server-2"))) {
      Path obstacle = Files.createDirectory(rounds.findFirst().orElseThrow().resolve(file));
      assertThatThrownBy(this::close).hasMessageContaining("server-2");
      Files.delete(obstacle);
    }
  }

  private void invite(String name, String role) {
    // As a client gets it.
    links.put(
        name, Invitation.parse(Invitation.generate(name, role).link("https://survey.example/")));
    town.peers =
        new Peers(
            town.peers.all(),
            Stream.concat(
                    Stream.of(town.identity("Keyed").clientIn("firm")),
                    links.values().stream().map(Invitation::client))
                .toList());
  }

  private void restart() throws IOException {
    desks.values().forEach(RoundDesk::close);
    for (String server : town.servers) {
      desks.put(
          server, program.desk(town.as(server), folder.resolve(server), new Object[1], MAX_LENGTH));
    }
  }

  private Visitor device(String client) {
    return program.visitor(ROUND, town.peers, links.get(client));
  }

  private static byte[] seal(Visitor client, int... row) {
    return client.seal(null, new Object[] {row});
  }

  private List<Receipt> send(byte[] submission) throws TurnedAway {
    List<Receipt> receipts = new ArrayList<>();
    for (String server : town.servers) {
      receipts.add(check(desks.get(server).receive(submission), submission, server));
    }
    return receipts;
  }

  private Receipt check(byte[] receipt, byte[] submission, String server) {
    return Receipt.check(receipt, submission, server, town.peers.named(server).orElseThrow().key());
  }

  private RoundDesk.Status status(Visitor client) throws TurnedAway {
    return desks.get("server-1").status(client.query("server-1"));
  }

  private Object result(Visitor client) throws TurnedAway {
    return client.open(desks.get("server-3").result(client.query("server-3"))).value();
  }

  private RoundReport close() throws InterruptedException {
    return town.onEach(
            name -> {
              try (Session session = town.sessionOf(name).connect()) {
                return desks.get(name).run(session);
              }
            })
        .get(0);
  }

  private static void assertTurned(
      ThrowingCallable request, TurnedAway.Reason reason, String message) {
    assertThatThrownBy(request)
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(TurnedAway.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }
}
