package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Place;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A store of a loop nest that fills a stretch of a column, once for each cell, with no gate: {@code
 * t[j][k] = (long) b[k][j]}, or {@code t[j] = j}.
 *
 * @param counters by the factor that each has in the store's index, the largest first
 * @param first the first cell of the stretch
 * @param run has just this store
 */
record Copy(List<Integer> counters, long first, Run run) {
  /** The copies among the stores of an item. */
  static List<Copy> in(Workspace space, Item item) {
    List<Copy> copies = new ArrayList<>();
    List<Body.Placed> runs = item instanceof Loop ? Body.of(item).runs() : List.of();
    if (runs.size() != 1) {
      return copies;
    }
    Body.Placed placed = runs.get(0);
    for (Run.Store store : placed.run().stores()) {
      Place place = space.place(store.index());
      List<Integer> counters = placed.counters();
      counters.sort(Comparator.comparingInt(counter -> -place.factors().getOrDefault(counter, 0)));
      if (isFree(space.graph(), store.value())
          && place.isLinear()
          && place.factors().equals(space.place(space.cellOf(counters)).factors())
          && place.min() >= 0
          && place.min() + space.rounds(counters) <= space.column(store.column()).length()) {
        copies.add(
            new Copy(counters, place.min(), Run.of(space, placed.run().loads(), List.of(store))));
      }
    }
    return copies;
  }

  private static boolean isFree(Graph graph, int node) {
    return switch (graph.op(node)) {
      case INPUT, CONSTANT -> true;
      case TRUNCATE, SIGN_EXTEND, ZERO_EXTEND -> isFree(graph, graph.operand(node, 0));
      default -> false;
    };
  }

  Run.Store store() {
    return run.stores().get(0);
  }

  /** The round that stores to this index; null unless each counter is linear there. */
  @Nullable Run roundAt(Workspace space, int index) {
    Place place = space.place(index);
    if (!place.isLinear()) {
      return null;
    }
    Map<Integer, Integer> factors = new TreeMap<>(place.factors());
    long constant = place.min() - first;
    Map<Integer, Integer> values = new HashMap<>();
    for (int i = counters.size() - 1; i >= 0; i--) {
      int trips = space.trips(counters.get(i));
      int digit = space.index(0);
      Map<Integer, Integer> higher = new TreeMap<>();
      for (Map.Entry<Integer, Integer> term : factors.entrySet()) {
        if (i > 0 && term.getValue() % trips == 0) {
          higher.put(term.getKey(), term.getValue() / trips);
        } else {
          digit = space.offset(digit, term.getKey(), term.getValue());
        }
      }
      long carry = i > 0 ? Math.floorDiv(constant + space.range(digit).min(), trips) : 0;
      digit = space.offset(digit, space.index((int) (constant - carry * trips)), 1);
      if (!new Range(0, trips - 1L).contains(space.range(digit))) {
        return null;
      }
      values.put(counters.get(i), digit);
      factors = higher;
      constant = carry;
    }
    return run.substitute(space, values);
  }
}
