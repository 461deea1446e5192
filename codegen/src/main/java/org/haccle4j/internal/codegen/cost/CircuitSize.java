package org.haccle4j.internal.codegen.cost;

import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.cost.PlanCounts;

/**
 * The size of a plan as bits.
 *
 * @param andDepth kernels that run one after another add up theirs
 * @param xorGates with the INV gates
 * @param exact false if the kernels were too large to lower unasked, and were priced word by word
 */
public record CircuitSize(long andGates, long andDepth, long xorGates, boolean exact) {
  /** Past this many gates, lowering would hold up a build. */
  public static final long MOST_GATES = 50_000_000;

  private static final CostModel ROUGH =
      new CostModel(CostModels.resource(CircuitSize.class, "rough.json").getAsJsonObject("rough"));

  /** Exact, unless the kernels are huge. It expands no loop. */
  public static CircuitSize of(Compilation compilation) {
    double toLower = 0;
    double ands = 0;
    double xors = 0;
    double depth = 0;
    for (Part part : Part.allOf(compilation.plan())) {
      OperationTotals totals = rough(part.graph());
      toLower += totals.of("and") + totals.of("xor");
      ands += part.runs() * totals.of("and");
      xors += part.runs() * totals.of("xor");
      depth += part.turns() * totals.of(CostModel.DEPTH);
    }
    return toLower > MOST_GATES
        ? new CircuitSize(Math.round(ands), Math.round(depth), Math.round(xors), false)
        : lowered(compilation);
  }

  /** Exact, however large the kernels are. */
  public static CircuitSize lowered(Compilation compilation) {
    PlanCounts counts = PlanCounts.of(compilation.plan());
    return new CircuitSize(
        counts.ands(), counts.andLayers(), counts.xors() + counts.inverters(), true);
  }

  /** Of the gates that a back end gets, which it optimises across the rounds of a loop too. */
  static CircuitSize expanded(Compilation compilation) {
    BitCircuit bits = compilation.bits();
    return new CircuitSize(
        bits.andGates(), bits.andDepth(), (long) bits.gateCount() - bits.andGates(), true);
  }

  public long gates() {
    return andGates + xorGates;
  }

  static long roughGates(Graph graph) {
    OperationTotals totals = rough(graph);
    return Math.round(totals.of("and") + totals.of("xor"));
  }

  /** The gates {@code and} and {@code xor} of each node, as if it were lowered alone. */
  static OperationTotals rough(Graph graph) {
    return new Evaluation(ROUGH, List.of(), new Counts(Map.of(), Map::of)).totals(graph);
  }
}
