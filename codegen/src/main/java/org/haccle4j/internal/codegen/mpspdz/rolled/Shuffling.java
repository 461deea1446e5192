package org.haccle4j.internal.codegen.mpspdz.rolled;

/** How far a virtual machine's shuffle of ring words can be trusted, if it is used at all. */
public enum Shuffling {
  /** Its shuffle is a network of ring products, which saves too little over one on bits. */
  NONE,

  /**
   * MP-SPDZ's bounded random numbers have a bias at the bound 641, which puts one permutation 2^-31
   * from uniform. Two in a row are within 2^-61.
   */
  SEMI_HONEST,

  /**
   * The MACs are checked only after all three passes. So a player can add an error to a row before
   * the pass that it has no part in, and take it off a row after. If the run goes on, it has
   * guessed where the row went, which it does with probability at most 2 / rows. Whether it is
   * caught says nothing of the data until it has guessed right in all the shuffles but one.
   */
  CHECKED_AT_THE_END;

  /** Shorter columns are padded, since a guess among few rows is easy. */
  static final int LEAST_ROWS = 64;

  private static final int SECURITY_BITS = 40;
  private static final int ROUNDS_OF_CHECK = 30;

  /** Three passes for each shuffle, and a check of MACs before them and after. */
  int rounds(int shuffles) {
    return 3 * shuffles + (this == CHECKED_AT_THE_END ? 2 * ROUNDS_OF_CHECK : 0);
  }

  /**
   * MP-SPDZ checks as soon as it holds a batch of words, and one check must cover all the shuffles
   * in a row. An error in a MAC's top bit passes a check half the time, so with several checks a
   * player could follow it from the first shuffle to the last with one guess.
   */
  long leastBatch(int rows) {
    return this == CHECKED_AT_THE_END ? (inARow(rows) - 1L) * rows + 1 : 0;
  }

  /** How many independent shuffles make one permutation of so many rows. */
  int inARow(int rows) {
    double bitsOfGuess = StrictMath.log(rows / 2.0) / StrictMath.log(2);
    return switch (this) {
      case NONE -> throw new IllegalArgumentException("The plan was made for another target.");
      case SEMI_HONEST -> 2;
      case CHECKED_AT_THE_END -> 1 + (int) Math.ceil(SECURITY_BITS / bitsOfGuess);
    };
  }
}
