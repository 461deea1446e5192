package haccle;

import java.util.OptionalDouble;

/** An OptionalDouble at the boundary. */
public final class OptionalDoubleParts {
  public static OptionalDouble of(boolean present, double value) {
    return present ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  public static boolean present(OptionalDouble whole) {
    return whole.isPresent();
  }

  public static double value(OptionalDouble whole) {
    return whole.orElse(0);
  }
}
