package org.haccle4j.internal.protocols.yao;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.crypto.BlockHash;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.testing.PlanSketch;
import org.junit.jupiter.api.Test;

/**
 * Parties who cut lanes, batches or keys differently send equally many bytes and get a wrong
 * result. The plan's hash does not cover those cuts, so only the wire's version keeps them apart.
 */
class TableLayoutTest {
  private static final Schedule ANDS =
      Schedule.byDepth(
          PlanSketch.kernel(
                  List.of(64, 64, 64),
                  (graph, in) ->
                      in.stream()
                          .filter(node -> !node.equals(in.get(0)))
                          .map(node -> graph.binary(Op.AND, in.get(0), node))
                          .toList())
              .bits());

  @Test
  void theSameBytesGiveTheSameLabelsAsLongAsTheWireHasOneVersion() {
    Replay garbler = new Replay();
    Parts parts = new Parts(garbler, new Progress(Progress.Listener.NONE, Long.MAX_VALUE));
    long digest = 0;
    long[] label = new long[2];
    for (int lanes : new int[] {1, 5, 31, 64, 100, 257, 512}) {
      parts.begin(ANDS, lanes);
      for (int lane = 0; lane < lanes; lane++) {
        long[] inputs = garbler.bytes.words(2 * ANDS.inputBits());
        parts
            .wiresOf(lane)
            .put(parts.placeOf(lane), Schedule.FIRST_INPUT, ANDS.inputBits(), inputs, 0);
      }
      parts.run(ANDS, lanes);
      for (int lane = 0; lane < lanes; lane++) {
        for (int slot : ANDS.outputs()) {
          parts.wiresOf(lane).get(parts.placeOf(lane), slot, label, 0);
          digest = 31 * (31 * digest + label[0]) + label[1];
        }
      }
    }
    assertThat(digest)
        .as("The tables' layout has changed. Raise Greeting.VERSION, and then this number.")
        .isEqualTo(457542596333489767L);
  }

  /** An evaluator whose garbler sends a fixed stream. */
  private static final class Replay implements Side {
    final Prg bytes = new Prg(new byte[Prg.SEED_BYTES]);

    @Override
    public long offsetLow() {
      return 0;
    }

    @Override
    public long offsetHigh() {
      return 0;
    }

    @Override
    public long[] nextTransfers() {
      throw new UnsupportedOperationException();
    }

    @Override
    public void commonBlocks(byte[] blocks, int length) {
      bytes.fill(blocks, 0, length);
    }

    @Override
    public HalfGates newHalfGates(byte[] seed) {
      return new Evaluator.Evaluating(new BlockHash(seed, 2 * HalfGates.BATCH, null));
    }

    @Override
    public boolean readsTables() {
      return true;
    }

    @Override
    public void carry(long[] tables, int length) {
      System.arraycopy(bytes.words(length), 0, tables, 0, length);
    }
  }
}
