package org.haccle4j.internal.hir.sim;

import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.jspecify.annotations.Nullable;

/** Runs a circuit on plain values, each a bit pattern zero-extended to a long. */
public final class Simulator {
  /** What one run gave. */
  public static final class Result {
    private final long[] outputs;
    private final boolean fault;
    private final Circuit.@Nullable FaultSite site;

    Result(long[] outputs, boolean fault, Circuit.@Nullable FaultSite site) {
      this.outputs = outputs;
      this.fault = fault;
      this.site = site;
    }

    /** One for each of the circuit's outputs. */
    public long[] outputs() {
      return outputs.clone();
    }

    public boolean fault() {
      return fault;
    }

    /** Where the run faulted, if it did and the circuit records it. */
    public Circuit.@Nullable FaultSite site() {
      return site;
    }
  }

  private Simulator() {}

  /** Takes one value for each leaf of the parameters, and ignores the bits past its width. */
  public static Result run(Hir hir, long[] leaves) {
    return hir instanceof LoopCircuit rolled
        ? new LoopRun(rolled).run(leaves)
        : runFlat((Circuit) hir, leaves);
  }

  /**
   * As {@link #run}, but throws {@link IllegalStateException} if a load reads a cell that is
   * outside its node's range. A run with a fault or a zero divisor is excused, since no range
   * covers those.
   */
  public static Result runCheckingRanges(LoopCircuit circuit, long[] leaves) {
    LoopRun run = new LoopRun(circuit);
    Result result = run.run(leaves);
    if (!result.fault()) {
      run.requireRangesHeld();
    }
    return result;
  }

  private static Result runFlat(Circuit circuit, long[] inputs) {
    long[] values = values(circuit, inputs);
    boolean fault = circuit.canFault() && values[circuit.fault()] != 0;
    return new Result(
        circuit.outputs().stream().mapToLong(output -> values[output.node()]).toArray(),
        fault,
        fault
            ? circuit.faultSites().stream()
                .filter(at -> values[at.node()] != 0)
                .findFirst()
                .orElse(null)
            : null);
  }

  /** The value of every node in one run. */
  public static long[] values(Circuit circuit, long[] inputs) {
    if (inputs.length != circuit.inputs().size()) {
      throw new IllegalArgumentException(
          circuit.name() + " has " + circuit.inputs().size() + " inputs, not " + inputs.length);
    }
    Graph graph = circuit.graph();
    long[] values = new long[graph.size()];
    for (int i = 0; i < inputs.length; i++) {
      int node = circuit.inputs().get(i).node();
      values[node] = inputs[i] & Semantics.mask(graph.width(node));
    }
    for (int node = 0; node < values.length; node++) {
      values[node] = evaluate(graph, node, values);
    }
    return values;
  }

  private static long evaluate(Graph graph, int node, long[] values) {
    Op op = graph.op(node);
    if (op == Op.INPUT || op == Op.CONSTANT) {
      return op == Op.INPUT ? values[node] : graph.constantValue(node);
    }
    int first = graph.operand(node, 0);
    int last = graph.operandCount(node) - 1;
    long a = values[first];
    return switch (op) {
      case MUX -> values[graph.operand(node, a != 0 ? 1 : 2)];
      case SELECT -> values[graph.operand(node, a >= 0 && a < last ? (int) a + 1 : last)];
      default ->
          Semantics.evaluate(
              op, graph.width(first), graph.width(node), a, values[graph.operand(node, last)]);
    };
  }
}
