package org.haccle4j.internal.hir.io;

import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/** Writes the body that {@link LoopDecoder} reads. */
final class LoopEncoder extends Encoder {
  byte[] encode(LoopCircuit circuit) {
    Signature signature = circuit.signature();
    string(signature.name());
    list(signature.parties(), this::string);
    list(signature.parameters(), this::named);
    shape(signature.result());
    list(signature.inputs(), this::port);
    list(signature.outputs(), this::port);
    graph(circuit.graph());
    list(circuit.columns(), this::column);
    list(circuit.inputs(), this::integer);
    list(circuit.outputs(), this::integer);
    block(circuit.body());
    return bytes();
  }

  @Override
  void inputNode(Graph graph, int node) {
    signed(graph.soleOwner(node));
    signed(graph.min(node));
    signed(graph.max(node));
  }

  @Override
  boolean keepsRepeats() {
    return true;
  }

  private void port(Port port) {
    string(port.path());
    shape(port.leaf());
    integer(port.firstLeaf());
    list(port.axes(), axis -> integers(axis.length(), axis.leafStride(), axis.partyStride()));
    list(port.parties(), this::integer);
  }

  private void column(Column column) {
    integers(column.width(), column.length());
  }

  private void block(Block block) {
    list(block.columns(), this::integer);
    list(block.statements(), this::statement);
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Load load) {
      string(StatementTag.LOAD.name());
      number(load.node());
      integer(load.column());
      number(load.index());
    } else if (statement instanceof Statement.Store store) {
      string(StatementTag.STORE.name());
      integer(store.column());
      number(store.index());
      number(store.value());
    } else if (statement instanceof Statement.Fault fault) {
      string(StatementTag.FAULT.name());
      number(fault.node());
      string(fault.kind());
      string(fault.file());
      integer(fault.line());
    } else if (statement instanceof Statement.Loop loop) {
      string(StatementTag.LOOP.name());
      number(loop.counter());
      integer(loop.trips());
      block(loop.body());
      string(loop.file());
      integer(loop.line());
    } else if (statement instanceof Statement.Order order) {
      string(StatementTag.ORDER.name());
      integer(order.order());
      list(order.keys(), this::integer);
      string(order.file());
      integer(order.line());
    } else if (statement instanceof Statement.Move move) {
      string((move.back() ? StatementTag.MOVE_BACK : StatementTag.MOVE).name());
      integers(move.order(), move.from(), move.to());
    } else if (statement instanceof Statement.Lookup lookup) {
      string(StatementTag.LOOKUP.name());
      list(lookup.keys(), this::integer);
      integer(lookup.valid());
      list(lookup.values(), this::integer);
      list(lookup.asked(), this::integer);
      integer(lookup.found());
      list(lookup.answers(), this::integer);
      string(lookup.file());
      integer(lookup.line());
    }
  }

  private void integers(int... values) {
    for (int value : values) {
      signed(value);
    }
  }

  private void integer(int value) {
    signed(value);
  }

  /** 0, -1, 1, -2 and so on are written as 0, 1, 2, 3. */
  private void signed(long value) {
    number((value << 1) ^ (value >> 63));
  }
}
