package org.haccle4j.internal.hir.loop;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.graph.Graph;

/**
 * A step of a {@link Block}. An index is a 32-bit node that depends on loop counters alone. It lies
 * outside its column only where the result does not matter, as for {@code a[i - 1]} under {@code if
 * (i > 0)}: a load then gives any value, and a store does nothing.
 */
public sealed interface Statement {
  /**
   * Defines an INPUT node of the column's width. The node's range and owner hold for every cell
   * that this can read, at the time that it does.
   */
  record Load(int node, int column, int index) implements Statement {
    /** A signed value that may stand for a cell outside the column: one in the node's range. */
    public long valueOutside(Graph graph) {
      return Math.max(graph.min(node), Math.min(graph.max(node), 0));
    }
  }

  record Store(int column, int index, int value) implements Statement {}

  /**
   * The run faults if the boolean node is true. The first that is true is the one that happened.
   *
   * @param kind the simple name of what Java throws, or says that a bound was passed
   */
  record Fault(int node, String kind, String file, int line) implements Statement {}

  /**
   * Runs the body {@code trips} times, which is at least 2.
   *
   * @param counter a public 32-bit INPUT node, which counts from 0 and has just that range
   */
  record Loop(int counter, int trips, Block body, String file, int line) implements Statement {}

  /**
   * Works on whole columns. It sets every cell of the columns that it writes. Its own block
   * declares those, no other statement writes them, none reads them earlier, and they serve no
   * port.
   */
  sealed interface Bulk extends Statement {
    List<Integer> reads();

    List<Integer> writes();

    /** The same on other columns. */
    Bulk renamed(IntUnaryOperator columns);
  }

  /**
   * A stable sort. For the keys 7, 3, 7, 5 the order is 1, 3, 0, 2: the row that goes to each
   * place. Only a {@link Move} may read it, so an engine can keep it in any form.
   *
   * @param order 32 bits wide
   * @param keys at least one, as long as the order; the first counts most. They are compared as
   *     signed words, so true comes before false.
   */
  record Order(int order, List<Integer> keys, String file, int line) implements Bulk {
    @Override
    public List<Integer> reads() {
      return keys;
    }

    @Override
    public List<Integer> writes() {
      return List.of(order);
    }

    @Override
    public Order renamed(IntUnaryOperator columns) {
      return new Order(columns.applyAsInt(order), all(keys, columns), file, line);
    }
  }

  /** {@code to[p] = from[order[p]]}; or, if it goes back, {@code to[order[p]] = from[p]}. */
  record Move(int order, int from, int to, boolean back) implements Bulk {
    @Override
    public List<Integer> reads() {
      return List.of(order, from);
    }

    @Override
    public List<Integer> writes() {
      return List.of(to);
    }

    @Override
    public Move renamed(IntUnaryOperator columns) {
      return new Move(
          columns.applyAsInt(order), columns.applyAsInt(from), columns.applyAsInt(to), back);
    }
  }

  /**
   * For each row that asks, the last valid row of a table that has the same keys. Keys may repeat
   * on both sides.
   *
   * @param keys at least one; they, {@code valid} and {@code values} are the table
   * @param asked one for each key, and as wide
   * @param found whether there is such a row
   * @param answers one for each value, and as wide; zero where there is no such row
   */
  record Lookup(
      List<Integer> keys,
      int valid,
      List<Integer> values,
      List<Integer> asked,
      int found,
      List<Integer> answers,
      String file,
      int line)
      implements Bulk {
    @Override
    public List<Integer> reads() {
      return Stream.of(keys, List.of(valid), values, asked).flatMap(List::stream).toList();
    }

    @Override
    public List<Integer> writes() {
      return Stream.concat(Stream.of(found), answers.stream()).toList();
    }

    @Override
    public Lookup renamed(IntUnaryOperator columns) {
      return new Lookup(
          all(keys, columns),
          columns.applyAsInt(valid),
          all(values, columns),
          all(asked, columns),
          columns.applyAsInt(found),
          all(answers, columns),
          file,
          line);
    }
  }

  private static List<Integer> all(List<Integer> columns, IntUnaryOperator images) {
    return columns.stream().map(images::applyAsInt).toList();
  }
}
