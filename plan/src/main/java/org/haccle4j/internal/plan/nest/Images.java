package org.haccle4j.internal.plan.nest;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** What stands for each node of one graph in another, or in the same. */
public final class Images {
  private final Graph source;
  private final Graph target;
  private final Map<Integer, Integer> images = new HashMap<>();
  private final IntUnaryOperator lookUp = this::of;

  public Images(Graph source, Graph target) {
    this.source = source;
    this.target = target;
  }

  public boolean has(int node) {
    return images.containsKey(node);
  }

  public int of(int node) {
    return Objects.requireNonNull(images.get(node));
  }

  public void put(int node, int image) {
    images.put(node, image);
  }

  /** Copies a node whose operands have images, and keeps its source position. */
  public void copy(int node) {
    target.at(source.file(node), source.line(node));
    put(node, target.copy(source, node, lookUp));
  }

  /** The roots and all below them, down to the nodes that have an image, which are left out. */
  public BitSet missingBelow(BitSet roots) {
    BitSet missing = (BitSet) roots.clone();
    for (int node = missing.length() - 1; node >= 0; node = missing.previousSetBit(node - 1)) {
      if (has(node)) {
        missing.clear(node);
        continue;
      }
      for (int i = source.operandCount(node) - 1; i >= 0; i--) {
        missing.set(source.operand(node, i));
      }
    }
    return missing;
  }

  /** Gives the roots images. Within one graph, an INPUT node with none stands for itself. */
  public void copyBelow(BitSet roots) {
    BitSet missing = missingBelow(roots);
    for (int node = missing.nextSetBit(0); node >= 0; node = missing.nextSetBit(node + 1)) {
      if (source == target && source.op(node) == Op.INPUT) {
        put(node, node);
      } else {
        copy(node);
      }
    }
  }
}
