import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** The classes and helpers that every random program can use. */
public final class Kit {
  public static final int OUTPUTS = 15;

  public enum Hand {
    ROCK(3),
    PAPER(-7) {
      @Override
      int play(int x) {
        return x ^ weight;
      }
    },
    SCISSORS(1 << 20);
    final int weight;

    Hand(int weight) {
      this.weight = weight;
    }

    int play(int x) {
      return x + weight;
    }
  }

  public record Pair(int key, byte tag) implements Comparable<Pair> {
    public Pair {
      if (key == 77) throw new Oops(1);
    }

    Pair next() {
      return new Pair(key + 1, tag);
    }

    @Override
    public int compareTo(Pair other) {
      return Integer.compare(key & 3, other.key & 3);
    }
  }

  sealed interface Term permits Leaf, Both {}

  record Leaf(int value) implements Term {}

  record Both(Term left, Leaf right) implements Term {}

  interface Shape {
    int area();

    default int scaled(int by) {
      return area() << (by & 3);
    }
  }

  static class Square implements Shape {
    int side = 1;

    Square(int side) {
      this.side += side;
    }

    @Override
    public int area() {
      return side * 5;
    }
  }

  static class Frame extends Square {
    int side = 9;

    Frame(int side) {
      super(side - 1);
    }

    @Override
    public int area() {
      return super.area() - side++;
    }
  }

  static final class Cell {
    int value;
    long trace;
    Cell next;

    Cell(int value) {
      this.value = value;
    }

    int bump(int by) {
      mix(by);
      return value += by;
    }

    void mix(long bits) {
      trace = Kit.mix(trace, bits);
    }

    final class View {
      int read() {
        return value - 1;
      }
    }
  }

  static final class Holder<T> {
    private T item;

    Holder(T item) {
      this.item = item;
    }

    T swap(T other) {
      T old = item;
      item = other;
      return old;
    }
  }

  static final class Oops extends RuntimeException {
    final int code;

    Oops(int code) {
      super("oops");
      this.code = code;
    }
  }

  static final class Resource implements AutoCloseable {
    private final Cell log;

    Resource(Cell log) {
      this.log = log;
    }

    @Override
    public void close() {
      log.mix(41);
    }
  }

  static int helper(int a, long b, int[] items) {
    return a + items[1];
  }

  static <T> T pick(boolean first, T a, T b) {
    return first ? a : b;
  }

  static <T extends Comparable<T>> T larger(T a, T b) {
    return a.compareTo(b) > 0 ? a : b;
  }

  static int which(int x) {
    return x + 1;
  }

  static int which(long x) {
    return (int) x + 2;
  }

  static int which(double x) {
    return 3;
  }

  static int which(Object x) {
    return 4;
  }

  static int total(int... items) {
    int sum = items.length;
    for (int item : items) sum += item;
    return sum;
  }

  @Bound(6)
  static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  static int value(Term term) {
    if (term instanceof Both both)
      return both.right().value() - (both.left() instanceof Leaf leaf ? leaf.value() : 1);
    return ((Leaf) term).value();
  }

  static long[] early(long value) {
    long[] result = new long[OUTPUTS];
    result[1] = value;
    return result;
  }

  static int kind(RuntimeException e) {
    if (e instanceof Oops oops) return 100 + oops.code;
    if (e instanceof ArithmeticException) return 1;
    if (e instanceof IndexOutOfBoundsException) return 2;
    if (e instanceof NullPointerException) return 3;
    if (e instanceof IllegalArgumentException) return 4;
    if (e instanceof NoSuchElementException) return 5;
    if (e instanceof IllegalStateException) return 6;
    return e instanceof ClassCastException ? 7 : 8;
  }

  static List<Integer> grown(List<Integer> list, boolean both, Integer first, Integer second) {
    if (both) list.add(first);
    list.add(second);
    return list;
  }

  /** A digest that takes no AND gate. */
  static long mix(long digest, long bits) {
    return (digest << 7 | digest >>> 57) ^ bits ^ 0x5bd1e995;
  }

  static long bits(long value) {
    return value;
  }

  static long bits(boolean value) {
    return value ? 1 : 0;
  }

  static long bits(float value) {
    return Float.floatToIntBits(value);
  }

  static long bits(double value) {
    return Double.doubleToLongBits(value);
  }

  static long bits(Integer value) {
    return value == null ? -99 : value;
  }

  static long bits(Pair pair) {
    return mix(pair.key(), pair.tag());
  }

  static long bits(int[] items) {
    long digest = 0;
    for (int item : items) digest = mix(digest, item);
    return digest;
  }

  static long bits(int[][] rows) {
    long digest = 0;
    for (int[] row : rows) digest = mix(digest, bits(row));
    return digest;
  }

  static long bits(long[] items) {
    long digest = 0;
    for (long item : items) digest = mix(digest, item);
    return digest;
  }

  static long bits(double[] items) {
    long digest = 0;
    for (double item : items) digest = mix(digest, bits(item));
    return digest;
  }

  static long bits(Pair[] items) {
    long digest = 0;
    for (Pair item : items) digest = mix(digest, bits(item));
    return digest;
  }

  static long bits(String text) {
    long digest = 0;
    for (int i = 0; i < text.length(); i++) digest = mix(digest, text.charAt(i));
    return digest;
  }

  static long bits(List<Integer> items) {
    long digest = 0;
    for (Integer item : items) digest = mix(digest, bits(item));
    return digest;
  }

  static long bits(IntStream items) {
    Cell log = new Cell(0);
    items.forEach(log::mix);
    return log.trace;
  }

  static long bits(LongStream items) {
    Cell log = new Cell(0);
    items.forEach(log::mix);
    return log.trace;
  }

  static long bits(DoubleStream items) {
    Cell log = new Cell(0);
    items.forEach(item -> log.mix(bits(item)));
    return log.trace;
  }

  static long bits(Stream<Integer> items) {
    Cell log = new Cell(0);
    items.forEach(item -> log.mix(bits(item)));
    return log.trace;
  }

  static long bits(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : -99;
  }

  static long bits(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : -99;
  }

  static long bits(OptionalDouble value) {
    return value.isPresent() ? bits(value.getAsDouble()) : -99;
  }

  static long bits(Optional<Integer> value) {
    return value.isPresent() ? value.get() : -99;
  }
}
