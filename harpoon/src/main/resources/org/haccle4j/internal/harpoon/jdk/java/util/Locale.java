package java.util;

/** Only locales that map case and write digits as {@code ROOT} does. No other can be made. */
public final class Locale {
  public static final Locale ROOT = new Locale(0);
  public static final Locale ENGLISH = new Locale(1);
  public static final Locale US = new Locale(2);
  public static final Locale UK = new Locale(3);

  private final int number;

  private Locale(int number) {
    this.number = number;
  }

  public boolean equals(Object other) {
    return other instanceof Locale && number == ((Locale) other).number;
  }
}
