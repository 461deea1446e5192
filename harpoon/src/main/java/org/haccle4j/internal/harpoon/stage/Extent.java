package org.haccle4j.internal.harpoon.stage;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;

/**
 * Bounds of a number that a rolled loop may add to. It lies in the start interval, plus at most one
 * value from each step. A step is one addition in the program, and covers all the times that it
 * runs: after {@code total = total.add(x)} for a thousand x in [0, 9], the total starts in [0, 0]
 * and has the step [0, 9000]. That addition can then run on the total again and leave the bounds as
 * they are, which is what lets a round stand for all.
 *
 * @param steps by their {@link SumSites site}; each includes zero
 */
record Extent(BigDecimal low, BigDecimal high, Map<Integer, Extent> steps) {
  static final Extent ZERO = of(BigDecimal.ZERO, BigDecimal.ZERO);

  static Extent of(BigDecimal low, BigDecimal high) {
    return new Extent(low, high, Map.of());
  }

  BigDecimal min() {
    return steps.values().stream().map(Extent::low).reduce(low, BigDecimal::add);
  }

  BigDecimal max() {
    return steps.values().stream().map(Extent::high).reduce(high, BigDecimal::add);
  }

  boolean isPoint() {
    return min().compareTo(max()) == 0;
  }

  Extent negated() {
    return of(max().negate(), min().negate());
  }

  /** After the site has added such a term, at most so many times in all. */
  Extent stepped(SumSites.Site site, Extent term) {
    Extent step =
        of(term.min().multiply(site.times()), term.max().multiply(site.times())).join(ZERO);
    return join(new Extent(low, high, Map.of(site.number(), step)));
  }

  Extent join(Extent other) {
    Map<Integer, Extent> both = new TreeMap<>(steps);
    other.steps.forEach((site, step) -> both.merge(site, step, Extent::join));
    return new Extent(low.min(other.low), high.max(other.high), both);
  }

  boolean covers(Extent other) {
    return low.compareTo(other.low) <= 0
        && high.compareTo(other.high) >= 0
        && other.steps.entrySet().stream()
            .allMatch(step -> steps.getOrDefault(step.getKey(), ZERO).covers(step.getValue()));
  }
}
