package org.haccle4j.internal.plan.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Decides which columns of a scheduled nest are in a ring, and which stores the ring does. Those
 * that {@link RingSplit} made are. So is one that only adds up such words, as the {@code c} of a
 * matrix product does, unless bits would then convert its cells more often than they are stored.
 */
public final class RingColumns {
  /** A port enters for a store's sake only if that runs at least once for so many of its cells. */
  private static final int CELLS_PER_READING = 4;

  /** A store in the ring. Each node of the polynomial is a key of the map. */
  public record Stored(Polynomial polynomial, Map<Integer, Run.Load> loads) {}

  private record Candidate(Body.Placed at, Run.Store store, @Nullable Stored stored) {}

  private final Workspace space;
  private final RingInputs inputs;
  private final BitSet inputColumns = new BitSet();
  private final BitSet ring = new BitSet();
  private final Map<Integer, Integer> entered = new TreeMap<>();
  private final BitSet made = new BitSet();

  public RingColumns(Nest nest, Target target) {
    space = nest.space();
    inputs = new RingInputs(nest, target);
    for (int column : nest.inputs()) {
      inputColumns.set(column);
    }
    List<Body.Placed> runs = nest.body().runs();
    BitSet totals = new BitSet();
    for (Body.Placed placed : runs) {
      if (placed.inRing()) {
        placed.run().loads().forEach(load -> made.set(load.column()));
        placed.run().stores().forEach(store -> totals.set(store.column()));
      }
    }
    if (totals.isEmpty()) {
      return;
    }
    made.andNot(inputColumns);
    made.or(totals);
    ring.or(nest.body().stored());
    ring.andNot(inputColumns);
    ring.andNot(nest.body().usedWhole());
    if (nest.faultBit() != Nest.NO_FAULT) {
      ring.clear(nest.faultBit());
    }
    if (target.suppliers() == Target.Suppliers.CLIENTS) {
      nest.results().forEach(ring::clear);
    }
    ring.or(made);
    while (shrink(runs, totals)) {
      // A column that leaves the ring takes with it those that add its cells.
    }
    for (Candidate each : candidates(runs)) {
      Stored stored = each.stored();
      for (Run.Load load : stored == null ? List.<Run.Load>of() : stored.loads().values()) {
        if (inputColumns.get(load.column())) {
          entered.merge(load.column(), space.column(each.store().column()).width(), Math::max);
        }
      }
    }
  }

  private List<Candidate> candidates(List<Body.Placed> runs) {
    List<Candidate> candidates = new ArrayList<>();
    for (Body.Placed placed : runs) {
      for (Run.Store store : placed.run().stores()) {
        candidates.add(new Candidate(placed, store, stored(placed, store)));
      }
    }
    return candidates;
  }

  /** Whether a column left. */
  private boolean shrink(List<Body.Placed> runs, BitSet totals) {
    List<Candidate> candidates = candidates(runs);
    BitSet kept = fedBy(totals, candidates);
    Map<Integer, Double> excess = new HashMap<>();
    for (Candidate each : candidates) {
      if (each.stored() != null) {
        excess.merge(each.store().column(), -each.at().rounds(), Double::sum);
      } else {
        kept.clear(each.store().column());
      }
    }
    for (Body.Placed placed : runs) {
      for (Run.Load load : onBits(placed).loads()) {
        excess.merge(load.column(), placed.rounds(), Double::sum);
      }
    }
    excess.forEach((column, conversions) -> kept.set(column, kept.get(column) && conversions <= 0));
    kept.or(made);
    int before = ring.cardinality();
    ring.and(kept);
    return ring.cardinality() < before;
  }

  private static BitSet fedBy(BitSet totals, List<Candidate> candidates) {
    BitSet fed = (BitSet) totals.clone();
    for (int known = -1; known < fed.cardinality(); ) {
      known = fed.cardinality();
      for (Candidate each : candidates) {
        Stored stored = each.stored();
        if (stored != null
            && stored.loads().values().stream().anyMatch(load -> fed.get(load.column()))) {
          fed.set(each.store().column());
        }
      }
    }
    return fed;
  }

  public boolean holds(int column) {
    return ring.get(column);
  }

  /** The width at which each input column enters the ring, if it does. */
  public Map<Integer, Integer> entered() {
    return entered;
  }

  /** The part of a run that a kernel does. */
  public Run onBits(Body.Placed placed) {
    if (ring.isEmpty()) {
      return placed.run();
    }
    List<Run.Store> stores = new ArrayList<>(placed.run().stores());
    stores.removeIf(store -> stored(placed, store) != null);
    return Run.of(space, placed.run().loads(), stores);
  }

  /** Null if a kernel does the store. Outside the ring's own loops, only what is linear counts. */
  public @Nullable Stored stored(Body.Placed placed, Run.Store store) {
    Stored stored = holds(store.column()) ? polynomial(placed, store) : null;
    if (stored == null && placed.inRing()) {
      throw new IllegalStateException("Work in a ring is no polynomial.");
    }
    return stored;
  }

  private @Nullable Stored polynomial(Body.Placed placed, Run.Store store) {
    Graph graph = space.graph();
    int width = space.column(store.column()).width();
    Expanded expanded = new Expanded(graph, store.value(), width, node -> graph.op(node) != Op.MUX);
    if (!expanded.postponed.isEmpty() || (expanded.polynomial.degree() > 1 && !placed.inRing())) {
      return null;
    }
    Map<Integer, Run.Load> loads = new TreeMap<>();
    for (int node : expanded.polynomial.variables().stream().toArray()) {
      Run.Load input = inputs.loadOf(placed.run(), node, width);
      Run.Load load = input != null ? input : placed.run().loadOf(node);
      boolean isThere =
          input != null
              ? placed.inRing()
                  || inputs.port(input).cells()
                      <= CELLS_PER_READING * placed.rounds() * placed.run().loads().size()
              : load != null && holds(load.column()) && graph.width(node) >= width;
      if (load == null || !isThere) {
        return null;
      }
      loads.put(node, load);
    }
    return new Stored(expanded.polynomial, loads);
  }
}
