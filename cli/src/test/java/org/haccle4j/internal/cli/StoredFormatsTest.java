package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.LoopFate;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.runtime.round.Invitation;
import org.haccle4j.internal.runtime.round.Receipt;
import org.haccle4j.internal.runtime.round.RoundDesk;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.TurnedAway;
import org.haccle4j.internal.runtime.round.Visitor;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Round;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What users stored with each release. The files in {@code released} are never made again: a later
 * format gets files of its own beside them. The keys there guard nothing.
 */
class StoredFormatsTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/1");
  private static final Path WITH_LOOPS = Path.of("src/test/resources/released/2");
  private static final Path WITH_OLD_STRINGS = Path.of("src/test/resources/released/3");
  private static final Path WITH_INVITATIONS = Path.of("src/test/resources/released/4");

  @TempDir Path folder;
  private Path jar;

  @BeforeEach
  void pack() {
    jar = Jars.pack(RELEASED.resolve("classes"), folder.resolve("stored.jar"));
  }

  @Test
  void aClosedEntryPointRunsFromItsHir() {
    assertThat(output("run", jar, "--entry", "ratio", "--input", "a=7", "--input", "b=2"))
        .isEqualTo("{\"whole\":3,\"exact\":3.5}");
  }

  @Test
  void anOpenEntryPointRunsFromItsHarpoonTree() {
    assertThat(output("run", jar, "--entry", "median", "--input", "values=[9,-4,5,7,1]"))
        .isEqualTo("5");
  }

  /** A round is bound to these bytes, so an entry point with no loop must keep them. */
  @Test
  void aFlatEntryPointIsStillWrittenAsItWas() throws IOException {
    byte[] released =
        Files.readAllBytes(RELEASED.resolve("classes").resolve(EntryResource.path("Stored.ratio")));
    ShippedEntry.Closed read =
        (ShippedEntry.Closed) EntryResource.read(new ByteArrayInputStream(released));
    List<LoopFate> fates = List.of(new LoopFate(new Span("Stored.java", 1, 1, 1, 1), 0, null));
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    EntryResource.write(
        new ShippedEntry.Closed(
            read.boundary(),
            read.options(),
            read.spec(),
            read.hir(),
            read.premises(),
            Limits.Loops.AUTO,
            fates),
        again);
    assertThat(EntryResource.withoutPrefaces(again.toByteArray())).isEqualTo(released);
  }

  /** The released spec has {@code corrupt: 1}, which its resources did not record. */
  @Test
  void thatCorruptIsWrittenIsNewAndLeavesAProgramWhatItWas() throws IOException {
    byte[] released =
        Files.readAllBytes(RELEASED.resolve("classes").resolve(EntryResource.path("Stored.ratio")));
    ShippedEntry.Closed read =
        (ShippedEntry.Closed) EntryResource.read(new ByteArrayInputStream(released));
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    EntryResource.write(
        new ShippedEntry.Closed(
            read.boundary(),
            read.options(),
            read.spec().withCorruptWritten(true),
            read.hir(),
            read.premises(),
            read.mode(),
            read.fates()),
        again);

    assertThat(read.spec().writesCorrupt()).isFalse();
    assertThat(EntryResource.read(new ByteArrayInputStream(again.toByteArray())).spec())
        .isEqualTo(read.spec().withCorruptWritten(true));
    assertThat(EntryResource.withoutPrefaces(again.toByteArray())).isEqualTo(released);
  }

  @Test
  void anOpenEntryPointOfTheFirstReleaseIsUnrolled() throws IOException {
    assertThat(Programs.in(List.of(jar)).entry("Stored.median").shipped())
        .isInstanceOfSatisfying(
            ShippedEntry.Open.class,
            open -> assertThat(open.limits().loops()).isEqualTo(Limits.Loops.UNROLLED));
  }

  @Test
  void entryPointsWithLoopsRunAndKeepTheirMode() {
    Path rolled = Jars.pack(WITH_LOOPS.resolve("classes"), folder.resolve("rolled.jar"));
    String values = "--input=values=[2,4,6,8,10,13]";
    assertThat(output("run", rolled, "--entry=shares", values, "--input=parts=2")).isEqualTo("21");
    assertThat(output("run", rolled, "--entry=sum", values)).isEqualTo("43");
    assertThat(output("estimate", rolled, "--entry=shares", "--table"))
        .contains("Rolled.java:9  rolled, 6 rounds");
    assertThat(output("estimate", rolled, "--entry=sum", "--size=values=6", "--table"))
        .contains("Rolled.java:17  rolled, 6 rounds");
  }

  @Test
  void aTreeOfVersionTwoRunsWithItsOwnModels() {
    Path words = Jars.pack(WITH_OLD_STRINGS.resolve("classes"), folder.resolve("words.jar"));
    assertThat(
            output(
                "run",
                words,
                "--input=words=[\"owl\",\"cat\",\"ant\"]",
                "--input=known=[\"cat\",\"owl\"]"))
        .isEqualTo("\"at!\"");
  }

  @Test
  void theSpecFileStillCompiles() {
    output(
        "compile",
        RELEASED.resolve("Stored.java"),
        "--spec",
        RELEASED.resolve("spec.yaml"),
        "--backends",
        "jvm",
        "--out",
        folder);
    assertThat(folder.resolve("StoredMpc.java")).content().contains("serveMedian");
  }

  @Test
  void aSealedResultOpensWithTheKeyAndPeersFiles() {
    assertThat(inRound("open", "Ann", "--result", RELEASED.resolve("Ann.result"))).isEqualTo("42");
  }

  @Test
  void aServerRemembersItsClosedRound() throws IOException {
    Path store = copyStore(RELEASED);
    assertThat(
            inRound(
                "serve",
                "server-1",
                "--store",
                store,
                "--inbox",
                RELEASED.resolve("inbox"),
                "--accept-only"))
        .contains("Ann.submission\":\"Ann\"", "The submission of Ann came after the round closed.");
  }

  @Test
  void aFinishedRoundOfInvitedClientsAnswersTheirLinksAndItsReceiptsHold()
      throws IOException, TurnedAway {
    Path keys = RELEASED.resolve("three");
    RoundProgram program =
        Programs.in(List.of(Jars.pack(keys.resolve("classes"), folder.resolve("drawn.jar"))))
            .entry("Drawn.noisy")
            .forRounds();
    Peers peers = Peers.read(WITH_INVITATIONS.resolve("peers.json"));
    Round server = Round.named("web", peers, Identity.read(keys.resolve("server-1.key")));
    Visitor office =
        program.visitor(Round.named("web", peers, Identity.read(keys.resolve("Office.key"))));
    Visitor ann =
        program.visitor(
            "web", peers, Invitation.parse(Files.readString(WITH_INVITATIONS.resolve("Ann.link"))));
    byte[] submission = Files.readAllBytes(WITH_INVITATIONS.resolve("Ann.submission"));
    byte[] receipt = Files.readAllBytes(WITH_INVITATIONS.resolve("Ann.receipt"));
    PublicKey key = peers.named("server-1").orElseThrow().key();

    try (RoundDesk desk = program.desk(server, copyStore(WITH_INVITATIONS), new Object[2], 1)) {
      assertThat(
              Receipt.check(
                  desk.status(ann.query("server-1")).receipt(), submission, "server-1", key))
          .isEqualTo(Receipt.check(receipt, submission, "server-1", key));
      assertThat(((List<?>) office.open(desk.result(office.query("server-1"))).value()).get(0))
          .isEqualTo(42L);
    }
  }

  private Path copyStore(Path release) throws IOException {
    try (Stream<Path> stored = Files.walk(release.resolve("store"))) {
      for (Path file : stored.toList()) {
        Files.copy(file, folder.resolve(release.relativize(file)));
      }
    }
    return folder.resolve("store");
  }

  private String inRound(String command, String name, Object... more) {
    Stream<Object> common =
        Stream.of(
            command,
            jar,
            "--entry",
            "median",
            "--round",
            "first",
            "--as",
            name,
            "--key",
            RELEASED.resolve(name + ".key"),
            "--peers",
            RELEASED.resolve("peers.json"));
    return output(Stream.concat(common, Stream.of(more)).toArray());
  }

  private static String output(Object... arguments) {
    return Cli.succeeds(arguments).strip();
  }
}
