package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.hir.bits.BitLowering;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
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
