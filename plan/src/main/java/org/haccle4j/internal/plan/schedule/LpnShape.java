package org.haccle4j.internal.plan.schedule;

/**
 * The size of one round of silent transfers: an instance of learning parity with regular noise.
 *
 * @param trees t, each with one noisy leaf. More of them lower the security.
 * @param secretBits the logarithm of k, the length of the secret
 * @param depth the logarithm of a tree's leaves
 */
public record LpnShape(int trees, int secretBits, int depth) {
  /** {@code ferret_b10} in docs/lpn-security.md of emp-ot 0cfe228, which rates it at 141 bits. */
  public static final LpnShape B10 = new LpnShape(2800, 17, 10);

  private static final int BLOCK_BYTES = 16;

  public int leaves() {
    return 1 << depth;
  }

  public int secretLength() {
    return 1 << secretBits;
  }

  /** The transfers that a round uses up: the secret, and then one for each level of each tree. */
  public int baseTransfers() {
    return secretLength() + trees * depth;
  }

  /** The last trees of a round, whose transfers are the next round's base and go to nobody else. */
  public int keptTrees() {
    return (baseTransfers() + leaves() - 1) / leaves();
  }

  /** What is sent for a tree. */
  public int treeBytes() {
    return depth * BLOCK_BYTES;
  }

  /** The trees that it takes to give out so many transfers at once. */
  public long treesFor(long transfers) {
    return (transfers + leaves() - 1) / leaves();
  }

  /** The trees that have been sent when so many have been given out. */
  public long withKept(long given) {
    return given + Math.max(0, given - 1) / (trees - keptTrees()) * keptTrees();
  }

  /** Of this round's base and the next one's. */
  public long heldBytes() {
    return 2L * BLOCK_BYTES * keptTrees() * leaves();
  }
}
