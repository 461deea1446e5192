package org.haccle4j.internal.codegen.mpspdz.rolled;

import org.haccle4j.internal.plan.program.Index;

/** Arithmetic with no traffic on runs of secret words, one for each lane of a chunk. */
final class WordVectors {
  private final Assembly out;
  private final LaneChunk chunk;
  private final LaneMath math;

  WordVectors(LaneChunk chunk) {
    this.chunk = chunk;
    math = chunk.math;
    out = math.out;
  }

  int fresh() {
    return out.words.borrow((long) math.blocks * Assembly.BLOCK);
  }

  void clear(int target) {
    out.call(Routine.of("clear_words"), math.blocks, target);
  }

  /** Makes the target a multiple of these cells, which may be public. */
  void load(int target, Region region, Index index, Vec factor) {
    if (region.kind() == Region.Kind.NUMBERS) {
      terms(
          false,
          target,
          math.of(Assembly.ONE),
          math.mul(factor, math.pick(chunk.sources(region, index))));
    } else {
      terms(false, target, chunk.sources(region, index), factor);
    }
  }

  /** Adds multiples of the words at these addresses. */
  void add(int target, Vec places, Vec factor) {
    terms(true, target, places, factor);
  }

  void addNumbers(int target, Vec numbers) {
    add(target, math.of(Assembly.ONE), numbers);
  }

  void store(int source, Region region, Index index) {
    out.call(Routine.of("put"), math.blocks, chunk.targets(region, index).address(), source);
  }

  private void terms(boolean adds, int target, Vec places, Vec factor) {
    out.call(
        Routine.of("terms", adds ? 1 : 0),
        math.blocks,
        target,
        places.address(),
        places.stride(),
        factor.address(),
        factor.stride());
  }
}
