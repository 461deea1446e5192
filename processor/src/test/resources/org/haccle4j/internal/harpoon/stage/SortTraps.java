import static java.util.Comparator.*;

import java.util.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** Sorts after which a copy of an item would not do for the item. */
public final class SortTraps {
  @EntryPoint
  @Reveal
  public static int[][] changesARow(@Sec("a") @Length({-1, 2}) int[][] a) {
    int[][] b = a.clone();
    Arrays.sort(b, comparingInt(p -> p[1]));
    for (int i = 0; i < b.length; i++) b[i][0] = i;
    return a;
  }

  @EntryPoint
  @Reveal
  public static int[][] changesTheOldRow(@Sec("a") @Length({-1, 2}) int[][] a) {
    int[][] b = a.clone();
    Arrays.sort(b, comparingInt(p -> p[1]));
    for (int i = 0; i < b.length; i++) a[i][0] = i;
    return b;
  }

  @EntryPoint
  @Reveal
  public static int comparesRows(@Sec("a") @Length({-1, 2}) int[][] a) {
    int[][] b = a.clone();
    Arrays.sort(b, comparingInt(p -> p[1]));
    int same = 0;
    for (int i = 0; i < b.length; i++) same += a[i] == b[i] ? 1 : 0;
    return same;
  }

  @EntryPoint
  @Reveal
  public static int[] ranks(@Sec("a") int[] a) {
    List<KeyedSorts.Cell> cells = new ArrayList<>();
    for (int x : a) cells.add(new KeyedSorts.Cell(x, 0));
    List<KeyedSorts.Cell> sorted = new ArrayList<>(cells);
    sorted.sort(comparingInt(c -> c.key));
    for (int i = 0; i < a.length; i++) sorted.get(i).mark = i;
    return cells.stream().mapToInt(c -> c.mark).toArray();
  }

  @EntryPoint
  @Reveal
  public static int catchesFromAnOrderWithNoKeys(@Sec("a") List<KeyedSorts.Item> a) {
    try {
      return KeyedSorts.digest(
          a.stream().sorted((p, q) -> 9 / p.y() * (p.x() % 9) - 9 / q.y() * (q.x() % 9)).toList());
    } catch (ArithmeticException e) {
      return -1;
    }
  }

  /** From 32 items on, the JDK's merges put such ties in an order of their own. */
  @EntryPoint
  @Reveal
  public static List<KeyedSorts.Item> neverZero(@Sec("a") List<KeyedSorts.Item> a) {
    return a.stream().limit(31).sorted((p, q) -> p.y() < q.y() ? -1 : 1).toList();
  }

  @EntryPoint
  @Reveal
  public static int[] lambdaOnAMap(@Sec("a") int[] a) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int x : a) counts.merge(x, 1, Integer::sum);
    return Arrays.stream(a)
        .boxed()
        .sorted((x, y) -> counts.get(x).compareTo(counts.get(y)))
        .mapToInt(x -> x)
        .toArray();
  }
}
