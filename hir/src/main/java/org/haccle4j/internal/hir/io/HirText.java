package org.haccle4j.internal.hir.io;

import static org.haccle4j.internal.hir.io.NodeText.line;
import static org.haccle4j.internal.hir.io.NodeText.place;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.LoopCircuit;

/** Writes a circuit as text, one node a line, with its range, its owners and its source line. */
public final class HirText {
  private static final int VERSION = 1;

  private final Circuit circuit;
  private final Graph graph;
  private final NodeText nodes;
  private final OwnerLabels owners;
  private final Map<Integer, String> inputPaths = new HashMap<>();

  private HirText(Circuit circuit) {
    this.circuit = circuit;
    this.graph = circuit.graph();
    this.nodes = new NodeText(graph);
    this.owners = new OwnerLabels(graph, circuit.parties());
    circuit.inputs().forEach(input -> inputPaths.put(input.node(), input.path()));
  }

  public static void write(Hir hir, Appendable out) throws IOException {
    if (hir instanceof LoopCircuit rolled) {
      new LoopText(rolled, out).write();
    } else {
      new HirText((Circuit) hir).writeTo(out);
    }
  }

  private void writeTo(Appendable out) throws IOException {
    out.append("haccle-hir " + VERSION + "\n");
    line(out, "circuit " + circuit.name());
    line(out, "parties " + String.join(", ", circuit.parties()));
    out.append('\n');
    for (int node = 0; node < graph.size(); node++) {
      if (!graph.isConstant(node)) {
        line(out, definition(node));
      }
    }
    out.append('\n');
    for (Circuit.Output output : circuit.outputs()) {
      String receivers = owners.describe(output.receivers());
      line(out, "output " + output.path() + " = " + nodes.name(output.node()) + " to " + receivers);
    }
    if (circuit.canFault()) {
      line(out, "fault " + nodes.name(circuit.fault()));
    }
    for (Circuit.FaultSite site : circuit.faultSites()) {
      line(
          out,
          "site "
              + nodes.name(site.node())
              + " "
              + site.kind()
              + " ; "
              + place(site.file(), site.line()));
    }
  }

  private String definition(int node) {
    String path = graph.op(node) == Op.INPUT ? " " + inputPaths.getOrDefault(node, "") : "";
    return nodes.definition("", node, nodes.operation(node) + path, owners.of(node));
  }
}
