import java.time.*;
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/**
 * Constants that an application changes. Each class's {@code run} agrees with the JVM, also after
 * {@code harmless}. After {@code change} its facade refuses, and names the field {@code STATE}.
 */
public final class Changing {
  public static final class BlockList {
    public static final Set<Integer> STATE = new HashSet<>();

    @EntryPoint @Reveal
    public static boolean run(@Sec("a") int id) { return STATE.contains(id); }

    public static void harmless() { STATE.add(1); STATE.remove(1); }

    public static void change() { STATE.add(1); }
  }

  public static final class DoubleBraces {
    public static final Map<Integer, Integer> STATE = new HashMap<>() {{ put(1, 5); }};

    @EntryPoint @Reveal
    public static boolean run(@Sec("a") int id) { return STATE.getOrDefault(id, 0) == 5; }

    public static void harmless() { STATE.put(1, 5); }

    public static void change() { STATE.put(1, 6); }
  }

  public static final class Deadlines {
    static final LocalDate[] STATE = {LocalDate.of(1970, 1, 2)};

    @EntryPoint @Reveal
    public static boolean run(@Sec("a") int id) { return STATE[0].isAfter(LocalDate.ofEpochDay(id)); }

    public static void harmless() { STATE[0] = LocalDate.ofEpochDay(1); }

    public static void change() { STATE[0] = LocalDate.EPOCH; }
  }

  public static final class RestDay {
    static final DayOfWeek[] STATE = {DayOfWeek.FRIDAY};

    @EntryPoint @Reveal
    public static boolean run(@Sec("a") int id) { return LocalDate.ofEpochDay(id).getDayOfWeek() == STATE[0]; }

    public static void harmless() { STATE[0] = DayOfWeek.of(5); }

    public static void change() { STATE[0] = DayOfWeek.SUNDAY; }
  }

  public static final class OpenMonths {
    static final Set<Month> STATE = EnumSet.of(Month.MAY, Month.JANUARY);

    @EntryPoint @Reveal
    public static boolean run(@Sec("a") int id) { return STATE.contains(Month.JANUARY.plus(id)); }

    public static void harmless() { STATE.add(Month.MAY); }

    public static void change() { STATE.remove(Month.JANUARY); STATE.add(Month.JUNE); }
  }

  public static final class Waits {
    static final Map<Month, Duration> STATE = new EnumMap<>(Map.of(Month.JANUARY, Duration.ZERO));

    @EntryPoint @Reveal
    public static boolean run(@Sec("a") int id) { return STATE.getOrDefault(Month.JANUARY.plus(id), Duration.ofDays(1)).isZero(); }

    public static void harmless() { STATE.put(Month.JANUARY, Duration.ofNanos(0)); }

    public static void change() { STATE.put(Month.JANUARY, Duration.ofNanos(1)); }
  }

  public static final class Flags {
    static final BitSet STATE = BitSet.valueOf(new long[] {5});

    @EntryPoint @Reveal
    public static boolean run(@Sec("a") int id) { return STATE.get(id & 127); }

    public static void harmless() { STATE.set(900); STATE.clear(900); }

    public static void change() { STATE.set(70); }
  }

  public static final class RatesOfAnotherScale {
    public static final java.math.BigDecimal[] STATE = {new java.math.BigDecimal("0.5")};

    @EntryPoint @Reveal
    public static int run(@Sec("a") int id) { return STATE[0].scale() + id; }

    public static void harmless() { STATE[0] = java.math.BigDecimal.valueOf(5, 1); }

    public static void change() { STATE[0] = new java.math.BigDecimal("0.50"); }
  }

  public static final class CounterBesideALimit {
    static final class Config {
      private int limit = 2;
      private long calls;
      private final List<String> log = new ArrayList<>();
    }

    private static final Config STATE = new Config();

    @EntryPoint @Reveal
    public static boolean run(@Sec("a") int x) { return x > STATE.limit; }

    public static void harmless() { STATE.calls++; STATE.log.add("call"); }

    public static void change() { STATE.limit = 0; }
  }

  public static final class OneCellOfMany {
    private static final double[][] STATE = {{0.0, Double.NaN}, {1}};

    @EntryPoint @Reveal
    public static double run(@Sec("a") int x) { return x / STATE[0][x & 1]; }

    public static void harmless() { STATE[1] = null; STATE[0][1] = 0.0 / STATE[0][0]; }

    public static void change() { STATE[0][0] = -0.0; }
  }

  public static final class EnumField {
    public enum Tier {
      STATE { @Override int fee() { return rate + 1; } };

      int rate = 3;
      int uses;

      int fee() { return rate; }
    }

    @EntryPoint @Reveal
    public static int run(@Sec("a") int x) { return x * Tier.values()[0].fee(); }

    public static void harmless() { Tier.STATE.uses++; }

    public static void change() { Tier.STATE.rate = 4; }
  }

  public static final class ChosenEnumWithALambda {
    enum Op {
      ADD(x -> x + 1), NEGATE(x -> -x);

      final IntUnaryOperator body;

      Op(IntUnaryOperator body) { this.body = body; }
    }

    private static final Op[] STATE = {Op.ADD};

    @EntryPoint @Reveal
    public static int run(@Sec("a") int x) { return STATE[0].body.applyAsInt(x); }

    public static void harmless() { STATE[0] = Op.ADD; }

    public static void change() { STATE[0] = Op.NEGATE; }
  }

  public static final class ChosenNamedLambda {
    private static final IntUnaryOperator TWICE = x -> 2 * x;
    private static final IntUnaryOperator[] STATE = {TWICE};

    @EntryPoint @Reveal
    public static int run(@Sec("a") int x) { return STATE[0].applyAsInt(x); }

    public static void harmless() { STATE[0] = TWICE; }

    public static void change() { STATE[0] = x -> 3 * x; }
  }

  public static final class KeyThatIsNeverRead {
    static final class Key {
      int id;
      int hits;

      Key(int id) { this.id = id; }

      @Override public boolean equals(Object o) { return o instanceof Key k && k.id == id; }

      @Override public int hashCode() { return id; }
    }

    private static final Set<Key> STATE = new HashSet<>(List.of(new Key(5), new Key(6)));

    @EntryPoint @Reveal
    public static int run(@Sec("a") int x) { return STATE.contains(new Key(7)) ? x : 0; }

    public static void harmless() { STATE.forEach(key -> key.hits++); }

    public static void change() { STATE.remove(new Key(5)); STATE.add(new Key(7)); }
  }

  public static final class Identity {
    private static final Object FIRST = new Object();
    private static final Object SECOND = new Object();
    private static final Map<Object, Integer> STATE = new HashMap<>(Map.of(FIRST, 1, SECOND, 2));

    @EntryPoint @Reveal
    public static int run(@Sec("a") int x) { return STATE.get(x > 0 ? FIRST : SECOND); }

    public static void harmless() { STATE.put(FIRST, STATE.remove(FIRST)); }

    public static void change() { STATE.putAll(Map.of(FIRST, 2, SECOND, 1)); }
  }

  public static final class Order {
    private static final Set<String> STATE = new LinkedHashSet<>(List.of("a", "bb"));

    @EntryPoint @Reveal
    public static int run(@Sec("a") int x) { return x + STATE.iterator().next().length(); }

    public static void harmless() { STATE.remove("bb"); STATE.add("bb"); }

    public static void change() { STATE.remove("a"); STATE.add("a"); }
  }

  public static final class View {
    private static final List<Integer> BEHIND = new ArrayList<>(List.of(1));
    public static final List<Integer> STATE = Collections.unmodifiableList(BEHIND);

    @EntryPoint @Reveal
    public static boolean run(@Sec("a") int x) { return STATE.contains(x); }

    public static void harmless() {}

    public static void change() { BEHIND.add(2); }
  }

  public static final class Captured {
    interface Dial { int get(); void turn(); }

    private static final Dial STATE = make();

    static Dial make() {
      int[] position = {1};
      return new Dial() {
        @Override public int get() { return position[0]; }

        @Override public void turn() { position[0]++; }
      };
    }

    @EntryPoint @Reveal
    public static int run(@Sec("a") int x) { return x * STATE.get(); }

    public static void harmless() {}

    public static void change() { STATE.turn(); }
  }

  public static final class BehindAComparator {
    private static final Map<Integer, Integer> STATE = new TreeMap<>(Map.of(0, 5, 1, 4));
    private static final Comparator<Integer> BY_RANK = Comparator.comparing(STATE::get);

    @EntryPoint @Reveal
    public static int run(@Sec("a") int x) { return BY_RANK.compare(x & 1, 0); }

    public static void harmless() {}

    public static void change() { STATE.put(1, 6); }
  }

  public static final class Holders {
    record All(
        Optional<AtomicLong> count, OptionalInt none, DoubleSummaryStatistics sums, Deque<Character> line,
        Queue<Short> heap, Map.Entry<Byte, Float> entry, Set<Long> keys, RuntimeException failure) {}

    private static final Map<Long, Boolean> MAP = new HashMap<>(Map.of(1L, true, -2L, false));
    private static final All STATE =
        new All(
            Optional.of(new AtomicLong(-1)), OptionalInt.empty(),
            DoubleStream.of(0.1, 0.2, 0.3).summaryStatistics(), new ArrayDeque<>(List.of('x', 'y')),
            new PriorityQueue<>(List.of((short) 3, (short) -1, (short) 2)), Map.entry((byte) -1, 2f),
            MAP.keySet(), new IllegalStateException());

    @EntryPoint @Reveal
    public static double run(@Sec("a") int x) {
      if (x == 77) throw STATE.failure();
      return STATE.count().get().get() + STATE.none().orElse(x) + STATE.sums().getAverage()
          + STATE.line().peekLast() + STATE.heap().peek() + STATE.entry().getKey()
          + (STATE.keys().contains((long) x) ? 1 : 0);
    }

    public static void harmless() {}

    public static void change() { STATE.count().get().incrementAndGet(); }
  }

  public static final class SwappedCaptures {
    static final class Limit { int value; Limit(int value) { this.value = value; } }

    private static final Limit STATE = new Limit(1);
    private static final Limit HIGH = new Limit(2);
    private static final IntPredicate INSIDE = between(STATE, HIGH);

    static IntPredicate between(Limit low, Limit high) { return x -> x >= low.value & x <= high.value; }

    @EntryPoint @Reveal
    public static boolean run(@Sec("a") int x) { return INSIDE.test(x); }

    public static void harmless() {}

    public static void change() { STATE.value = 2; HIGH.value = 1; }
  }

  public static final class Nested {
    static final class Outer {
      int base = 3;

      final class Middle { final class Inner { int get() { return base; } } }
    }

    private static final Outer STATE = new Outer();
    private static final Outer.Middle.Inner INNER = STATE.new Middle().new Inner();
    private static final IntSupplier TWICE_ANONYMOUS = make(new int[] {4}).get();
    private static final Object ONE = new Object(), TWO = new Object(), THREE = new Object();
    private static final Set<Object> ALL = Set.of(ONE, TWO, THREE), SOME = Set.of(THREE);
    private static final Map<Boolean, List<Integer>> PARTS =
        Stream.of(1, 2).collect(Collectors.partitioningBy(i -> i > 1));
    private static final Iterator<Integer> UNUSED = PARTS.get(true).iterator();

    static Supplier<IntSupplier> make(int[] row) {
      return new Supplier<>() {
        @Override public IntSupplier get() {
          return new IntSupplier() { @Override public int getAsInt() { return row[0]; } };
        }
      };
    }

    @EntryPoint @Reveal
    public static int run(@Sec("a") int x) {
      return x + INNER.get() + TWICE_ANONYMOUS.getAsInt() + (ALL.containsAll(SOME) ? 1 : 0)
          + PARTS.get(true).get(0);
    }

    public static void harmless() {}

    public static void change() { STATE.base++; }
  }

  public static final class OpenEntryPoint {
    private static final int[] STATE = {1, 2, 3, 4};

    @EntryPoint(parties = "a") @Reveal
    public static int run(int count) {
      int[] taken = new int[1 + (count & 1)];
      for (int i = 0; i < taken.length; i++) taken[i] = STATE[i];
      return Arrays.stream(taken).sum();
    }

    public static void harmless() { STATE[3] = 0; }

    public static void change() { STATE[0] = 0; }
  }
}
