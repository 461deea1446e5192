import static java.util.stream.Collectors.*;

import java.math.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** A result with parts for each party. */
public final class OwnPart {
  public record Order(
      @Ascii @MaxLength(12) String email, @Decimal(precision = 9, scale = 2) BigDecimal amount) {}

  public record Result(
      @Sec("shop") List<String> invalid,
      @Sec("shop") Map<String, BigDecimal> byDomain,
      @Reveal("ads") long matched,
      @Reveal({"shop", "ads"}) BigDecimal revenue) {}

  @EntryPoint
  public static Result run(
      @Sec("shop") List<Order> orders, @Sec("ads") @Ascii @MaxLength({3, 12}) Set<String> viewers) {
    Map<Boolean, List<Order>> split =
        orders.stream().collect(partitioningBy(o -> o.email().indexOf('@') > 0));
    List<Order> hits =
        split.get(true).stream()
            .filter(o -> viewers.contains(o.email().toLowerCase(Locale.ROOT)))
            .toList();
    Map<String, BigDecimal> byDomain = new TreeMap<>();
    for (Order o : orders)
      byDomain.merge(o.email().substring(o.email().indexOf('@') + 1), o.amount(), BigDecimal::add);
    return new Result(
        split.get(false).stream().map(Order::email).toList(),
        byDomain,
        hits.size(),
        hits.stream().map(Order::amount).reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  public static Object[] input(Random r) {
    return new Object[] {
      Draw.rows(
          3, i -> new Order(Draw.pick(r, "A@x.de", "b@y.com", "nobody", "c@x.de"), Draw.eur(r))),
      new LinkedHashSet<>(Draw.rows(r.nextInt(4), i -> Draw.pick(r, "a@x.de", "b@y.com", "z@z.z")))
    };
  }
}
