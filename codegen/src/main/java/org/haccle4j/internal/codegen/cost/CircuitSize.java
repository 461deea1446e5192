package org.haccle4j.internal.codegen.cost;

import java.util.Map;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.plan.Compilation;

/**
 * The size of a circuit as bits.
 *
 * @param xorGates with the INV gates
 * @param exact false if the circuit was too large to lower unasked, and was priced word by word
 */
public record CircuitSize(long andGates, long andDepth, long xorGates, boolean exact) {
  /** Past this many gates, lowering would hold up a build. */
  private static final long MOST_GATES = 50_000_000;

  private static final CostModel ROUGH =
      new CostModel(CostModels.resource(CircuitSize.class, "rough.json").getAsJsonObject("rough"));

  /** Exact, unless the circuit is huge. */
  public static CircuitSize of(Compilation compilation) {
    OperationTotals totals = rough(compilation.circuit().graph());
    long ands = Math.round(totals.of("and"));
    long xors = Math.round(totals.of("xor"));
    return ands + xors > MOST_GATES
        ? new CircuitSize(ands, Math.round(totals.of(CostModel.DEPTH)), xors, false)
        : lowered(compilation);
  }

  /** Exact, whatever it takes. */
  public static CircuitSize lowered(Compilation compilation) {
    BitCircuit bits = compilation.bits();
    return new CircuitSize(
        bits.andGates(), bits.andDepth(), (long) bits.gateCount() - bits.andGates(), true);
  }

  /** The gates {@code and} and {@code xor} of each node, as if it were lowered alone. */
  static OperationTotals rough(Graph graph) {
    return new Evaluation(ROUGH, graph, new Counts(Map.of(), Map::of)).totals();
  }
}
