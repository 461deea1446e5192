import java.math.*;
import java.time.*;
import java.util.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** Each form at the boundary, alone and inside the others. */
public final class Crossings {
  public enum Size { SMALL, MIDDLE, LARGE }

  public record Pair<A, B>(A first, B second) {}

  public record Page<T>(@MaxLength(3) List<T> rows, Optional<T> next) {}

  public record Basket(Size size, @MaxLength(3) int[] prices, @MaxLength(4) String note) {}

  public record Row(
      UUID id,
      LocalDate day,
      Optional<Instant> seen,
      Duration took,
      @Decimal(precision = 20, scale = 3) BigDecimal amount,
      @IntWidth(value = 64, signed = false) BigInteger count) {}

  public record Split(@Reveal("a") List<Integer> large, @Reveal("b") String tail, @Sec("a") int[] own) {}

  @EntryPoint @Reveal
  public static String text(@Sec("a") @MaxLength(5) String text) {
    return text;
  }

  @EntryPoint @Reveal
  public static List<String> texts(@Sec("a") @Ascii @MaxLength({3, 4}) List<String> texts) {
    return texts;
  }

  @EntryPoint @Reveal
  public static double[][] grid(@Sec("a") @MaxLength({3, 2}) double[][] grid) {
    return grid;
  }

  @EntryPoint @Reveal
  public static long[][] rowsOfPublicLength(@Sec("a") @MaxLength(3) @Length({-1, 2}) long[][] rows) {
    return rows;
  }

  @EntryPoint @Reveal
  public static int[] nothingAtMost(@Sec("a") @MaxLength(0) int[] none) {
    return none;
  }

  @EntryPoint @Reveal
  public static Basket[] baskets(@Sec("a") @MaxLength(3) Basket[] baskets) {
    return baskets;
  }

  @EntryPoint @Reveal
  public static long spent(@Sec("a") @Length(4) List<Basket> baskets, @Sec("b") Size size) {
    long sum = 0;
    for (Basket basket : baskets) {
      if (basket.size() == size) for (int price : basket.prices()) sum += price + basket.note().length();
    }
    return sum;
  }

  @EntryPoint @Reveal
  public static Row row(@Sec("a") Row row) {
    return row;
  }

  @EntryPoint @Reveal
  public static List<Row> later(@Sec("a") @Length(4) Row[] rows, @Sec("b") LocalDate day) {
    return Arrays.stream(rows).filter(row -> row.day().isAfter(day)).toList();
  }

  @EntryPoint @Reveal
  public static Optional<Optional<String>> nested(@Sec("a") @MaxLength(3) Optional<Optional<String>> text) {
    return text;
  }

  @EntryPoint @Reveal
  public static Pair<OptionalInt, Pair<OptionalLong, OptionalDouble>> primitives(
      @Sec("a") OptionalInt i, @Sec("b") OptionalLong l, @Sec("a") OptionalDouble d) {
    return new Pair<>(i, new Pair<>(l, d));
  }

  @EntryPoint @Reveal
  public static Optional<Basket> never(@Sec("a") int unused) {
    return Optional.empty();
  }

  @EntryPoint @Reveal
  public static Pair<Size, String> swapped(@Sec("a") @MaxLength(3) Pair<String, Size> pair) {
    return new Pair<>(pair.second(), pair.first());
  }

  @EntryPoint @Reveal
  public static Page<Pair<Integer, Boolean>> page(@Sec("a") Page<Pair<Integer, Boolean>> page) {
    return page;
  }

  @EntryPoint @Reveal
  public static Map<String, Integer> map(@Sec("a") @MaxLength({4, 2}) Map<String, Integer> map) {
    return map;
  }

  @EntryPoint @Reveal
  public static long priced(@Sec("a") @MaxLength(4) Map<Size, Integer> prices, @Sec("b") @Length(5) Size[] wanted) {
    long sum = prices.size();
    for (Size size : wanted) sum += prices.getOrDefault(size, -1);
    return sum;
  }

  @EntryPoint @Reveal
  public static Set<Byte> both(@Sec("a") @MaxLength(4) Set<Byte> hers, @Sec("b") @MaxLength(4) Set<Byte> his) {
    Set<Byte> both = new TreeSet<>();
    for (Byte item : hers) if (his.contains(item)) both.add(item);
    return both;
  }

  @EntryPoint @Reveal
  public static Map<Size, List<Integer>> groups(@Sec("a") @Length(4) List<Pair<Size, Integer>> rows) {
    return rows.stream().collect(
        Collectors.groupingBy(Pair::first, LinkedHashMap::new, Collectors.mapping(Pair::second, Collectors.toList())));
  }

  @EntryPoint @Reveal
  public static Map.Entry<Integer, Size> entry(@Sec("a") int key, @Sec("b") Size value) {
    return Map.entry(key, value);
  }

  @EntryPoint @Reveal
  public static int[] counted(@Sec("a") @IntWidth(value = 2, signed = false) int count, @Sec("b") int step) {
    int[] steps = new int[count];
    for (int i = 0; i < count; i++) steps[i] = i * step;
    return steps;
  }

  @EntryPoint @Reveal
  public static String[] filled(@Sec("a") @IntWidth(value = 2, signed = false) int count) {
    String[] words = new String[count];
    for (int i = 0; i < count; i++) words[i] = i == 1 ? "one" : "";
    return words;
  }

  @EntryPoint @Reveal
  public static int[] chosen(@Sec("a") boolean isLong, @Sec("b") int item) {
    return isLong ? new int[] {item, 2, 3} : new int[] {item};
  }

  @EntryPoint(parties = "b")
  public static Split split(@Sec("a") @MaxLength(3) int[] items, @Sec("a") @MaxLength(3) String text) {
    List<Integer> large = new ArrayList<>();
    for (int item : items) if (item > 1) large.add(item);
    return new Split(large, text, items);
  }

  @EntryPoint @Sec(each = "firm")
  public static List<Optional<LocalDate>> own(@Sec(each = "firm") @Length(3) List<Optional<LocalDate>> days) {
    return days;
  }

  @EntryPoint @Reveal(each = "firm")
  public static int[][] aboveTheFirst(@Sec(each = "firm") @Length(3) @MaxLength({-1, 3}) int[][] rows) {
    int[][] above = new int[rows.length][];
    int first = rows[0].length == 0 ? 0 : rows[0][0];
    for (int i = 0; i < rows.length; i++) above[i] = Arrays.stream(rows[i]).filter(x -> x > first).toArray();
    return above;
  }

  @EntryPoint @Reveal
  public static long ragged(@Sec(each = "bank") @Length(3) List<Pair<Size, Integer>>[] loans) {
    long sum = 0;
    for (List<Pair<Size, Integer>> bank : loans) {
      for (Pair<Size, Integer> loan : bank) sum = 3 * sum + loan.second() + loan.first().ordinal();
    }
    return sum;
  }

  @EntryPoint @Reveal
  public static BigDecimal atPublicRates(
      @Decimal(precision = 4, scale = 2) @MaxLength(3) Map<Size, BigDecimal> rates, LocalDate since, @Sec("a") Size size, @Sec("a") LocalDate day) {
    return day.isBefore(since) ? BigDecimal.ZERO : rates.getOrDefault(size, BigDecimal.ONE);
  }

  @EntryPoint @Reveal
  public static Set<Pair<Optional<Size>, OptionalInt>> optionalKeys(@Sec("a") @MaxLength(3) Set<Pair<Optional<Size>, OptionalInt>> keys) {
    return keys;
  }

  @EntryPoint @Reveal
  public static Pair<String, Integer> optionalsAsObjects(@Sec("a") Optional<Byte> small, @Sec("b") OptionalInt i, @Sec("b") OptionalLong l, @Sec("b") OptionalDouble d) {
    return new Pair<>(small + " " + i, Objects.hash(small, i, l, d));
  }

  public record Price(@Reveal int cents) {}

  @EntryPoint
  public static Map<Integer, Price> secretValueOfAPublicKey(@Sec("a") int cents) {
    return Map.of(4, new Price(cents));
  }

  @EntryPoint @Reveal
  public static Pair<Set<Integer>, Map<Integer, Integer>> tooShortForTwoOrders(@Sec("a") int key) {
    return new Pair<>(key > 0 ? Set.of(4) : Set.of(), Map.of(key, 1));
  }
}
