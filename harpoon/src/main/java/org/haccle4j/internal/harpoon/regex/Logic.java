package org.haccle4j.internal.harpoon.regex;

/** Operations on truth values and ints, which may be unknown until a run. */
public interface Logic<V> {
  V truth(boolean value);

  V number(int value);

  V and(V a, V b);

  V xor(V a, V b);

  V choose(V condition, V ifTrue, V ifFalse);

  V less(V a, V b);

  V bit(V number, int position);

  /** Whether it is false in every run. */
  boolean isNever(V condition);

  /** No run's number is above this. */
  int highest(V number);

  default V not(V a) {
    return xor(a, truth(true));
  }

  default V or(V a, V b) {
    return not(and(not(a), not(b)));
  }
}
