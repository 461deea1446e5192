import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** What the generated programs share. They are put in place of the last comment. */
public final class Support {
  private static final int[] TABLE = {3, 0, 2, 1};

  public record Split(@Reveal int told, int open) {}

  public record Data(
      @MaxLength(3) String text,
      @MaxLength(3) int[] ints,
      @MaxLength(3) List<Integer> list,
      @MaxLength({-1, 2}) String[] words,
      Optional<Integer> maybe,
      @Decimal(precision = 4, scale = 1) BigDecimal amount,
      LocalDate day,
      UUID id) {}

  public static Data[] drawData(int[] seeds) {
    Data[] data = new Data[seeds.length];
    for (int i = 0; i < seeds.length; i++) {
      SplittableRandom r = new SplittableRandom(seeds[i]);
      data[i] =
          new Data(
              " ba".substring(r.nextInt(4)),
              r.ints(r.nextInt(4), 0, 3).toArray(),
              r.ints(r.nextInt(4), 0, 3).boxed().toList(),
              new String[] {"ab".substring(r.nextInt(3)), "b ".substring(r.nextInt(3))},
              r.nextBoolean() ? Optional.empty() : Optional.of(r.nextInt(5)),
              BigDecimal.valueOf(5L * r.nextInt(-3, 4), 1),
              LocalDate.ofEpochDay(r.nextInt(400)),
              new UUID(r.nextInt(2), 7));
    }
    return data;
  }

  record Pair(int a, int b) {}

  enum Kind {
    A,
    B {
      @Override
      int weight() {
        return 7;
      }
    },
    C,
    D;

    int weight() {
      return ordinal();
    }
  }

  static class Box {
    int v;
    int w;
    Box next = this;

    Box(int v) {
      this.v = v;
    }

    int get() {
      return v;
    }

    void put(int x) {
      v = x;
    }
  }

  static final class Twin extends Box {
    Twin(int v) {
      super(v);
    }

    @Override
    int get() {
      return v + w;
    }

    @Override
    void put(int x) {
      w = x;
    }
  }

  static final class Failure extends RuntimeException {
    final int code;

    Failure(int code) {
      this.code = code;
    }
  }

  static <T> T pick(boolean first, T a, T b) {
    return first ? a : b;
  }

  static void store(int[] array, int index, int value) {
    array[index & 3] = value;
  }

  static void add(int[] array, int index, int value) {
    array[index] += value;
  }

  static void failIf(boolean failed, int code) {
    if (failed) throw new Failure(code);
  }

  static int count(int n, int[] tally) {
    if (n <= 0) return 0;
    tally[0]++;
    return 1 + countOn(n - 1, tally);
  }

  static int countOn(int n, int[] tally) {
    return n <= 0 ? 0 : 2 + count(n - 1, tally);
  }

  static Box chain(int n, int value, Box tail) {
    if (n <= 0) return tail;
    Box head = new Box(value);
    head.next = tail;
    return chain(n - 1, value + 1, head);
  }

  // PROGRAMS
}
