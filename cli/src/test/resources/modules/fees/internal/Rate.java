package fees.internal;

import org.haccle4j.annotations.Sec;

/** In a package that its module does not export. */
public final class Rate {
  private Rate() {}

  public static int of(@Sec int net) {
    return net / 10;
  }
}
