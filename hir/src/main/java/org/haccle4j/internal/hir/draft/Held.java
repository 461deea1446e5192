package org.haccle4j.internal.hir.draft;

import org.haccle4j.internal.hir.graph.Graph;

/**
 * What the cells of a column can hold.
 *
 * @param owner as {@link Graph#soleOwner}
 * @param min signed, as is {@code max}
 */
public record Held(int owner, long min, long max) {
  public static final Held ZERO = new Held(Graph.PUBLIC, 0, 0);

  public static Held of(Graph graph, int node) {
    return new Held(graph.soleOwner(node), graph.min(node), graph.max(node));
  }

  /** How many values its range has. It is exact for a narrow range of large values too. */
  public double count() {
    long span = max - min;
    return span < 0 ? 0x1p64 : span + 1.0;
  }

  public Held or(Held other) {
    return new Held(with(other.owner).owner, Math.min(min, other.min), Math.max(max, other.max));
  }

  /** The same values, which now depend on this owner's secrets too. */
  public Held with(int other) {
    boolean stays = owner == other || other == Graph.PUBLIC;
    return stays ? this : new Held(owner == Graph.PUBLIC ? other : Graph.SEVERAL, min, max);
  }
}
