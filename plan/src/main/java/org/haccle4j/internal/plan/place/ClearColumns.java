package org.haccle4j.internal.plan.place;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.TableOp;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.schedule.Holders;

/** Who can know each column of a nest alone, and how many ANDs go into it. */
final class ClearColumns {
  private static final double ANDS_TO_SORT_A_ROW = 1000;

  private final Workspace space;
  private final Map<Integer, Integer> owners = new HashMap<>();
  private final Map<Integer, Port> groups = new HashMap<>();
  private final Map<Integer, Double> work = new HashMap<>();

  private final BitSet sorted = new BitSet();

  ClearColumns(Nest nest, IntUnaryOperator ownerOfSupplier) {
    this(nest, ownerOfSupplier, new BitSet());
  }

  /** The columns of the set are hidden, whatever is stored to them. */
  ClearColumns(Nest nest, IntUnaryOperator ownerOfSupplier, BitSet hidden) {
    space = nest.space();
    hidden.stream().forEach(column -> owners.put(column, Graph.SEVERAL));
    for (int port = 0; port < nest.inputs().size(); port++) {
      Port input = nest.signature().inputs().get(port);
      int owner =
          Holders.isOfGroup(input)
              ? Graph.SEVERAL
              : ownerOfSupplier.applyAsInt(input.supplierAt(0));
      owners.put(nest.inputs().get(port), owner);
      if (Members.isByMember(input) && ownerOfSupplier.applyAsInt(input.supplierAt(0)) >= 0) {
        groups.put(nest.inputs().get(port), input);
      }
    }
    for (int result : nest.results()) {
      owners.put(result, Graph.SEVERAL);
    }
    owners.put(nest.faultBit(), Graph.SEVERAL);
    if (!groups.isEmpty()) {
      nest.body().stored().stream().forEach(groups::remove);
    }
    List<Body.Placed> runs = nest.body().runs();
    List<TableOp> ops = nest.body().tableOps();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (TableOp op : ops) {
        int owner = op.statement() instanceof Statement.Lookup ? Graph.SEVERAL : owner(op.reads());
        for (int column : op.writes()) {
          int after = ClearFrontier.unite(owner(column), owner);
          changed |= after != owner(column);
          owners.put(column, after);
        }
      }
      for (Body.Placed placed : runs) {
        Map<Integer, Integer> nodes = ownersIn(placed.run());
        for (Run.Store store : placed.run().stores()) {
          int before = owner(store.column());
          int after = ClearFrontier.unite(before, nodes.getOrDefault(store.value(), Graph.PUBLIC));
          changed |= after != before;
          owners.put(store.column(), after);
        }
      }
    }
    findSorted(runs, ops);
    for (Body.Placed placed : runs) {
      for (Run.Store store : placed.run().stores()) {
        if (owner(store.column()) != Graph.SEVERAL) {
          Run part = Run.of(space, placed.run().loads(), List.of(store));
          double ands = saved(part, placed.rounds(), store.column());
          work.put(store.column(), work.getOrDefault(store.column(), 0.0) + ands);
        }
      }
    }
  }

  private void findSorted(List<Body.Placed> runs, List<TableOp> ops) {
    for (TableOp op : ops) {
      for (int column : op.writes()) {
        if (!isHidden(column)) {
          sorted.set(column);
          work.put(column, ANDS_TO_SORT_A_ROW * space.column(column).length());
        }
      }
    }
    for (int known = 0; known < sorted.cardinality(); ) {
      known = sorted.cardinality();
      for (Body.Placed placed : runs) {
        for (Run.Store store : placed.run().stores()) {
          if (!isHidden(store.column())
              && Run.of(space, placed.run().loads(), List.of(store)).loads().stream()
                  .anyMatch(load -> sorted.get(load.column()))) {
            sorted.set(store.column());
          }
        }
      }
    }
  }

  /** It follows from a sort in the clear, which the engine may be unable to do on hidden words. */
  boolean needsClearSort(int column) {
    return sorted.get(column);
  }

  /** Whether it is a party's or public, and computing it in the clear saves anything. */
  boolean hasClearWork(int column) {
    return needsClearSort(column) || work.getOrDefault(column, 0.0) > 0;
  }

  /** Of all cells of these columns. */
  int owner(List<Integer> columns) {
    int owner = Graph.PUBLIC;
    for (int column : columns) {
      owner = ClearFrontier.unite(owner, owner(column));
    }
    return owner;
  }

  boolean isHidden(int column) {
    return owner(column) == Graph.SEVERAL;
  }

  boolean loadsAPartys(Run run) {
    for (Run.Load load : run.loads()) {
      if (owner(load) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** A load from a group's input has an owner if it stays among one member's cells. */
  private int owner(Run.Load load) {
    Port group = groups.get(load.column());
    if (group == null) {
      return owner(load.column());
    }
    Range cells = space.range(load.index());
    int first = group.supplierAt((int) Math.max(0, Math.min(cells.min(), group.cells() - 1)));
    int last = group.supplierAt((int) Math.max(0, Math.min(cells.max(), group.cells() - 1)));
    return first == last ? first : Graph.SEVERAL;
  }

  boolean isOfGroup(int column) {
    return groups.containsKey(column);
  }

  private int owner(int column) {
    return owners.getOrDefault(column, Graph.PUBLIC);
  }

  /** For each node of the run but the constants. */
  Map<Integer, Integer> ownersIn(Run run) {
    Graph graph = space.graph();
    Map<Integer, Integer> nodes = new HashMap<>();
    for (Run.Load load : run.loads()) {
      nodes.put(load.node(), owner(load));
    }
    BitSet cone = space.cone(run.values());
    for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
      int owner = nodes.getOrDefault(node, Graph.PUBLIC);
      for (int i = 0; i < graph.operandCount(node); i++) {
        owner =
            ClearFrontier.unite(owner, nodes.getOrDefault(graph.operand(node, i), Graph.PUBLIC));
      }
      nodes.put(node, owner);
    }
    return nodes;
  }

  /** The ANDs of so many rounds of a run, and of the columns that it loads from, but for one. */
  double saved(Run run, double rounds, int exceptColumn) {
    Graph graph = space.graph();
    double ands = 0;
    BitSet cone = space.cone(run.values());
    for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
      ands += graph.isPublic(node) ? 0 : rounds * ClearFrontier.ands(graph, node);
    }
    BitSet counted = new BitSet();
    for (Run.Load load : run.loads()) {
      if (load.column() != exceptColumn && !counted.get(load.column())) {
        counted.set(load.column());
        ands += work.getOrDefault(load.column(), 0.0);
      }
    }
    return ands;
  }
}
