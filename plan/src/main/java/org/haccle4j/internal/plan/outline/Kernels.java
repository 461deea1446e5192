package org.haccle4j.internal.plan.outline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.Word;
import org.haccle4j.internal.plan.program.Kernel;

/** Makes the kernels of runs. Runs that differ only in their operands share one. */
final class Kernels {
  private final Graph source;
  private final Options options;
  private final boolean optimizes;
  private final Map<String, Kernel> made = new HashMap<>();

  /** A kernel that runs on words gains nothing from the passes that save gates. */
  Kernels(Graph source, Options options, boolean optimizes) {
    this.source = source;
    this.options = options;
    this.optimizes = optimizes;
  }

  Kernel of(List<Word> reads, List<Word> writes) {
    Circuit circuit = Word.circuit(source, reads, writes);
    return made.computeIfAbsent(
        describe(circuit),
        unused -> new Kernel(optimizes ? Optimizer.optimize(circuit, options) : circuit, options));
  }

  /** The lines are part of it, so that a report gives each its own gates. */
  private static String describe(Circuit circuit) {
    Graph graph = circuit.graph();
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < graph.size(); node++) {
      text.append(graph.op(node)).append(graph.width(node));
      if (graph.operandCount(node) == 0) {
        text.append(' ').append(graph.min(node)).append(' ').append(graph.max(node));
      } else if (graph.op(node).form() != Op.Form.CONVERSION) {
        text.append('@').append(graph.line(node));
      }
      for (int i = 0; i < graph.operandCount(node); i++) {
        text.append(' ').append(graph.operand(node, i));
      }
    }
    for (Circuit.Output output : circuit.outputs()) {
      text.append(';').append(output.node());
    }
    return text.toString();
  }
}
