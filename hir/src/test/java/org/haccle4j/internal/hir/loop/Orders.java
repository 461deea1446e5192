package org.haccle4j.internal.hir.loop;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * A circuit whose ports interleave. Each of three buyers brings orders of a signed price and an
 * unsigned count, and learns the cost of each; a count of zero faults.
 */
final class Orders {
  static final int BUYERS = 3;
  static final Shape.Leaf PRICE = new Shape.Scalar(ScalarType.INT, 8, true, false);
  static final Shape.Leaf COUNT = new Shape.Scalar(ScalarType.INT, 4, false, false);
  static final Shape.Leaf COST = new Shape.Scalar(ScalarType.INT, 32, true, false);

  private Orders() {}

  static LoopCircuit circuit(int rows) {
    Graph graph = new Graph();
    graph.at("Shop.java", 4);
    int i = graph.variable(32, Graph.PUBLIC, 0, BUYERS * rows - 1);
    graph.at("Shop.java", 5);
    int price = graph.variable(32, Graph.SEVERAL, -128, 127);
    int count = graph.variable(32, Graph.SEVERAL, 0, 15);
    int isNone = graph.binary(Op.EQ, count, graph.constant(32, 0));
    graph.at("Shop.java", 6);
    List<Statement> round =
        List.of(
            new Statement.Load(price, 0, i),
            new Statement.Load(count, 1, i),
            new Statement.Fault(isNone, "IllegalArgumentException", "Shop.java", 5),
            new Statement.Store(2, i, graph.binary(Op.MUL, price, count)));
    Statement loop =
        new Statement.Loop(i, BUYERS * rows, new Block(List.of(), round), "Shop.java", 4);
    return new LoopCircuit(
        signature(rows),
        graph,
        Collections.nCopies(3, new Column(32, BUYERS * rows)),
        List.of(0, 1),
        List.of(2),
        new Block(List.of(0, 1, 2), List.of(loop)));
  }

  private static Signature signature(int rows) {
    Shape order =
        new Shape.Tuple(
            "Order", List.of(new Shape.Named("price", PRICE), new Shape.Named("count", COUNT)));
    return new Signature(
        "Shop.costs",
        IntStream.range(0, BUYERS).mapToObj(buyer -> "buyer" + buyer).toList(),
        List.of(new Shape.Named("orders", table(order, rows))),
        table(COST, rows),
        List.of(
            new Port("orders[][].price", PRICE, 0, axes(rows, 2), List.of(0)),
            new Port("orders[][].count", COUNT, 1, axes(rows, 2), List.of(0))),
        List.of(new Port("result[][]", COST, 0, axes(rows, 1), List.of(0))));
  }

  static List<Port.Axis> axes(int rows, int leaves) {
    return List.of(new Port.Axis(BUYERS, rows * leaves, 1), new Port.Axis(rows, leaves, 0));
  }

  private static Shape table(Shape cell, int rows) {
    Shape row = new Shape.Sequence("java.util.List", Collections.nCopies(rows, cell));
    return new Shape.Sequence("java.util.List", Collections.nCopies(BUYERS, row));
  }
}
