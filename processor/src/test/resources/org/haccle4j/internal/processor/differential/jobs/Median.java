import java.math.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** The median of amounts whose count is secret. */
public final class Median {

  @EntryPoint
  @Reveal
  public static Optional<BigDecimal> run(
      @Sec(each = "firm") @MaxLength({-1, 3}) @Decimal(precision = 9, scale = 2)
          List<List<BigDecimal>> amounts) {
    List<BigDecimal> sorted =
        amounts.stream()
            .flatMap(List::stream)
            .filter(x -> x.compareTo(BigDecimal.ZERO) > 0)
            .sorted()
            .toList();
    int n = sorted.size();
    if (n == 0) return Optional.empty();
    return Optional.of(
        n % 2 == 1
            ? sorted.get(n / 2)
            : sorted.get(n / 2 - 1).add(sorted.get(n / 2)).divide(BigDecimal.valueOf(2)));
  }

  public static Object[] input(Random r) {
    return new Object[] {Draw.rows(2, i -> Draw.rows(r.nextInt(4), j -> Draw.eur(r)))};
  }
}
