import java.util.*;
import org.haccle4j.annotations.*;

/** What rolling blurs: that no secret ends a loop, and that two references are one. */
public final class Traps {
  @EntryPoint
  @Reveal
  @Bound(4)
  public static int publicValueBesideASecretExit(@Sec("a") int[] a, @Sec("b") int x) {
    int width = 100, sum = 0;
    for (int i = 0; i < a.length; i++) {
      if (a[i] == x) break;
      int rest = width;
      while (rest > 0) {
        rest >>= 1;
        sum += a[i];
      }
      width = (width * 3 + 1) & 1023;
    }
    return sum;
  }

  @EntryPoint
  @Reveal
  public static int publicCellsBesideASecretOne(@Sec("a") int[] a, @Sec("b") int x) {
    int[] stops = new int[a.length + 1];
    stops[a.length] = x;
    int sum = 0;
    for (@Bound(2) int i = 0; i < a.length; i++) {
      if (stops[i] != 0) break;
      sum += a[i];
    }
    for (int item : a) sum ^= item;
    return sum;
  }

  @EntryPoint
  @Reveal
  public static int exitAtASquare(@Sec("a") int[] a, @Sec("b") int x) {
    int sum = 0;
    for (int i = 0; i < 1_000_000_000; i++) {
      if (i * i >= 1000) break;
      sum += a[i] * x;
    }
    return sum;
  }

  @EntryPoint
  @Reveal
  public static int exitAtAConstant(@Sec("a") int[] a, @Sec("b") int x) {
    int sum = 0;
    for (int i = 0; i < 1_000_000; i++) {
      if (i >= 30) break;
      sum += a[i] * x;
    }
    return sum;
  }

  @EntryPoint
  @Reveal
  public static int rangeThatRunsOut(@Sec("a") int[] a, @Sec("b") int x) {
    int ones = a[0];
    for (@Bound(100_000) int rest = x; rest != 0; rest >>>= 1) ones += rest & 1;
    return ones;
  }

  @EntryPoint
  @Reveal
  public static int oneListByTwoNames(@Sec("a") int[] a, @Sec("b") int x) {
    List<List<Integer>> lists = new ArrayList<>();
    for (int i = 0; i < 9; i++) lists.add(new ArrayList<>());
    List<Integer> first = lists.get(1), second = lists.get(1);
    for (int i = 0; i < 5; i++) {
      if (a[i] > x) first.add(a[i]);
      else second.add(a[i] + 5);
    }
    int digest = 0;
    for (int item : first) digest = digest * 3 + item;
    return digest;
  }

  @EntryPoint
  @Reveal
  public static int secretExitThatNoRoundReaches(@Sec("a") int[] a, @Sec("b") int x) {
    int sum = 0;
    for (int i = 0; i < 9; i++) {
      for (@Bound(2) int j = 0; j < 4; j++) {
        if (i * i % 7 == 3) {
          if (a[j] == x) break;
        }
        sum += a[i] + j;
      }
    }
    return sum;
  }

  @EntryPoint
  @Reveal
  public static int secretTimesZero(@Sec("a") int[] a, @Sec("b") int x) {
    int sum = 0;
    for (int i = 0; i < 9; i++) {
      int end = 4 + (x & 1) * (i * i % 7 == 3 ? 1 : 0);
      for (@Bound(2) int j = 0; j < end; j++) sum += a[i] + j;
    }
    return sum;
  }
}
