package org.haccle4j.internal.harpoon.premise;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value as the compiler expects the JVM to hold it. */
public sealed interface Held {
  record Null() implements Held {}

  /** A primitive, zero-extended. */
  record Bits(long bits) implements Held {}

  record Box(String className, long bits) implements Held {}

  /** A BigInteger or a BigDecimal, as its {@code toString} gives it. */
  record Numeral(String className, String text) implements Held {}

  /** Without its text if that was joined at run time, and so cannot have been read. */
  record Text(@Nullable String text) implements Held {}

  /** An object of {@link Premises#objects}. Two links to one are the same live object. */
  record Link(int object) implements Held {}

  /** {@code className} as {@code Class.getName} gives it. */
  record Array(String className, int length, List<Element> elements) implements Held {}

  record Element(int index, Held value) {}

  /** An object of a class with a name; an enum constant has its own name too. */
  record Instance(String className, @Nullable String constant, List<Member> members)
      implements Held {}

  /**
   * A lambda, or an object of a local or anonymous class. The JVM names these as it likes.
   *
   * @param origin a name that starts with that of the top-level class in which it is written; none
   *     if the JDK made it, as for {@code Comparator.reverseOrder()}
   * @param captured what it uses of the variables around it, in no order
   */
  record Nameless(@Nullable String origin, List<Member> members, List<Member> captured)
      implements Held {}

  /**
   * A field.
   *
   * @param owner empty for a nameless class
   * @param isSteady whether the source shows that nothing can change it or what it leads to, so
   *     that it need not be compared where a module hides it
   */
  record Member(String owner, String name, Held value, boolean isSteady) {}

  /**
   * An object of the JDK that holds values, such as a list, a map, an optional or an atomic.
   *
   * @param className its class, or its interface where Java leaves the class open
   * @param parts none if the run does not look inside; a map's are its entries
   * @param comparator set for a tree
   */
  record Container(
      String className, boolean isOrdered, @Nullable List<Held> parts, @Nullable Held comparator)
      implements Held {}
}
