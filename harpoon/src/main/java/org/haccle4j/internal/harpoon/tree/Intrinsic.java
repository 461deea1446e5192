package org.haccle4j.internal.harpoon.tree;

/**
 * What a JDK model cannot say in plain Java. A model calls the native method of this name, in camel
 * case, on {@code haccle.Intrinsics}. Unless said otherwise, one is a pure function of primitives
 * that never throws, and has the result type of its namesake in the JDK.
 */
public enum Intrinsic {
  /** On int or long, as are the next 2; the result is an int. */
  BIT_COUNT,
  LEADING_ZEROS,
  TRAILING_ZEROS,
  /** On two ints or two longs, as are the next 2. The model checks for a zero divisor. */
  DIVIDE_UNSIGNED,
  REMAINDER_UNSIGNED,
  LESS_UNSIGNED,
  /** On float or double, as are the rest up to TO_BITS. */
  SQRT,
  FLOOR,
  CEIL,
  RINT,
  ROUND,
  ABS,
  MIN,
  MAX,
  /** With the canonical NaN. */
  TO_BITS,
  /** On int or long. */
  FROM_BITS,
  /**
   * {@code (T[] like, int length)}: as {@link Expr.NewArray}, of the run-time type of the first.
   */
  NEW_ARRAY_LIKE,
  /** {@code (Object message)}, void: the sink for an exception's message. The pc does not count. */
  EXCEPTION_MESSAGE,
  /** {@code (String what, String advice)}, both literals, void: an error if staging reaches it. */
  REFUSE,
  /** {@code (int value)}, int: the value, which sets a size and so must not be secret. */
  PUBLIC_SIZE,
  /**
   * On int or long: a constant that no run's value is below. It follows from the program alone, so
   * it is public whatever the operand.
   */
  LOWEST,
  /** As {@link #LOWEST}, from above. */
  HIGHEST,
  /**
   * Void: the model vouches that the JVM's own checks pass in the rest of this method, though not
   * in what it calls. They are left out, and so are no possible faults.
   */
  UNCHECKED,
  /** Object: what a place holds before it has an item. Unlike null, no run uses it. */
  VACANT,
  /** {@code (int length)}: an {@code Object[]} of {@link #VACANT}. */
  VACANCIES,
  /** {@code (Object item)}: the item. The model vouches that it is not {@link #VACANT}. */
  OCCUPIED,
  /** {@code (Object item)}: the item, which the model has tested for null on this path. */
  NOT_NULL,
  /** Object: what a sort that threw leaves in an array. It is an error if staging reads it. */
  SCRAMBLED,
  /** Boolean: whether a handler may await an exception. Only a refusal may depend on it. */
  IS_HANDLED,
  /**
   * {@code (String what)}, a literal, void: it is an error if the rest of this call changes an
   * object that exists now.
   */
  PURE,
  /**
   * {@code (String what, String advice)}, both literals, void: a fault that no handler sees, for a
   * run whose result on the JVM cannot be known.
   */
  GIVE_UP,
  /**
   * {@code (Object array)}, int: a public number that no run's length is above. As for {@link
   * #HIGHEST}, a model must do the same with any such number.
   */
  CAPACITY,
  /** {@code (char[] array, int index)}: the cell, or 0 past the length. The index is 0 or more. */
  CHAR_OR_ZERO,
  /**
   * {@code (Object array, int length)}: an array with the same cells and this length, which may be
   * secret. The model vouches that nothing else uses the argument, that the length lies within it,
   * and that its primitive cells from there on are zero.
   */
  PREFIX
}
