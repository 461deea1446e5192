import static java.util.stream.Collectors.*;

import java.math.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** Each firm learns its own rank, and a regulator who dominates. */
public final class Benchmark {
  public record Firm(
      @MaxLength(10) String name, @Decimal(precision = 9, scale = 2) List<BigDecimal> deals) {
    public Firm {
      deals = List.copyOf(deals);
    }

    BigDecimal total() {
      return deals.stream().reduce(BigDecimal::add).orElse(BigDecimal.ZERO);
    }
  }

  public record Standing(int rank, BigDecimal share) {}

  public record Report(
      @Reveal BigDecimal market,
      @Reveal(each = "firm") List<Standing> standings,
      @Reveal("regulator") Optional<String> dominant) {}

  @EntryPoint(parties = "regulator")
  public static Report run(@Sec(each = "firm") List<Firm> firms) {
    BigDecimal market = firms.stream().map(Firm::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    List<Standing> standings =
        firms.stream()
            .map(
                f ->
                    new Standing(
                        1
                            + (int)
                                firms.stream()
                                    .filter(o -> o.total().compareTo(f.total()) > 0)
                                    .count(),
                        f.total().scaleByPowerOfTen(2).divide(market, 1, RoundingMode.HALF_UP)))
            .collect(toList());
    return new Report(
        market,
        standings,
        firms.stream()
            .max(Comparator.comparing(Firm::total))
            .filter(f -> f.total().doubleValue() > 0.5 * market.doubleValue())
            .map(Firm::name));
  }

  public static Object[] input(Random r) {
    return new Object[] {Draw.rows(3, i -> new Firm(Draw.name(r), Draw.rows(i, j -> Draw.eur(r))))};
  }
}
