package haccle;

/** Index checks, and what staging knows about a value. */
public final class Ranges {
  /** Whether the value is a constant of the circuit. The answer is public. */
  public static boolean isKnown(long value) {
    return Intrinsics.lowest(value) == Intrinsics.highest(value);
  }

  /** Whether it is a constant of the circuit on the path at hand. */
  public static boolean isDecided(boolean condition) {
    return isKnown(condition ? 1 : 0);
  }

  /** The least index that a range from here can hold. */
  public static int first(int from) {
    return Math.max(Intrinsics.lowest(from), 0);
  }

  /** The index that a range up to here cannot reach. */
  public static int limit(int to, int length) {
    return Math.min(Intrinsics.highest(to), Intrinsics.highest(length));
  }

  /** A public bound on a collection's size, low enough that sums of a few do not overflow. */
  public static int most(int size) {
    return limit(size, 1 << 28);
  }

  public static boolean isOutside(int index, int length) {
    return !Intrinsics.lessUnsigned(index, length);
  }

  public static void checkArrayRange(int length, int from, int to) {
    if (from > to) {
      throw new IllegalArgumentException();
    }
    if (from < 0 || to > length) {
      throw new ArrayIndexOutOfBoundsException();
    }
  }
}
