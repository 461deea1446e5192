import java.time.*;
import java.util.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** Checks and masks a card number. */
public final class Cards {
  public enum Brand {
    VISA,
    MASTERCARD,
    AMEX,
    UNKNOWN
  }

  public record Card(Brand brand, String masked) {}

  @EntryPoint(parties = "shop")
  @Reveal("shop")
  public static Optional<Card> run(
      @Sec("holder") @Ascii @MaxLength(19) String number,
      @Sec("holder") @Ascii @Length(5) String expiry,
      LocalDate today) {
    String pan = number.replaceAll("[\\s-]", "");
    if (pan.length() < 13 || !pan.chars().allMatch(Character::isDigit)) return Optional.empty();
    int sum =
        IntStream.range(0, pan.length())
            .map(
                i -> {
                  int d = pan.charAt(pan.length() - 1 - i) - '0';
                  return i % 2 == 0 ? d : d * 2 / 10 + d * 2 % 10;
                })
            .sum();
    String[] parts = expiry.split("/");
    YearMonth end = YearMonth.of(2000 + Integer.parseInt(parts[1]), Integer.parseInt(parts[0]));
    if (sum % 10 != 0 || end.atEndOfMonth().isBefore(today)) return Optional.empty();
    Brand brand =
        switch (pan.substring(0, 2)) {
          case "34", "37" -> Brand.AMEX;
          case "51", "55" -> Brand.MASTERCARD;
          default -> pan.startsWith("4") ? Brand.VISA : Brand.UNKNOWN;
        };
    return Optional.of(
        new Card(brand, "*".repeat(pan.length() - 4) + pan.substring(pan.length() - 4)));
  }

  public static Object[] input(Random r) {
    return new Object[] {
      Draw.pick(
          r,
          "4111 1111 1111 1111",
          "3782-822463-10005",
          "5555555555554444",
          "4111111111111112",
          "12x"),
      Draw.pick(r, "12/30", "01/25", "02/29", "13/29"),
      LocalDate.of(2025, 6, 1)
    };
  }
}
