package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.Compiler;
import org.haccle4j.internal.plan.cost.PlanCounts;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.program.Plan;
import org.junit.jupiter.api.Test;

/** Dates and UUIDs as keys cost what numbers do, and an EnumMap needs no sort. */
final class DateTablesTest {
  private static final int SOME = 2_100;
  private static final Limits BRIEF = new Limits(2_000_000, 4_000, Limits.Loops.AUTO);
  private static final String DATE = "java.time.LocalDate.ofEpochDay(r.id())";
  private static final String TOTALS = "Map<Job, Long> m = new EnumMap<>(Job.class);";
  private static final String WALK = "m.forEach((job, total) -> out[job.ordinal()] = total + 1);";

  @Test
  void joinsGroupsAndSortsTakeAboutASort() throws ReflectiveOperationException {
    List<String> bodies =
        List.of(
            """
            Map<UUID, Integer> m = new HashMap<>();
            for (Row r : left) m.put(new UUID(r.id() * 0x123456789L, ~r.id()), r.cents());
            for (Row r : right) out[0] += m.getOrDefault(new UUID(r.id() * 0x123456789L, ~r.id()), 0);
            """,
            """
            var m = left.stream().collect(groupingBy(r -> java.time.YearMonth.from(%s), TreeMap::new, summingLong(Row::cents)));
            out[0] = m.firstEntry().getValue();
            m.forEach((month, total) -> out[1] += total * month.getMonthValue());
            """
                .formatted(DATE),
            """
            var days = left.stream().map(r -> %s).sorted(Comparator.reverseOrder()).toList();
            out[0] = days.get(days.size() / 2).getDayOfYear();
            """
                .formatted(DATE));
    for (TableJob job : TableJob.of(bodies)) {
      PlanCounts counts = PlanCounts.of(planOf(job, 100_000));
      assertThat(counts.ands() / 100_000).as("ANDs a row").isLessThan(2_000);
      assertThat(counts.andLayers()).as("AND layers").isLessThan(3_000);
      assertAgrees(job);
    }
  }

  @Test
  void anEnumMapOfAMillionRowsIsAFewReductions() throws ReflectiveOperationException {
    List<String> bodies =
        List.of(
            TOTALS + "for (Row r : left) m.merge(r.job(), (long) r.cents(), Long::sum);" + WALK,
            TOTALS + "for (Row r : left) if (r.id() > 0) m.put(r.job(), (long) r.id());" + WALK,
            "var m = left.stream().collect(groupingBy(Row::job, () -> new EnumMap<>(Job.class), counting()));"
                + WALK,
            "var m = left.stream().collect(toMap(Row::job, Row::cents, Math::min, () -> new EnumMap<>(Job.class)));"
                + WALK,
            """
            Map<Job, Stats> m = new EnumMap<>(Job.class);
            for (Row r : left) m.computeIfAbsent(r.job(), job -> new Stats()).add(r.cents());
            m.forEach((job, s) -> out[job.ordinal()] = s.sum + s.count * s.most);
            """,
            """
            Set<Job> seen = EnumSet.noneOf(Job.class);
            BitSet ids = new BitSet(), all = new BitSet(0);
            for (Row r : right) all.set(r.id() & 31);
            for (Row r : left) if (r.cents() == 7) { seen.add(r.job()); ids.set(r.id() & 7); }
            out[0] = seen.size() + 8 * ids.cardinality() + 100 * all.length();
            """);
    for (TableJob job : TableJob.of(bodies)) {
      PlanCounts counts = PlanCounts.of(planOf(job, 1_000_000));
      assertThat(counts.ands() / 1_000_000).as("ANDs a row").isLessThan(1_000);
      assertThat(counts.andLayers()).as("AND layers").isLessThan(3_000);
      LoopCircuit circuit = (LoopCircuit) done(job, SOME).hir();
      assertThat(circuit.body().statements())
          .as("an order of more rows than there are constants")
          .noneMatch(
              s ->
                  s instanceof Statement.Order order
                      && circuit.columns().get(order.keys().get(0)).length() > 4);
      assertAgrees(job);
    }
  }

  @Test
  void theLatestTimeOfAMillionRowsIsAReduction() throws ReflectiveOperationException {
    String body =
        "out[0] = left.stream().map(r -> java.time.%s).max(Comparator.naturalOrder()).get().hashCode();";
    List<String> bodies =
        List.of(
            body.formatted("Instant.ofEpochSecond(r.id(), r.cents() & 1023)"),
            body.formatted("Duration.ofSeconds(r.id(), r.cents() & 1023)"));
    for (TableJob job : TableJob.of(bodies)) {
      assertThat(PlanCounts.of(planOf(job, 1_000_000)).andLayers()).isLessThan(10_000);
      assertAgrees(job);
    }
  }

  /** Constants would fold in this loop if it were unrolled, but each row would visit all keys. */
  @Test
  void aLoopThatFillsAMapRollsAtAFewHundredRowsToo() {
    String body =
        """
        Map<java.time.LocalDate, Long> m = new TreeMap<>();
        for (int i = 0; i < left.size(); i++) {
          Row r = left.get(i);
          m.merge(%s, i %% 3 == 0 ? 1L : r.cents(), Long::sum);
        }
        out[0] = m.getOrDefault(java.time.LocalDate.ofEpochDay(1), 0L);
        """;
    TableJob job = TableJob.of(List.of(body.formatted(DATE))).get(0);
    assertThat(done(job, 400).loops()).anyMatch(loop -> loop.trips() > 390);
  }

  /** On rep3, with no row worked on in the clear. */
  private static Plan planOf(TableJob job, int rows) {
    Options allHidden = new Options(Options.Goal.SIZE, Set.of("local-work"));
    Compilation compiled =
        new Compiler(job.program(), job.boundary(), BRIEF).optimize(done(job, rows), allHidden);
    Deployment rep3 =
        Deployment.of(Engines.schemes(Embedded.REP3).get(0), Spec.DEFAULT, compiled.signature());
    return Embedded.placed(compiled, rep3).plan();
  }

  private static void assertAgrees(TableJob job) throws ReflectiveOperationException {
    Hir hir = done(job, SOME).hir();
    for (int ids : List.of(1, 3 * SOME)) {
      long[] leaves = TableJob.draw(SOME, ids, new SplittableRandom(ids));
      assertThat(Simulator.run(hir, leaves).outputs()).isEqualTo(job.onJvm(leaves));
    }
  }

  private static Staging.Done done(TableJob job, int rows) {
    Staging staging = job.stage(rows, BRIEF);
    assertThat(staging).isInstanceOf(Staging.Done.class);
    assertThat(((Staging.Done) staging).warnings()).isEmpty();
    return (Staging.Done) staging;
  }
}
