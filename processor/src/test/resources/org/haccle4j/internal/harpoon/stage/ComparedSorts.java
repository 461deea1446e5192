import static java.util.Comparator.*;

import java.util.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** Sorts by orders that are not known to be total. Where one is not, the run may fault. */
public final class ComparedSorts {
  @EntryPoint
  @Reveal
  public static List<KeyedSorts.Item> difference(@Sec("a") List<KeyedSorts.Item> a) {
    return a.stream().sorted((p, q) -> p.x() - q.x()).toList();
  }

  @EntryPoint
  @Reveal
  public static List<KeyedSorts.Item> lessOnDoubles(@Sec("a") List<KeyedSorts.Item> a) {
    return a.stream().sorted((p, q) -> p.z() < q.z() ? -1 : p.z() > q.z() ? 1 : 0).toList();
  }

  @EntryPoint
  @Reveal
  public static List<KeyedSorts.Item> otherKeyOnEachSide(@Sec("a") List<KeyedSorts.Item> a) {
    return a.stream()
        .sorted((p, q) -> Integer.compare(p.y() >> 6, q.y() >> 6 | q.x() & p.x() & 1 & ~q.x()))
        .toList();
  }

  @EntryPoint
  @Reveal
  public static int filtered(@Sec("a") List<KeyedSorts.Item> a, @Sec("b") int t) {
    return KeyedSorts.digest(
        a.stream()
            .filter(p -> p.x() > t)
            .sorted((p, q) -> (p.x() >> 1) * t - (q.x() >> 1) * t)
            .toList());
  }

  @EntryPoint
  @Reveal
  public static int[][] rows(@Sec("a") @Length({-1, 2}) int[][] a) {
    Arrays.sort(a, (p, q) -> p[1] - q[1]);
    return a;
  }

  @EntryPoint
  @Reveal
  public static List<KeyedSorts.Item> chosenOrder(
      @Sec("a") List<KeyedSorts.Item> a, @Sec("b") int t) {
    Comparator<KeyedSorts.Item> up = comparing(p -> p.y());
    return a.stream().sorted(t > 0 ? up : up.reversed()).toList();
  }
}
