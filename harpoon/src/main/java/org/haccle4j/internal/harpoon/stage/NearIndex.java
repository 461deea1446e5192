package org.haccle4j.internal.harpoon.stage;

import java.util.Arrays;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * An index such as {@code i + (a[i] & 1)}: one of a few places from a counter on. Its range spans
 * the whole array, but a round need only choose among those few.
 *
 * @param offset from 0 to {@code places - 1}
 */
record NearIndex(Num first, Num offset, int places) {
  private static final int MOST_PLACES = 256;

  static @Nullable NearIndex of(Num index, Wires wires) {
    Graph graph = wires.graph;
    if ((index.taint() & Value.ROUND) == 0 || graph.op(index.node()) != Op.ADD) {
      return null;
    }
    for (int side = 0; side < 2; side++) {
      Num base = new Num(Integer.SIZE, graph.operand(index.node(), side), 0, Value.ROUND);
      Num rest = new Num(Integer.SIZE, graph.operand(index.node(), 1 - side), 0, index.taint());
      long places = wires.max(rest) - wires.min(rest) + 1;
      if (!graph.isConstant(base.node())
          && wires.isCounted(base)
          && !wires.isCounted(rest)
          && places <= Math.min(MOST_PLACES, wires.max(base) - wires.min(base))) {
        Num least = Num.of(Integer.SIZE, wires.min(rest));
        return new NearIndex(
            wires.binary(Op.ADD, base, least), wires.binary(Op.SUB, rest, least), (int) places);
      }
    }
    return null;
  }

  Value read(Obj array, Machine machine) {
    Value[] cells = new Value[places];
    Arrays.setAll(cells, i -> machine.placed.read(array, at(i, machine.wires)));
    return machine.wires.select(offset, cells);
  }

  void write(Obj array, Num guard, Value value, Machine machine) {
    Wires wires = machine.wires;
    for (int i = 0; i < places; i++) {
      Num isHere = wires.binary(Op.EQ, offset, Num.ofInt(i));
      machine.placed.write(array, at(i, wires), wires.and(guard, isHere), value);
    }
  }

  private Num at(int place, Wires wires) {
    return wires.binary(Op.ADD, first, Num.ofInt(place));
  }
}
