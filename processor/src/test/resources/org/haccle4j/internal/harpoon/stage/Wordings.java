import java.util.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** Jobs as people word them. Each must roll, and agree with the JVM. */
public final class Wordings {
  public record Point(int x, int y) {}

  public record Row(long id, int amount, boolean ok, @Length(3) int[] tags) {}

  public record Best(int index, long score) {}

  public enum Kind {
    A,
    B,
    C
  }

  static final class Totals {
    long sum;
    int max = Integer.MIN_VALUE;
    int n;

    void add(int v) {
      sum += v;
      max = Math.max(max, v);
      n++;
    }
  }

  @EntryPoint
  @Reveal
  public static long dotByRange(@Sec("a") int[] a, @Sec("b") int[] b) {
    return IntStream.range(0, a.length).mapToLong(i -> (long) a[i] * b[i]).sum();
  }

  @EntryPoint
  @Reveal
  public static int countByFilter(@Sec("a") int[] a, @Sec("b") int t) {
    return (int) Arrays.stream(a).filter(x -> x > t).count();
  }

  @EntryPoint
  @Reveal
  public static int boxedReduce(@Sec("a") List<Integer> a, @Sec("b") int t) {
    return a.stream().map(x -> x * t).reduce(0, Integer::sum);
  }

  @EntryPoint
  @Reveal
  public static List<Integer> listByAdd(@Sec("a") List<Integer> a, @Sec("b") int t) {
    List<Integer> r = new ArrayList<>();
    for (int x : a) r.add(x * t);
    return r;
  }

  @EntryPoint
  @Reveal
  public static List<Point> recordsToList(@Sec("a") List<Point> a, @Sec("b") int t) {
    return a.stream().map(p -> new Point(p.y() * t, p.x())).toList();
  }

  @EntryPoint
  @Reveal
  public static List<Point> recordsCollected(@Sec("a") List<Point> a, @Sec("b") int t) {
    return a.stream().map(p -> new Point(p.y() * t, p.x())).collect(Collectors.toList());
  }

  @EntryPoint
  @Reveal
  public static Point[] recordsInArray(@Sec("a") Point[] a, @Sec("b") int t) {
    Point[] r = new Point[a.length];
    for (int i = 0; i < a.length; i++) r[i] = new Point(a[i].x() * t, i);
    return r;
  }

  @EntryPoint
  @Reveal
  public static Best bestRecord(@Sec("a") int[] a, @Sec("b") int[] b) {
    Best best = new Best(-1, Long.MIN_VALUE);
    for (int i = 0; i < a.length; i++) {
      long s = (long) a[i] * b[i];
      if (s > best.score()) best = new Best(i, s);
    }
    return best;
  }

  @EntryPoint
  @Reveal
  public static int firstMatch(@Sec("a") int[] a, @Sec("b") int t) {
    for (int i = 0; i < a.length; i++) if (a[i] == t) return i;
    return -1;
  }

  @EntryPoint
  @Reveal
  public static long helperObject(@Sec("a") int[] a, @Sec("b") int t) {
    Totals c = new Totals();
    for (int x : a) c.add(x - t);
    return c.sum / c.n + c.max;
  }

  @EntryPoint
  @Reveal
  public static int tableWithBorders(@Sec("a") String a, @Sec("b") String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++)
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0) d[i][j] = j;
        else if (j == 0) d[i][j] = i;
        else
          d[i][j] =
              Math.min(
                  d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1),
                  Math.min(d[i - 1][j], d[i][j - 1]) + 1);
      }
    return d[a.length()][b.length()];
  }

  @EntryPoint
  @Reveal
  public static int swappedRows(@Sec("a") byte[] a, @Sec("b") byte[] b) {
    int[] p = new int[b.length + 1], c = new int[b.length + 1];
    for (byte x : a) {
      for (int j = 1; j <= b.length; j++)
        c[j] = x == b[j - 1] ? p[j - 1] + 1 : Math.max(p[j], c[j - 1]);
      int[] t = p;
      p = c;
      c = t;
    }
    return p[b.length];
  }

  @EntryPoint
  @Reveal
  public static int[][] productByStreams(@Sec("a") int[][] a, @Sec("b") int[][] b) {
    return Arrays.stream(a)
        .map(
            r ->
                IntStream.range(0, b[0].length)
                    .map(j -> IntStream.range(0, b.length).map(k -> r[k] * b[k][j]).sum())
                    .toArray())
        .toArray(int[][]::new);
  }

  @EntryPoint
  @Reveal
  public static int[][] productByRows(@Sec("a") int[][] a, @Sec("b") int[][] b) {
    int[][] c = new int[a.length][];
    for (int i = 0; i < a.length; i++) {
      c[i] = new int[b[0].length];
      for (int k = 0; k < b.length; k++) {
        int[] r = b[k];
        int x = a[i][k];
        for (int j = 0; j < r.length; j++) c[i][j] += x * r[j];
      }
    }
    return c;
  }

  @EntryPoint
  @Reveal
  public static double averageOfDoubles(@Sec("a") double[] a, @Sec("b") double t) {
    return Arrays.stream(a).map(x -> x * t).average().orElse(0);
  }

  @EntryPoint
  @Reveal
  public static int[] sumsByEnum(@Sec("a") Kind[] a, @Sec("b") int[] v) {
    int[] h = new int[3];
    for (int i = 0; i < a.length; i++) h[a[i].ordinal()] += v[i];
    return h;
  }

  @EntryPoint
  @Reveal
  public static long recordsWithArrays(@Sec("a") List<Row> a, @Sec("b") int t) {
    long s = 0;
    for (Row r : a) {
      if (!r.ok()) continue;
      for (int g : r.tags()) if (g == t) s += r.amount();
    }
    return s;
  }

  @EntryPoint
  @Reveal
  public static Point maxByComparator(@Sec("a") List<Point> a, @Sec("b") int t) {
    return a.stream().max(Comparator.comparingInt(p -> p.x() * t)).orElseThrow();
  }

  @EntryPoint
  @Reveal
  public static long[] prefixSums(@Sec("a") long[] a, @Sec("b") long t) {
    long[] r = a.clone();
    for (int i = 1; i < r.length; i++) r[i] += r[i - 1] + t;
    return r;
  }

  @EntryPoint
  @Reveal
  public static int pairsInATriangle(@Sec("a") int[] a, @Sec("b") int t) {
    int n = 0;
    for (int i = 0; i < a.length; i++)
      for (int j = i + 1; j < a.length; j++) if (a[i] + a[j] == t) n++;
    return n;
  }

  @EntryPoint
  @Reveal
  public static boolean anyMatch(@Sec("a") int[] a, @Sec("b") int t) {
    return Arrays.stream(a).anyMatch(x -> x * x == t);
  }

  @EntryPoint
  @Reveal
  public static long summary(@Sec("a") int[] a, @Sec("b") int t) {
    IntSummaryStatistics s = Arrays.stream(a).map(x -> x - t).summaryStatistics();
    return s.getSum() + s.getMax() + s.getCount();
  }

  @EntryPoint
  @Reveal
  public static int[] bulkCopies(@Sec("a") int[] a, @Sec("b") int t) {
    int[] r = new int[a.length];
    Arrays.fill(r, t);
    Arrays.setAll(r, i -> r[i] * a[i]);
    System.arraycopy(r, 0, r, 1, r.length - 1);
    return r;
  }

  @EntryPoint
  @Reveal
  public static long twoIterators(@Sec("a") List<Point> a, @Sec("b") List<Point> b) {
    long s = 0;
    Iterator<Point> i = a.iterator(), j = b.iterator();
    while (i.hasNext() && j.hasNext()) {
      if (i.next().equals(j.next())) s++;
    }
    return s;
  }

  @EntryPoint
  @Reveal
  public static int breakAtTheEnd(@Sec("a") int[] a, @Sec("b") int t) {
    int i = 0, s = 0;
    while (true) {
      if (i >= a.length) break;
      s += a[i++] * t;
    }
    return s;
  }

  @EntryPoint
  @Reveal
  public static int summingCollector(@Sec("a") List<Point> a, @Sec("b") int t) {
    return a.stream().filter(p -> p.x() > t).collect(Collectors.summingInt(Point::y));
  }

  @EntryPoint
  @Reveal
  public static int filteredList(@Sec("a") List<Point> a, @Sec("b") int t) {
    List<Point> l = new ArrayList<>();
    for (Point p : a) if (p.x() > t) l.add(p);
    int s = 0;
    for (Point p : l) s += p.y();
    return s;
  }

  @EntryPoint
  @Reveal
  public static int flatMap(@Sec("a") List<List<Integer>> a, @Sec("b") int t) {
    return a.stream().flatMap(List::stream).mapToInt(x -> x * t).max().orElse(0);
  }

  @EntryPoint
  @Reveal
  public static double[][] stencil(@Sec("a") double[][] a, @Sec("b") double t) {
    double[][] g = a;
    for (int s = 0; s < 3; s++) {
      double[][] n = new double[g.length][g[0].length];
      for (int i = 1; i < g.length - 1; i++)
        for (int j = 1; j < g[0].length - 1; j++) n[i][j] = t * (g[i - 1][j] + g[i][j + 1]);
      g = n;
    }
    return g;
  }

  @EntryPoint
  @Reveal
  public static int blocks(@Sec("a") int[] a, @Sec("b") int t) {
    int s = 0;
    for (int i = 0; i < a.length; i += 7)
      for (int j = i; j < Math.min(i + 7, a.length); j++) s += a[j] * t;
    return s;
  }

  @EntryPoint
  @Reveal
  public static int listOfObjects(@Sec("a") List<Point> a, @Sec("b") int t) {
    List<Totals> l = new ArrayList<>();
    for (Point p : a) {
      Totals c = new Totals();
      c.add(p.x());
      l.add(c);
    }
    for (Totals c : l) c.add(t);
    int s = 0;
    for (int i = 0; i < l.size(); i++) s += l.get(i).max;
    return s;
  }

  @EntryPoint
  @Reveal
  public static int[] concatenation(@Sec("a") int[] a, @Sec("b") int[] b) {
    int[] r = new int[a.length + b.length];
    int k = 0;
    for (int x : a) r[k++] = x * x;
    for (int x : b) r[k++] = x * x;
    return r;
  }

  @EntryPoint
  @Reveal
  public static int bestRecordWithArray(@Sec("a") List<Row> a, @Sec("b") int t) {
    Row best = a.get(0);
    for (Row r : a) if (r.amount() * t > best.amount()) best = r;
    return best.tags()[1];
  }

  @EntryPoint
  @Reveal
  public static int nearestRow(@Sec("a") int[][] a, @Sec("b") int[] q) {
    int[] best = a[0];
    int bd = Integer.MAX_VALUE;
    for (int[] r : a) {
      int d = 0;
      for (int j = 0; j < q.length; j++) d += (r[j] - q[j]) * (r[j] - q[j]);
      if (d < bd) {
        bd = d;
        best = r;
      }
    }
    return best[0];
  }

  @EntryPoint
  @Reveal
  public static int slidingWindow(@Sec("a") int[] a, @Sec("b") int t) {
    int[] w = new int[8];
    int pos = 0, m = 0;
    for (int x : a) {
      w[pos] = x;
      pos = (pos + 1) % 8;
      int s = 0;
      for (int y : w) s += y;
      m = Math.max(m, s * t);
    }
    return m;
  }

  @EntryPoint
  @Reveal
  public static int halving(@Sec("a") int[] a, @Sec("b") int t) {
    int[] r = a.clone();
    for (int n = r.length; n > 1; n = (n + 1) / 2)
      for (int i = 0; i < n / 2; i++) r[i] = Math.max(r[2 * i], r[2 * i + 1]) + t;
    return r[0];
  }

  @EntryPoint
  @Reveal
  public static int groupOfParties(@Sec(each = "p") int[][] a) {
    int s = 0;
    for (int[] r : a) for (int x : r) s = Math.max(s, x);
    return s;
  }

  @EntryPoint
  @Reveal
  public static int equalStrings(@Sec("a") List<String> a, @Sec("b") String t) {
    int n = 0;
    for (String s : a) if (s.equals(t)) n++;
    return n;
  }

  @EntryPoint
  @Reveal
  public static String changedString(@Sec("a") String a, @Sec("b") char t) {
    char[] c = a.toCharArray();
    for (int i = 0; i < c.length; i++) c[i] ^= t;
    return new String(c);
  }

  @EntryPoint
  @Reveal
  public static int searchesInAList(@Sec("a") List<Integer> a, @Sec("b") int t) {
    return Collections.max(a) + (a.contains(t) ? 1 : 0) + a.indexOf(t);
  }

  @EntryPoint
  @Reveal
  public static int knapsack(@Sec("a") int[] w, @Sec("b") int[] v) {
    int[] d = new int[40];
    for (int i = 0; i < w.length; i++)
      for (int c = 39; c >= 3; c--) d[c] = Math.max(d[c], d[c - 3] + v[i] * (w[i] & 1));
    return d[39];
  }

  @EntryPoint
  @Reveal
  public static int skipAndLimit(@Sec("a") int[] a, @Sec("b") int t) {
    int[] s = {0};
    Arrays.stream(a).boxed().skip(1).limit(a.length - 2).forEach(x -> s[0] += x * t);
    return s[0];
  }

  @EntryPoint
  @Reveal
  public static int[] boundedInner(@Sec("a") int[] a, @Sec("b") int[] b) {
    int[] r = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      int x = a[i] & 255, y = b[i] & 255;
      for (@Bound(12) int z = y; z != 0; z = y) {
        y = x % z;
        x = z;
      }
      r[i] = x;
    }
    return r;
  }

  @EntryPoint
  @Sec("a")
  public static int[] ownResult(@Sec("a") int[] a, int t) {
    int[] r = new int[a.length];
    for (int i = 0; i < a.length; i++) r[i] = a[i] * t;
    return r;
  }

  @EntryPoint
  @Reveal
  public static int filteredStream(@Sec("a") List<Point> a, @Sec("b") int t) {
    List<Point> kept = a.stream().filter(p -> p.x() > t).toList();
    return kept.size() * 31 + kept.stream().mapToInt(Point::y).reduce(0, (h, y) -> h * 7 + y);
  }

  @EntryPoint
  @Reveal
  public static int doublingStep(@Sec("a") int[] a, @Sec("b") int t) {
    int s = 0;
    for (int step = 1; step < a.length; step *= 2)
      for (int i = 0; i < a.length; i++) s += (a[i] ^ step) * t;
    return s;
  }

  @EntryPoint
  @Reveal
  public static int caughtOutside(@Sec("a") int[] a, @Sec("b") int t) {
    int s = 0, i = 0;
    try {
      for (; i < a.length; i++) s += t / a[i];
    } catch (ArithmeticException e) {
      s -= i;
    }
    return s;
  }

  @EntryPoint
  @Reveal
  public static int[] faultInALateRow(@Sec("a") int[] a, @Sec("b") int t) {
    int[] r = new int[a.length];
    for (int i = 0; i < a.length; i++) r[i] = t / (a[i] + 3);
    return r;
  }

  @EntryPoint
  @Reveal
  public static int[] secretNeighbour(@Sec("a") int[] a, @Sec("b") int t) {
    int[] r = new int[a.length + 1];
    for (int i = 0; i < a.length - 1; i++) r[i + (t & 1)] += a[i + (a[i] & 1)];
    return r;
  }

  @EntryPoint
  @Reveal(each = "p")
  public static int[] shareForEach(@Sec(each = "p") int[] a) {
    int total = Arrays.stream(a).sum();
    return Arrays.stream(a).map(x -> x * total).toArray();
  }
}
