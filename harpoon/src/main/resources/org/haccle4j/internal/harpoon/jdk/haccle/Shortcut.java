package haccle;

/**
 * For a method that starts with {@code if (a == b) return true}. Two equal strings may or may not
 * be one object, so the rest of the method runs, and must give them the same answer.
 */
public final class Shortcut {
  public static boolean isOpen(Object a, Object b) {
    return a instanceof String && b instanceof String;
  }

  public static boolean isTaken(Object a, Object b) {
    return !(a instanceof String) && !(b instanceof String) && a == b;
  }

  public static boolean mayBeTaken(Object a, Object b) {
    if (!isOpen(a, b)) {
      return false;
    }
    if (Intrinsics.isHandled()) {
      Intrinsics.refuse("== on strings inside a try", "Compare them with equals.");
    }
    return a.equals(b);
  }

  public static boolean checked(boolean result, boolean promised, boolean mayBeTaken) {
    check(mayBeTaken & result != promised);
    return result;
  }

  public static int checked(int result, int promised, boolean mayBeTaken) {
    check(mayBeTaken & result != promised);
    return result;
  }

  private static void check(boolean shows) {
    if (shows) {
      Intrinsics.giveUp("the answer depends on == of two equal strings", "compare them with equals");
    }
  }
}
