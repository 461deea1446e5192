package org.haccle4j.internal.plan.nest;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Indices of one {@link Place#shape}, summed up so that a thousand are tested as fast as one:
 * {@code a[i]}, {@code a[i + 10]} and {@code a[i + 30]} are {@code i} plus 0 to 3 tens.
 */
final class Cells {
  private final Map<Integer, Integer> factors;
  private long min;
  private long max;
  private long stride;

  Cells(Place place) {
    factors = place.factors();
    min = place.min();
    max = place.max();
    stride = place.isLinear() ? 0 : 1;
  }

  /** Adds a place to its group in the map, which is by shape. */
  static void add(Map<Object, Cells> groups, Place place) {
    Cells cells = groups.get(place.shape());
    if (cells == null) {
      groups.put(place.shape(), new Cells(place));
    } else {
      cells.stride = Equation.gcd(cells.stride, place.min() - cells.min);
      cells.min = Math.min(cells.min, place.min());
      cells.max = Math.max(cells.max, place.max());
    }
  }

  /** While all counters stand still. */
  boolean mayMeet(Workspace space, Cells other) {
    return difference(space, other, new BitSet()).solve() != Equation.Answer.NO;
  }

  /** With {@code other} in a later round of the loop; the inner counters may have any values. */
  boolean mayMeetLater(Workspace space, Cells other, Loop loop, BitSet innerCounters) {
    Equation equation = difference(space, other, innerCounters);
    equation.add(-other.factorOf(loop.counter()), 1, loop.trips() - 1);
    return equation.solve() != Equation.Answer.NO;
  }

  private Equation difference(Workspace space, Cells other, BitSet apart) {
    Equation equation = new Equation(min - other.min);
    equation.add(stride, 0, strides());
    equation.add(-other.stride, 0, other.strides());
    Set<Integer> counters = new HashSet<>(factors.keySet());
    counters.addAll(other.factors.keySet());
    for (int counter : counters) {
      int last = space.trips(counter) - 1;
      if (apart.get(counter)) {
        equation.add(factorOf(counter), 0, last);
        equation.add(-other.factorOf(counter), 0, last);
      } else {
        equation.add(factorOf(counter) - other.factorOf(counter), 0, last);
      }
    }
    return equation;
  }

  private long strides() {
    return stride == 0 ? 0 : (max - min) / stride;
  }

  private long factorOf(int counter) {
    return factors.getOrDefault(counter, 0);
  }
}
