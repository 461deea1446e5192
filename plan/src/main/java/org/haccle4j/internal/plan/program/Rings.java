package org.haccle4j.internal.plan.program;

import java.util.Collections;
import java.util.SortedSet;

/**
 * The part of a plan that is on additive shares.
 *
 * @param columns those whose cells are elements of the ring modulo 2 to the column's width
 * @param summands into how many the protocol splits a word that leaves the ring
 * @param masks how many it draws for a word that enters
 */
public record Rings(SortedSet<Integer> columns, int summands, int masks) {
  public static final Rings NONE = new Rings(Collections.emptySortedSet(), 0, 0);

  public boolean holds(int column) {
    return columns.contains(column);
  }
}
