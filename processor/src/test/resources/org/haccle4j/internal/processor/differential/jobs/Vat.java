import java.math.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** The tax due in each country. */
public final class Vat {
  private static final Map<String, BigDecimal> RATES =
      Map.of("DE", new BigDecimal("19"), "FR", new BigDecimal("20"), "CH", new BigDecimal("8.1"));
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  public record Item(
      @Ascii @Length(2) String country,
      @Decimal(precision = 9, scale = 2) BigDecimal gross,
      @Ascii @MaxLength(12) Optional<String> vatId) {}

  static BigDecimal vat(Item s) {
    if (s.vatId().filter(id -> !id.isBlank()).map(id -> id.startsWith(s.country())).orElse(false))
      return BigDecimal.ZERO;
    BigDecimal rate =
        Optional.ofNullable(RATES.get(s.country()))
            .orElseThrow(() -> new IllegalArgumentException("Unknown country " + s.country()));
    return s.gross()
        .subtract(
            s.gross().divide(BigDecimal.ONE.add(rate.divide(HUNDRED)), 2, RoundingMode.HALF_UP));
  }

  @EntryPoint(parties = "tax")
  @Reveal("tax")
  public static Map<String, BigDecimal> run(@Sec("shop") List<Item> sales) {
    SortedMap<String, BigDecimal> due = new TreeMap<>();
    sales.forEach(s -> due.merge(s.country(), vat(s), BigDecimal::add));
    return due;
  }

  public static Object[] input(Random r) {
    return new Object[] {
      Draw.rows(
          3,
          i ->
              new Item(
                  r.nextInt(20) == 0 ? "XX" : Draw.pick(r, "DE", "FR", "CH"),
                  Draw.eur(r),
                  Optional.ofNullable(Draw.pick(r, null, " ", "DE123456789", "FR1"))))
    };
  }
}
