package org.haccle4j.internal.hir.io;

import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/** Reads what {@link LoopEncoder} wrote. */
final class LoopDecoder extends Decoder {
  /** Each loop at least doubles the work, so no deeper nest could ever run. */
  private static final int DEEPEST_NEST = 100;

  LoopDecoder(byte[] bytes) {
    super(bytes);
  }

  LoopCircuit decode() {
    Signature signature =
        new Signature(
            string(),
            list(this::string),
            list(this::named),
            shape(),
            list(this::port),
            list(this::port));
    LoopCircuit circuit =
        new LoopCircuit(
            signature,
            graph(),
            list(() -> new Column(integer(), integer())),
            list(this::integer),
            list(this::integer),
            block(0));
    end();
    return circuit;
  }

  @Override
  int inputNode(Graph graph, int width) {
    return graph.variable(width, integer(), signed(), signed());
  }

  @Override
  boolean keepsRepeats() {
    return true;
  }

  private Port port() {
    return new Port(
        string(),
        leaf(),
        integer(),
        list(() -> new Port.Axis(integer(), integer(), integer())),
        list(this::integer));
  }

  private Block block(int depth) {
    require(depth <= DEEPEST_NEST, "its loops are nested too deeply");
    return new Block(list(this::integer), list(() -> statement(depth)));
  }

  private Statement statement(int depth) {
    return switch (StatementTag.valueOf(string())) {
      case LOAD -> new Statement.Load(node(), integer(), node());
      case STORE -> new Statement.Store(integer(), node(), node());
      case FAULT -> new Statement.Fault(node(), string(), string(), integer());
      case LOOP -> new Statement.Loop(node(), integer(), block(depth + 1), string(), integer());
      case ORDER -> new Statement.Order(integer(), list(this::integer), string(), integer());
      case MOVE -> new Statement.Move(integer(), integer(), integer(), false);
      case MOVE_BACK -> new Statement.Move(integer(), integer(), integer(), true);
      case LOOKUP ->
          new Statement.Lookup(
              list(this::integer),
              integer(),
              list(this::integer),
              list(this::integer),
              integer(),
              list(this::integer),
              string(),
              integer());
    };
  }

  private int integer() {
    long value = signed();
    require(value == (int) value, "a number is out of range");
    return (int) value;
  }

  private long signed() {
    long folded = number();
    return (folded >>> 1) ^ -(folded & 1);
  }
}
