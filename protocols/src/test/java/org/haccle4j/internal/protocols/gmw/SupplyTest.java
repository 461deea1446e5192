package org.haccle4j.internal.protocols.gmw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Future;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.LpnShape;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.net.Link;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.PeerLost;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.protocols.testing.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SupplyTest {
  /** 102,400 ANDs, for which IKNP sends 3.4 MB, and silent transfers 2.6 MB with their start. */
  private static final int LARGE = 1600;

  @ParameterizedTest
  @CsvSource({"100, 40000, true", "40000, 100, true", "40000, 40000, false"})
  void aLargeRunIsSilentIfAnyMembersNetworkIsSlow(int first, int second, boolean silent) {
    Bench bench = new Bench(2, self -> new Gmw(new Spec.Network(1, self == 0 ? first : second)));
    assertThat(bytesForEachAnd(bench, LARGE)).isBetween(silent ? 25.0 : 32, silent ? 26.0 : 33);
  }

  @Test
  void aSmallRunKeepsIknpAndASessionStartsSilentTransfersOnce() {
    Bench bench = new Bench(2, self -> new Gmw());
    assertThat(bytesForEachAnd(bench, 1500)).isBetween(32.0, 33.0);
    assertThat(bytesForEachAnd(bench, LARGE)).isBetween(25.0, 26.0);
    assertThat(bytesForEachAnd(bench, 1500)).isBetween(32.0, 33.0);
    assertThat(bytesForEachAnd(bench, LARGE)).isLessThan(1);
    bench.play(Bench.ands(2, LARGE), Computation::prepare);
    assertThat(bytesForEachAnd(bench, LARGE)).isEqualTo(0.625);
  }

  /** Members in a circle would otherwise all block in their writes. */
  @Test
  void whatIsWrittenBeforeAnyReadFitsALinksWindow() {
    LpnShape shape = LpnShape.B10;
    long trees = shape.withKept(shape.treesFor(2L * Exchanges.TRIPLE_BATCH)) + shape.keptTrees();
    assertThat(trees * shape.treeBytes()).isLessThan(Link.WINDOW);
    assertThat(shape.baseTransfers() * Blocks.BYTES / Exchanges.SILENT_START_PARTS)
        .isLessThan(Link.WINDOW);
    assertThat(2 * Exchanges.STEP_BYTES).isLessThanOrEqualTo(Link.WINDOW);
  }

  /** It checks the result too. */
  private static double bytesForEachAnd(Bench bench, int words) {
    int players = bench.committees.size();
    long[] inputs = new Random(words).longs(2L * words).toArray();
    long[] expected = new long[words];
    Arrays.setAll(expected, word -> inputs[word] & inputs[words + word]);
    List<long[]> outputs =
        bench.play(Bench.ands(players, words), run -> run.amongOwners(inputs, List.of()).outputs());
    assertThat(Arrays.mismatch(outputs.get(0), expected)).isEqualTo(-1);
    long bytes = 0;
    for (int from = 0; from < players; from++) {
      for (int to = 0; to < players; to++) {
        bytes += from == to ? 0 : bench.links.sent(from, to).length;
      }
    }
    return bytes / (64.0 * words);
  }

  @Test
  void aWishThatIsNeitherKindIsRefused() {
    Bench bench = new Bench(2, self -> new Gmw());
    Mesh other = bench.links.meshes().get(1);
    other.link("p0").write(new byte[] {2});
    other.flush();
    assertThatThrownBy(bench.computation(Bench.ands(2, LARGE), 0)::prepare)
        .isInstanceOf(RunAborted.class)
        .hasMessageContaining("p1 broke the protocol");
  }

  /** Once as the sender, which only writes, and once as the receiver, which only reads. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aPartyThatIsCancelledAmidTheTreesStopsAndItsPeerMissesIt(int leaver) {
    Bench bench = new Bench(2, self -> new Gmw());
    bench.play(Bench.ands(2, LARGE), Computation::prepare);
    bench.links.forget();
    Plan plan = Bench.ands(2, 1 << 24);
    Future<Long> leaving = Parallel.start(bench.computation(plan, leaver)::prepare);
    Future<Long> staying = Parallel.start(bench.computation(plan, 1 - leaver)::prepare);
    while (bench.links.sent(0, 1).length + bench.links.sent(1, 0).length < 10_000
        && !leaving.isDone()) {
      Thread.onSpinWait();
    }
    bench.links.meshes().get(leaver).close();
    assertThatThrownBy(() -> Parallel.await(leaving)).hasMessageContaining("Cancelled");
    assertThatThrownBy(() -> Parallel.await(staying))
        .isInstanceOf(PeerLost.class)
        .hasMessageContaining("p" + leaver);
  }
}
