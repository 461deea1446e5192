package shop;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.haccle4j.annotations.*;
import tariffs.Tariff;

/** Open entry points, whose resources hold a Harpoon tree for the runtime to stage. */
public final class Sales {
  public enum Kind {
    BOOK,
    FOOD,
    TOOL
  }

  public record Sale(Kind kind, @IntWidth(12) int cents) {}

  public record Summary(
      int bestKind,
      long books,
      int distinct,
      int median,
      int secondLeast,
      int band,
      List<Integer> taxed) {}

  public record Reading(
      boolean balanced, int digits, String reversed, int divisor, float area, long product) {}

  private sealed interface Shape permits Square, Strip {}

  private record Square(int side) implements Shape {}

  private record Strip(float length) implements Shape {}

  private static final int[] TAX_PERCENT = {7, 5, 19};
  private static final TreeMap<Integer, Integer> BANDS = new TreeMap<>();

  static {
    for (int band = 0; band < 4; band++) {
      BANDS.put(band * 500, band);
    }
  }

  private Sales() {}

  @EntryPoint
  @Reveal
  public static Summary summarise(@Sec(each = "branch") List<Sale> sales) {
    Map<Kind, Integer> byKind = new LinkedHashMap<>();
    Set<Integer> prices = new HashSet<>();
    PriorityQueue<Integer> cheapest = new PriorityQueue<>();
    for (Sale sale : sales) {
      byKind.merge(sale.kind(), sale.cents(), Integer::sum);
      prices.add(sale.cents());
      cheapest.add(sale.cents());
    }
    cheapest.poll();
    int[] sorted = sales.stream().mapToInt(Sale::cents).toArray();
    Arrays.sort(sorted);
    int median = sorted[sorted.length / 2];
    return new Summary(
        Collections.max(byKind.values()),
        sales.stream().filter(sale -> sale.kind() == Kind.BOOK).collect(Collectors.counting()),
        prices.size(),
        median,
        cheapest.peek(),
        BANDS.get(BANDS.floorKey(median)),
        sales.stream()
            .sorted(Comparator.comparingInt(Sale::cents))
            .map(
                sale ->
                    sale.cents() * TAX_PERCENT[sale.kind().ordinal()]
                        + Tariff.postage(sale.cents() >> 6, Tariff.Zone.NEAR))
            .toList());
  }

  @EntryPoint
  @Reveal
  public static Reading read(
      @Sec("buyer") String label,
      @Sec("seller") @IntWidth(value = 6, signed = false) int size,
      @Sec("seller") @Length(2) long[] factors) {
    Deque<Character> open = new ArrayDeque<>();
    boolean balanced = true;
    StringBuilder reversed = new StringBuilder();
    for (char c : label.toCharArray()) {
      if (c == '(') {
        open.push(c);
      } else if (c == ')') {
        balanced &= open.poll() != null;
      }
      reversed.insert(0, c);
    }
    long product;
    try {
      product = Math.multiplyExact(factors[0], factors[1]);
    } catch (ArithmeticException overflow) {
      product = -1;
    }
    Shape shape = size % 2 == 0 ? new Square(size) : new Strip(size);
    float area =
        shape instanceof Square square
            ? square.side() * square.side()
            : ((Strip) shape).length() * 0.1f;
    return new Reading(
        balanced && open.isEmpty(),
        (int) label.chars().filter(Character::isDigit).count(),
        reversed.toString(),
        gcd(size, 24),
        area,
        product);
  }

  @Bound(10)
  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
