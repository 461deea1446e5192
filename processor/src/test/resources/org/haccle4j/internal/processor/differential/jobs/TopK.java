import static java.util.stream.Collectors.*;

import java.math.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** The vendors with the most spend. */
public final class TopK {
  public record Spend(
      @MaxLength(10) String vendor, @Decimal(precision = 9, scale = 2) BigDecimal amount) {}

  @EntryPoint
  @Reveal
  public static Map<String, BigDecimal> run(@Sec("a") List<Spend> a, @Sec("b") List<Spend> b) {
    return Stream.concat(a.stream(), b.stream())
        .collect(toMap(Spend::vendor, Spend::amount, BigDecimal::add))
        .entrySet()
        .stream()
        .sorted(
            Map.Entry.<String, BigDecimal>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(3)
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (x, y) -> x, LinkedHashMap::new));
  }

  public static Object[] input(Random r) {
    IntFunction<Spend> f = i -> new Spend(Draw.name(r), Draw.eur(r));
    return new Object[] {Draw.rows(3, f), Draw.rows(2, f)};
  }
}
