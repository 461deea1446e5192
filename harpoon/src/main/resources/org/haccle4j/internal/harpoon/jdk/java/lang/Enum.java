package java.lang;

import haccle.Enums;
import haccle.Intrinsics;

public abstract class Enum<E extends Enum<E>> implements Comparable<E> {
  private final String name;
  private final int ordinal;

  protected Enum(String name, int ordinal) {
    this.name = name;
    this.ordinal = ordinal;
  }

  public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
    return (T) Enums.named(type.getEnumConstants(), name);
  }

  public final Class<E> getDeclaringClass() {
    return new Class<E>(Enums.firstOf(this));
  }

  public final String name() {
    return name;
  }

  public final int ordinal() {
    return ordinal;
  }

  public String toString() {
    return name;
  }

  public final boolean equals(Object other) {
    return this == other;
  }

  public final int compareTo(E other) {
    int difference = ordinal - other.ordinal();
    if (Intrinsics.enumId(this) != Intrinsics.enumId(other)) {
      throw new ClassCastException();
    }
    return difference;
  }
}
