package org.haccle4j.internal.plan.program;

import java.util.ArrayList;
import java.util.List;

/** A step of a {@link Plan}. */
public sealed interface Step {
  /** A counter that takes the values from 0 to {@code count - 1}. */
  record Span(int counter, int count) {
    /** How many combinations of values they have. */
    public static long combinations(List<Span> spans) {
      long combinations = 1;
      for (Span span : spans) {
        combinations = Math.multiplyExact(combinations, span.count());
      }
      return combinations;
    }

    /** Numbers those combinations, with the last counter moving fastest. */
    public static Index.Linear numbering(List<Span> spans) {
      List<Index.Term> terms = new ArrayList<>();
      int stride = 1;
      for (int i = spans.size() - 1; i >= 0; i--) {
        terms.add(new Index.Term(spans.get(i).counter(), stride));
        stride *= spans.get(i).count();
      }
      return new Index.Linear(0, terms);
    }
  }

  /** Makes every cell zero. */
  record Clear(int column) implements Step {}

  /** Runs the steps for each value of the counter, in order. */
  record Repeat(Span span, List<Step> steps) implements Step {}

  /**
   * Runs a kernel in one lane for each combination of the counters' values; with none, in one lane.
   * No lane writes a cell that another reads or writes, so they may run in any order or at once. A
   * lane reads all its operands before it writes, and writes in order.
   *
   * @param reads their bits, in order and least significant first, are the kernel's inputs
   * @param writes take the kernel's outputs in the same way
   */
  record Apply(Kernel kernel, List<Span> lanes, List<Operand> reads, List<Operand> writes)
      implements Step {}

  /**
   * Hides a whole input port in a ring column, each cell extended by the port's sign. No other step
   * writes that column. The port is public or has owners: it is not random, nor held as XOR shares.
   */
  record Enter(int port, int column) implements Step {}

  /**
   * Arithmetic in a ring. In each lane, each total is the sum of its monomials over all values of
   * the counters in {@code over}. So {@code c[i][j] = Σ a[i][k] b[k][j]} has the lanes i and j, is
   * over k, and has one total of one monomial. All is read before anything is written, and no two
   * lanes write one cell.
   */
  record Sum(List<Span> lanes, List<Span> over, List<Total> totals) implements Step {}

  /** A column of bits that an {@link Order} compares. */
  record Key(int column, boolean signed) {}

  /**
   * A stable sort by the keys, of which the first counts most. The order's column stands for the
   * row that goes to each place. Only a {@link Move} reads it, and a protocol keeps it in any form.
   * What the protocol opens on the way is distributed alike for all keys.
   */
  record Order(int order, List<Key> keys) implements Step {}

  /**
   * For each pair of columns, {@code to[p] = from[order[p]]}; or, if it goes back, {@code
   * to[order[p]] = from[p]}. They hold bits, and those of a pair are equally wide.
   */
  record Move(int order, boolean back, List<Integer> from, List<Integer> to) implements Step {}

  /**
   * For each row of one party, the last valid row of another party's table that has the same keys.
   * Keys may repeat on both sides. The first four are ports of {@link Plan#inputs}.
   *
   * @param asked one for each key. Two cells are the same key if their bits are equal once each is
   *     extended by its port's sign.
   * @param found a column of booleans
   * @param answers for each value a column as wide as its leaf; zero where nothing was found
   */
  record Join(
      List<Integer> keys,
      int valid,
      List<Integer> values,
      List<Integer> asked,
      int found,
      List<Integer> answers)
      implements Step {}

  /**
   * A word that a {@link Sum} writes, modulo 2 to its width. No factor is narrower.
   *
   * @param target a cell of a ring column; or of an output port that no kernel writes
   */
  record Total(Operand target, List<Monomial> monomials) {}

  /** A number times at most two cells of ring columns. */
  record Monomial(long coefficient, List<Operand.Cell> factors) {}
}
