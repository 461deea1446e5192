package org.haccle4j.internal.hir.pass;

import java.util.BitSet;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/** Writes out every round of some loops. */
public final class LoopUnrolling extends LoopRebuilder {
  private final BitSet counters;

  private LoopUnrolling(LoopCircuit circuit, BitSet counters) {
    super(circuit);
    this.counters = counters;
  }

  /** Gives the same circuit if there is no counter. */
  public static LoopCircuit run(LoopCircuit circuit, BitSet counters) {
    return counters.isEmpty() ? circuit : new LoopUnrolling(circuit, counters).run();
  }

  @Override
  void loop(Statement.Loop loop, Block made) {
    if (!counters.get(loop.counter())) {
      super.loop(loop, made);
      return;
    }
    for (int round = 0; round < loop.trips(); round++) {
      addRounds(loop, integer(round), 1, made);
    }
  }
}
