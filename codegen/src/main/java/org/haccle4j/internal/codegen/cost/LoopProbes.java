package org.haccle4j.internal.codegen.cost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.Compilation;

/** Probes with loops, for {@link Calibration}. Two parties' ints, a and b, give as many in c. */
final class LoopProbes {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final String FILE = "probe";

  private final Graph graph = new Graph();
  private final int length;
  private List<Statement> statements = new ArrayList<>();

  private LoopProbes(int length) {
    this.length = length;
  }

  /** In each lane, a XOR and then a chain of comparisons, which no ring can do. */
  static Compilation lanes(int lanes, int comparisons) {
    LoopProbes probe = new LoopProbes(lanes);
    Graph graph = probe.graph;
    probe.loop(
        lanes,
        i -> {
          int left = probe.load(A, i);
          int right = probe.load(B, i);
          for (int step = 0; step < comparisons; step++) {
            int least = graph.mux(graph.binary(Op.LT, left, right), left, right);
            right = graph.binary(Op.XOR, left, graph.binary(Op.USHR, right, probe.constant(1)));
            left = least;
          }
          probe.statements.add(new Statement.Store(C, i, graph.binary(Op.XOR, left, right)));
        });
    return probe.build();
  }

  static Compilation matrixProduct(int side) {
    LoopProbes probe = new LoopProbes(side * side);
    probe.loop(
        side, i -> probe.loop(side, j -> probe.loop(side, k -> probe.addProduct(side, i, j, k))));
    return probe.build();
  }

  private void addProduct(int side, int i, int j, int k) {
    int product = graph.binary(Op.MUL, load(A, cell(side, i, k)), load(B, cell(side, k, j)));
    int at = cell(side, i, j);
    int sum = graph.binary(Op.ADD, load(C, at), product);
    statements.add(new Statement.Store(C, at, sum));
  }

  private int cell(int side, int row, int column) {
    return graph.binary(Op.ADD, graph.binary(Op.MUL, row, constant(side)), column);
  }

  private int constant(int value) {
    return graph.constant(Integer.SIZE, value);
  }

  private int load(int column, int index) {
    int owner = column == C ? Graph.SEVERAL : column;
    int node = graph.variable(Integer.SIZE, owner, Integer.MIN_VALUE, Integer.MAX_VALUE);
    statements.add(new Statement.Load(node, column, index));
    return node;
  }

  private void loop(int trips, IntConsumer round) {
    int counter = graph.variable(Integer.SIZE, Graph.PUBLIC, 0, trips - 1);
    List<Statement> outer = statements;
    statements = new ArrayList<>();
    round.accept(counter);
    outer.add(new Statement.Loop(counter, trips, new Block(List.of(), statements), FILE, 1));
    statements = outer;
  }

  private Compilation build() {
    Shape.Leaf word = new Shape.Scalar(ScalarType.INT, Integer.SIZE, true, false);
    Shape array = new Shape.Sequence("[I", Collections.nCopies(length, word));
    List<Port.Axis> axes = List.of(new Port.Axis(length, 1, 0));
    Signature signature =
        new Signature(
            FILE,
            List.of("a", "b"),
            List.of(new Shape.Named("a", array), new Shape.Named("b", array)),
            array,
            List.of(
                new Port("a[]", word, 0, axes, List.of(A)),
                new Port("b[]", word, length, axes, List.of(B))),
            List.of(new Port("result[]", word, 0, axes, List.of(A))));
    return new Compilation(
        new LoopCircuit(
            signature,
            graph,
            Collections.nCopies(3, new Column(Integer.SIZE, length)),
            List.of(A, B),
            List.of(C),
            new Block(List.of(A, B, C), statements)),
        Options.DEFAULT);
  }
}
