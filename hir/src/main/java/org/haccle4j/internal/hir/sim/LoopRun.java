package org.haccle4j.internal.hir.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/** One run of a circuit with loops. Each block is first turned into an array of actions. */
final class LoopRun {
  private interface Action {
    void run();
  }

  private final LoopCircuit circuit;
  private final Graph graph;
  private final Scopes scopes;
  private final long[] values;
  private final long[][] cells;
  private Statement.@Nullable Fault fault;
  private Statement.@Nullable Load outOfRange;
  private boolean dividedByZero;

  LoopRun(LoopCircuit circuit) {
    this.circuit = circuit;
    this.graph = circuit.graph();
    this.scopes = new Scopes(circuit);
    this.values = new long[graph.size()];
    this.cells = new long[circuit.columns().size()][];
    Arrays.setAll(values, node -> graph.isConstant(node) ? graph.constantValue(node) : 0);
  }

  Simulator.Result run(long[] leaves) {
    Signature signature = circuit.signature();
    if (leaves.length != signature.inputLeaves()) {
      throw new IllegalArgumentException(
          signature.name() + " has " + signature.inputLeaves() + " inputs, not " + leaves.length);
    }
    List<Action> body = new ArrayList<>();
    compile(circuit.body(), body);
    for (int i = 0; i < circuit.inputs().size(); i++) {
      supply(signature.inputs().get(i), circuit.inputs().get(i), leaves);
    }
    body.forEach(Action::run);
    long[] outputs = new long[signature.outputLeaves()];
    if (fault != null) {
      return new Simulator.Result(
          outputs,
          true,
          new Circuit.FaultSite(fault.node(), fault.kind(), fault.file(), fault.line()));
    }
    for (int i = 0; i < circuit.outputs().size(); i++) {
      Port port = signature.outputs().get(i);
      long[] column = cells[circuit.outputs().get(i)];
      for (int cell = 0; cell < column.length; cell++) {
        outputs[port.leafAt(cell)] = column[cell];
      }
    }
    return new Simulator.Result(outputs, false, null);
  }

  void requireRangesHeld() {
    if (outOfRange != null && !dividedByZero) {
      int node = outOfRange.node();
      throw new IllegalStateException(
          "In %s, the load %%%d of column %d left its range, %d to %d"
              .formatted(
                  circuit.signature().name(),
                  node,
                  outOfRange.column(),
                  graph.min(node),
                  graph.max(node)));
    }
  }

  private void supply(Port port, int column, long[] leaves) {
    int bits = port.leaf().bits();
    long kept = Semantics.mask(port.isSigned() ? circuit.columns().get(column).width() : bits);
    Arrays.setAll(cells[column], cell -> Semantics.signed(leaves[port.leafAt(cell)], bits) & kept);
  }

  private void compile(Block block, List<Action> actions) {
    for (int column : block.columns()) {
      cells[column] = new long[circuit.columns().get(column).length()];
    }
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        actions.add(load(load));
        compileAnchoredAt(load.node(), actions);
      } else if (statement instanceof Statement.Store store) {
        actions.add(store(store));
      } else if (statement instanceof Statement.Fault check) {
        actions.add(() -> fault = fault == null && values[check.node()] != 0 ? check : fault);
      } else if (statement instanceof Statement.Loop loop) {
        actions.add(loop(loop));
      } else if (statement instanceof Statement.Bulk bulk) {
        BulkRun run = new BulkRun(circuit.columns(), cells);
        actions.add(() -> run.run(bulk));
      }
    }
  }

  private Action load(Statement.Load load) {
    long[] column = cells[load.column()];
    int node = load.node();
    int index = load.index();
    int width = graph.width(node);
    long min = graph.min(node);
    long max = graph.max(node);
    long outside = load.valueOutside(graph) & Semantics.mask(width);
    return () -> {
      values[node] = values[index] < column.length ? column[(int) values[index]] : outside;
      long value = Semantics.signed(values[node], width);
      if ((value < min || value > max) && outOfRange == null) {
        outOfRange = load;
      }
    };
  }

  private Action store(Statement.Store store) {
    long[] column = cells[store.column()];
    return () -> {
      if (values[store.index()] < column.length) {
        column[(int) values[store.index()]] = values[store.value()];
      }
    };
  }

  private Action loop(Statement.Loop loop) {
    List<Action> actions = new ArrayList<>();
    for (int column : loop.body().columns()) {
      actions.add(() -> Arrays.fill(cells[column], 0));
    }
    compileAnchoredAt(loop.counter(), actions);
    compile(loop.body(), actions);
    Action[] round = actions.toArray(new Action[0]);
    return () -> {
      for (int trip = 0; trip < loop.trips() && fault == null; trip++) {
        values[loop.counter()] = trip;
        for (Action action : round) {
          action.run();
        }
      }
    };
  }

  private void compileAnchoredAt(int variable, List<Action> actions) {
    for (int node : scopes.anchoredAt(variable)) {
      actions.add(operation(node));
    }
  }

  private Action operation(int node) {
    long[] v = values;
    Op op = graph.op(node);
    int last = graph.operandCount(node) - 1;
    int a = graph.operand(node, 0);
    int b = graph.operand(node, last);
    int operandWidth = graph.width(a);
    int width = graph.width(node);
    long mask = Semantics.mask(width);
    return switch (op) {
      case ADD -> () -> v[node] = (v[a] + v[b]) & mask;
      case MUL -> () -> v[node] = (v[a] * v[b]) & mask;
      case MUX -> {
        int ifTrue = graph.operand(node, 1);
        yield () -> v[node] = v[v[a] != 0 ? ifTrue : b];
      }
      case SELECT ->
          () -> v[node] = v[v[a] >= 0 && v[a] < last ? graph.operand(node, (int) v[a] + 1) : b];
      case DIV, REM, UDIV, UREM ->
          () -> {
            dividedByZero |= v[b] == 0;
            v[node] = Semantics.evaluate(op, operandWidth, width, v[a], v[b]);
          };
      default -> () -> v[node] = Semantics.evaluate(op, operandWidth, width, v[a], v[b]);
    };
  }
}
