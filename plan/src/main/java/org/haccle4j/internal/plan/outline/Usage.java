package org.haccle4j.internal.plan.outline;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.place.RingColumns;

/** What a nest stores to each column, and what its kernels load. */
final class Usage {
  private final Map<Integer, Range> ranges = new HashMap<>();
  private final Map<Integer, Double> loads = new HashMap<>();
  private final BitSet stored;

  Usage(Workspace space, Body body, RingColumns rings) {
    stored = body.stored();
    for (Body.Placed placed : body.runs()) {
      double rounds = placed.rounds();
      for (Run.Load load : rings.onBits(placed).loads()) {
        Range range = space.range(load.node());
        ranges.put(load.column(), ranges.getOrDefault(load.column(), range).union(range));
        loads.put(load.column(), loads(load.column()) + rounds);
      }
    }
  }

  boolean isLoaded(int column) {
    return ranges.containsKey(column);
  }

  boolean isStored(int column) {
    return stored.get(column);
  }

  /** Over a whole run. */
  double loads(int column) {
    return loads.getOrDefault(column, 0.0);
  }

  /** Of all that is loaded from it. A stored value outside this is never read. */
  Range range(int column) {
    return ranges.getOrDefault(column, Range.ZERO);
  }
}
