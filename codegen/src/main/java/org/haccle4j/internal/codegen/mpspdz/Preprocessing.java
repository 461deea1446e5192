package org.haccle4j.internal.codegen.mpspdz;

/**
 * How many triples the players make at once. Malicious players check them in buckets, which may be
 * the smaller the larger a batch is.
 */
record Preprocessing(long batch) {
  /** The least batches for buckets of 3 and of 4, from MP-SPDZ's {@code ShuffleSacrifice}. */
  private static final int FOR_THREE = 1 << 20;

  private static final int FOR_FOUR = 10_368;

  /** MP-SPDZ's own batch, which a small program would mostly waste. */
  private static final int USUAL = 1000;

  /** Replicated triples are small, and each batch takes several rounds. */
  private static final int LARGEST_REPLICATED = 100_000;

  /** Words are all else that one setting sizes: triples of the ring, and daBits. */
  static Preprocessing of(VirtualMachine machine, boolean rolled, long ands, long words) {
    // SPDZ2k counts single ANDs, and the others count them in cells.
    if (rolled && machine == VirtualMachine.SPDZ2K) {
      if (words == 0 && ands >= 2 * FOR_THREE) {
        return new Preprocessing(FOR_THREE);
      }
      if ((words == 0 || words >= FOR_FOUR) && ands >= FOR_FOUR) {
        return new Preprocessing(FOR_FOUR);
      }
    }
    int largest = rolled && machine.isReplicated() ? LARGEST_REPLICATED : USUAL;
    return new Preprocessing(Math.min(largest, Math.max(ands / Long.SIZE + 1, words)));
  }

  Preprocessing atLeast(long least) {
    return new Preprocessing(Math.max(batch, least));
  }

  long bucket() {
    return batch >= FOR_THREE ? 3 : batch >= FOR_FOUR ? 4 : 5;
  }
}
