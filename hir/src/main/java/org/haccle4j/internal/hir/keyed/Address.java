package org.haccle4j.internal.hir.keyed;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** A row of a {@link KeyedTable}. It stands for the index of a load or a store. */
public sealed interface Address {
  /** The table's number. */
  int table();

  /** What it is worked out from. */
  List<Integer> nodes();

  Address map(IntUnaryOperator images);

  /**
   * The row of a key, as in {@code map.get(key)}.
   *
   * @param nodes the key's words; all keys of a table have the same widths
   * @param source the address of another table's entry that has this key, so that no two rounds of
   *     a loop over that table share it; or else {@link KeyedTable#NONE}
   */
  record ByKey(int table, List<Integer> nodes, int source) implements Address {
    @Override
    public Address map(IntUnaryOperator images) {
      return new ByKey(
          table,
          nodes.stream().map(images::applyAsInt).toList(),
          source == KeyedTable.NONE ? source : images.applyAsInt(source));
    }
  }

  /**
   * One of the rows that are present, as a loop over a map meets them.
   *
   * @param size the node of the number of entries
   * @param epoch differs wherever the positions may
   * @param capacity the table has at most so many entries
   * @param isOrderOpen whether the program must be shown to give the same in every order
   */
  record Entry(int table, int position, int size, int epoch, int capacity, boolean isOrderOpen)
      implements Address {
    @Override
    public List<Integer> nodes() {
      return List.of(position);
    }

    @Override
    public Address map(IntUnaryOperator images) {
      return new Entry(
          table,
          images.applyAsInt(position),
          images.applyAsInt(size),
          epoch,
          capacity,
          isOrderOpen);
    }
  }
}
