package haccle;

import java.util.Optional;

/** An Optional at the boundary. */
public final class OptionalParts {
  public static Optional<Object> of(boolean present, Object value) {
    return Optional.ofNullable(present ? value : null);
  }

  public static boolean present(Optional<Object> whole) {
    return whole.isPresent();
  }

  public static Object value(Optional<Object> whole) {
    return whole.orElse(null);
  }
}
