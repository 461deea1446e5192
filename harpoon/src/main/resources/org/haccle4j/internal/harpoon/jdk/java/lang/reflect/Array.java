package java.lang.reflect;

import haccle.ArrayCopy;
import java.util.Objects;

/** Only what array utilities call that needs no class object. */
public final class Array {
  public static int getLength(Object array) {
    Objects.requireNonNull(array);
    if (!(array instanceof Object[]
        || array instanceof int[]
        || array instanceof long[]
        || array instanceof double[]
        || array instanceof byte[]
        || array instanceof char[]
        || array instanceof boolean[]
        || array instanceof short[]
        || array instanceof float[])) {
      throw new IllegalArgumentException();
    }
    return ArrayCopy.length(array);
  }
}
