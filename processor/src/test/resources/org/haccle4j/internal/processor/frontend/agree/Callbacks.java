import java.util.*;
import java.util.stream.*;

/** When the JDK calls a user's methods, what a throw leaves behind, and which objects are one. */
public class Callbacks {
  static final class Counted extends RuntimeException {
    int calls;

    Counted() {}

    Counted(boolean hasTrace) {
      super("counted", null, false, hasTrace);
    }

    @Override
    public Throwable fillInStackTrace() {
      calls++;
      return super.fillInStackTrace();
    }
  }

  static final class Outside extends IndexOutOfBoundsException {
    int calls;

    Outside(int index) {
      super(index);
    }

    @Override
    public Throwable fillInStackTrace() {
      calls++;
      return this;
    }
  }

  public static long traceIsFilledIn(int a, int b) {
    return new Counted().calls + 2 * new Counted(a > 0).calls + 4 * new Outside(1).calls;
  }

  static final class Mute extends RuntimeException {
    final int divisor;

    Mute(int divisor) {
      this.divisor = divisor;
    }

    @Override
    public String getMessage() {
      return "share " + 6 / divisor;
    }
  }

  static final class Coded extends RuntimeException {
    @Override
    public String getMessage() {
      return super.getMessage() + " with a code";
    }
  }

  public static long causeIsAskedForItsText(int a, int b) {
    try {
      throw new IllegalStateException(a > 0 ? new Mute(b) : new Coded());
    } catch (ArithmeticException e) {
      return new RuntimeException(e) instanceof IllegalStateException ? 0 : 1;
    } catch (IllegalStateException e) {
      return 2;
    }
  }

  public static long closeThrowsAnother(int a, int b) {
    try (AutoCloseable resource = () -> Objects.checkIndex(b, 2)) {
      return 6 / a;
    } catch (Exception e) {
      return e instanceof ArithmeticException ? -1 : -2;
    }
  }

  public static long ordersThatAreOne(int a, int b) {
    Comparator<Integer> own = (x, y) -> Integer.compare(x & 1, y & 1);
    Comparator<Integer> natural = Comparator.naturalOrder();
    boolean[] answers = {
      natural.equals(Comparator.naturalOrder()),
      natural.reversed().equals(Collections.reverseOrder()),
      natural.equals(Comparator.<Integer>reverseOrder().reversed()),
      natural.equals(Comparator.reverseOrder()),
      own.reversed().equals(own.reversed()),
      own.reversed().reversed() == own,
      Comparator.nullsFirst(own).equals(Comparator.nullsFirst(own))
    };
    long bits = 0;
    for (boolean answer : answers) bits = 2 * bits + (answer ? 1 : 0);
    return bits;
  }

  public static long twoNullsTie(int a, int b) {
    Comparator<Integer> order =
        Comparator.nullsFirst(Comparator.<Integer>comparingInt(x -> x & 1)).thenComparing(x -> x);
    Integer x = a > 0 ? null : Integer.valueOf(a);
    Integer y = b > 0 ? null : Integer.valueOf(b);
    return order.compare(x, y) + 4 * order.reversed().thenComparingInt(z -> z).compare(x, y);
  }

  public static long treesOfEveryBox(int a, int b) {
    return new TreeSet<>(List.of((short) a, (short) b)).first()
        + new TreeSet<>(List.of((byte) a, (byte) b)).last()
        + new TreeSet<>(List.of((float) a, -0f, 0f)).size()
        + (new TreeSet<>(List.of(a > 0, b > 0)).first() ? 100 : 0);
  }

  public static long sortThatThrewIsNotRead(int a, int b) {
    List<Integer> list = new ArrayList<>(Arrays.asList(a, b, a > 1 ? null : Integer.valueOf(1)));
    try {
      Collections.sort(list);
    } catch (NullPointerException e) {
      return list.size();
    }
    return list.get(0);
  }

  public static long linkedListSortsACopy(int a, int b) {
    List<Integer> list = new LinkedList<>(Arrays.asList(a, b, 0, b > 1 ? null : Integer.valueOf(1)));
    try {
      Collections.sort(list);
    } catch (NullPointerException e) {
      list.add(0);
    }
    return list.get(0) + 3L * list.get(1);
  }

  public static long twoItemsAreComparedOnce(int a, int b) {
    long[] log = {0};
    Arrays.sort(new Integer[] {a, b}, (x, y) -> Long.signum(log[0] = 3 * log[0] + x - y));
    return log[0];
  }

  public static long orderThatMakesObjects(int a, int b) {
    List<Integer> list = new ArrayList<>(List.of(a, b, 2));
    list.sort(Comparator.comparingInt(x -> new ArrayList<>(List.of(x, 1)).stream().reduce(0, Integer::sum)));
    return list.get(0);
  }

  static final class Cached {
    final int value;
    private int hash;

    Cached(int value) {
      this.value = value;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cached that && that.value == value;
    }

    @Override
    public int hashCode() {
      if (hash == 0) hash = 31 * value + 1;
      return hash;
    }
  }

  public static long keyCachesItsHashCode(int a, int b) {
    Cached first = new Cached(a);
    return new HashSet<>(List.of(first, new Cached(b))).size() + 4L * first.hashCode();
  }

  /** All of them share a bin. */
  static final class Loose implements Comparable<Loose> {
    int value;

    Loose(int value) {
      this.value = value;
    }

    @Override
    public boolean equals(Object other) {
      return ((Loose) other).value == value;
    }

    @Override
    public int hashCode() {
      return 7;
    }

    @Override
    public int compareTo(Loose other) {
      return Integer.compare(value, other.value);
    }
  }

  public static long keysThatBecameEqual(int a, int b) {
    Loose[] keys = {new Loose(1), new Loose(2), new Loose(3), new Loose(4)};
    Map<Loose, Integer> map = new HashMap<>();
    map.put(keys[0], 10);
    map.merge(keys[1], 20, Integer::sum);
    map.put(keys[2], 30);
    map.computeIfAbsent(keys[3], key -> 40);
    keys[a & 3].value = 0;
    keys[b & 3].value = 0;
    return map.get(new Loose(0));
  }

  public static long setWithALostKeyEqualsItself(int a, int b) {
    List<Integer> key = new ArrayList<>(List.of(a));
    Map<List<Integer>, Integer> map = new HashMap<>(Map.of(key, b));
    key.set(0, b);
    return (map.equals(map) ? 1 : 0) + (map.keySet().equals(map.keySet()) ? 2 : 0);
  }

  public static long firstOfASortedStreamIsFresh(int a, int b) {
    return Stream.of(new Loose(a), new Loose(b)).sorted().distinct().count();
  }

  public static long setIsKnownToBeDistinct(int a, int b) {
    Loose second = new Loose(2);
    Set<Loose> set = new LinkedHashSet<>(List.of(new Loose(1), second));
    second.value = a;
    return set.stream().skip(0).distinct().count() + 4 * set.stream().map(x -> x).distinct().count();
  }

  public static long mapperThatEmptiesItsList(int a, int b) {
    List<Integer> list = new ArrayList<>(Collections.nCopies(10, 0));
    list.set(9, 1);
    try {
      list.replaceAll(x -> x == 1 && a > 0 && list.removeIf(y -> true) ? 0 : b);
    } catch (ConcurrentModificationException e) {
      return -1 - list.size();
    }
    return list.get(9);
  }

  static final class Weights {
    static int next = 3;
    static final int[] TABLE = {next++, next++};
  }

  public static long classIsInitialisedInsideASort(int a, int b) {
    List<Integer> list = new ArrayList<>(List.of(a, b, 2));
    list.sort(Comparator.comparingInt(x -> Weights.TABLE[x & 1]));
    return list.get(0);
  }

  public static long sourceIsBoundLate(int a, int b) {
    List<Integer> list = new ArrayList<>(List.of(a));
    Stream<Integer> late = list.stream();
    list.add(b);
    return Stream.concat(late, Stream.of(1)).count() + (Arrays.asList(a) instanceof RandomAccess ? 8 : 0);
  }

  /** It has no array to give. */
  record Twice(int item) implements Collection<Integer> {
    public int size() { return 2; }
    public boolean isEmpty() { return false; }
    public Iterator<Integer> iterator() { return List.of(item, item + 1).iterator(); }
    public boolean contains(Object other) { throw new UnsupportedOperationException(); }
    public Object[] toArray() { throw new UnsupportedOperationException(); }
    public <T> T[] toArray(T[] target) { throw new UnsupportedOperationException(); }
    public boolean add(Integer more) { throw new UnsupportedOperationException(); }
    public boolean remove(Object other) { throw new UnsupportedOperationException(); }
    public boolean containsAll(Collection<?> all) { throw new UnsupportedOperationException(); }
    public boolean addAll(Collection<? extends Integer> all) { throw new UnsupportedOperationException(); }
    public boolean removeAll(Collection<?> all) { throw new UnsupportedOperationException(); }
    public boolean retainAll(Collection<?> all) { throw new UnsupportedOperationException(); }
    public void clear() { throw new UnsupportedOperationException(); }
  }

  public static long ownCollectionIsWalked(int a, int b) {
    Set<Integer> set = new HashSet<>(new Twice(a));
    int found = (set.contains(b) ? 1 : 0) + new ArrayDeque<>(new Twice(b)).getLast();
    try {
      return found + new ArrayList<>(new Twice(a)).size();
    } catch (UnsupportedOperationException e) {
      return -found;
    }
  }

  public static long finisherThatThrowsHalfway(int a, int b) {
    Map<Integer, Integer> groups = new TreeMap<>();
    try {
      Stream.of(1, 2, 3)
          .collect(
              Collectors.groupingBy(
                  x -> x,
                  () -> groups,
                  Collectors.collectingAndThen(Collectors.summingInt(x -> x), x -> 100 / (x - (a & 3)))));
    } catch (ArithmeticException e) {
      b = 0;
    }
    return ((Map<Integer, ?>) groups).get(1) instanceof Integer first ? first : b;
  }
}
