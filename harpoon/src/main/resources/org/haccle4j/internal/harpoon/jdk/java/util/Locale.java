package java.util;

/** Only locales that map case and write digits as {@code ROOT} does. No other can be made. */
public final class Locale {
  public static final Locale ROOT = new Locale(0);
  public static final Locale ENGLISH = new Locale(1);
  public static final Locale US = new Locale(2);
  public static final Locale UK = new Locale(3);
  public static final Locale CANADA = new Locale(4);
  public static final Locale GERMAN = new Locale(5);
  public static final Locale GERMANY = new Locale(6);
  public static final Locale FRENCH = new Locale(7);
  public static final Locale FRANCE = new Locale(8);
  public static final Locale ITALIAN = new Locale(9);
  public static final Locale ITALY = new Locale(10);

  private final int number;

  private Locale(int number) {
    this.number = number;
  }

  public boolean equals(Object other) {
    return other instanceof Locale && number == ((Locale) other).number;
  }
}
