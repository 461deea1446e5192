package org.haccle4j.internal.hir.circuit;

import org.haccle4j.internal.hir.graph.Graph;

/** A staged entry point: a flat {@link Circuit}, or one with columns and loops. */
public interface Hir {
  Signature signature();

  Graph graph();

  boolean canFault();
}
