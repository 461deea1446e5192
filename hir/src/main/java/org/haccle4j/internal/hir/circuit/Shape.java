package org.haccle4j.internal.hir.circuit;

import java.util.Collections;
import java.util.List;

/**
 * A Java value at the boundary of a circuit, with every length known. Its leaves, in order, are the
 * circuit's inputs or outputs. Class names are binary names.
 */
public sealed interface Shape {
  /** How many leaves it has. Throws {@link ArithmeticException} if that is no int. */
  default int leaves() {
    int leaves = this instanceof Leaf ? 1 : 0;
    if (this instanceof Sequence sequence) {
      if (sequence.isRepeated()) {
        return Math.multiplyExact(sequence.elements().size(), sequence.elements().get(0).leaves());
      }
      for (Shape element : sequence.elements()) {
        leaves = Math.addExact(leaves, element.leaves());
      }
    } else if (this instanceof Tuple tuple) {
      for (Named component : tuple.components()) {
        leaves = Math.addExact(leaves, component.shape().leaves());
      }
    }
    return leaves;
  }

  /** One input or output of the circuit. */
  sealed interface Leaf extends Shape {
    int bits();
  }

  /**
   * A primitive or its box. {@code bits} is below the type's width only under {@code @IntWidth}.
   */
  record Scalar(ScalarType type, int bits, boolean signed, boolean boxed) implements Leaf {
    /** Written out, since linking a generated one slows a first call. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Scalar that
          && type == that.type
          && bits == that.bits
          && signed == that.signed
          && boxed == that.boxed;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * (31 * type.hashCode() + bits) + Boolean.hashCode(signed))
          + Boolean.hashCode(boxed);
    }
  }

  /** An enum, as its ordinal in the fewest bits. */
  record Ordinal(String className, List<String> constants) implements Leaf {
    @Override
    public int bits() {
      return Math.max(1, 32 - Integer.numberOfLeadingZeros(Math.max(0, constants.size() - 1)));
    }
  }

  /**
   * An array, a list or a string. Only a result may be ragged.
   *
   * @param className as {@code Class.getName} gives it, such as {@code [I} or {@code
   *     java.util.List}
   */
  record Sequence(String className, List<Shape> elements) implements Shape {
    private static final Class<?> COPIES = Collections.nCopies(1, "").getClass();

    /** The elements are {@link Collections#nCopies} of the first, which then speaks for all. */
    public boolean isRepeated() {
      return COPIES.isInstance(elements) && !elements.isEmpty();
    }
  }

  record Tuple(String className, List<Named> components) implements Shape {}

  /** The result of a void method. */
  record Nothing() implements Shape {}

  /** A parameter or a record component. */
  record Named(String name, Shape shape) {
    /** What it adds to a path: nothing if it has no name. */
    public String step() {
      return name.isEmpty() ? "" : "." + name;
    }
  }
}
