package org.haccle4j.internal.hir.keyed;

import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A new value in the form {@code keeps ? old ∘ term : term}, where neither {@code keeps} nor {@code
 * term} depends on the old one. Such updates compose, so a run of them is a segmented scan. {@code
 * present ? old + x : x} keeps if present, and its term is x.
 *
 * @param term {@link #ANY} where the combiner is FIRST and it always keeps
 */
record Update(int keeps, int term) {
  static final int ANY = -1;

  /** Null if the value has no such form, as far as can be told. */
  static @Nullable Update of(Desk desk, int value, int old, Combiner combiner) {
    return new UpdateFinder(desk, old, combiner).formOf(value);
  }

  /** {@code condition ? this : other}. */
  Update or(Graph graph, int condition, Update other) {
    int chosen =
        term == ANY || other.term == ANY
            ? Math.max(term, other.term)
            : graph.mux(condition, term, other.term);
    return new Update(graph.mux(condition, keeps, other.keeps), chosen);
  }

  boolean uses(IntPredicate isUsed) {
    return isUsed.test(keeps) || (term != ANY && isUsed.test(term));
  }

  int termOrZero(Graph graph, int width) {
    return term == ANY ? graph.constant(width, 0) : term;
  }
}
