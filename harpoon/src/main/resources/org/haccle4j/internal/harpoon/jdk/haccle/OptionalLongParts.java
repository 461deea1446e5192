package haccle;

import java.util.OptionalLong;

/** An OptionalLong at the boundary. */
public final class OptionalLongParts {
  public static OptionalLong of(boolean present, long value) {
    return present ? OptionalLong.of(value) : OptionalLong.empty();
  }

  public static boolean present(OptionalLong whole) {
    return whole.isPresent();
  }

  public static long value(OptionalLong whole) {
    return whole.orElse(0);
  }
}
