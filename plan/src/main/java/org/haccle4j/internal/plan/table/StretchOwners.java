package org.haccle4j.internal.plan.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Affine;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.plan.place.Members;
import org.haccle4j.internal.plan.schedule.Holders;
import org.jspecify.annotations.Nullable;

/**
 * Who can know each stretch of the columns that sorts, moves and look-ups read. It runs the circuit
 * on owners in place of values, and takes a loop in parts, which end where a load passes from one
 * owner's cells to another's. So after {@code all = a ++ b; for i: key[i] = f(all[i])}, each half
 * of {@code key} has one owner.
 */
final class StretchOwners {
  /** As many as the placer writes out. */
  static final int MOST_MEMBERS = 8;

  private static final int MOST_CUTS = 4 * MOST_MEMBERS;

  /** After so many statements, no loop is cut any more. */
  private static final long MOST_WORK = 1_000_000;

  private final LoopCircuit circuit;
  private final Graph graph;
  private final Scopes scopes;
  private final boolean hidesAnswers;

  /** Of a cell that depends on no input. Some engines do nothing at all in the clear. */
  private final int ofConstants;

  private final BitSet stored = new BitSet();
  private final Map<Integer, Stretches> supplied = new HashMap<>();
  private final Map<Integer, List<Statement.Load>> loadsByCounter = new HashMap<>();
  private final Map<Integer, Optional<Affine>> forms = new HashMap<>();

  // Of the rounds at hand: the cells, the nodes, and the range of each counter.
  private final Stretches[] cells;
  private final int[] owners;
  private final long[] firsts;
  private final long[] lasts;

  // How deep each column's block lies, and the least such depth of those that have changed.
  private final int[] depths;
  private int changedDepth;
  private long work;

  // Over all rounds: what each statement reads, by its first result and the column.
  private final Map<Integer, Map<Integer, Stretches>> operands = new HashMap<>();
  private final Map<Integer, Integer> results = new HashMap<>();
  private final Map<Integer, Set<Integer>> storedOwners = new HashMap<>();
  private boolean resultsGrew;

  // The outermost short loop that is being taken in parts, if any.
  private int shortLoop = Scopes.NONE;
  private final BitSet loopsOverOwners = new BitSet();

  /**
   * @param trusted gives who may work on a supplier's input in the clear
   * @param hidesAnswers whether nobody knows what a look-up gives, whoever knows its operands
   */
  StretchOwners(LoopCircuit circuit, IntUnaryOperator trusted, boolean hidesAnswers) {
    this.circuit = circuit;
    this.hidesAnswers = hidesAnswers;
    ofConstants = trusted.applyAsInt(Graph.PUBLIC);
    graph = circuit.graph();
    scopes = new Scopes(circuit);
    cells = new Stretches[circuit.columns().size()];
    depths = new int[cells.length];
    owners = new int[graph.size()];
    Arrays.fill(owners, Graph.PUBLIC);
    firsts = new long[graph.size()];
    lasts = new long[graph.size()];
    collect(circuit.body());
    for (int i = 0; i < circuit.inputs().size(); i++) {
      int column = circuit.inputs().get(i);
      supplied.put(column, ofPort(circuit.signature().inputs().get(i), column, trusted));
    }
    // A result has one owner for all rounds, which an earlier part of a loop may not have seen.
    do {
      resultsGrew = false;
      work = 0;
      run(circuit.body(), 0);
    } while (resultsGrew);
  }

  /** Of these equally long columns together, whenever the statement runs. */
  Stretches read(Statement.Bulk bulk, List<Integer> columns) {
    Map<Integer, Stretches> seen = Objects.requireNonNull(operands.get(bulk.writes().get(0)));
    return columns.stream()
        .map(column -> Objects.requireNonNull(seen.get(column)))
        .reduce(Stretches::with)
        .orElseThrow();
  }

  /** All that own a stretch which such a statement reads. */
  SortedSet<Integer> owners() {
    SortedSet<Integer> all = new TreeSet<>();
    for (Map<Integer, Stretches> seen : operands.values()) {
      seen.values().forEach(column -> column.all().forEach(stretch -> all.add(stretch.owner())));
    }
    all.remove(Graph.SEVERAL);
    return all;
  }

  /**
   * The counters of the short loops in whose rounds one statement reads different parties' cells.
   */
  BitSet loopsOverOwners() {
    return loopsOverOwners;
  }

  /** Null unless the column is an input's. */
  @Nullable Stretches supplied(int column) {
    return supplied.get(column);
  }

  /** Null unless a statement writes the column as a whole. */
  @Nullable Integer ofResult(int column) {
    return results.get(column);
  }

  boolean isStored(int column) {
    return stored.get(column);
  }

  /** Whether the owner knows what is stored, in some round. */
  boolean mayKnow(int owner, Statement.Store store) {
    Set<Integer> seen = storedOwners.getOrDefault(store.value(), Set.of());
    return seen.contains(owner) || seen.contains(Graph.PUBLIC);
  }

  private List<Statement.Load> collect(Block block) {
    List<Statement.Load> loads = new ArrayList<>();
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        loads.add(load);
      } else if (statement instanceof Statement.Store store) {
        stored.set(store.column());
      } else if (statement instanceof Statement.Loop loop) {
        List<Statement.Load> inner = collect(loop.body());
        loadsByCounter.put(loop.counter(), inner);
        loads.addAll(inner);
        lasts[loop.counter()] = loop.trips() - 1L;
      }
    }
    return loads;
  }

  private Stretches ofPort(Port port, int column, IntUnaryOperator trusted) {
    if (!Holders.isOfGroup(port)) {
      return Stretches.of(port.cells(), trusted.applyAsInt(port.supplierAt(0)));
    }
    int members = port.axes().get(0).length();
    if (members > MOST_MEMBERS || !Members.isByMember(port) || stored.get(column)) {
      return Stretches.of(port.cells(), Graph.SEVERAL);
    }
    Stretches all = Stretches.of(port.cells(), Graph.PUBLIC);
    int each = port.cells() / members;
    for (int first = 0; first < port.cells(); first += each) {
      all = all.with(first, first + each, trusted.applyAsInt(port.supplierAt(first)));
    }
    return all;
  }

  private void run(Block block, int depth) {
    for (int column : block.columns()) {
      int length = circuit.columns().get(column).length();
      cells[column] = supplied.getOrDefault(column, Stretches.of(length, ofConstants));
      depths[column] = depth;
    }
    for (Statement statement : block.statements()) {
      work++;
      if (statement instanceof Statement.Load load) {
        define(
            load.node(), cells[load.column()].owner(least(load.index()), most(load.index()) + 1));
      } else if (statement instanceof Statement.Store store) {
        store(store);
      } else if (statement instanceof Statement.Loop loop) {
        loop(loop, depth);
      } else if (statement instanceof Statement.Bulk bulk) {
        bulk(bulk);
      }
    }
  }

  private void define(int variable, int owner) {
    owners[variable] = owner;
    for (int node : scopes.anchoredAt(variable)) {
      owners[node] = Graph.PUBLIC;
      for (int i = 0; i < graph.operandCount(node); i++) {
        owners[node] = Stretches.unite(owners[node], owners[graph.operand(node, i)]);
      }
    }
  }

  private void store(Statement.Store store) {
    int column = store.column();
    int owner = owners[store.value()];
    storedOwners.computeIfAbsent(store.value(), unused -> new HashSet<>()).add(owner);
    Stretches after = cells[column].with(least(store.index()), most(store.index()) + 1, owner);
    if (!after.equals(cells[column])) {
      cells[column] = after;
      changedDepth = Math.min(changedDepth, depths[column]);
    }
  }

  private void bulk(Statement.Bulk bulk) {
    Map<Integer, Stretches> seen =
        operands.computeIfAbsent(bulk.writes().get(0), unused -> new HashMap<>());
    int owner = hidesAnswers && bulk instanceof Statement.Lookup ? Graph.SEVERAL : Graph.PUBLIC;
    for (int column : bulk.reads()) {
      int earlier = seen.getOrDefault(column, cells[column]).owner();
      int now = cells[column].owner();
      if (shortLoop != Scopes.NONE && earlier >= 0 && now >= 0 && earlier != now) {
        loopsOverOwners.set(shortLoop);
      }
      owner = Stretches.unite(owner, seen.merge(column, cells[column], Stretches::with).owner());
    }
    for (int column : bulk.writes()) {
      Integer before = results.put(column, owner);
      resultsGrew |= before != null && before != owner;
      cells[column] = Stretches.of(cells[column].length(), owner);
    }
  }

  private void loop(Statement.Loop loop, int depth) {
    int counter = loop.counter();
    int changed = changedDepth;
    long first = 0;
    SortedSet<Long> ends = ends(loop);
    int outer = shortLoop;
    if (outer == Scopes.NONE && ends.size() > 1 && loop.trips() <= MOST_MEMBERS) {
      shortLoop = counter;
    }
    for (long end : ends) {
      firsts[counter] = first;
      lasts[counter] = end - 1;
      do {
        changedDepth = Integer.MAX_VALUE;
        define(counter, Graph.PUBLIC);
        run(loop.body(), depth + 1);
        changed = Math.min(changed, changedDepth);
      } while (changedDepth <= depth);
      first = end;
    }
    firsts[counter] = 0;
    lasts[counter] = loop.trips() - 1L;
    changedDepth = changed;
    shortLoop = outer;
  }

  /** Of the loop's parts. Any cuts are right, and these lose least. */
  private SortedSet<Long> ends(Statement.Loop loop) {
    SortedSet<Long> ends = new TreeSet<>();
    for (Statement.Load load : loadsByCounter.getOrDefault(loop.counter(), List.of())) {
      Affine index = form(load.index());
      if (index != null && index.factorOf(loop.counter()) != 0 && cells[load.column()] != null) {
        addCrossings(index, loop.counter(), 0, ends);
        for (Stretches.Stretch stretch : cells[load.column()].all()) {
          addCrossings(index, loop.counter(), stretch.end(), ends);
        }
      }
    }
    ends.removeIf(end -> end <= 0 || end >= loop.trips());
    if (ends.size() > MOST_CUTS || work > MOST_WORK) {
      ends.clear();
    }
    ends.add((long) loop.trips());
    return ends;
  }

  /** The first rounds in which the index may be past the seam, and in which it must be. */
  private void addCrossings(Affine index, int counter, int seam, Set<Long> rounds) {
    long factor = index.factorOf(counter);
    Affine rest = index.without(counter);
    for (long offset : new long[] {extreme(rest, -1), extreme(rest, 1)}) {
      long gap = factor > 0 ? seam - offset : offset - seam + 1;
      rounds.add(-Math.floorDiv(-gap, Math.abs(factor)));
    }
  }

  private long least(int index) {
    Affine form = form(index);
    return form == null ? graph.min(index) : extreme(form, -1);
  }

  private long most(int index) {
    Affine form = form(index);
    return form == null ? graph.max(index) : extreme(form, 1);
  }

  private long extreme(Affine form, int sign) {
    long sum = form.constant();
    for (Map.Entry<Integer, Integer> term : form.factors().entrySet()) {
      long[] ends = Integer.signum(term.getValue()) == sign ? lasts : firsts;
      sum += term.getValue() * ends[term.getKey()];
    }
    return sum;
  }

  /** Null unless it equals the index, with no wraparound. */
  private @Nullable Affine form(int index) {
    return forms
        .computeIfAbsent(
            index,
            unused ->
                Optional.ofNullable(Affine.of(graph, index, counter -> true))
                    .filter(form -> form.min(graph) >= Integer.MIN_VALUE)
                    .filter(form -> form.max(graph) <= Integer.MAX_VALUE))
        .orElse(null);
  }
}
