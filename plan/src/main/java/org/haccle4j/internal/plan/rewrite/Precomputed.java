package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * A run, split in two.
 *
 * @param ahead fills new columns, which it declares
 * @param rest loads from them instead of computing
 */
record Precomputed(Body ahead, Run rest) {
  /** Each part gets a loop for each of its counters, and each node a cell for each round. */
  static Precomputed of(Workspace space, Run run, Map<List<Integer>, BitSet> parts) {
    List<Body> ahead = new ArrayList<>();
    List<Run.Load> loads = new ArrayList<>(run.loads());
    Map<Integer, Integer> loaded = new HashMap<>();
    for (Map.Entry<List<Integer>, BitSet> part : parts.entrySet()) {
      int cell = space.cellOf(part.getKey());
      int cells = Math.toIntExact(space.rounds(part.getKey()));
      BitSet nodes = part.getValue();
      List<Run.Store> stores = new ArrayList<>();
      for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
        int column = space.newColumn(space.graph().width(node), cells);
        Run.Load load = space.newLoad(column, cell, space.range(node));
        ahead.add(Body.declaring(List.of(column)));
        stores.add(new Run.Store(column, cell, node));
        loads.add(load);
        loaded.put(node, load.node());
      }
      ahead.add(Loop.nest(space, part.getKey(), Body.of(Run.of(space, run.loads(), stores))));
    }
    return new Precomputed(
        Body.join(ahead), new Run(loads, run.stores()).substitute(space, loaded));
  }
}
