import static java.util.stream.Collectors.*;

import java.math.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** The pay gap over firms of different sizes. */
public final class PayGap {
  public enum Gender {
    FEMALE,
    MALE,
    OTHER
  }

  public record Employee(Gender gender, @Decimal(precision = 9, scale = 2) BigDecimal salary) {}

  public record Gap(BigDecimal meanPercent, Map<Gender, Long> heads) {
    public Gap {
      meanPercent = Objects.requireNonNull(meanPercent, "mean");
      heads = Collections.unmodifiableMap(heads);
    }
  }

  static BigDecimal mean(List<BigDecimal> xs) {
    if (xs.isEmpty()) return BigDecimal.ZERO;
    return xs.stream()
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(BigDecimal.valueOf(xs.size()), 2, RoundingMode.HALF_UP);
  }

  @EntryPoint
  @Reveal
  public static Gap run(@Sec(each = "firm") List<List<Employee>> firms) {
    List<Employee> all = firms.stream().flatMap(List::stream).toList();
    Map<Gender, List<BigDecimal>> pay =
        all.stream().collect(groupingBy(Employee::gender, mapping(Employee::salary, toList())));
    BigDecimal men = mean(pay.getOrDefault(Gender.MALE, List.of())),
        women = mean(pay.getOrDefault(Gender.FEMALE, List.of()));
    BigDecimal gap =
        men.signum() == 0
            ? BigDecimal.ZERO
            : men.subtract(women)
                .multiply(BigDecimal.valueOf(100))
                .divide(men, 1, RoundingMode.HALF_UP);
    return new Gap(
        gap, all.stream().collect(groupingBy(Employee::gender, TreeMap::new, counting())));
  }

  public static Object[] input(Random r) {
    return new Object[] {
      Draw.rows(
          3, i -> Draw.rows(i + 1, j -> new Employee(Draw.pick(r, Gender.values()), Draw.eur(r))))
    };
  }
}
