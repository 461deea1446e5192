package haccle;

import java.util.OptionalInt;

/** An OptionalInt at the boundary. */
public final class OptionalIntParts {
  public static OptionalInt of(boolean present, int value) {
    return present ? OptionalInt.of(value) : OptionalInt.empty();
  }

  public static boolean present(OptionalInt whole) {
    return whole.isPresent();
  }

  public static int value(OptionalInt whole) {
    return whole.orElse(0);
  }
}
