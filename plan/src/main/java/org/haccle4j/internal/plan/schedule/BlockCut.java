package org.haccle4j.internal.plan.schedule;

import java.util.List;
import java.util.function.IntPredicate;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Step;

/**
 * The sizes by which the executor cuts a product of two columns into blocks.
 *
 * @param rows the lanes of the left factor alone; they are no more than the columns
 * @param columns the lanes of the right factor alone
 * @param batches the lanes of both
 * @param depth the terms of a lane
 */
public record BlockCut(
    Operand.Cell left, Operand.Cell right, long rows, long columns, long batches, long depth) {
  public static final int MOST_PAIRS = 1 << 16;
  public static final int MOST_ROWS = 256;
  public static final int MOST_COLUMNS = 1024;

  /** Each entry of the left matrix must serve so many products. */
  private static final int LEAST_COLUMNS = 2;

  public static BlockCut of(Step.Sum sum, Step.Monomial monomial) {
    Operand.Cell one = monomial.factors().get(0);
    Operand.Cell other = monomial.factors().get(1);
    Index a = one.index();
    Index b = other.index();
    long ofOne = count(sum.lanes(), counter -> a.uses(counter) && !b.uses(counter));
    long ofOther = count(sum.lanes(), counter -> b.uses(counter) && !a.uses(counter));
    long ofBoth = count(sum.lanes(), counter -> a.uses(counter) && b.uses(counter));
    long depth = count(sum.over(), counter -> a.uses(counter) || b.uses(counter));
    return ofOne > ofOther
        ? new BlockCut(other, one, ofOther, ofOne, ofBoth, depth)
        : new BlockCut(one, other, ofOne, ofOther, ofBoth, depth);
  }

  private static long count(List<Step.Span> spans, IntPredicate test) {
    return Step.Span.combinations(
        spans.stream().filter(span -> test.test(span.counter())).toList());
  }

  public long products() {
    return Math.multiplyExact(
        Math.multiplyExact(rows, columns), Math.multiplyExact(batches, depth));
  }

  /** Such products of one step are gathered until they reach {@link #MOST_PAIRS} together. */
  public boolean isSmall() {
    return products() < MOST_PAIRS;
  }

  /** The terms of a block of matrices that has so many rows and columns. */
  public static int mostDepth(int rows, int columns) {
    return Math.max(MOST_COLUMNS, MOST_PAIRS / (rows * columns));
  }

  /** Then both indices are linear. A block may cost a round, so many small matrices go as pairs. */
  public boolean isInMatrices(Step.Sum sum) {
    boolean hasBatches =
        sum.lanes().stream()
            .anyMatch(
                span -> left.index().uses(span.counter()) && right.index().uses(span.counter()));
    return left.index() instanceof Index.Linear
        && right.index() instanceof Index.Linear
        && columns >= LEAST_COLUMNS
        && (!hasBatches || (double) rows * columns * depth >= MOST_PAIRS);
  }
}
