package org.haccle4j.internal.plan.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Encoding;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.rewrite.DeadStores;

/**
 * Gives each party the work of a nest that needs no other's secret. Hidden work never feeds it, so
 * it all runs first, and its results become further inputs.
 *
 * <pre>
 * for i: total += a[i];  n += f(a[i]) &lt; b[i]      becomes, if a has one owner,
 *
 * in the clear:  for i: total += a[i];  t[i] = f(a[i])
 * hidden:        for i: n += t[i] &lt; b[i]
 * </pre>
 *
 * Both sides start as the whole nest, and lose what they do not need as dead stores.
 */
public final class ClearSplit {
  /** The cells of all results: at least so many, or else so many for each leaf of the input. */
  private static final long FEW_CELLS = 1 << 22;

  private static final long CELLS_PER_LEAF = 8;
  private static final long MOST_CELLS = Integer.MAX_VALUE / 2;

  /**
   * Both sides of a nest.
   *
   * @param hidden its signature has the results of the works as further inputs, in their order
   * @param works by owner
   */
  public record Parts(Nest hidden, Map<Integer, Nest> works) {}

  private record Export(int column, Encoding encoding) {}

  private final Nest nest;
  private final Workspace space;
  private final Target target;
  private final ClearColumns columns;
  private final Map<Integer, List<Export>> exports = new TreeMap<>();

  /** What stands for each run on the hidden side, in the order of the text. */
  private final List<Run> hiddenRuns = new ArrayList<>();

  /** The results that joins read. */
  private final BitSet sides = new BitSet();

  private long cellsLeft;

  private ClearSplit(Nest whole, Target target, IntUnaryOperator owners) {
    BitSet hidden = new BitSet();
    if (whole.body().tableOps().isEmpty()) {
      this.nest = whole;
    } else {
      TableBorders borders = new TableBorders(whole, new ClearColumns(whole, owners));
      this.nest = borders.nest();
      hidden = borders.hidden;
      for (TableBorders.Side side : borders.sides.values()) {
        sides.set(side.column());
        export(side.owner(), side.column(), side.encoding());
      }
    }
    this.space = nest.space();
    this.target = target;
    this.columns = new ClearColumns(nest, owners, hidden);
    cellsLeft =
        Math.min(MOST_CELLS, Math.max(FEW_CELLS, CELLS_PER_LEAF * nest.signature().inputLeaves()));
  }

  /** Gives the nest as it is if there is no such work. */
  public static Parts of(Nest nest, Target target, Options options) {
    Parts parts = new Parts(nest, Map.of());
    if (target.worksInTheClear()) {
      IntUnaryOperator owners = supplier -> target.clearOwner(supplier, options);
      Nest prepared = nest;
      if (target.allowsLocalWork(options)) {
        prepared = Members.unrolled(nest);
        prepared =
            prepared.with(
                OwnPartials.run(nest.space(), prepared.body(), new ClearColumns(prepared, owners)));
      }
      Parts split = new ClearSplit(prepared, target, owners).parts();
      parts = split.works().isEmpty() && nest.body().tableOps().isEmpty() ? parts : split;
    }
    return parts;
  }

  private void export(int owner, int column, Encoding encoding) {
    exports.computeIfAbsent(owner, unused -> new ArrayList<>()).add(new Export(column, encoding));
  }

  private Parts parts() {
    Body clear = Site.rewrite(space, nest.body(), this::split);
    if (exports.isEmpty()) {
      return new Parts(nest, Map.of());
    }
    Signature signature = nest.signature();
    List<Port> ports = new ArrayList<>(signature.inputs());
    List<Integer> inputs = new ArrayList<>(nest.inputs());
    Map<Integer, Nest> works = new TreeMap<>();
    for (Map.Entry<Integer, List<Export>> owned : exports.entrySet()) {
      List<Port> outputs = new ArrayList<>();
      List<Integer> results = new ArrayList<>();
      int leaves = 0;
      for (Export export : owned.getValue()) {
        int cells = space.column(export.column()).length();
        outputs.add(ClearFrontier.port(owned.getKey(), export.encoding(), leaves, cells));
        results.add(export.column());
        leaves += cells;
      }
      Signature own = ClearFrontier.withPorts(signature, signature.inputs(), outputs);
      works.put(
          owned.getKey(),
          DeadStores.remove(new Nest(own, space, nest.inputs(), results, Nest.NO_FAULT, clear)));
      ports.addAll(outputs);
      inputs.addAll(results);
    }
    Iterator<Run> runs = hiddenRuns.iterator();
    Body hidden = nest.body().replaceRuns(placed -> runs.next());
    Signature extended = ClearFrontier.withPorts(signature, ports, signature.outputs());
    return new Parts(
        new Nest(extended, space, inputs, nest.results(), nest.faultBit(), hidden), works);
  }

  /** Gives the run as the clear side has it, and keeps it as the hidden side has it. */
  private Body split(Run run, Site site) {
    if (sides.intersects(Body.of(run).stored())) {
      hiddenRuns.add(new Run(List.of(), List.of()));
      return Body.of(run);
    }
    RunSplit split = new RunSplit(run, site);
    BitSet roots = new BitSet();
    for (Run.Store store : run.stores()) {
      // What is stored to a party's own column is offered where it is loaded.
      if (columns.isHidden(store.column())) {
        roots.set(store.value());
      }
    }
    ClearFrontier.find(space.graph(), roots, split);
    hiddenRuns.add(
        split.loaded.isEmpty()
            ? run
            : new Run(split.loads, run.stores()).substitute(space, split.loaded));
    return Body.of(new Run(run.loads(), split.stores));
  }

  private final class RunSplit implements ClearFrontier.Words {
    final List<Run.Load> loads;
    final List<Run.Store> stores;
    final Map<Integer, Integer> loaded = new HashMap<>();
    private final Run run;
    private final Site site;
    private final Map<Integer, Integer> owners;

    RunSplit(Run run, Site site) {
      this.run = run;
      this.site = site;
      loads = new ArrayList<>(run.loads());
      stores = new ArrayList<>(run.stores());
      owners = columns.ownersIn(run);
    }

    /** Every party works out a function of the counters anyway. */
    @Override
    public int owner(int node) {
      return space.graph().isPublic(node)
          ? Graph.SEVERAL
          : owners.getOrDefault(node, Graph.SEVERAL);
    }

    @Override
    public boolean takes(int node) {
      Run part = site.part(run, node);
      int level = site.steadyFrom(part);
      List<Integer> inner = site.countersUsed(part, level);
      List<Integer> counters = site.counters(0, level);
      counters.addAll(inner);
      long cells = space.rounds(counters);
      // A window such as t[i + k] meets each cell many times, and takes the column whole.
      Run.Load load = part.loads().get(0);
      int length = space.column(load.column()).length();
      boolean isWhole =
          level == 0 && load.node() == node && length < cells && !columns.isOfGroup(load.column());
      cells = isWhole ? length : cells;
      Encoding encoding = ClearFrontier.encoding(space.graph(), node);
      double price =
          owner(node) == Graph.PUBLIC ? 0 : target.inputBit() * encoding.bits() * (double) cells;
      boolean isDue =
          load.node() == node && columns.needsClearSort(load.column()) && cells <= MOST_CELLS;
      if (!isDue && (cells > cellsLeft || columns.saved(part, site.rounds(0), -1) <= price)) {
        return false;
      }
      cellsLeft -= isDue ? 0 : cells;
      int column = space.newColumn(space.graph().width(node), (int) cells);
      export(owner(node), column, encoding);
      int cell = isWhole ? space.counter(length) : space.cellOf(counters);
      Run.Store store = new Run.Store(column, cell, node);
      if (isWhole) {
        Run copy = new Run(List.of(new Run.Load(node, load.column(), cell)), List.of(store));
        site.addAhead(0, length == 1 ? List.of() : List.of(cell), copy);
      } else if (level < site.depth()) {
        site.addAhead(level, inner, new Run(part.loads(), List.of(store)));
      } else {
        stores.add(store);
      }
      Run.Load given = space.newLoad(column, isWhole ? load.index() : cell, space.range(node));
      loads.add(given);
      loaded.put(node, given.node());
      return true;
    }
  }
}
