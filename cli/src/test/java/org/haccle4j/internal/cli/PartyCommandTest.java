package org.haccle4j.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.PeerUnavailableException;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Parties on loopback. Bad frames, and peers that stall or die in a run, are the runtime's tests.
 */
class PartyCommandTest {
  private static final String AUCTION =
      """
      public class Auction {
        record Sale(@Reveal int winner, @Reveal("bidder1") int price) {}
        @EntryPoint static Sale sell(@Sec(each = "bidder") int[] bids, int reserve) {
          int winner = 0;
          int price = reserve;
          for (int i = 0; i < bids.length; i++) {
            if (bids[i] > price) { winner = i; price = bids[i]; }
          }
          return new Sale(winner, price);
        }
      }
      """;

  @TempDir static Path builds;
  private static Path jar;

  @TempDir Path folder;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Process> processes = new ArrayList<>();
  private List<Integer> ports = List.of();

  @BeforeAll
  static void build() throws IOException {
    jar = Jars.build(builds, "Auction", AUCTION);
  }

  @AfterEach
  void stop() {
    threads.shutdownNow();
    processes.forEach(Process::destroy);
  }

  @Test
  void threeProcessesRunTheAuctionEachKnowingOnlyItsBid() throws Exception {
    makeKeys(3);
    List<String> bids = List.of("310", "120", "475");
    for (int bidder = 0; bidder < bids.size(); bidder++) {
      List<String> command =
          Cli.asProcess(
              arguments(jar, bidder, "bids=@-", "--input", "reserve=100", "--timeout", "300")
                  .toArray());
      Process process = new ProcessBuilder(command).start();
      processes.add(process);
      try (OutputStream in = process.getOutputStream()) {
        in.write(bids.get(bidder).getBytes(UTF_8));
      }
    }
    List<String> printed = new ArrayList<>();
    for (Process process : processes) {
      printed.add(new String(process.getInputStream().readAllBytes(), UTF_8).strip());
      assertThat(process.errorReader().lines())
          .containsExactly(
              "note: bids: read 1 row of column 1 from standard input, with no header and no delimiter.",
              "note: reserve: read 1 value from the command line.");
      assertThat(process.waitFor()).as(printed.toString()).isZero();
    }
    assertThat(printed)
        .containsExactly("{\"winner\":2}", "{\"winner\":2,\"price\":475}", "{\"winner\":2}");
  }

  @Test
  void eachPartyWritesAsCsvWhatItReceives() throws Exception {
    makeKeys(2);
    Path first = folder.resolve("first.csv");
    Path second = folder.resolve("second.csv");

    Future<Cli> other = start(jar, 0, "--input", "reserve=1", "--out", first.toString());
    Cli last = start(jar, 1, "--input", "reserve=1", "--out", second.toString()).get();

    assertThat(List.of(other.get().status(), last.status())).as(last.err()).containsOnly(0);
    assertThat(first).hasContent("winner\n0\n");
    assertThat(second).hasContent("winner,price\n0,5\n");
  }

  @Test
  void membersBringFilesOfTheirOwnLengthsAndGetListsOfSecretSize() throws Exception {
    makeKeys(2);
    Path large =
        Jars.build(
            folder.resolve("other"),
            "Large",
            """
            import java.math.BigDecimal;
            import java.util.*;
            public class Large {
              record Bid(@MaxLength(4) String lot, @Decimal(precision = 6, scale = 2) BigDecimal price) {}
              @EntryPoint @Reveal(each = "bidder")
              static List<List<Bid>> of(@Sec(each = "bidder") @Length(2) List<List<Bid>> bids) {
                BigDecimal limit = bids.get(1).get(0).price();
                return bids.stream().map(own -> own.stream().filter(bid -> bid.price().compareTo(limit) >= 0).toList()).toList();
              }
            }
            """);
    Path three =
        Files.writeString(folder.resolve("three.csv"), "lot;price\n007;1.200\nb;2,5\n=c;9\n");
    Path out = folder.resolve("out.csv");

    Future<Cli> other =
        threads.submit(
            () ->
                Cli.call(arguments(large, 0, "bids=@" + three, "--out", out.toString()).toArray()));
    Cli last = Cli.call(arguments(large, 1, "bids=[{\"lot\":\"d\",\"price\":5}]").toArray());

    assertThat(last.out().strip()).as(last.err()).isEqualTo("[{\"lot\":\"d\",\"price\":5.00}]");
    assertThat(other.get().status()).isZero();
    assertThat(out).hasContent("\uFEFFlot,price\n\"\u200B007\",1200.00\n\"\u200B=c\",9.00\n");
  }

  @Test
  void ofASharedMapAPartyGivesItsOwnComponents() throws Exception {
    makeKeys(2);
    Path gaps =
        Jars.build(
            folder.resolve("other"),
            "Gaps",
            """
            public class Gaps {
              record Prices(@Sec("bidder0") int ask, @Sec("bidder1") int bid) {}
              @EntryPoint @Reveal static int of(java.util.Map<Integer, Prices> bids) {
                return bids.get(7).ask() - bids.get(7).bid();
              }
            }
            """);
    Path asks = Files.writeString(folder.resolve("asks.csv"), "key,ask\n3,1\n7,50\n");

    Future<Cli> other =
        threads.submit(() -> Cli.call(arguments(gaps, 0, "bids=@" + asks).toArray()));
    Cli last = Cli.call(arguments(gaps, 1, "bids={\"3\":{\"bid\":2},\"7\":{\"bid\":8}}").toArray());

    assertThat(List.of(last.out().strip(), other.get().out().strip()))
        .as(last.err())
        .containsOnly("42");
  }

  @Test
  void ofAnEachArrayAPartyWritesItsOwnElement() throws Exception {
    makeKeys(2);
    Path rebates =
        Jars.build(
            folder.resolve("other"),
            "Rebates",
            """
            public class Rebates {
              @EntryPoint @Reveal(each = "bidder")
              static int[][] of(@Sec(each = "bidder") @Length(2) int[] bids) {
                return new int[][] {{bids[1]}, {bids[0] + 1, 30}};
              }
            }
            """);
    Path out = folder.resolve("own.csv");

    Future<Cli> other = start(rebates, 0);
    Cli own = start(rebates, 1, "--out", out.toString()).get();

    assertThat(other.get().out().strip()).as(own.err()).isEqualTo("[5]");
    assertThat(out).hasContent("value\n6\n30\n");
  }

  @Test
  void aMissingPeerIsNamed() throws Exception {
    makeKeys(2);
    assertRefused(start(jar, 0, "--input", "reserve=1", "--timeout", "1"), "bidder1");
  }

  @Test
  void otherPublicInputsStopTheRun() throws Exception {
    makeKeys(2);
    Future<Cli> first = start(jar, 0, "--input", "reserve=1");
    assertRefused(
        start(jar, 1, "--input", "reserve=2"),
        "bidder0 has other public inputs. No secret was sent.");
    assertRefused(first, "bidder1 has other public inputs");
  }

  @Test
  void anotherProgramStopsTheRun() throws Exception {
    makeKeys(2);
    Path greedy =
        Jars.build(
            folder.resolve("other"),
            "Auction",
            AUCTION.replace("winner, price", "winner, bids[0]"));
    Future<Cli> honest = start(jar, 0, "--input", "reserve=1");
    assertRefused(start(greedy, 1, "--input", "reserve=1"), "another program");
    assertRefused(honest, "bidder1 has another program");
  }

  @Test
  void aStrangerIsRefusedAndTheRealPeerStillWelcome() throws Exception {
    makeKeys(2);
    Future<Cli> waiting = start(jar, 0, "--input", "reserve=1");
    Identity stranger = Identity.generate("bidder1");
    Peer known = Peers.read(peers()).named("bidder0").orElseThrow();
    Peers forged = new Peers(List.of(known, stranger.peerAt(address(1))));
    assertThatThrownBy(
            () ->
                Session.builder(forged).identity(stranger).timeout(Duration.ofSeconds(1)).connect())
        .isInstanceOf(PeerUnavailableException.class);

    assertThat(start(jar, 1, "--input", "reserve=1").get().out())
        .startsWith("{\"winner\":0,\"price\":5}");
    assertThat(waiting.get().out()).startsWith("{\"winner\":0}");
  }

  @Test
  void aBadInputIsFoundBeforeAnyPeerIsAwaited() throws Exception {
    makeKeys(2);
    assertRefused(start(jar, 0, "--input", "reserve=1.5"), "reserve: it is not a whole number");
  }

  @Test
  void keysNeverReplacesAKeyOrAnothersEntry() throws IOException {
    makeKeys(2);
    String key = Files.readString(key(0));
    assertThat(keys(0, key(0), "example.org:1").out()).contains("example.org:1");
    assertThat(key(0)).hasContent(key);
    assertThat(keys(0, key(1), address(0)).err()).contains("is the key of bidder1");
    assertThat(keys(0, key(2), address(0)).err()).contains("has another key for bidder0");
    assertThat(key(2)).doesNotExist();
    assertThat(Peers.read(peers()).all())
        .extracting(Peer::address)
        .containsExactly("example.org:1", address(1));
  }

  private static void assertRefused(Future<Cli> party, String complaint) throws Exception {
    assertThat(party.get().err()).contains(complaint);
    assertThat(party.get().status()).isEqualTo(ExitStatus.BAD_CALL);
    assertThat(party.get().out()).isEmpty();
  }

  private Future<Cli> start(Path program, int bidder, String... more) {
    return threads.submit(() -> Cli.call(arguments(program, bidder, "bids=5", more).toArray()));
  }

  private List<String> arguments(Path program, int bidder, String bid, String... more) {
    return Stream.concat(
            Stream.of(
                "party",
                program,
                "--as",
                "bidder" + bidder,
                "--key",
                key(bidder),
                "--peers",
                peers(),
                "--input",
                bid),
            Stream.of(more))
        .map(Object::toString)
        .toList();
  }

  private void makeKeys(int bidders) throws IOException {
    ports = Workspace.freePorts(bidders);
    for (int bidder = 0; bidder < bidders; bidder++) {
      assertThat(keys(bidder, key(bidder), address(bidder)).status()).isZero();
    }
  }

  private Cli keys(int bidder, Path key, String address) {
    return Cli.call(
        "keys", "--as", "bidder" + bidder, "--address", address, "--key", key, "--peers", peers());
  }

  private String address(int bidder) {
    return "127.0.0.1:" + ports.get(bidder);
  }

  private Path key(int bidder) {
    return folder.resolve(bidder + ".key");
  }

  private Path peers() {
    return folder.resolve("peers.json");
  }
}
