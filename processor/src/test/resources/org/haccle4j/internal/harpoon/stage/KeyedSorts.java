import static java.util.Comparator.*;

import java.util.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** Sorts by orders that have keys. */
public final class KeyedSorts {
  public enum Kind {
    A,
    B {
      @Override
      int weight() {
        return 2;
      }
    },
    C;

    int weight() {
      return 1;
    }
  }

  public record Item(int x, byte y, double z, boolean ok, Kind kind, @Length(2) String name)
      implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      int byY = Byte.compare(other.y, y);
      return byY != 0 ? byY : Double.compare(z, other.z);
    }
  }

  static final class Cell {
    int key;
    int mark;

    Cell(int key, int mark) {
      this.key = key;
      this.mark = mark;
    }
  }

  static int digest(Iterable<Item> items) {
    int hash = 1;
    for (Item item : items) hash = 31 * hash + (item == null ? 7 : item.x() + item.y());
    return hash;
  }

  @EntryPoint
  @Reveal
  public static int[] ints(@Sec("a") int[] a) {
    int[] b = a.clone();
    Arrays.sort(b);
    return b;
  }

  @EntryPoint
  @Reveal
  public static long[] longs(@Sec("a") long[] a) {
    long[] b = a.clone();
    Arrays.sort(b);
    return b;
  }

  @EntryPoint
  @Reveal
  public static double[] doubles(@Sec("a") double[] a) {
    double[] b = a.clone();
    Arrays.sort(b);
    return b;
  }

  @EntryPoint
  @Reveal
  public static float[] floats(@Sec("a") float[] a) {
    float[] b = a.clone();
    Arrays.sort(b);
    return b;
  }

  @EntryPoint
  @Reveal
  public static char[] chars(@Sec("a") char[] a) {
    char[] b = a.clone();
    Arrays.sort(b);
    return b;
  }

  @EntryPoint
  @Reveal
  public static byte[] bytes(@Sec("a") byte[] a) {
    byte[] b = a.clone();
    Arrays.sort(b);
    return b;
  }

  @EntryPoint
  @Reveal
  public static int[] range(@Sec("a") int[] a) {
    Arrays.sort(a, a.length / 8, a.length - a.length / 8);
    return a;
  }

  @EntryPoint
  @Reveal
  public static int[] underABranch(@Sec("a") int[] a, @Sec("b") int t) {
    if (t > 0) Arrays.sort(a);
    return a;
  }

  @EntryPoint
  @Reveal
  public static int listUnderABranch(@Sec("a") List<Item> a, @Sec("b") int t) {
    List<Item> all = new ArrayList<>(a);
    if (t > 0) all.sort(comparing(Item::y));
    return digest(all);
  }

  @EntryPoint
  @Reveal
  public static long inALoop(@Sec("a") int[] a) {
    long sum = 0;
    for (int t = 0; t < 40; t++) {
      int[] b = new int[a.length];
      for (int i = 0; i < b.length; i++) b[i] = a[i] ^ t;
      Arrays.sort(b);
      for (int i = 0; i < b.length; i += 2) sum += b[i];
    }
    return sum;
  }

  @EntryPoint
  @Reveal
  public static int listInALoop(@Sec("a") List<Item> a) {
    List<Item> all = new ArrayList<>(a);
    int hash = 0;
    for (int t = 0; t < 3; t++) {
      int mask = t;
      all.sort(comparingInt(p -> p.y() & mask));
      hash = 5 * hash + digest(all);
    }
    return hash;
  }

  @EntryPoint
  @Reveal
  public static double[] doubleStream(@Sec("a") double[] a) {
    return Arrays.stream(a).sorted().toArray();
  }

  @EntryPoint
  @Reveal
  public static long filteredInts(@Sec("a") int[] a, @Sec("b") int t) {
    return Arrays.stream(a)
        .filter(x -> x > t)
        .sorted()
        .asLongStream()
        .reduce(0, (h, x) -> 31 * h + x);
  }

  @EntryPoint
  @Reveal
  public static int filteredList(@Sec("a") List<Item> a, @Sec("b") int t) {
    List<Item> kept = new ArrayList<>();
    for (Item p : a) if (p.x() > t) kept.add(p);
    kept.sort(comparing(Item::kind).reversed());
    return digest(kept);
  }

  @EntryPoint
  @Reveal
  public static List<Double> boxes(@Sec("a") List<Double> a) {
    List<Double> b = new ArrayList<>(a);
    Collections.sort(b);
    return b;
  }

  @EntryPoint
  @Reveal
  public static List<Item> chain(@Sec("a") List<Item> a) {
    return a.stream()
        .sorted(
            comparing(Item::ok)
                .thenComparing(Item::kind, reverseOrder())
                .thenComparingDouble(Item::z))
        .toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> names(@Sec("a") List<Item> a) {
    return a.stream().sorted(comparing(Item::name).thenComparingLong(p -> -(long) p.y())).toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> namesOfTwoLengths(@Sec("a") List<Item> a) {
    return a.stream().sorted(comparing(p -> p.ok() ? p.name() : p.name().substring(1))).toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> letters(@Sec("a") List<Item> a) {
    return a.stream().sorted(comparing(p -> (char) p.x())).toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> ownCompareTo(@Sec("a") List<Item> a) {
    return a.stream().sorted(naturalOrder()).toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> lambda(@Sec("a") List<Item> a) {
    return a.stream().sorted((p, q) -> Integer.compare(q.x(), p.x())).toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> lambdaOfBranches(@Sec("a") List<Item> a) {
    return a.stream()
        .sorted(
            (p, q) ->
                p.ok() != q.ok() ? (p.ok() ? 1 : -1) : p.x() < q.x() ? -1 : p.x() > q.x() ? 1 : 0)
        .toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> lambdaOfNames(@Sec("a") List<Item> a) {
    return a.stream().sorted((p, q) -> p.name().compareTo(q.name())).toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> differenceOfBytes(@Sec("a") List<Item> a) {
    return a.stream().sorted((p, q) -> p.y() - q.y()).toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> nullKeys(@Sec("a") List<Item> a) {
    return a.stream()
        .sorted(
            comparing((Item p) -> p.ok() ? (Integer) p.x() : null, nullsLast(reverseOrder()))
                .thenComparing(Item::y))
        .toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> keyAfterANullThatWouldThrow(@Sec("a") List<Item> a) {
    return a.stream()
        .sorted(
            comparing((Item p) -> p.y() != 0 ? p : null, nullsFirst(comparingInt(p -> 1 / p.y())))
                .thenComparingInt(p -> p.y() != 0 ? 1 : p.x()))
        .toList();
  }

  @EntryPoint
  @Reveal
  public static List<Item> secondKeyThrowsOnTies(@Sec("a") List<Item> a) {
    return a.stream().sorted(comparingInt(Item::x).thenComparingInt(p -> 100 / p.y())).toList();
  }

  @EntryPoint
  @Reveal
  public static int nullItems(@Sec("a") List<Item> a) {
    List<Item> all = new ArrayList<>();
    for (Item p : a) all.add(p.ok() ? p : null);
    all.sort(nullsFirst(comparing(Item::y)));
    return digest(all);
  }

  @EntryPoint
  @Reveal
  public static int keyThrowsIfAsked(@Sec("a") List<Item> a, @Sec("b") int t) {
    return digest(
        a.stream().filter(p -> p.x() == t).sorted(comparingInt(p -> 100 / p.y())).toList());
  }

  @EntryPoint
  @Reveal
  public static int caughtNull(@Sec("a") List<Item> a, @Sec("b") int t) {
    try {
      return digest(a.stream().map(p -> p.x() == t ? null : p).sorted(comparing(Item::y)).toList());
    } catch (NullPointerException e) {
      return -1;
    }
  }

  @EntryPoint
  @Reveal
  public static int[] entries(@Sec("a") List<Item> a) {
    return a.stream()
        .map(p -> Map.entry(p.x(), p.y()))
        .sorted(Map.Entry.comparingByValue())
        .mapToInt(e -> e.getKey())
        .toArray();
  }

  @EntryPoint
  @Reveal
  public static int[][] rows(@Sec("a") @Length({-1, 2}) int[][] a) {
    Arrays.sort(a, (p, q) -> Integer.compare(p[1], q[1]));
    return a;
  }

  @EntryPoint
  @Reveal
  public static int changeableObjects(@Sec("a") int[] a) {
    Cell[] cells = new Cell[a.length];
    for (int i = 0; i < a.length; i++) cells[i] = new Cell(a[i], i);
    Arrays.sort(cells, comparingInt(c -> c.key));
    int hash = 0;
    for (Cell c : cells) hash = 31 * hash + c.mark;
    return hash;
  }

  @EntryPoint
  @Reveal
  public static int[] bestOfAList(@Sec("a") List<Item> a) {
    List<Item> all = new ArrayList<>(a);
    all.sort(comparing(Item::y));
    return all.stream().skip(1).limit(3).mapToInt(Item::x).toArray();
  }

  @EntryPoint
  @Reveal
  public static int[] bestOfAStream(@Sec("a") int[] a) {
    return Arrays.stream(a).sorted().map(x -> -x).limit(2).toArray();
  }

  @EntryPoint
  @Reveal
  public static int[] bestOfAnArray(@Sec("a") int[] a) {
    Arrays.sort(a);
    return Arrays.stream(a, a.length / 2, a.length).limit(2).toArray();
  }

  @EntryPoint
  @Reveal
  public static int[] indices(@Sec("a") int[] a) {
    Integer[] places = new Integer[a.length];
    Arrays.setAll(places, i -> i);
    Arrays.sort(places, comparingInt(i -> a[i]));
    return Arrays.stream(places).mapToInt(i -> i).toArray();
  }

  @EntryPoint
  @Reveal
  public static int[] indicesByALambda(@Sec("a") int[] a) {
    return IntStream.range(0, a.length)
        .boxed()
        .sorted((i, j) -> Integer.compare(a[j], a[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  @EntryPoint
  @Reveal
  public static int[] keysFromAMap(@Sec("a") int[] a) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int x : a) counts.merge(x, 1, Integer::sum);
    return Arrays.stream(a)
        .boxed()
        .sorted(comparingInt(x -> counts.getOrDefault(x, 0)))
        .mapToInt(x -> x)
        .toArray();
  }

  @EntryPoint
  @Reveal
  public static int medianOfAFilter(@Sec("a") int[] a, @Sec("b") int t) {
    List<Integer> sorted = Arrays.stream(a).filter(x -> x > t).sorted().boxed().toList();
    return sorted.get(sorted.size() / 2);
  }
}
