package org.haccle4j.internal.plan.nest;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/**
 * An index as the dependence test sees it. {@code a[2 * i + 1]} has the factor 2 for {@code i}, and
 * a constant from 1 to 1; {@code a[i % 5]} has no factors, and a constant from 0 to 4.
 *
 * @param factors by the counter's node
 * @param shape equal for two indices that differ by just the difference of their {@code min}
 */
public record Place(Map<Integer, Integer> factors, long min, long max, Object shape) {
  static Place of(Graph graph, int index, @Nullable Affine affine) {
    if (affine == null
        || affine.min(graph) < Integer.MIN_VALUE
        || affine.max(graph) > Integer.MAX_VALUE) {
      return new Place(Map.of(), graph.min(index), graph.max(index), index);
    }
    return new Place(affine.factors(), affine.constant(), affine.constant(), affine.factors());
  }

  /** The factors and the constant give the index exactly. */
  public boolean isLinear() {
    return min == max;
  }

  public long factorOf(int counter) {
    return factors.getOrDefault(counter, 0);
  }

  /** With the counter at zero. */
  public Place without(int counter) {
    Map<Integer, Integer> others = new TreeMap<>(factors);
    return others.remove(counter) == null ? this : new Place(others, min, max, others);
  }

  public boolean isSameCell(Place other) {
    return shape.equals(other.shape) && min == other.min;
  }

  /** With no wraparound. */
  public Range minus(Workspace space, Place other) {
    long least = min - other.max;
    long most = max - other.min;
    Set<Integer> counters = new HashSet<>(factors.keySet());
    counters.addAll(other.factors.keySet());
    for (int counter : counters) {
      long factor = factorOf(counter) - other.factorOf(counter);
      least += Math.min(0, factor) * (space.trips(counter) - 1);
      most += Math.max(0, factor) * (space.trips(counter) - 1);
    }
    return new Range(least, most);
  }

  /** Equal for indices that are the same cell in every round. */
  Object cell(int column) {
    return List.of(column, shape, min);
  }
}
