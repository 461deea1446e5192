package org.haccle4j.internal.plan.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.network.BulkNotes;
import org.haccle4j.internal.hir.network.BulkUses;
import org.haccle4j.internal.hir.network.Lookups;
import org.haccle4j.internal.hir.network.Rewriter;
import org.haccle4j.internal.hir.network.Workload;

/** Leaves the look-ups that the engine will join, and makes scans or sorts of the others. */
final class LookupChoice extends Rewriter {
  private final TablePolicy policy;
  private final StretchOwners ownership;
  private final BulkUses uses;
  private final TableFacts facts;
  private final Lookups lookups;

  LookupChoice(LoopCircuit circuit, TablePolicy policy, BulkNotes notes) {
    super(circuit);
    this.policy = policy;
    ownership = new StretchOwners(circuit, policy::trusted, false);
    uses = new BulkUses(circuit);
    facts = new TableFacts(circuit);
    lookups = new Lookups(draft, notes);
  }

  static List<Integer> table(Statement.Lookup lookup) {
    return Stream.of(lookup.keys(), List.of(lookup.valid()), lookup.values())
        .flatMap(List::stream)
        .toList();
  }

  /** A value that all rows share, such as a set's "present", follows from whether one was found. */
  @Override
  protected void lookUp(Statement.Lookup source) {
    Map<Integer, Long> constants = facts.constants(source);
    List<Integer> values = new ArrayList<>();
    List<Integer> answers = new ArrayList<>();
    for (int i = 0; i < source.values().size(); i++) {
      if (!constants.containsKey(source.values().get(i))) {
        values.add(source.values().get(i));
        answers.add(source.answers().get(i));
      }
    }
    choose(
        new Statement.Lookup(
            source.keys(),
            source.valid(),
            values,
            source.asked(),
            source.found(),
            answers,
            source.file(),
            source.line()));
    for (int i = 0; i < source.values().size(); i++) {
      Long constant = constants.get(source.values().get(i));
      if (constant != null) {
        int answer = source.answers().get(i);
        replace(
            List.of(answer),
            List.of(whereFound(column(source.found()), draft.width(answer), constant)));
      }
    }
  }

  private int whereFound(int found, int width, long constant) {
    Graph graph = draft.graph();
    return draft.map(
        width,
        draft.length(found),
        row ->
            graph.mux(
                draft.load(found, row), graph.constant(width, constant), graph.constant(width, 0)));
  }

  private void choose(Statement.Lookup source) {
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
    boolean isSorted = facts.areSorted(source.keys());
    boolean areAskersSorted = facts.areSorted(source.asked());
    boolean merges =
        !isClear
            && (isSorted || table.owner() != Graph.SEVERAL)
            && (!shuffles || policy.isForTests());
    double comparators =
        isClear || shuffles || merges ? Workload.bitsOfRow(rows) : Workload.comparatorsOfSort(rows);
    boolean scans =
        policy.isForTests()
            ? Math.min(table.length(), asked.length()) <= 2
            : lookups.isScanCheaper(lookup, comparators);
    if (scans) {
      replace(source.writes(), lookups.byScan(lookup));
    } else if (merges) {
      replace(source.writes(), lookups.byMerge(lookup, isSorted, areAskersSorted));
    } else {
      replace(source.writes(), lookups.byOrder(lookup, areAskersSorted));
    }
  }
}
