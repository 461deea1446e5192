package org.haccle4j.internal.plan.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.draft.ComparatorGrid;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.network.BulkNotes;
import org.haccle4j.internal.hir.network.BulkUses;
import org.haccle4j.internal.hir.network.Rewriter;
import org.haccle4j.internal.hir.network.SwapNetwork;
import org.haccle4j.internal.hir.network.Workload;

/**
 * Lets owners sort their own stretches of a table in the clear, and merges those runs by a network.
 * It also gives each side of a join columns that are its owner's alone.
 */
final class OwnedRuns extends Rewriter {
  /** The runs of one order, and what merges them. */
  private record Merge(List<SortedRun> runs, SwapNetwork network) {}

  private final TablePolicy policy;
  private final StretchOwners ownership;
  private final BulkUses uses;
  private final BulkNotes notes;
  private final Map<Integer, OwnersView> views = new TreeMap<>();
  private final Map<Integer, Merge> merges = new HashMap<>();

  private OwnedRuns(
      LoopCircuit circuit, TablePolicy policy, StretchOwners ownership, BulkNotes notes) {
    super(circuit);
    this.policy = policy;
    this.ownership = ownership;
    this.notes = notes;
    uses = new BulkUses(circuit);
  }

  /** It notes that the joins are to be kept, and the orders that run in the clear. */
  static LoopCircuit run(LoopCircuit circuit, TablePolicy policy, BulkNotes notes) {
    StretchOwners ownership = new StretchOwners(circuit, policy::trusted, true);
    if (ownership.owners().isEmpty()
        && notes.sortedHeads.isEmpty()
        && notes.sortedTails.isEmpty()) {
      return circuit;
    }
    OwnedRuns pass = new OwnedRuns(circuit, policy, ownership, notes);
    Scopes scopes = new Scopes(circuit);
    for (int owner : ownership.owners()) {
      pass.views.put(
          owner, new OwnersView(owner, ownership, pass, pass.draft, circuit.graph(), scopes));
    }
    return pass.run();
  }

  @Override
  protected void declared(int column) {
    views.values().forEach(view -> view.declare(column));
    Stretches supplied = ownership.supplied(column);
    // The placer would take an input for hidden from the start, if it ever held a hidden word.
    if (supplied != null && supplied.owner() != Graph.SEVERAL && ownership.isStored(column)) {
      replace(List.of(column), List.of(draft.joined(List.of(column))));
    }
  }

  @Override
  protected void accessed(Statement access) {
    views.values().forEach(view -> view.follow(access));
  }

  @Override
  protected void lookUp(Statement.Lookup lookup) {
    Stretches table = ownership.read(lookup, LookupChoice.table(lookup));
    Stretches asked = ownership.read(lookup, lookup.asked());
    double runs = uses.runs(lookup.found());
    if (!policy.canJoin(table.owner(), asked.owner(), runs)) {
      keep(lookup);
      return;
    }
    IntUnaryOperator ofTable = column -> stretch(table.owner(), column, 0, table.length());
    notes.kept.set(lookup.found());
    draft.add(
        new Statement.Lookup(
            lookup.keys().stream().map(ofTable::applyAsInt).toList(),
            ofTable.applyAsInt(lookup.valid()),
            lookup.values().stream().map(ofTable::applyAsInt).toList(),
            lookup.asked().stream()
                .map(key -> stretch(asked.owner(), key, 0, asked.length()))
                .toList(),
            lookup.found(),
            lookup.answers(),
            lookup.file(),
            lookup.line()));
  }

  @Override
  protected void order(Statement.Order order, List<Statement.Move> riders) {
    Stretches owners = ownership.read(order, order.keys());
    RunLayout layout =
        RunLayout.of(
            owners,
            notes.sortedHeads.getOrDefault(order.order(), 0),
            notes.sortedTails.getOrDefault(order.order(), 0));
    List<RunLayout.Part> parts = layout.parts();
    List<ComparatorGrid> stages = layout.merges();
    boolean isStable = !notes.loose.get(order.order()) && uses.showsTies(order, riders);
    boolean isOwned = owners.owner() != Graph.SEVERAL;
    if (!isOwned && (parts.size() == 1 || !pays(order, parts, stages, isStable))) {
      super.order(order, riders);
      return;
    }
    List<SortedRun> runs = new ArrayList<>();
    for (RunLayout.Part part : parts) {
      List<Integer> keys =
          order.keys().stream()
              .map(key -> stretch(part.owner(), key, part.first(), part.length()))
              .toList();
      runs.add(new SortedRun(draft, notes, part, keys, isStable));
    }
    Map<Integer, Integer> inRuns = new HashMap<>();
    for (int i = 0; i < order.keys().size(); i++) {
      int key = i;
      inRuns.put(
          order.keys().get(i), joined(runs.stream().map(run -> run.sortedKey(key)).toList()));
    }
    riders.forEach(move -> inRuns.computeIfAbsent(move.from(), unused -> intoRuns(move, runs)));
    List<Integer> keys = order.keys().stream().map(inRuns::get).toList();
    List<Integer> cargo = riders.stream().map(move -> inRuns.get(move.from())).toList();
    SwapNetwork network = new SwapNetwork(draft, stages, keys, isStable, cargo);
    merges.put(order.order(), new Merge(runs, network));
    moved(riders, runs.size() == 1 ? cargo : network.sorted(cargo));
  }

  @Override
  protected void move(List<Statement.Move> moves) {
    Merge merge = merges.get(moves.get(0).order());
    if (merge == null) {
      super.move(moves);
    } else if (merge.runs().size() == 1) {
      moved(moves, moves.stream().map(move -> intoRuns(move, merge.runs())).toList());
    } else if (moves.get(0).back()) {
      List<Integer> inRuns = merge.network().move(sources(moves), true);
      for (int i = 0; i < moves.size(); i++) {
        moved(List.of(moves.get(i)), List.of(outOfRuns(moves.get(i), inRuns.get(i), merge.runs())));
      }
    } else {
      List<Integer> inRuns = moves.stream().map(move -> intoRuns(move, merge.runs())).toList();
      moved(moves, merge.network().move(inRuns, false));
    }
  }

  /** Moves each run's stretch of the column by that run's order. */
  private int intoRuns(Statement.Move move, List<SortedRun> runs) {
    List<Integer> parts = new ArrayList<>();
    for (SortedRun run : runs) {
      int mover = mover(move, run.rows);
      int cells = stretch(mover, move.from(), run.rows.first(), run.rows.length());
      parts.add(run.move(cells, move.back(), mover == Graph.SEVERAL));
    }
    return joined(parts);
  }

  /** The rows of a run that nothing reads stay zero, as the table's do after a look-up. */
  private int outOfRuns(Statement.Move move, int inRuns, List<SortedRun> runs) {
    List<Integer> parts = new ArrayList<>();
    for (SortedRun run : runs) {
      RunLayout.Part rows = run.rows;
      parts.add(
          uses.reads(move.to(), rows.first(), rows.end())
              ? run.move(draft.stretch(inRuns, rows.first(), rows.length()), true, true)
              : draft.column(draft.width(inRuns), rows.length()));
    }
    return joined(parts);
  }

  /** Who knows both a run's order and its cells of the column. */
  private int mover(Statement.Move move, RunLayout.Part run) {
    Stretches cells = ownership.read(move, List.of(move.from()));
    return Stretches.unite(run.owner(), cells.owner(run.first(), run.end()));
  }

  private int stretch(int owner, int column, int first, int length) {
    return owner == Graph.SEVERAL
        ? draft.stretch(column(column), first, length)
        : Objects.requireNonNull(views.get(owner)).stretch(column, first, length);
  }

  private int joined(List<Integer> parts) {
    return parts.size() == 1 ? parts.get(0) : draft.joined(parts);
  }

  /** Whether the merges, and what the runs cannot do in the clear, cost less than one sort. */
  private boolean pays(
      Statement.Order order,
      List<RunLayout.Part> parts,
      List<ComparatorGrid> stages,
      boolean isStable) {
    List<Statement.Move> moves =
        uses.moves(order.order()).stream()
            .filter(move -> move.back() || !order.keys().contains(move.from()))
            .toList();
    int rows = draft.length(order.order());
    double runs = uses.runs(order.order());
    int keys = Workload.bits(draft, columns(order.keys()));
    int cargo = bits(moves);
    double price =
        stages.stream().mapToDouble(ComparatorGrid::count).sum()
            * TablePolicy.comparator(rows, keys, isStable, cargo);
    for (RunLayout.Part part : parts.stream().filter(one -> !one.isSorted()).toList()) {
      int hidden = bits(moves.stream().filter(move -> staysHidden(move, part)).toList());
      if (part.owner() == Graph.SEVERAL) {
        price += policy.sort(part.length(), runs, keys, isStable, hidden);
      } else if (hidden > 0) {
        price += policy.follow(part.length(), runs, keys, hidden);
      }
    }
    return policy.merges(rows, runs, price / policy.sort(rows, runs, keys, isStable, cargo));
  }

  private boolean staysHidden(Statement.Move move, RunLayout.Part run) {
    return move.back()
        ? uses.reads(move.to(), run.first(), run.end())
        : mover(move, run) == Graph.SEVERAL;
  }

  private int bits(List<Statement.Move> moves) {
    int bits = 0;
    for (Statement.Move move : moves) {
      // A column that is yet to be written has no range.
      int known = Workload.bits(draft, List.of(column(move.from())));
      bits += known > 0 ? known : draft.width(move.from());
    }
    return bits;
  }
}
