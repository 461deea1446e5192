package org.haccle4j.internal.hir.protocol;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * What depends on what, with no loop expanded. A place is a node of the graph; or, after those, a
 * whole column; or, last, the fault bit.
 */
final class Flow {
  /**
   * Where a port's cells enter or leave.
   *
   * @param parties who supply or receive any of its cells
   * @param spread whether its cells have different parties, as in an {@code each} array
   */
  record End(String path, int place, List<Integer> parties, boolean spread) {}

  /** A load from a column into the node, or else a store of the node. */
  private record Access(int node, int column, boolean loads) {}

  /** A statement on whole columns makes the second depend on the first. */
  private record Link(int from, int to) {}

  final List<End> inputs = new ArrayList<>();

  /** The outputs, then the fault bit if there is one. */
  final List<End> exits = new ArrayList<>();

  private final Graph graph;
  private final int places;
  private final List<Access> accesses = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  Flow(Hir hir, List<Integer> faultReceivers) {
    graph = hir.graph();
    int fault;
    if (hir instanceof LoopCircuit rolled) {
      fault = graph.size() + rolled.columns().size();
      places = fault + 1;
      addPorts(rolled.signature().inputs(), rolled.inputs(), inputs);
      addPorts(rolled.signature().outputs(), rolled.outputs(), exits);
      addAccesses(rolled.body());
      accesses.sort(Comparator.comparingInt(Access::node).thenComparing(access -> !access.loads()));
    } else {
      Circuit flat = (Circuit) hir;
      fault = flat.fault();
      places = graph.size();
      for (Circuit.Input in : flat.inputs()) {
        inputs.add(new End(in.path(), in.node(), List.of(in.supplier()), false));
      }
      for (Circuit.Output out : flat.outputs()) {
        exits.add(new End(out.path(), out.node(), out.receivers(), false));
      }
    }
    if (hir.canFault()) {
      exits.add(new End("fault", fault, faultReceivers, false));
    }
  }

  private void addPorts(List<Port> ports, List<Integer> columns, List<End> ends) {
    for (int i = 0; i < ports.size(); i++) {
      Port port = ports.get(i);
      int members = port.partyShiftAt(port.cells() - 1) + 1;
      List<Integer> parties = port.parties();
      if (members > 1) {
        BitSet all = new BitSet();
        parties.forEach(first -> all.set(first, first + members));
        parties = all.stream().boxed().toList();
      }
      ends.add(new End(port.path(), graph.size() + columns.get(i), parties, members > 1));
    }
  }

  private void addAccesses(Block block) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        accesses.add(new Access(load.node(), graph.size() + load.column(), true));
      } else if (statement instanceof Statement.Store store) {
        accesses.add(new Access(store.value(), graph.size() + store.column(), false));
      } else if (statement instanceof Statement.Fault fault) {
        accesses.add(new Access(fault.node(), places - 1, false));
      } else if (statement instanceof Statement.Bulk bulk) {
        for (int from : bulk.reads()) {
          bulk.writes().forEach(to -> links.add(new Link(graph.size() + from, graph.size() + to)));
        }
      } else {
        addAccesses(((Statement.Loop) statement).body());
      }
    }
  }

  int places() {
    return places;
  }

  boolean isColumn(int place) {
    return place >= graph.size();
  }

  /** Who receives each exit. Thousands of them may share one group of thousands. */
  List<Group> receivers() {
    Map<List<Integer>, Group> groups = new HashMap<>();
    return exits.stream().map(exit -> groups.computeIfAbsent(exit.parties(), Group::of)).toList();
  }

  /** Joins into each place's value those of all that it depends on. */
  <T> void forward(T[] values, BinaryOperator<T> join) {
    boolean again;
    do {
      again = false;
      int next = 0;
      for (int node = 0; node < graph.size(); node++) {
        for (int i = graph.operandCount(node) - 1; i >= 0; i--) {
          values[node] = join.apply(values[node], values[graph.operand(node, i)]);
        }
        for (; next < accesses.size() && accesses.get(next).node() == node; next++) {
          again |= cross(accesses.get(next), !accesses.get(next).loads(), values, join);
        }
      }
      for (Link link : links) {
        again |= pour(link.from(), link.to(), values, join);
      }
    } while (again);
  }

  /** Joins into each place's value those of all that depend on it. */
  <T> void backward(T[] values, BinaryOperator<T> join) {
    boolean again;
    do {
      again = false;
      int next = accesses.size() - 1;
      for (int node = graph.size() - 1; node >= 0; node--) {
        for (; next >= 0 && accesses.get(next).node() == node; next--) {
          again |= cross(accesses.get(next), accesses.get(next).loads(), values, join);
        }
        for (int i = graph.operandCount(node) - 1; i >= 0; i--) {
          int operand = graph.operand(node, i);
          values[operand] = join.apply(values[operand], values[node]);
        }
      }
      for (int i = links.size() - 1; i >= 0; i--) {
        again |= pour(links.get(i).to(), links.get(i).from(), values, join);
      }
    } while (again);
  }

  /** Gives whether a column has changed, which a node that is already passed may have to see. */
  private static <T> boolean cross(
      Access access, boolean intoColumn, T[] values, BinaryOperator<T> join) {
    if (intoColumn) {
      return pour(access.node(), access.column(), values, join);
    }
    values[access.node()] = join.apply(values[access.node()], values[access.column()]);
    return false;
  }

  private static <T> boolean pour(int from, int into, T[] values, BinaryOperator<T> join) {
    T before = values[into];
    values[into] = join.apply(before, values[from]);
    return !values[into].equals(before);
  }
}
