package org.haccle4j.internal.harpoon.boundary;

import java.util.List;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;

/** How a value crosses the boundary, before its open lengths are known. */
public sealed interface Form {
  int OPEN = -1;

  /** A primitive, a box or an enum, of Java type {@code type}. */
  record Leaf(Type type, Shape.Leaf shape, Access access) implements Form {}

  /**
   * An array, a {@code java.util.List} or a string.
   *
   * @param length {@link #OPEN} if no annotation gives it, and always in a result
   * @param each whether the index here picks the party for the leaves below
   * @param mayHideSize whether it is a part of the result whose size goes to its receivers alone.
   *     If that size is no constant, it crosses as {@link #padded}.
   */
  record Sequence(Type type, Form element, int length, boolean each, boolean mayHideSize)
      implements Form {
    public Sequence(Type type, Form element, int length, boolean each) {
      this(type, element, length, each, false);
    }

    public Padded padded(Span span) {
      return Padded.of(
          this, Viewpoint.accesses(this).findFirst().orElse(new Access.Public()), span);
    }
  }

  /** A form whose shape is a {@link Shape.Tuple} of its components' shapes. */
  sealed interface Compound extends Form {
    List<Named> components();

    /** That of its shape. */
    String className();

    /** Whether some of its leaves may stand for nothing. */
    default boolean hasPadding() {
      return this instanceof Padded
          || (this instanceof Adapted adapted && adapted.adapter().isOptional());
    }

    /** The same, with other forms for its components. */
    Compound with(List<Named> components);
  }

  /** A record. */
  record Tuple(Type.ClassType type, List<Named> components) implements Compound {
    @Override
    public String className() {
      return type.name();
    }

    @Override
    public Tuple with(List<Named> others) {
      return new Tuple(type, others);
    }
  }

  /**
   * A sequence with a hidden length: {@code "hi"} under {@code @MaxLength(4)} is the {@code length}
   * 2, and then, with no name, the items {@code 'h', 'i', 0, 0}. The padding is ignored in an input
   * and zero in a result.
   */
  record Padded(List<Named> components) implements Compound {
    public static final String CLASS_NAME = "haccle.Padded";

    /** The length of {@code items} is the capacity, which only a result leaves open. */
    public static Padded of(Sequence items, Access access, Span span) {
      int most = items.length() == OPEN ? Integer.MAX_VALUE : Math.max(items.length(), 1);
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(most);
      Shape.Scalar count = new Shape.Scalar(ScalarType.INT, bits, false, false);
      return new Padded(
          List.of(
              new Named("length", new Leaf(Type.Primitive.INT, count, access), span),
              new Named("", items, span)));
    }

    public Leaf length() {
      return (Leaf) components.get(0).form();
    }

    public Sequence items() {
      return (Sequence) components.get(1).form();
    }

    @Override
    public String className() {
      return CLASS_NAME;
    }

    @Override
    public Padded with(List<Named> others) {
      return new Padded(others);
    }
  }

  /** A JDK class, as its parts. The adapter says what they and the constants are. */
  record Adapted(Adapter adapter, List<Named> components, List<Integer> constants)
      implements Compound {
    @Override
    public String className() {
      return adapter.type().name();
    }

    @Override
    public Adapted with(List<Named> others) {
      return new Adapted(adapter, others, constants);
    }
  }

  /** The result of a void method. */
  record Nothing() implements Form {}

  /** A parameter or a component, at its declaration. */
  record Named(String name, Form form, Span span) {
    /**
     * What it adds to a path: nothing if it has no name, so that a list's items are {@code list[]}
     * whether padded or not.
     */
    public String step() {
      return name.isEmpty() ? "" : "." + name;
    }
  }
}
