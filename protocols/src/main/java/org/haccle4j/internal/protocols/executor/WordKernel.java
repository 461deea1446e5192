package org.haccle4j.internal.protocols.executor;

import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;

/** A kernel's circuit, laid out to be evaluated on words many times. */
final class WordKernel {
  private final long[] values;
  private final int[] inputs;
  private final int[] outputs;
  private final Op[] ops;
  private final int[] widths;
  private final int[][] operands;

  WordKernel(Circuit circuit) {
    Graph graph = circuit.graph();
    values = new long[graph.size()];
    ops = new Op[graph.size()];
    widths = new int[graph.size()];
    operands = new int[graph.size()][];
    for (int node = 0; node < graph.size(); node++) {
      values[node] = graph.isConstant(node) ? graph.constantValue(node) : 0;
      ops[node] = graph.op(node);
      widths[node] = graph.width(node);
      operands[node] = new int[graph.operandCount(node)];
      for (int i = 0; i < operands[node].length; i++) {
        operands[node][i] = graph.operand(node, i);
      }
    }
    inputs = new int[circuit.inputs().size()];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = circuit.inputs().get(i).node();
    }
    outputs = new int[circuit.outputs().size()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = circuit.outputs().get(i).node();
    }
  }

  int size() {
    return values.length;
  }

  /** The word is zero past the input's width. */
  void setInput(int number, long word) {
    values[inputs[number]] = word;
  }

  long output(int number) {
    return values[outputs[number]];
  }

  void evaluate() {
    for (int node = 0; node < values.length; node++) {
      int[] from = operands[node];
      int last = from.length - 1;
      if (last >= 0) {
        long a = values[from[0]];
        values[node] =
            switch (ops[node]) {
              case MUX -> values[from[a != 0 ? 1 : 2]];
              case SELECT -> values[from[a >= 0 && a < last ? (int) a + 1 : last]];
              default ->
                  Semantics.evaluate(
                      ops[node], widths[from[0]], widths[node], a, values[from[last]]);
            };
      }
    }
  }
}
