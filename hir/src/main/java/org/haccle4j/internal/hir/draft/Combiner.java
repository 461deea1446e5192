package org.haccle4j.internal.hir.draft;

import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** An associative way to join an earlier word and a later one. */
public enum Combiner {
  /** Gives the earlier word. */
  FIRST,
  ADD,
  AND,
  OR,
  XOR,
  /** Of signed words, as is {@link #MAX}. */
  MIN,
  MAX;

  /** {@code keeps ? earlier ∘ later : later}. */
  public int join(Graph graph, int keeps, int earlier, int later) {
    int zero = graph.constant(graph.width(later), 0);
    return switch (this) {
      case FIRST -> graph.mux(keeps, earlier, later);
      case ADD -> graph.binary(Op.ADD, graph.mux(keeps, earlier, zero), later);
      case OR -> graph.binary(Op.OR, graph.mux(keeps, earlier, zero), later);
      case XOR -> graph.binary(Op.XOR, graph.mux(keeps, earlier, zero), later);
      case AND -> graph.mux(keeps, graph.binary(Op.AND, earlier, later), later);
      case MIN, MAX -> {
        int wins =
            this == MIN ? graph.binary(Op.LT, earlier, later) : graph.binary(Op.LT, later, earlier);
        yield graph.mux(graph.binary(Op.AND, keeps, wins), earlier, later);
      }
    };
  }
}
