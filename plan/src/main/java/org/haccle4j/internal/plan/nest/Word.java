package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** A node that enters or leaves a kernel. */
public record Word(int node, Encoding encoding) {
  /** A circuit's inputs need a supplier, though nothing looks at a kernel's. */
  private static final int SUPPLIER = 0;

  public static Word whole(Graph graph, int node) {
    return new Word(node, new Encoding(graph.width(node), true));
  }

  /** Cuts out what lies between these words, with its source positions. */
  public static Circuit circuit(Graph source, List<Word> reads, List<Word> writes) {
    Graph graph = new Graph();
    Images images = new Images(source, graph);
    List<Circuit.Input> inputs = new ArrayList<>();
    List<Shape.Named> parameters = new ArrayList<>();
    for (Word read : reads) {
      int width = source.width(read.node);
      Range kept = read.encoding.kept(Range.of(source, read.node), width);
      int input = graph.variable(read.encoding.bits(), SUPPLIER, kept.min(), kept.max());
      images.put(read.node, read.encoding.extend(graph, input, width));
      inputs.add(new Circuit.Input("read", read.leaf(), SUPPLIER, input));
      parameters.add(new Shape.Named("read", read.leaf()));
    }
    BitSet roots = new BitSet();
    for (Word write : writes) {
      roots.set(write.node);
    }
    images.copyBelow(roots);
    List<Circuit.Output> outputs = new ArrayList<>();
    List<Shape> leaves = new ArrayList<>();
    for (Word write : writes) {
      int kept = graph.convert(Op.TRUNCATE, images.of(write.node), write.encoding.bits());
      outputs.add(new Circuit.Output("write", write.leaf(), List.of(), kept));
      leaves.add(write.leaf());
    }
    return new Circuit(
        "kernel",
        List.of("lane"),
        parameters,
        new Shape.Sequence("[J", leaves),
        graph,
        inputs,
        outputs,
        Circuit.NO_FAULT,
        List.of());
  }

  private Shape.Leaf leaf() {
    return new Shape.Scalar(ScalarType.LONG, encoding.bits(), encoding.signed(), false);
  }
}
