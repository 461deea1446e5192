package org.haccle4j.internal.cli.input;

import java.util.Currency;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Knows how currencies are written. A multiplier, as in {@code 5 M$}, makes none. */
public final class Currencies {
  private static final Set<String> CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toSet());

  private static final String COUNTRY = "(?:US|CA|C|AU|A|NZ|HK|SG|S|R|MX|NT|CN|JP)";
  private static final Pattern SIGN =
      Pattern.compile(
          COUNTRY
              + "?\\p{Sc}|\\$(?:US|CA|AU)|(?iu:kr|s?fr|rs|руб|лв|грн)\\.?|zł|Kč|Ft|lei|TL|RM|Rp|[円元원]");

  private Currencies() {}

  public static boolean isOne(String text) {
    return CODES.contains(text) || SIGN.matcher(text).matches();
  }

  /**
   * By what stands on each side of a number. Empty if nothing does, and null if that is no
   * currency.
   */
  static @Nullable String named(String before, String after) {
    if (!before.isEmpty() && !after.isEmpty()) {
      return isOne(before) && CODES.contains(after) ? after : null;
    }
    String text = before + after;
    if (!text.isEmpty() && !isOne(text)) {
      return null;
    }
    // No other sign is one currency's alone.
    return text.equals("\u20AC") ? "EUR" : text.replace(".", "");
  }
}
