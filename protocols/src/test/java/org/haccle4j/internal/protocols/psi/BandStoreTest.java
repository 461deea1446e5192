package org.haccle4j.internal.protocols.psi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.junit.jupiter.api.Test;

class BandStoreTest {
  private static final JoinShape SHAPE = new JoinShape(300, 1, 100, 1);
  private static final int ENTRIES = JoinShape.CHOICES * SHAPE.held();

  @Test
  void givesBackWhatWasPut() {
    long[] items = new Random(0).longs(2L * SHAPE.held()).toArray();
    BandStore store = BandStore.empty(SHAPE);
    for (int entry = 0; entry < ENTRIES; entry++) {
      store.put(items, entry, value(entry));
    }
    store.solve(Prg.fresh());
    for (int entry = 0; entry < ENTRIES; entry++) {
      long[] read = new long[SHAPE.cellWords()];
      store.addValue(items, entry, read, 0);
      assertThat(read).isEqualTo(value(entry));
    }
  }

  @Test
  void endsTheRunWhenItIsOverfull() {
    long[] items = new Random(0).longs(2L * SHAPE.storeCells()).toArray();
    BandStore store = BandStore.empty(SHAPE);
    assertThatThrownBy(
            () -> {
              for (int entry = 0; entry <= SHAPE.storeCells(); entry++) {
                store.put(items, entry, value(entry));
              }
            })
        .isInstanceOf(RunAborted.class);
  }

  private static long[] value(int entry) {
    return new Random(entry).longs(SHAPE.cellWords()).toArray();
  }
}
