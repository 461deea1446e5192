package org.haccle4j.internal.harpoon.boundary;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Shape;

/** Gathers the parts of one adapted value. */
final class Parts {
  /** They hold every {@code LocalDate}, and every {@code Instant}. */
  static final int EPOCH_DAY_BITS = 40;

  static final int EPOCH_SECOND_BITS = 56;
  private static final int NANO_BITS = 30;
  private static final Type WORDS = new Type.ArrayType(Type.Primitive.LONG);

  private final Adapter adapter;
  private final Access access;
  private final Span span;
  private final List<Form.Named> components = new ArrayList<>();

  Parts(Adapter adapter, Access access, Span span) {
    this.adapter = adapter;
    this.access = access;
    this.span = span;
  }

  Parts add(String name, Form form) {
    components.add(new Form.Named(name, form, span));
    return this;
  }

  Parts whole(String name, Type.Primitive type) {
    return add(name, leaf(type, type.scalar().width(), type.scalar().isSignedInteger()));
  }

  /** A long that fits so many bits. */
  Parts signed(String name, int bits) {
    return add(name, leaf(Type.Primitive.LONG, bits, true));
  }

  Parts nanos() {
    return add("nanos", leaf(Type.Primitive.INT, NANO_BITS, false));
  }

  /** A number of so many bits, its sign included; of any size if they are {@link Form#OPEN}. */
  Parts words(int bits) {
    boolean isOpen = bits == Form.OPEN;
    Form word = leaf(Type.Primitive.LONG, isOpen ? Long.SIZE : Math.min(bits, Long.SIZE), true);
    int length = isOpen ? Form.OPEN : (bits + Long.SIZE - 1) / Long.SIZE;
    return add("words", new Form.Sequence(WORDS, word, length, false));
  }

  Form form(Integer... constants) {
    return new Form.Adapted(adapter, List.copyOf(components), List.of(constants));
  }

  private Form leaf(Type.Primitive type, int bits, boolean signed) {
    return new Form.Leaf(type, new Shape.Scalar(type.scalar(), bits, signed, false), access);
  }
}
