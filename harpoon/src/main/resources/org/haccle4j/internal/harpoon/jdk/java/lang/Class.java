package java.lang;

import haccle.Intrinsics;

/** Only the class of an enum is an object. The front end refuses any other, but in a comparison. */
public final class Class<T> {
  /** The enum's first constant. */
  public final Enum<?> first;

  public Class(Enum<?> first) {
    this.first = first;
  }

  public T[] getEnumConstants() {
    return (T[]) Intrinsics.enumConstants(first);
  }

  public boolean equals(Object other) {
    return other instanceof Class && first == ((Class<?>) other).first;
  }
}
