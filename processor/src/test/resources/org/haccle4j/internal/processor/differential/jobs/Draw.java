import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.*;
import java.util.function.IntFunction;
import java.util.stream.*;

/** Inputs among which keys repeat and amounts tie. */
final class Draw {
  static <T> List<T> rows(int n, IntFunction<T> f) {
    return IntStream.range(0, n).mapToObj(f).collect(Collectors.toList());
  }

  static LocalDate day(Random r) {
    return LocalDate.ofEpochDay(20000 + r.nextInt(r.nextBoolean() ? 60 : 500));
  }

  static BigDecimal eur(Random r) {
    return BigDecimal.valueOf(r.nextInt(4) == 0 ? 100 * r.nextInt(4) : r.nextInt(900000), 2);
  }

  @SafeVarargs
  static <T> T pick(Random r, T... xs) {
    return xs[r.nextInt(xs.length)];
  }

  static String name(Random r) {
    return pick(
        r,
        "Ann Lee",
        " ann  lee",
        "LEE, Ann",
        "Bo O'Neil",
        "bo oneil ",
        "Cy",
        "",
        "Mr. Cy",
        "Di-Fox");
  }
}
