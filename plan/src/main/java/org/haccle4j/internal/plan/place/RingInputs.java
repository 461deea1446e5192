package org.haccle4j.internal.plan.place;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Run;
import org.jspecify.annotations.Nullable;

/** The input columns that can go straight into a ring, with no conversion from bits. */
final class RingInputs {
  private final Graph graph;
  private final Map<Integer, Port> ports = new HashMap<>();

  RingInputs(Nest nest, Target target) {
    graph = nest.space().graph();
    BitSet stored = nest.body().stored();
    for (int number = 0; number < nest.inputs().size(); number++) {
      Port port = nest.signature().inputs().get(number);
      int supplier = port.supplierAt(0);
      boolean isTrusted = supplier >= 0 && target.suppliers() == Target.Suppliers.PLAYERS;
      if ((isTrusted || supplier == Circuit.Input.PUBLIC)
          && !stored.get(nest.inputs().get(number))) {
        ports.put(nest.inputs().get(number), port);
      }
    }
  }

  /** The run's load from such a column that the node is, at any width; else null. */
  Run.@Nullable Load loadBelow(Run run, int node) {
    int inner = node;
    while (graph.op(inner) == Op.SIGN_EXTEND
        || graph.op(inner) == Op.ZERO_EXTEND
        || graph.op(inner) == Op.TRUNCATE) {
      inner = graph.operand(inner, 0);
    }
    Run.Load load = run.loadOf(inner);
    return load != null && ports.containsKey(load.column()) ? load : null;
  }

  /** The load whose port, once it has entered, has this variable's value at the width; or null. */
  Run.@Nullable Load loadOf(Run run, int variable, int width) {
    boolean isExtended = graph.op(variable) == Op.ZERO_EXTEND;
    int node = isExtended ? graph.operand(variable, 0) : variable;
    Run.Load load = run.loadOf(node);
    if (load == null || !ports.containsKey(load.column())) {
      return null;
    }
    Port port = port(load);
    boolean hasSpareBit = port.leaf().bits() < graph.width(node);
    boolean agrees =
        port.isSigned() ? !isExtended : isExtended || hasSpareBit || graph.min(node) >= 0;
    return agrees || graph.width(node) >= width ? load : null;
  }

  Port port(Run.Load load) {
    return Objects.requireNonNull(ports.get(load.column()));
  }
}
