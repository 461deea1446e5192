package org.haccle4j.internal.runtime.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.RoundException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RunObserver;
import org.haccle4j.runtime.Session;
import org.haccle4j.runtime.Traffic;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Nothing that others see changes with a hidden length, and no cheat with one brings about a fault.
 */
class HiddenLengthTest {
  private static final String PROGRAM =
      """
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import org.haccle4j.annotations.*;
      public class A {
        public record Out(@Reveal("ann") List<Integer> large, @Reveal("ann") Optional<String> note, @Reveal("bob") int least) {}
        @EntryPoint
        public static Out pick(
            @Sec("ann") @MaxLength(3) List<Integer> values, @Sec("ann") @MaxLength(2) Optional<String> note, @Sec("bob") int least) {
          return new Out(values.stream().filter(value -> value >= least).toList(), note, least);
        }
        @EntryPoint @Reveal("ann")
        public static int exposed(@Sec("ann") List<Integer> values, @Sec("bob") int least) {
          for (int value : values) least += value & least;
          return least;
        }
        public enum Level { LOW, MIDDLE, HIGH }
        public record Echo(String name, int isA, List<Level> levels, Optional<Level> level, LocalDate day, Instant time, BigDecimal amount) {}
        @EntryPoint @Reveal
        public static Echo echo(
            @Sec("ann") @Ascii @MaxLength(2) String name,
            @Sec("ann") @MaxLength(1) List<Level> levels,
            @Sec("ann") Optional<Level> level,
            @Sec("ann") LocalDate day,
            @Sec("ann") Instant time,
            @Sec("ann") @Decimal(precision = 3, scale = 1) BigDecimal amount) {
          return new Echo(name, name.equals("a") ? 1 : 0, levels, level, day, time, amount);
        }
      }
      """;
  private static final int LEAST = 5;

  /** Ann's arguments to {@code pick}, from empty to full. */
  private record Case(List<Integer> values, Optional<String> note) {
    String received() {
      return "large=" + values.stream().filter(value -> value >= LEAST).toList() + ", note=" + note;
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case(List.of(), Optional.empty()),
          new Case(List.of(7), Optional.of("")),
          new Case(List.of(1, 2), Optional.of("a")),
          new Case(List.of(7, 8, 9), Optional.of("ab")));

  @TempDir Path folder;
  private static Compiled direct;
  private static Compiled served;

  private static final class Meter implements RunObserver {
    final Map<String, Traffic> traffic = new ConcurrentHashMap<>();

    @Override
    public void finished(String party, Traffic its) {
      traffic.put(party, its);
    }
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    Path spec = Files.writeString(folder.resolve("spec.yaml"), "version: 1\nservers: 2\n");
    direct = Compiled.of(PROGRAM).assertSucceeds();
    served =
        Compiled.with(List.of("-Ahaccle.backends=jvm", "-Ahaccle.spec=" + spec), PROGRAM)
            .assertSucceeds();
  }

  private static Map<String, Traffic> traffic(String engine, String method, Object... arguments) {
    Meter meter = new Meter();
    assertThat(direct.entry(method).run(Engine.named(engine).observedBy(meter), arguments))
        .isEqualTo(direct.entry(method).jvm(arguments));
    assertThat(meter.traffic).containsKeys("ann", "bob");
    return meter.traffic;
  }

  @ParameterizedTest
  @ValueSource(strings = {"yao", "gmw", "rep3"})
  void eachPartySendsAsMuchAtEveryLength(String engine) {
    assertThat(
            CASES.stream()
                .map(each -> traffic(engine, "A.pick", each.values(), each.note(), LEAST))
                .distinct())
        .hasSize(1);
    // The meter does see a length that is public.
    assertThat(traffic(engine, "A.exposed", List.of(1), LEAST))
        .isNotEqualTo(traffic(engine, "A.exposed", List.of(1, 2, 3), LEAST));
  }

  @Test
  void inASessionTheOtherPartySeesTheSame() throws Exception {
    Set<Object> seenByBob = new HashSet<>();
    for (Case each : CASES) {
      Meter meter = new Meter();
      try (Town town = new Town(direct.load("AMpc"), folder, List.of("ann", "bob"))) {
        List<Object> results =
            town.onEach(
                name -> {
                  try (Session session = town.sessionOf(name).observer(meter).connect()) {
                    return name.equals("ann")
                        ? town.call("pickAsAnn", session, each.values(), each.note())
                        : town.call("pickAsBob", session, LEAST);
                  }
                });
        assertThat(results.get(0)).hasToString("PickOutForAnn[" + each.received() + "]");
        assertThat(meter.traffic).containsOnlyKeys("ann", "bob");
        seenByBob.add(List.of(results.get(1), meter.traffic));
      }
    }
    assertThat(seenByBob).hasSize(1);
  }

  private Town town() throws Exception {
    return new Town(
        served.load("AMpc"),
        Files.createTempDirectory(folder, "town"),
        Spec.numberedServers(2),
        "Ann",
        "ann",
        "Bob",
        "bob");
  }

  @Test
  void inARoundSizesAndHeadersAreTheSame() throws Exception {
    Set<Object> seen = new HashSet<>();
    for (Case each : CASES) {
      try (Town town = town()) {
        byte[] submission = town.call("sealPickAsAnn", town.as("Ann"), each.values(), each.note());
        RoundReport report =
            town.run(
                "servePick",
                List.of(submission, town.call("sealPickAsBob", town.as("Bob"), LEAST)));
        byte[] hers = report.results().get("Ann");
        byte[] his = report.results().get("Bob");
        assertThat(town.<Object>call("openPickAsAnn", town.as("Ann"), hers))
            .hasToString("PickOutForAnn[" + each.received() + "]");
        assertThat(SealedResult.parse(hers).header().part())
            .isEqualTo(new ReceivedPart(List.of(3, 2), List.of(0, 1)));
        assertThat(SealedResult.parse(his).header().part())
            .isEqualTo(new ReceivedPart(List.of(), List.of()));
        // The version follows the magic.
        assertThat(List.of(hers[7], his[7])).containsExactly((byte) 2, (byte) 1);
        Submission.Header header = Submission.parse(submission).header();
        assertThat(header.lengths()).isEmpty();
        seen.add(
            List.of(
                header.publicInputs(),
                submission.length,
                hers.length,
                his.length,
                town.call("openPickAsBob", town.as("Bob"), his)));
      }
    }
    assertThat(seen).hasSize(1);
  }

  @Test
  void aHeaderThatDoesNotFitItsSharesIsRefused() {
    var result = served.entry("A.pick").shipped().boundary().result();
    var ann = Viewpoint.of("ann");
    assertThat(new ReceivedPart(List.of(3, 2), List.of(0, 1)).shape(result, ann, 8).leaves())
        .isEqualTo(8);
    for (List<Integer> lengths :
        List.of(List.of(3), List.of(3, 3), List.of(3, 2, 0), List.of(Integer.MAX_VALUE, 2))) {
      assertThatThrownBy(() -> new ReceivedPart(lengths, List.of(0, 1)).shape(result, ann, 8))
          .isInstanceOf(RoundException.class);
    }
  }

  @Test
  void aCheatsLeavesAreClampedWithNoFault() throws Exception {
    long junk = -1L << 7;
    assertThat(cheat(3, 'a' | junk, 'b', 1, 2, 1, 1, (1L << 39) - 1, (1L << 55) - 1, -1, 1023))
        .isEqualTo(
            "Echo[name=ab, isA=0, levels=[HIGH], level=Optional[MIDDLE], day="
                + LocalDate.MAX
                + ", time="
                + Instant.MAX
                + ", amount=99.9]");
    assertThat(cheat(1, 'a', 'b', 0, 3, 0, 3, 1L << 39, 1L << 55, 0, -1024))
        .isEqualTo(
            "Echo[name=a, isA=1, levels=[], level=Optional.empty, day="
                + LocalDate.MIN
                + ", time="
                + Instant.MIN
                + ", amount=-99.9]");
  }

  /** The result of {@code echo} on a submission with just these leaves. */
  private String cheat(long... leaves) throws Exception {
    try (Town town = town()) {
      Submission honest =
          Submission.parse(
              town.call(
                  "sealEchoAsAnn",
                  town.as("Ann"),
                  "",
                  List.of(),
                  Optional.empty(),
                  LocalDate.EPOCH,
                  Instant.EPOCH,
                  new BigDecimal("0.0")));
      Boundary boundary = served.entry("A.echo").shipped().boundary();
      byte[] forged =
          Submission.seal(
              honest.header(),
              Objects.requireNonNull(honest.binding()),
              null,
              leaves,
              new Roster(town.peers, boundary, town.servers).servers(),
              Participant.of(town.as("Ann")).own().key());
      byte[] sealed = town.run("serveEcho", List.of(forged)).results().get("Ann");
      return town.call("openEchoAsAnn", town.as("Ann"), sealed).toString();
    }
  }
}
