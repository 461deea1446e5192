package org.haccle4j.internal.hir.pass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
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
  final Scopes scopes;
  private final int[] images;
  private final List<Column> columns;
  private final int[] columnImages;
  private final IntUnaryOperator imageOf = this::image;

  LoopRebuilder(LoopCircuit circuit) {
    this.circuit = circuit;
    this.source = circuit.graph();
    this.scopes = new Scopes(circuit);
    this.images = new int[source.size()];
    this.columns = new ArrayList<>(circuit.columns());
    this.columnImages = new int[columns.size()];
    Arrays.fill(columnImages, -1);
  }

  /** Call once. */
  final LoopCircuit run() {
    Block body = emptyBlock();
    addTo(body, circuit.body());
    return new LoopCircuit(
        circuit.signature(),
        target,
        List.copyOf(columns),
        circuit.inputs(),
        circuit.outputs(),
        frozen(body));
  }

  /** Adds what the load needs to the new block, and gives the target's node for its value. */
  int load(Statement.Load load, List<Statement> block) {
    return loadWithin(load, source.min(load.node()), source.max(load.node()), block);
  }

  void store(Statement.Store store, List<Statement> block) {
    block.add(
        new Statement.Store(
            columnImages[store.column()], image(store.index()), image(store.value())));
  }

  void loop(Statement.Loop loop, Block made) {
    addRounds(loop, integer(0), loop.trips(), made);
  }

  /** Gives the target's node for one that is neither a variable nor a constant. */
  int operation(int node) {
    return target.copy(source, node, imageOf);
  }

  /** Called as a loop starts, and as it ends. */
  void passLoopEdge() {}

  final int loadWithin(Statement.Load load, long min, long max, List<Statement> block) {
    int node = target.variable(source.width(load.node()), source.soleOwner(load.node()), min, max);
    if (!target.isConstant(node)) {
      block.add(new Statement.Load(node, columnImages[load.column()], image(load.index())));
    }
    return node;
  }

  final int image(int node) {
    return source.isConstant(node)
        ? target.constant(source.width(node), source.constantValue(node))
        : images[node];
  }

  final int integer(int value) {
    return target.constant(Integer.SIZE, value);
  }

  /** Adds some rounds of a loop, from the one whose number the node {@code first} gives. */
  final void addRounds(Statement.Loop loop, int first, int trips, Block made) {
    if (trips == 1) {
      define(loop.counter(), first);
      addTo(made, loop.body());
    } else if (trips > 1) {
      Block body = emptyBlock();
      int counter = startLoop(loop, trips);
      addRounds(loop, target.binary(Op.ADD, counter, first), 1, body);
      endLoop(loop, counter, body, made);
    }
  }

  /** Gives the counter of a new loop at this one's place in the source. */
  final int startLoop(Statement.Loop loop, int trips) {
    passLoopEdge();
    at(loop.counter());
    return target.variable(Integer.SIZE, Graph.PUBLIC, 0, trips - 1);
  }

  final void endLoop(Statement.Loop loop, int counter, Block body, Block made) {
    passLoopEdge();
    int trips = (int) target.max(counter) + 1;
    made.statements()
        .add(new Statement.Loop(counter, trips, frozen(body), loop.file(), loop.line()));
  }

  static Block emptyBlock() {
    return new Block(new ArrayList<>(), new ArrayList<>());
  }

  private static Block frozen(Block block) {
    return new Block(List.copyOf(block.columns()), List.copyOf(block.statements()));
  }

  private void addTo(Block made, Block block) {
    for (int column : block.columns()) {
      made.columns().add(declare(column));
    }
    List<Statement> statements = made.statements();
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
        loop(loop, made);
      } else if (statement instanceof Statement.Bulk bulk) {
        passLoopEdge();
        statements.add(bulk.renamed(column -> columnImages[column]));
      }
    }
  }

  /** A column keeps its number in the first copy of its block. */
  private int declare(int column) {
    if (columnImages[column] < 0) {
      columnImages[column] = column;
    } else {
      columnImages[column] = columns.size();
      columns.add(columns.get(column));
    }
    return columnImages[column];
  }

  private void define(int variable, int image) {
    images[variable] = image;
    for (int node : scopes.anchoredAt(variable)) {
      at(node);
      images[node] = operation(node);
    }
  }

  private void at(int node) {
    target.at(source.file(node), source.line(node));
  }
}
