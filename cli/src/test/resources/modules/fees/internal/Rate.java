package fees.internal;

import org.haccle4j.annotations.Sec;

/** In a package that its module does not export. */
public final class Rate {
  // The facade cannot read it, and need not, since nothing can change it.
  private static final int[] DIVISORS = {10};

  private Rate() {}

  public static int of(@Sec int net) {
    return net / DIVISORS[0];
  }
}
