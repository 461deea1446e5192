package org.haccle4j.internal.plan.table;

import java.util.BitSet;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.network.Batches;
import org.haccle4j.internal.hir.network.BulkNotes;
import org.haccle4j.internal.hir.network.BulkUses;
import org.haccle4j.internal.hir.network.Networks;
import org.haccle4j.internal.hir.pass.LoopUnrolling;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.place.Target;

/**
 * Replaces by loops the sorts, moves and look-ups that a target has no step for. What is left is
 * one owner's work in the clear, a shuffle or a join.
 */
public final class TableLowering {
  private TableLowering() {}

  /** Gives the same circuit if it has no such statement, and never changes it. */
  public static LoopCircuit run(LoopCircuit circuit, Target target, Options options) {
    if (!circuit.body().hasBulk()) {
      return circuit;
    }
    TablePolicy policy = new TablePolicy(target, options);
    BulkNotes notes = new BulkNotes();
    BitSet overMembers = new StretchOwners(circuit, policy::trusted, false).loopsOverOwners();
    LoopCircuit apart = Batches.arrange(LoopUnrolling.run(circuit, overMembers));
    LoopCircuit ordered = Batches.arrange(new LookupChoice(apart, policy, notes).run());
    LoopCircuit merged = OwnedRuns.run(ordered, policy, notes);
    BulkUses uses = new BulkUses(merged);
    for (int order : uses.orders()) {
      if (policy.shuffles(merged.columns().get(order).length(), uses.runs(order))) {
        notes.kept.set(order);
      }
    }
    return Networks.lower(merged, notes, policy.leastCompacted());
  }
}
