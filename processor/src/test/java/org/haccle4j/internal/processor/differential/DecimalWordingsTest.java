package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.hir.bits.BitLowering;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Loops over decimals that must roll and run in few rounds, and one that must not roll. */
final class DecimalWordingsTest {
  private static final Limits BRIEF = new Limits(500_000, 4_000, Limits.Loops.AUTO);

  @TestFactory
  Stream<DynamicTest> eachWordingScalesAndAgreesWithTheJvm() {
    List<String[]> wordings =
        Arrays.stream(Grammar.resource("decimal-wordings.txt").split("\n\n", -1))
            .skip(1)
            .map(text -> text.split("\n", 2))
            .toList();
    List<TableJob> jobs = TableJob.of(wordings.stream().map(each -> expanded(each[1])).toList());
    return IntStream.range(0, jobs.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    wordings.get(i)[0], () -> TableWordingsTest.check(jobs.get(i))));
  }

  /** The values reach the ends of their ranges, so that a sum which wraps round would show. */
  private static String expanded(String body) {
    return body.replace("PRICE(r)", "BigDecimal.valueOf(r.cents() * 4L - 99, 2)")
        .replace(
            "FULL(r)", "BigDecimal.valueOf(Long.MAX_VALUE ^ (long) r.cents() << 32 ^ r.id(), 2)")
        .replace(
            "WIDE(r)",
            "new BigDecimal(BigInteger.valueOf(r.cents() ^ Integer.MAX_VALUE).shiftLeft(64).add(BigInteger.valueOf(r.id())), 3)");
  }

  @Test
  void aProductThatGrowsIsRefusedAndNeverWraps() {
    String body =
        "BigInteger p = BigInteger.ONE;"
            + " for (Row r : left) p = p.multiply(BigInteger.valueOf(r.id())); out[0] = p.signum();";
    assertThat(TableJob.of(List.of(body)).get(0).stage(100_000, BRIEF))
        .isInstanceOf(Staging.Refused.class);
  }

  /**
   * Each has a value that more than one round multiplies, so the bounds of one round are too low.
   */
  @Test
  void whatFeedsBackIntoAnArrayKeepsItsDigits() throws ReflectiveOperationException {
    String job =
        """
        BigDecimal[] a = new BigDecimal[left.size() + 1];
        for (int i = 0; i < a.length; i++) a[i] = BigDecimal.valueOf(left.get(0).cents() & 255 | 128);
        %s
        for (BigDecimal x : a) out[0] += x.hashCode();
        """;
    String each =
        "for (int i = 0; i < left.size(); i++) { BigDecimal d = a[i].multiply(BigDecimal.TEN); %s }";
    List<String> loops =
        List.of(
            "for (int year = 0; year < 20; year++) " + each.formatted("a[i] = d;"),
            each.formatted("a[i + 1] = d;"),
            each.formatted("a[i] = d; a[i + 1] = d;"),
            each.formatted("a[i] = d; a[i] = a[i].multiply(BigDecimal.TEN);"),
            each.formatted("for (int j = 0; j < 2; j++) a[i + j] = d;"));
    Limits rolled = new Limits(BRIEF.maxSteps(), BRIEF.maxDepth(), Limits.Loops.ROLLED);
    long[] leaves = TableJob.draw(40, 8, new SplittableRandom(1));
    for (TableJob one : TableJob.of(loops.stream().map(job::formatted).toList())) {
      Staging.Done done = (Staging.Done) one.stage(40, rolled);
      assertThat(Simulator.run(done.hir(), leaves).outputs()).isEqualTo(one.onJvm(leaves));
    }
  }

  @Test
  void anExtremeOfAHashMapIsRefusedWhereTheOrderCanShow() {
    String job =
        """
        Map<Integer, BigDecimal> m = new HashMap<>();
        for (Row r : left) m.put(r.id(), %s);
        BigDecimal best = BigDecimal.ZERO;
        for (var e : m.entrySet()) { BigDecimal v = e.getValue(); %s }
        out[0] = best.hashCode();
        """;
    List<String> bodies =
        List.of(
            // 2.0 and 2.00 tie, and the first to come stays.
            job.formatted("PRICE(r).setScale(2 + r.job().ordinal())", "best = best.max(v);"),
            job.formatted(
                "FULL(r)", "if (v.compareTo(best) > 0) { best = v; out[1] = e.getKey(); }"),
            job.formatted("FULL(r)", "if (v.compareTo(best) > 0) { best = v; out[1]++; }"),
            job.formatted("FULL(r)", "if (v.compareTo(best) > 0) best = v; else out[1] = 1;"),
            job.formatted("FULL(r)", "if (v.compareTo(best) != 0) best = v;"),
            job.formatted("FULL(r)", "best = e.getKey() > 0 ? best.max(v) : best.min(v);"),
            job.formatted("PRICE(r)", "if (v.compareTo(best) > 0) best = v.negate();"));
    List<TableJob> jobs = TableJob.of(bodies.stream().map(DecimalWordingsTest::expanded).toList());
    for (int i = 0; i < jobs.size(); i++) {
      assertThat(jobs.get(i).stage(4, BRIEF))
          .as(bodies.get(i))
          .isInstanceOfSatisfying(
              Staging.Refused.class,
              refused -> assertThat(refused.error().text()).contains("Java leaves it open"));
    }
  }

  @Test
  void aProductCostsAboutAnAndForEachPairOfBits() {
    String wide =
        "BigInteger.valueOf(%1$s.get(0).id()).shiftLeft(32).or(BigInteger.valueOf(%1$s.get(0).cents() & 0xffffffffL))";
    String body =
        "BigInteger p = %s.multiply(%s); out[0] = p.longValue(); out[1] = p.shiftRight(64).longValue();"
            .formatted(wide.formatted("left"), wide.formatted("right"));
    Staging.Done done = (Staging.Done) TableJob.of(List.of(body)).get(0).stage(1, BRIEF);
    Circuit circuit = Optimizer.optimize((Circuit) done.hir(), Options.DEFAULT);
    assertThat(BitLowering.lower(circuit, Options.DEFAULT).andGates()).isBetween(64 * 48, 64 * 70);
  }
}
