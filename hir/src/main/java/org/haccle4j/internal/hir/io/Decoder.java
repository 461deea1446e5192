package org.haccle4j.internal.hir.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Reads what {@link Encoder} wrote, and trusts none of it: the graph is made again through its type
 * rules and analysis. Anything wrong is an {@link IllegalArgumentException}.
 */
abstract class Decoder {
  private static final int DEEPEST_SHAPE = 300;

  private final byte[] bytes;
  private final List<String> strings = new ArrayList<>();
  private final Graph graph = new Graph();
  private int[] nodes = new int[0];
  private int cursor;
  private int shapeDepth;

  Decoder(byte[] bytes) {
    this.bytes = bytes;
  }

  abstract int inputNode(Graph graph, int width);

  abstract boolean keepsRepeats();

  final Graph graph() {
    nodes = new int[count()];
    for (int stored = 0; stored < nodes.length; stored++) {
      nodes[stored] = definition(stored);
    }
    return graph;
  }

  final void end() {
    require(cursor == bytes.length, "bytes follow its end");
  }

  private int definition(int stored) {
    Op op = Op.valueOf(string());
    int widthAndMove = below(2 * 65);
    int width = widthAndMove / 2;
    if (widthAndMove % 2 == 1) {
      graph.at(string(), (int) number());
    }
    int node =
        switch (op.form()) {
          case INPUT -> inputNode(graph, width);
          case CONSTANT -> graph.constant(width, number());
          case UNARY -> graph.unary(op, operand(stored));
          case BINARY, SHIFT, COMPARISON -> graph.binary(op, operand(stored), operand(stored));
          case CONVERSION -> graph.convert(op, operand(stored), width);
          case MUX -> graph.mux(operand(stored), operand(stored), operand(stored));
          case SELECT -> select(stored);
        };
    require(graph.width(node) == width, "a node has the wrong width");
    return node;
  }

  private int select(int stored) {
    int[] choices = new int[count()];
    int index = operand(stored);
    Arrays.setAll(choices, unused -> operand(stored));
    return graph.select(index, choices);
  }

  private int operand(int stored) {
    long distance = number();
    require(distance >= 1 && distance <= stored, "an operand does not come before its use");
    return nodes[stored - (int) distance];
  }

  final int node() {
    return nodes[below(nodes.length)];
  }

  final Shape.Named named() {
    return new Shape.Named(string(), shape());
  }

  final Shape.Leaf leaf() {
    if (shape() instanceof Shape.Leaf leaf) {
      return leaf;
    }
    throw new IllegalArgumentException("an input or output is not a single value");
  }

  final Shape shape() {
    require(++shapeDepth <= DEEPEST_SHAPE, "a value is nested too deeply");
    Shape shape =
        switch (ShapeTag.valueOf(string())) {
          case SCALAR -> new Shape.Scalar(ScalarType.valueOf(string()), below(65), flag(), flag());
          case ORDINAL -> new Shape.Ordinal(string(), list(this::string));
          case SEQUENCE -> new Shape.Sequence(string(), list(this::shape));
          case REPEATED -> {
            require(keepsRepeats(), "a flat circuit has a repeated sequence");
            yield new Shape.Sequence(
                string(), Collections.nCopies(below(Integer.MAX_VALUE), shape()));
          }
          case TUPLE -> new Shape.Tuple(string(), list(this::named));
          case NOTHING -> new Shape.Nothing();
        };
    shapeDepth--;
    return shape;
  }

  final <T> List<T> list(Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      items.add(reader.get());
    }
    return List.copyOf(items);
  }

  final String string() {
    int tagged = below(Integer.MAX_VALUE);
    if (tagged % 2 == 0) {
      require(tagged / 2 < strings.size(), "a name is used before it is given");
      return strings.get(tagged / 2);
    }
    StringBuilder text = new StringBuilder();
    for (int left = tagged / 2; left > 0; left--) {
      text.append((char) below(Character.MAX_VALUE + 1));
    }
    strings.add(text.toString());
    return strings.get(strings.size() - 1);
  }

  final boolean flag() {
    return below(2) == 1;
  }

  /** Each item takes a byte at least, so a false count cannot claim much memory. */
  private int count() {
    return below(bytes.length - cursor);
  }

  final int below(int limit) {
    long value = number();
    require(value >= 0 && value < limit, "a number is out of range");
    return (int) value;
  }

  final long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      require(cursor < bytes.length && shift < 64, "a number has no end");
      byte next = bytes[cursor++];
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
