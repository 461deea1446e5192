package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** What an expression gives while staging. Values are immutable. */
sealed interface Value permits Num, Ref {
  /** The taint bit of every secret. Each other bit of {@link #INPUTS} is a public parameter's. */
  long SECRET = 1;

  long INPUTS = -1L >>> 4;

  /** Marks a secret that may be none unrolled, as a cell of a column that holds others' secrets. */
  long MIXED = 1L << 60;

  /** Marks a public count that is the greater of the two where paths join, and no choice. */
  long TICK = 1L << 61;

  /** The taint of what a rolled loop's counter or storage gave. Unrolled, it may be a constant. */
  long ROUND = 1L << 62;

  /** The taint of what had its range widened, in storage, to the whole of its type. */
  long WIDENED = 1L << 63;

  /** The inputs that decided this value; for a reference, those that decided which object it is. */
  long taint();

  default boolean isSecret() {
    return (taint() & SECRET) != 0;
  }

  /** Parameters past the last bit share it. */
  static long taintOfParameter(int index) {
    return 2L << Math.min(index, Long.bitCount(INPUTS) - 2);
  }

  static Value defaultOf(Type type) {
    return type instanceof Type.Primitive primitive
        ? Num.of(primitive.scalar().width(), 0)
        : Ref.NULL;
  }

  /** Whether the two are certainly equal on every run. */
  static boolean same(@Nullable Value a, @Nullable Value b) {
    return a == b
        || (a instanceof Num x
            && b instanceof Num y
            && x.node() == y.node()
            && x.bits() == y.bits());
  }
}
