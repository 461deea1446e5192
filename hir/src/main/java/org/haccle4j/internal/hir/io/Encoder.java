package org.haccle4j.internal.hir.io;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * What the stored forms of both kinds of HIR share; {@link Decoder} reads it. Numbers take seven
 * bits a byte, operands are distances back, and a string that comes again is a reference.
 */
abstract class Encoder {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<String, Integer> strings = new HashMap<>();

  /** What follows the operation and the width of an INPUT node. */
  abstract void inputNode(Graph graph, int node);

  /** Whether a repeated sequence is written as a count and one element. */
  abstract boolean keepsRepeats();

  final byte[] bytes() {
    return out.toByteArray();
  }

  final void graph(Graph graph) {
    number(graph.size());
    for (int node = 0; node < graph.size(); node++) {
      Op op = graph.op(node);
      string(op.name());
      boolean moved =
          node == 0
              || graph.line(node) != graph.line(node - 1)
              || !graph.file(node).equals(graph.file(node - 1));
      number(2L * graph.width(node) + (moved ? 1 : 0));
      if (moved) {
        string(graph.file(node));
        number(Integer.toUnsignedLong(graph.line(node)));
      }
      switch (op) {
        case INPUT -> inputNode(graph, node);
        case CONSTANT -> number(graph.constantValue(node));
        case SELECT -> number(graph.operandCount(node) - 1);
        default -> {}
      }
      for (int i = 0; i < graph.operandCount(node); i++) {
        number(node - graph.operand(node, i));
      }
    }
  }

  final void named(Shape.Named named) {
    string(named.name());
    shape(named.shape());
  }

  final void shape(Shape shape) {
    if (shape instanceof Shape.Scalar scalar) {
      string(ShapeTag.SCALAR.name());
      string(scalar.type().name());
      number(scalar.bits());
      flag(scalar.signed());
      flag(scalar.boxed());
    } else if (shape instanceof Shape.Ordinal ordinal) {
      string(ShapeTag.ORDINAL.name());
      string(ordinal.className());
      list(ordinal.constants(), this::string);
    } else if (shape instanceof Shape.Sequence sequence) {
      boolean repeated = keepsRepeats() && sequence.isRepeated();
      string((repeated ? ShapeTag.REPEATED : ShapeTag.SEQUENCE).name());
      string(sequence.className());
      if (repeated) {
        number(sequence.elements().size());
        shape(sequence.elements().get(0));
      } else {
        list(sequence.elements(), this::shape);
      }
    } else if (shape instanceof Shape.Tuple tuple) {
      string(ShapeTag.TUPLE.name());
      string(tuple.className());
      list(tuple.components(), this::named);
    } else {
      string(ShapeTag.NOTHING.name());
    }
  }

  final <T> void list(List<T> items, Consumer<T> writer) {
    number(items.size());
    items.forEach(writer);
  }

  /** Starts with an odd number for a new string, and is an even one for a string seen before. */
  final void string(String text) {
    Integer seen = strings.putIfAbsent(text, strings.size());
    if (seen != null) {
      number(2L * seen);
    } else {
      number(2L * text.length() + 1);
      text.chars().forEach(this::number);
    }
  }

  final void flag(boolean value) {
    number(value ? 1 : 0);
  }

  final void number(long value) {
    long rest = value;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      out.write((int) (rest & 0x7f) | 0x80);
    }
    out.write((int) rest);
  }
}
