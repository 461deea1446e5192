package trial;

import java.util.Objects;

/** Assertions, since the application has only haccle4j on its class path. */
final class Expect {
  private Expect() {}

  static void equal(String what, Object expected, Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError(what + ": expected " + expected + ", but got " + actual);
    }
  }

  static void different(String what, Object one, Object other) {
    if (Objects.equals(one, other)) {
      throw new AssertionError(what + ": both are " + one);
    }
  }

  static <E extends RuntimeException> E thrown(String what, Class<E> type, Runnable action) {
    try {
      action.run();
    } catch (RuntimeException e) {
      if (type.isInstance(e)) {
        return type.cast(e);
      }
      throw e;
    }
    throw new AssertionError(what + ": expected " + type.getSimpleName());
  }
}
