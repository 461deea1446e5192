package org.haccle4j.internal.harpoon.stage;

import java.util.function.IntFunction;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * An index such as {@code length - 1 - i} in an unrolled loop: a secret plus a constant. Choosing
 * by the bits of the secret alone makes the same choices for every constant, so <i>n</i> reads
 * share <i>n</i> log <i>n</i> of them, as in a barrel shifter.
 *
 * @param offset from 0 up; the index is {@code first + offset}
 */
record ShiftedIndex(int first, Num offset, Wires wires) {
  private static final int MOST_PLACES = 1 << 12;

  static @Nullable ShiftedIndex of(Num index, Wires wires) {
    Graph graph = wires.graph;
    if (!index.isSecret()
        || graph.op(index.node()) != Op.ADD
        || !graph.isConstant(graph.operand(index.node(), 1))) {
      return null;
    }
    Num secret = wires.wrap(graph.operand(index.node(), 0), index.taint());
    long least = wires.min(secret);
    long first = least + graph.min(graph.operand(index.node(), 1));
    return wires.max(secret) - least < MOST_PLACES && Math.abs(first) < 1 << 30
        ? new ShiftedIndex(
            (int) first, wires.binary(Op.SUB, secret, Num.of(Integer.SIZE, least)), wires)
        : null;
  }

  /** The function gives null for a place that the index cannot have once it is checked. */
  @Nullable Value read(IntFunction<@Nullable Value> cells) {
    return read(cells, 0, Long.SIZE - Long.numberOfLeadingZeros(wires.max(offset)));
  }

  private @Nullable Value read(IntFunction<@Nullable Value> cells, int from, int bits) {
    if (from > wires.max(offset)) {
      return null;
    }
    if (bits == 0) {
      return cells.apply(first + from);
    }
    return wires.choosePresent(
        wires.bit(offset, bits - 1),
        read(cells, from + (1 << (bits - 1)), bits - 1),
        read(cells, from, bits - 1));
  }
}
