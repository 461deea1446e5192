package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.Compiler;
import org.haccle4j.internal.plan.check.ClearRun;
import org.haccle4j.internal.plan.cost.PlanCounts;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Joins and groups as people write them: which scale, which get a warning, which are refused. */
final class TableWordingsTest {
  private static final int MANY = 100_000;

  /** Too many values for an unrolled attempt, and few enough for the simulator. */
  private static final int SOME = 2_100;

  private static final Limits BRIEF = new Limits(2_000_000, 4_000, Limits.Loops.AUTO);
  private static final String COUNTS =
      "Map<Integer, Integer> m = new HashMap<>(); for (Row r : left) m.merge(r.id(), r.cents(), Integer::sum);";

  @TestFactory
  Stream<DynamicTest> eachWordingScalesAndAgreesWithTheJvm() {
    List<String[]> wordings =
        Arrays.stream(Grammar.resource("table-wordings.txt").split("\n\n", -1))
            .skip(1)
            .map(text -> text.split("\n", 2))
            .toList();
    List<TableJob> jobs = TableJob.of(wordings.stream().map(wording -> wording[1]).toList());
    return IntStream.range(0, jobs.size())
        .mapToObj(i -> DynamicTest.dynamicTest(wordings.get(i)[0], () -> check(jobs.get(i))));
  }

  static void check(TableJob job) throws ReflectiveOperationException {
    Staging.Done large = done(job, MANY);
    assertThat(large.warnings()).isEmpty();
    Options allHidden = new Options(Options.Goal.SIZE, Set.of("local-work"));
    Compilation compiled =
        new Compiler(job.program(), job.boundary(), BRIEF).optimize(large, allHidden);
    Deployment rep3 =
        Deployment.of(Engines.schemes(Embedded.REP3).get(0), Spec.DEFAULT, compiled.signature());
    Plan plan = Embedded.placed(compiled, rep3).plan();
    PlanCounts counts = PlanCounts.of(plan);
    assertThat(counts.ands() / MANY).as("ANDs a row").isLessThan(15_000);
    assertThat(counts.andLayers()).as("AND layers").isLessThan(30_000);
    assertThat(plan.steps().stream().filter(Step.Order.class::isInstance).count()).isLessThan(20);
    assertAgrees(job, SOME);
  }

  private static void assertAgrees(TableJob job, int rows) throws ReflectiveOperationException {
    Hir hir = done(job, rows).hir();
    for (int ids : List.of(1, 40, 3 * rows)) {
      long[] leaves = TableJob.draw(rows, ids, new SplittableRandom(ids));
      assertThat(Simulator.run(hir, leaves).outputs())
          .as("%d ids", ids)
          .isEqualTo(job.onJvm(leaves));
    }
  }

  private static Staging.Done done(TableJob job, int rows) {
    Staging staging = job.stage(rows, BRIEF);
    assertThat(staging).isInstanceOf(Staging.Done.class);
    return (Staging.Done) staging;
  }

  @Test
  void whatIsSlowIsExactAndGetsAWarning() throws ReflectiveOperationException {
    List<TableJob> jobs =
        TableJob.of(
            List.of(
                """
                Map<Integer, Double> m = new HashMap<>();
                for (Row r : left) m.merge(r.id(), r.cents() / 7.0, Double::sum);
                for (Row r : right) out[0] ^= Double.doubleToLongBits(m.getOrDefault(r.id(), 0.0));
                """,
                """
                Map<Integer, Integer> m = new HashMap<>();
                for (Row r : left) m.put(r.id(), m.getOrDefault(r.cents(), 1) + 1);
                for (Row r : right) out[0] += m.getOrDefault(r.id(), 0);
                """));

    assertThat(done(jobs.get(0), SOME).warnings())
        .singleElement()
        .extracting(Finding::text)
        .asString()
        .contains("not associative");
    assertThat(done(jobs.get(1), SOME).warnings())
        .singleElement()
        .extracting(Finding::text)
        .asString()
        .contains("square of the rows");
    for (TableJob job : jobs) {
      assertAgrees(job, SOME);
    }
  }

  /** Each choice names the one before it twice, so a search that forgets would never end. */
  @Test
  void aLongChainOfChoicesIsPlanned() throws ReflectiveOperationException {
    String choice = "best = r.id() == 1 ? Math.max(best, r.cents()) : Math.min(best, r.id());";
    String body = "int best = 0; for (Row r : left) { %s } out[0] = best;";
    TableJob job = TableJob.of(List.of(body.formatted(choice.repeat(50)))).get(0);
    Limits rolled = new Limits(BRIEF.maxSteps(), BRIEF.maxDepth(), Limits.Loops.ROLLED);
    Plan plan =
        new Compiler(job.program(), job.boundary(), rolled)
            .optimize((Staging.Done) job.stage(40, rolled), Options.DEFAULT)
            .plan();
    long[] leaves = TableJob.draw(40, 8, new SplittableRandom(1));
    assertThat(ClearRun.of(plan, leaves).outputs()).isEqualTo(job.onJvm(leaves));
  }

  @Test
  void whatCannotBeALogIsRefusedWithItsCause() {
    Map<String, String> causes =
        Map.of(
            "Set<List<Integer>> s = new HashSet<>(); for (Row r : left) s.add(Arrays.asList(r.id(), 1)); out[0] = s.size();",
            "needs keys that are",
            "out[0] = left.stream().collect(groupingBy(Row::id, groupingBy(Row::job, counting()))).size();",
            "a record as its key");
    List<String> bodies = List.copyOf(causes.keySet());
    List<TableJob> jobs = TableJob.of(bodies);
    for (int i = 0; i < jobs.size(); i++) {
      assertThat(refusal(jobs.get(i), MANY)).contains(causes.get(bodies.get(i)));
    }
  }

  @Test
  void aWalkOverAHashMapIsRefusedWhereTheOrderCanShow() {
    List<String> walks =
        List.of(
            "for (int v : m.values()) out[0] = 31 * out[0] + v;",
            "for (int v : m.values()) out[0] = v;",
            "m.forEach((k, v) -> out[k & 3] = v);",
            "m.forEach((k, v) -> out[v] = k);",
            "m.forEach((k, v) -> out[k] = out[0] + v);",
            "for (int v : m.values()) if (v > 3) { out[0] = v; break; }",
            "for (int v : m.values()) { out[0] += v; out[1] += out[0]; }",
            "for (int v : m.values()) { out[0] += v; if (v == 7) break; }",
            "for (int v : m.values()) { out[0] += v; out[0] = Math.max(out[0], 5); }",
            "for (int v : m.values()) out[0] = Math.addExact(out[0], v);",
            "int n = 0; for (int v : m.values()) out[0] += v * n++;",
            "int n = 0; for (int v : m.values()) if (n++ < right.get(0).id()) out[0] += v;",
            "double d = 0; for (int v : m.values()) d += 1.0 / v; out[0] = (long) (d * 1e18);",
            "out[0] = m.values().stream().limit(2).mapToInt(v -> v).sum();",
            "out[0] = m.values().stream().findFirst().orElse(0);",
            "out[0] = m.keySet().iterator().next();",
            "out[0] = new ArrayList<>(m.values()).get(0);",
            "var c = new ArrayList<>(m.keySet()); c.sort(Comparator.comparing(k -> k & 1)); out[0] = c.get(0);",
            "out[0] = Collections.max(m.entrySet(), Map.Entry.comparingByValue()).getKey();",
            "out[0] = m.values().stream().anyMatch(v -> 9 / v > 1) ? 1 : 0;",
            "boolean any = false; for (int v : m.values()) { for (Row r : right) out[0] = any ? Math.max(out[0], v ^ r.id()) : v ^ r.id(); any = true; }",
            "for (int v : m.values()) { for (Row r : right) out[0] += v ^ r.id(); out[1] += out[0]; }",
            "for (int v : m.values()) for (Row r : right) { out[0] += v; out[1] ^= out[0]; }",
            "for (int v : m.values()) { for (Row r : right) out[0] = Math.max(out[0], v ^ r.id()); out[0]++; }",
            "boolean any = false; for (int v : m.values()) { out[0] = any ? out[0] + v : 2 * v; any = true; }",
            "Map<Integer, Integer> h = new HashMap<>(); m.forEach((k, v) -> h.put(v, k)); out[0] = h.getOrDefault(1, 0);",
            "Set<Integer> s = new LinkedHashSet<>(); for (int k : m.keySet()) s.add(k); for (int k : s) out[0] = k;");
    List<TableJob> jobs = TableJob.of(walks.stream().map(COUNTS::concat).toList());
    for (int i = 0; i < jobs.size(); i++) {
      assertThat(refusal(jobs.get(i), 4)).as(walks.get(i)).contains("Java leaves it open");
    }
  }

  @Test
  void aLargeHashMapMayBeCopiedAndSorted() throws ReflectiveOperationException {
    String copy = "List<Integer> c = new ArrayList<>(m.keySet()); ";
    List<TableJob> jobs =
        TableJob.of(
            List.of(
                COUNTS + copy + "Collections.sort(c); out[0] = c.get(0) + 3L * c.size();",
                COUNTS + copy + "c.sort(Comparator.comparing(k -> k & 1)); out[0] = c.get(0);"));
    assertAgrees(jobs.get(0), SOME);
    assertThat(refusal(jobs.get(1), SOME)).contains("Java leaves");
  }

  private static String refusal(TableJob job, int rows) {
    return job.stage(rows, BRIEF) instanceof Staging.Refused refused
        ? refused.error().text()
        : "compiles";
  }
}
