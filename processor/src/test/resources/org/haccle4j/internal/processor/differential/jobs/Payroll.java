import java.math.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** Pay slips, with tax brackets in constants and checks in compact constructors. */
public final class Payroll {
  private static final BigDecimal OVERTIME = new BigDecimal("1.5");

  public record Bracket(BigDecimal from, BigDecimal rate) {}

  private static final List<Bracket> BRACKETS =
      List.of(
          new Bracket(new BigDecimal("5000"), new BigDecimal("0.42")),
          new Bracket(new BigDecimal("1000"), new BigDecimal("0.20")));

  public record Sheet(
      UUID employee, @Decimal(precision = 9, scale = 2) BigDecimal rate, @IntWidth(9) int hours) {
    public Sheet {
      Objects.requireNonNull(employee, "employee");
      if (hours < 0) throw new IllegalArgumentException("negative hours: " + hours);
    }

    BigDecimal gross() {
      return rate.multiply(BigDecimal.valueOf(Math.min(hours, 160)))
          .add(rate.multiply(OVERTIME).multiply(BigDecimal.valueOf(Math.max(0, hours - 160))))
          .setScale(2, RoundingMode.HALF_UP);
    }
  }

  public record Slip(UUID employee, BigDecimal gross, BigDecimal tax, BigDecimal net) {
    public Slip {
      if (net.signum() < 0)
        throw new IllegalStateException(String.format("net pay of %s is %s", employee, net));
    }
  }

  static BigDecimal tax(@Sec BigDecimal gross) {
    BigDecimal tax = BigDecimal.ZERO, rest = gross;
    for (Bracket b : BRACKETS)
      if (rest.compareTo(b.from()) > 0) {
        tax = tax.add(rest.subtract(b.from()).multiply(b.rate()));
        rest = b.from();
      }
    return tax.setScale(2, RoundingMode.HALF_EVEN);
  }

  @EntryPoint
  @Reveal("hr")
  public static List<Slip> run(
      @Sec("hr") @MaxLength(4) List<Sheet> sheets,
      @Sec("union") @Decimal(precision = 9, scale = 2) BigDecimal minimum) {
    return sheets.stream()
        .map(
            s -> {
              BigDecimal g = s.gross().max(minimum);
              BigDecimal t = tax(g);
              return new Slip(s.employee(), g, t, g.subtract(t));
            })
        .toList();
  }

  public static Object[] input(Random r) {
    return new Object[] {
      Draw.rows(
          r.nextInt(5), i -> new Sheet(new UUID(r.nextLong(), i), Draw.eur(r), r.nextInt(220))),
      Draw.eur(r)
    };
  }
}
