package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.Images;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.program.Kernel;

/** Makes the kernels of runs. Runs that differ only in their operands share one. */
final class Kernels {
  /** A node that a kernel reads or writes. */
  record Word(int node, Encoding encoding) {}

  /** A kernel's inputs need a supplier, though nothing looks at it. */
  private static final int SUPPLIER = 0;

  private final Signature signature;
  private final Graph source;
  private final Options options;
  private final Map<String, Kernel> made = new HashMap<>();

  Kernels(Signature signature, Graph source, Options options) {
    this.signature = signature;
    this.source = source;
    this.options = options;
  }

  Kernel of(List<Word> reads, List<Word> writes) {
    Graph graph = new Graph();
    Images images = new Images(source, graph);
    List<Circuit.Input> inputs = new ArrayList<>();
    List<Shape.Named> parameters = new ArrayList<>();
    BitSet roots = new BitSet();
    for (Word read : reads) {
      int width = source.width(read.node());
      Range kept = read.encoding().kept(Range.of(source, read.node()), width);
      int input = graph.variable(read.encoding().bits(), SUPPLIER, kept.min(), kept.max());
      images.put(read.node(), read.encoding().extend(graph, input, width));
      inputs.add(new Circuit.Input("read", leaf(read), SUPPLIER, input));
      parameters.add(new Shape.Named("read", leaf(read)));
    }
    for (Word write : writes) {
      roots.set(write.node());
    }
    images.copyBelow(roots);
    List<Circuit.Output> outputs = new ArrayList<>();
    List<Shape> leaves = new ArrayList<>();
    for (Word write : writes) {
      int kept = graph.convert(Op.TRUNCATE, images.of(write.node()), write.encoding().bits());
      outputs.add(new Circuit.Output("write", leaf(write), List.of(), kept));
      leaves.add(leaf(write));
    }
    Circuit circuit =
        new Circuit(
            signature.name(),
            signature.parties(),
            parameters,
            new Shape.Sequence("[J", leaves),
            graph,
            inputs,
            outputs,
            Circuit.NO_FAULT,
            List.of());
    return made.computeIfAbsent(
        describe(circuit), unused -> new Kernel(Optimizer.optimize(circuit, options), options));
  }

  private static Shape.Leaf leaf(Word word) {
    return new Shape.Scalar(ScalarType.LONG, word.encoding().bits(), word.encoding().signed(), false);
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
