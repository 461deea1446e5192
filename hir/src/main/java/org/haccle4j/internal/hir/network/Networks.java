package org.haccle4j.internal.hir.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.draft.ComparatorGrid;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/** Replaces statements on whole columns by loops that any engine can run. */
public final class Networks {
  /** Below this, a sorting network is as cheap as a compaction. */
  public static final int LEAST_COMPACTED = 128;

  private Networks() {}

  /** Replaces them all. */
  public static LoopCircuit lower(LoopCircuit circuit) {
    return lower(circuit, new BulkNotes(), LEAST_COMPACTED);
  }

  /** Replaces all that are not to be kept. Gives the same circuit if it has no such statement. */
  public static LoopCircuit lower(LoopCircuit circuit, BulkNotes notes, int leastCompacted) {
    if (!circuit.body().hasBulk()) {
      return circuit;
    }
    LoopCircuit ordered = Batches.arrange(new OfLookups(circuit, notes).run());
    return new OfOrders(ordered, notes, leastCompacted).run();
  }

  private static final class OfLookups extends Rewriter {
    private final BulkNotes notes;
    private final Lookups lookups;

    OfLookups(LoopCircuit circuit, BulkNotes notes) {
      super(circuit);
      this.notes = notes;
      lookups = new Lookups(draft, notes);
    }

    @Override
    protected void lookUp(Statement.Lookup source) {
      if (notes.kept.get(source.found())) {
        keep(source);
        return;
      }
      Statement.Lookup lookup = (Statement.Lookup) renamed(source);
      int rows = draft.length(lookup.valid()) + draft.length(lookup.found());
      boolean scans = lookups.isScanCheaper(lookup, Workload.comparatorsOfSort(rows));
      replace(source.writes(), scans ? lookups.byScan(lookup) : lookups.byOrder(lookup, false));
    }
  }

  private static final class OfOrders extends Rewriter {
    private final BulkNotes notes;
    private final int leastCompacted;
    private final BulkUses uses;
    private final Map<Integer, Routing> permutations = new HashMap<>();

    OfOrders(LoopCircuit circuit, BulkNotes notes, int leastCompacted) {
      super(circuit);
      this.notes = notes;
      this.leastCompacted = leastCompacted;
      uses = new BulkUses(circuit);
    }

    @Override
    protected void order(Statement.Order order, List<Statement.Move> riders) {
      List<Integer> keys = columns(order.keys());
      int rows = draft.length(order.order());
      if (notes.kept.get(order.order())) {
        super.order(order, riders);
      } else if (rows >= leastCompacted && Compaction.suits(draft, keys)) {
        Compaction compaction = new Compaction(draft, keys.get(0), uses.dropsFalseRows(order));
        permutations.put(order.order(), compaction);
        moved(riders, compaction.move(sources(riders), false));
      } else {
        boolean isStable = !notes.loose.get(order.order()) && uses.showsTies(order, riders);
        SwapNetwork network =
            new SwapNetwork(draft, ComparatorGrid.ofSort(rows), keys, isStable, sources(riders));
        permutations.put(order.order(), network);
        moved(riders, network.sorted(sources(riders)));
      }
    }

    @Override
    protected void move(List<Statement.Move> moves) {
      Routing permutation = permutations.get(moves.get(0).order());
      if (permutation == null) {
        super.move(moves);
      } else {
        moved(moves, permutation.move(sources(moves), moves.get(0).back()));
      }
    }
  }
}
