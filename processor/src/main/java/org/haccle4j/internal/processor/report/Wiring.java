package org.haccle4j.internal.processor.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Where the values of flat or rolled HIR come from. A <em>carrier</em> is a node, or a column,
 * whose number comes after those of the nodes.
 */
final class Wiring {
  /** The second carrier holds what the first does. */
  record Copy(int from, int to) {}

  /** The nodes that compute, and do more than count rounds. */
  final BitSet work = new BitSet();

  /** The carrier of each port of the signature. */
  final List<Integer> inputs = new ArrayList<>();

  final List<Integer> outputs = new ArrayList<>();
  final List<Integer> faults = new ArrayList<>();
  final List<Copy> stores = new ArrayList<>();

  /** For each carrier, the column that it is loaded from, or else itself. */
  final int[] sources;

  private final int firstColumn;

  Wiring(Hir hir) {
    Graph graph = hir.graph();
    firstColumn = graph.size();
    sources =
        new int[firstColumn + (hir instanceof LoopCircuit rolled ? rolled.columns().size() : 0)];
    Arrays.setAll(sources, carrier -> carrier);
    Scopes scopes = hir instanceof LoopCircuit rolled ? new Scopes(rolled) : null;
    for (int node = 0; node < graph.size(); node++) {
      boolean computes = !graph.isConstant(node) && graph.op(node) != Op.INPUT;
      work.set(node, computes && (scopes == null || scopes.readsCells(node)));
    }
    if (hir instanceof LoopCircuit rolled) {
      rolled.inputs().forEach(column -> inputs.add(firstColumn + column));
      rolled.outputs().forEach(column -> outputs.add(firstColumn + column));
      add(rolled.body());
    } else if (hir instanceof Circuit flat) {
      flat.inputs().forEach(input -> inputs.add(input.node()));
      flat.outputs().forEach(output -> outputs.add(output.node()));
      if (flat.canFault()) {
        faults.add(flat.fault());
      }
    }
  }

  private void add(Block block) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        sources[load.node()] = firstColumn + load.column();
      } else if (statement instanceof Statement.Store store) {
        stores.add(new Copy(store.value(), firstColumn + store.column()));
      } else if (statement instanceof Statement.Fault fault) {
        faults.add(fault.node());
      } else if (statement instanceof Statement.Loop loop) {
        add(loop.body());
      } else if (statement instanceof Statement.Bulk bulk) {
        for (int from : bulk.reads()) {
          bulk.writes().forEach(to -> stores.add(new Copy(firstColumn + from, firstColumn + to)));
        }
      }
    }
  }
}
