package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.List;
import java.util.Map;

/**
 * A plan as the interpreter takes it.
 *
 * @param routines a call names one by its place here
 * @param table the kernels' gates, and from {@code start} the calls
 * @param numbers the size of that memory, as are the next two
 * @param leastBatch with a smaller {@code -b}, the shuffles would not be secure
 * @param counts for a whole run, with the padding of vectors; for a sort, the mean
 */
@SuppressWarnings("ArrayRecordComponent")
public record Listing(
    List<Routine> routines,
    int[] table,
    int start,
    long numbers,
    long bits,
    long words,
    long leastBatch,
    List<Passage> supplies,
    List<Passage> deliveries,
    Map<String, Long> counts) {

  public static final String ANDS = "ands";
  public static final String LAYERS = "layers";
  public static final String DABITS = "dabits";
  public static final String EDABIT_BITS = "edabitBits";

  /** Products, or sums of them, that take traffic. */
  public static final String PRODUCTS = "products";

  /** Exchanges other than layers of ANDs. */
  public static final String STEPS = "steps";

  /** Bits that players put in, and bits that are opened; a word has 64. */
  public static final String PASSED_BITS = "passedBits";

  /** Words from and to clients. */
  public static final String CLIENT_WORDS = "clientWords";

  /** Words, for each shuffle that they go through. */
  public static final String SHUFFLED = "shuffledWords";

  /** Work with no traffic: calls, the gates that they run, and lanes of all else. */
  public static final String CALLS = "calls";

  public static final String GATES = "gateRuns";
  public static final String LANES = "laneRuns";

  /** Products inside matrix products, where they take no traffic. */
  public static final String MATRIX_TERMS = "matrixTerms";

  public static final List<String> COUNTS =
      List.of(
          ANDS,
          LAYERS,
          DABITS,
          EDABIT_BITS,
          PRODUCTS,
          STEPS,
          PASSED_BITS,
          CLIENT_WORDS,
          SHUFFLED,
          CALLS,
          GATES,
          LANES,
          MATRIX_TERMS);

  public long count(String what) {
    return counts.getOrDefault(what, 0L);
  }

  public boolean fitsMemory() {
    return Math.max(numbers, Math.max(bits, words)) <= Arena.MOST_CELLS;
  }
}
