package org.haccle4j.internal.harpoon.stage;

/**
 * A primitive: a node of the graph, or a constant, which needs no node until it meets one.
 *
 * @param bits a constant's value, zero-extended
 */
record Num(int width, int node, long bits, long taint) implements Value {
  static final int NO_NODE = -1;
  static final Num FALSE = of(1, 0);
  static final Num TRUE = of(1, 1);

  static Num of(int width, long bits) {
    return new Num(width, NO_NODE, bits & (-1L >>> (Long.SIZE - width)), 0);
  }

  static Num of(boolean value) {
    return value ? TRUE : FALSE;
  }

  static Num ofInt(int value) {
    return of(Integer.SIZE, value);
  }

  boolean isConstant() {
    return node == NO_NODE;
  }

  long signed() {
    return bits << (Long.SIZE - width) >> (Long.SIZE - width);
  }

  boolean is(long constant) {
    return isConstant() && bits == constant;
  }

  Num without(long marks) {
    return new Num(width, node, bits, taint & ~marks);
  }

  Num tainted(long more) {
    return (taint | more) == taint ? this : new Num(width, node, bits, taint | more);
  }
}
