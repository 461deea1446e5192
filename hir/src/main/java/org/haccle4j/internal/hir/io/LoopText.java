package org.haccle4j.internal.hir.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;

/** Writes a circuit with loops as text. A node stands where it can first be computed. */
final class LoopText {

  private final LoopCircuit circuit;
  private final Signature signature;
  private final Graph graph;
  private final Scopes scopes;
  private final NodeText nodes;
  private final Appendable out;

  LoopText(LoopCircuit circuit, Appendable out) {
    this.circuit = circuit;
    this.signature = circuit.signature();
    this.graph = circuit.graph();
    this.scopes = new Scopes(circuit);
    this.nodes = new NodeText(graph);
    this.out = out;
  }

  void write() throws IOException {
    line("haccle-hir " + HirCodec.versionOf(circuit));
    line("circuit " + signature.name());
    line("parties " + String.join(", ", signature.parties()));
    line("");
    for (int i = 0; i < circuit.inputs().size(); i++) {
      Port port = signature.inputs().get(i);
      line("input @" + circuit.inputs().get(i) + " = " + port.path() + " from " + parties(port));
    }
    line("");
    block(circuit.body(), "");
    line("");
    for (int i = 0; i < circuit.outputs().size(); i++) {
      Port port = signature.outputs().get(i);
      line("output " + port.path() + " = @" + circuit.outputs().get(i) + " to " + parties(port));
    }
  }

  private void block(Block block, String indent) throws IOException {
    for (int number : block.columns()) {
      Column column = circuit.columns().get(number);
      line(indent + "column @" + number + ": i" + column.width() + "[" + column.length() + "]");
    }
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        define(indent, load.node(), "load " + cell(load.column(), load.index()));
        anchoredAt(load.node(), indent);
      } else if (statement instanceof Statement.Store store) {
        String cell = cell(store.column(), store.index());
        line(indent + "store " + cell + " = " + nodes.name(store.value()));
      } else if (statement instanceof Statement.Fault fault) {
        String text = indent + "fault " + nodes.name(fault.node()) + " " + fault.kind();
        line(NodeText.commented(text, NodeText.place(fault.file(), fault.line())));
      } else if (statement instanceof Statement.Loop loop) {
        String text = indent + "for " + nodes.name(loop.counter()) + " < " + loop.trips() + " {";
        line(NodeText.commented(text, NodeText.place(loop.file(), loop.line())));
        anchoredAt(loop.counter(), indent + "  ");
        block(loop.body(), indent + "  ");
        line(indent + "}");
      } else if (statement instanceof Statement.Bulk bulk) {
        bulk(indent + columns(bulk.writes()) + " = ", bulk);
      }
    }
  }

  private void bulk(String start, Statement.Bulk bulk) throws IOException {
    if (bulk instanceof Statement.Order order) {
      String text = start + "order " + columns(order.keys());
      line(NodeText.commented(text, NodeText.place(order.file(), order.line())));
    } else if (bulk instanceof Statement.Move move) {
      line(start + "move @" + move.from() + (move.back() ? " back" : "") + " by @" + move.order());
    } else if (bulk instanceof Statement.Lookup lookup) {
      String values = lookup.values().isEmpty() ? "" : " for " + columns(lookup.values());
      String table = columns(lookup.keys()) + " where @" + lookup.valid();
      String text = start + "lookup " + columns(lookup.asked()) + " in " + table + values;
      line(NodeText.commented(text, NodeText.place(lookup.file(), lookup.line())));
    }
  }

  private static String columns(List<Integer> numbers) {
    return String.join(", ", numbers.stream().map(number -> "@" + number).toList());
  }

  private void anchoredAt(int variable, String indent) throws IOException {
    for (int node : scopes.anchoredAt(variable)) {
      define(indent, node, nodes.operation(node));
    }
  }

  private void define(String indent, int node, String meaning) throws IOException {
    int owner = graph.soleOwner(node);
    boolean isSole = owner != Graph.PUBLIC && owner != Graph.SEVERAL;
    line(nodes.definition(indent, node, meaning, isSole ? "{" + name(owner) + "}" : name(owner)));
  }

  private String cell(int column, int index) {
    return "@" + column + "[" + nodes.name(index) + "]";
  }

  private String parties(Port port) {
    int shift = port.partyShiftAt(port.cells() - 1);
    List<String> names = new ArrayList<>();
    for (int party : port.parties()) {
      names.add(shift == 0 ? name(party) : "each of " + name(party) + ".." + name(party + shift));
    }
    return "{" + String.join(", ", names) + "}";
  }

  private String name(int owner) {
    return switch (owner) {
      case Graph.PUBLIC -> "public";
      case Graph.RANDOM -> "(random)";
      case Graph.SEVERAL -> "several";
      default -> signature.parties().get(owner);
    };
  }

  private void line(String text) throws IOException {
    NodeText.line(out, text);
  }
}
