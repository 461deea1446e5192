package org.haccle4j.internal.hir.io;

import java.io.IOException;
import java.util.Locale;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Semantics;

/** The lines and names that the texts of both kinds of HIR share. */
final class NodeText {
  private static final int COMMENT_COLUMN = 44;

  private final Graph graph;

  NodeText(Graph graph) {
    this.graph = graph;
  }

  /** Such as {@code add %2, 1}. */
  String operation(int node) {
    StringBuilder text = new StringBuilder(graph.op(node).name().toLowerCase(Locale.ROOT));
    for (int i = 0; i < graph.operandCount(node); i++) {
      text.append(i == 0 ? " " : ", ").append(name(graph.operand(node, i)));
    }
    return text.toString();
  }

  String definition(String indent, int node, String meaning, String owners) {
    StringBuilder comment = new StringBuilder(owners);
    long largest = Semantics.mask(graph.width(node) - 1);
    if (graph.min(node) != ~largest || graph.max(node) != largest) {
      comment.append(" [").append(graph.min(node)).append(", ").append(graph.max(node)).append(']');
    }
    if (!graph.file(node).isEmpty()) {
      comment.append(' ').append(place(graph.file(node), graph.line(node)));
    }
    return commented(
        indent + name(node) + ": i" + graph.width(node) + " = " + meaning, comment.toString());
  }

  static String commented(String text, String comment) {
    return text + " ".repeat(Math.max(1, COMMENT_COLUMN - text.length())) + "; " + comment;
  }

  String name(int node) {
    if (!graph.isConstant(node)) {
      return "%" + node;
    }
    long value = graph.constantValue(node);
    int width = graph.width(node);
    return width == 1 ? String.valueOf(value != 0) : Long.toString(Semantics.signed(value, width));
  }

  static String place(String file, int line) {
    return file + ":" + line;
  }

  /** A line break in a user's name must not start a line of its own. */
  static void line(Appendable out, String text) throws IOException {
    out.append(text.replace("\n", "\\n").replace("\r", "\\r")).append('\n');
  }
}
