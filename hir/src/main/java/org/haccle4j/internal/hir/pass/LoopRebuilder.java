package org.haccle4j.internal.hir.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Makes a circuit with loops anew, in the order in which it runs, so that its nodes fold again. A
 * pass overrides what becomes of a statement.
 */
class LoopRebuilder {
  final Graph source;
  final Graph target = new Graph();
  private final LoopCircuit circuit;
  private final Scopes scopes;
  private final int[] images;
  private final IntUnaryOperator imageOf = this::image;

  LoopRebuilder(LoopCircuit circuit) {
    this.circuit = circuit;
    this.source = circuit.graph();
    this.scopes = new Scopes(circuit);
    this.images = new int[source.size()];
  }

  /** Call once. */
  final LoopCircuit run() {
    Block body = block(circuit.body());
    return new LoopCircuit(
        circuit.signature(), target, circuit.columns(), circuit.inputs(), circuit.outputs(), body);
  }

  /** Adds what the load needs to the new block, and gives the target's node for its value. */
  int load(Statement.Load load, List<Statement> block) {
    return loadWithin(load, source.min(load.node()), source.max(load.node()), block);
  }

  void store(Statement.Store store, List<Statement> block) {
    block.add(new Statement.Store(store.column(), image(store.index()), image(store.value())));
  }

  /** Called as a loop starts, and as it ends. */
  void passLoopEdge() {}

  final int loadWithin(Statement.Load load, long min, long max, List<Statement> block) {
    int node = target.variable(source.width(load.node()), source.soleOwner(load.node()), min, max);
    if (!target.isConstant(node)) {
      block.add(new Statement.Load(node, load.column(), image(load.index())));
    }
    return node;
  }

  final int image(int node) {
    return source.isConstant(node)
        ? target.constant(source.width(node), source.constantValue(node))
        : images[node];
  }

  private Block block(Block block) {
    List<Statement> statements = new ArrayList<>();
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        at(load.node());
        define(load.node(), load(load, statements));
      } else if (statement instanceof Statement.Store store) {
        store(store, statements);
      } else if (statement instanceof Statement.Fault fault) {
        statements.add(
            new Statement.Fault(image(fault.node()), fault.kind(), fault.file(), fault.line()));
      } else if (statement instanceof Statement.Loop loop) {
        statements.add(loop(loop));
      }
    }
    return new Block(block.columns(), List.copyOf(statements));
  }

  private Statement loop(Statement.Loop loop) {
    at(loop.counter());
    int counter = target.copy(source, loop.counter(), imageOf);
    define(loop.counter(), counter);
    passLoopEdge();
    Block body = block(loop.body());
    passLoopEdge();
    return new Statement.Loop(counter, loop.trips(), body, loop.file(), loop.line());
  }

  private void define(int variable, int image) {
    images[variable] = image;
    for (int node : scopes.anchoredAt(variable)) {
      at(node);
      images[node] = target.copy(source, node, imageOf);
    }
  }

  private void at(int node) {
    target.at(source.file(node), source.line(node));
  }
}
