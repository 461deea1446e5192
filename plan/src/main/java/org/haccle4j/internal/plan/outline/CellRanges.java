package org.haccle4j.internal.plan.outline;

import java.util.Arrays;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.TableOp;

/** What the cells of each column of a circuit can hold, at any time. */
final class CellRanges {
  private final LoopCircuit circuit;
  private final Range[] ranges;
  private boolean grew;

  CellRanges(LoopCircuit circuit) {
    this.circuit = circuit;
    ranges = new Range[circuit.columns().size()];
    Arrays.fill(ranges, Range.ZERO);
    for (int number = 0; number < circuit.inputs().size(); number++) {
      Port port = circuit.signature().inputs().get(number);
      int column = circuit.inputs().get(number);
      int bits = port.leaf().bits();
      boolean hasSign = port.isSigned() || bits == circuit.columns().get(column).width();
      ranges[column] = hasSign ? Range.full(bits) : new Range(0, Semantics.mask(bits));
    }
    do {
      grew = false;
      add(circuit.body());
    } while (grew);
  }

  TableOp opOf(Statement.Bulk bulk) {
    return new TableOp(bulk, bulk.reads().stream().map(column -> ranges[column]).toList());
  }

  private void add(Block block) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Store store) {
        add(store.column(), Range.of(circuit.graph(), store.value()));
      } else if (statement instanceof Statement.Loop loop) {
        add(loop.body());
      } else if (statement instanceof Statement.Move move) {
        add(move.to(), ranges[move.from()]);
      } else if (statement instanceof Statement.Lookup lookup) {
        add(lookup.found(), Range.full(1));
        for (int i = 0; i < lookup.values().size(); i++) {
          add(lookup.answers().get(i), ranges[lookup.values().get(i)]);
        }
      }
    }
  }

  private void add(int column, Range more) {
    grew |= !ranges[column].contains(more);
    ranges[column] = ranges[column].union(more);
  }
}
