package org.haccle4j.internal.plan.table;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.network.BulkUses;
import org.haccle4j.internal.hir.network.Lookups;
import org.haccle4j.internal.hir.network.Rewriter;
import org.haccle4j.internal.hir.network.Workload;

/** Leaves the look-ups that the engine will join, and makes scans or sorts of the others. */
final class LookupChoice extends Rewriter {
  private final TablePolicy policy;
  private final StretchOwners ownership;
  private final BulkUses uses;
  private final Lookups lookups;

  LookupChoice(LoopCircuit circuit, TablePolicy policy, BitSet loose) {
    super(circuit);
    this.policy = policy;
    ownership = new StretchOwners(circuit, policy::trusted, false);
    uses = new BulkUses(circuit);
    lookups = new Lookups(draft, loose);
  }

  static List<Integer> table(Statement.Lookup lookup) {
    return Stream.of(lookup.keys(), List.of(lookup.valid()), lookup.values())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  protected void lookUp(Statement.Lookup source) {
    Stretches table = ownership.read(source, table(source));
    Stretches asked = ownership.read(source, source.asked());
    double runs = uses.runs(source.found());
    int bits = Workload.bits(draft, columns(table(source)));
    if (policy.canJoin(table.owner(), asked.owner(), runs)
        && policy.joinPays(table.length(), asked.length(), bits)) {
      keep(source);
      return;
    }
    Statement.Lookup lookup = (Statement.Lookup) renamed(source);
    int rows = table.length() + asked.length();
    boolean isClear = Stretches.unite(table.owner(), asked.owner()) != Graph.SEVERAL;
    boolean shuffles = policy.shuffles(rows, runs);
    boolean merges = table.owner() != Graph.SEVERAL && (!shuffles || policy.isForTests());
    double comparators =
        isClear || shuffles || merges ? Workload.bitsOfRow(rows) : Workload.comparatorsOfSort(rows);
    boolean scans =
        policy.isForTests()
            ? Math.min(table.length(), asked.length()) <= 2
            : lookups.isScanCheaper(lookup, comparators);
    boolean thinsOut = merges && !isClear && !lookup.values().isEmpty();
    replace(source.writes(), scans ? lookups.byScan(lookup) : lookups.byOrder(lookup, thinsOut));
  }
}
