import static java.util.stream.Collectors.*;

import java.math.*;
import java.time.*;
import java.time.temporal.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** Open receivables by their age. */
public final class Ageing {
  public enum Bucket {
    CURRENT(0),
    D30(30),
    D60(60),
    OLDER(Long.MAX_VALUE);
    final long limit;

    Bucket(long limit) {
      this.limit = limit;
    }

    static Bucket of(long days) {
      return Arrays.stream(values()).filter(b -> days <= b.limit).findFirst().orElseThrow();
    }
  }

  public record Receivable(
      LocalDate due,
      Optional<LocalDate> paid,
      @Decimal(precision = 9, scale = 2) BigDecimal amount) {}

  @EntryPoint
  @Reveal("factor")
  public static Map<Bucket, BigDecimal> run(
      @Sec("firm") @MaxLength(5) List<Receivable> items, @Sec("factor") LocalDate asOf) {
    return items.stream()
        .filter(i -> i.paid().map(asOf::isBefore).orElse(true))
        .collect(
            groupingBy(
                i -> Bucket.of(i.due().until(asOf, ChronoUnit.DAYS)),
                () -> new EnumMap<>(Bucket.class),
                reducing(BigDecimal.ZERO, Receivable::amount, BigDecimal::add)));
  }

  public static Object[] input(Random r) {
    return new Object[] {
      Draw.rows(
          r.nextInt(6),
          i ->
              new Receivable(
                  Draw.day(r),
                  r.nextBoolean() ? Optional.empty() : Optional.of(Draw.day(r)),
                  Draw.eur(r))),
      Draw.day(r)
    };
  }
}
