import java.util.*;
import org.haccle4j.annotations.*;

/** Methods as textbooks and small libraries have them. */
public final class Textbook {
  // try soundex: {"Robert"}, {""}, {"a-b"}
  entry String soundex(TEXT String s) {
    char[] kept = new char[s.length()];
    int count = 0;
    for (int i = 0; i < s.length(); i++) if (Character.isLetter(s.charAt(i))) kept[count++] = s.charAt(i);
    String clean = new String(kept, 0, count).toUpperCase(Locale.ENGLISH);
    if (clean.isEmpty()) return clean;
    char[] out = {'0', '0', '0', '0'};
    out[0] = clean.charAt(0);
    char last = MAP[out[0] - 'A'];
    for (int i = 1, n = 1; i < clean.length() && n < out.length; i++) {
      char digit = MAP[clean.charAt(i) - 'A'];
      if (digit != '0' && digit != last) out[n++] = digit;
      last = digit;
    }
    return new String(out);
  }

  private static final char[] MAP = "01230120022455012623010202".toCharArray();

  // try jaccard: {"abcd", "bcx"}, {"", "a"}
  entry double jaccard(SHORT String a, SHORT String b) {
    Set<Character> left = new HashSet<>(), right = new HashSet<>();
    for (char c : a.toCharArray()) left.add(c);
    for (char c : b.toCharArray()) right.add(c);
    Set<Character> union = new HashSet<>(left);
    union.addAll(right);
    return 1.0 * (left.size() + right.size() - union.size()) / union.size();
  }

  // try isomorphic: {"abab", "cdcd"}, {"ab", "aa"}
  entry boolean isomorphic(SHORT String a, SHORT String b) {
    Map<Character, Integer> counts = new HashMap<>();
    for (char c : a.toCharArray()) counts.put(c, counts.getOrDefault(c, 0) + 1);
    for (char c : b.toCharArray()) counts.put(c, counts.getOrDefault(c, 0) - 1);
    for (int count : counts.values()) if (count != 0) return false;
    return true;
  }

  // try toBase: {255, 16}, {0, 2}
  @Bound(9)
  entry String toBase(SEC @IntWidth(9) int n, SEC int base) {
    if (base < 2 || base > 36) throw new IllegalArgumentException("Base must be between " + 2 + " and " + Character.MAX_RADIX);
    List<Character> digits = new ArrayList<>();
    while (n > 0) { int d = n % base; digits.add(d < 10 ? (char) ('0' + d) : (char) ('A' + d - 10)); n /= base; }
    StringBuilder out = new StringBuilder(digits.size());
    for (Character c : digits) out.append(c);
    return out.reverse().toString();
  }

  // try fromBinary: {1011}, {12}
  @Bound(10)
  entry long fromBinary(SEC int n) {
    long value = 0, power = 0;
    while (n != 0) { long d = n % 10; if (d > 1) throw new IllegalArgumentException("bad " + d); value += (long) (d * Math.pow(2, power++)); n /= 10; }
    return value;
  }

  // try fromOctal: {"17"}, {"777"}
  entry int fromOctal(SHORT String s) {
    int value = 0;
    for (int i = 0; i < s.length(); i++) value += Integer.parseInt(s.substring(i, i + 1)) * (int) Math.pow(8, s.length() - 1 - i);
    return value;
  }

  static final class Affine {
    final double slope, shift;
    Affine(double slope, double shift) { this.slope = slope; this.shift = shift; }
    Affine invert() { return new Affine(1 / slope, -shift / slope); }
  }

  private static final Map<Map.Entry<String, String>, Affine> UNITS = both(Map.ofEntries(Map.entry(Map.entry("C", "F"), new Affine(1.8, 32)), Map.entry(Map.entry("K", "C"), new Affine(1, -273.15))));

  private static Map<Map.Entry<String, String>, Affine> both(Map<Map.Entry<String, String>, Affine> given) { return new HashMap<>(given); }

  // try unit: {"C", 10.0}, {"X", 1.0}
  entry double unit(SHORT String from, SEC double x) {
    Affine f = Optional.ofNullable(UNITS.get(Map.entry(from, "F"))).orElseThrow(() -> new NoSuchElementException("No " + from));
    return Math.round((f.slope * x + f.shift) * 1000.0) / 1000.0;
  }

  record Point(int x, int y) implements Comparable<Point> {
    public int compareTo(Point o) { int c = Integer.compare(y, o.y); return c != 0 ? c : Integer.compare(x, o.x); }
    static int turn(Point a, Point b, Point c) { return Integer.compare((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x), 0); }
    public String toString() { return String.format("(%d, %d)", x, y); }
  }

  // try hull: {new int[] {0, 4, 2, 1}, new int[] {0, 0, 5, 1}}
  entry List<Point> hull(SEC @IntWidth(8) @Length(4) int[] xs, SEC @IntWidth(8) @Length(4) int[] ys) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) points.add(new Point(xs[i], ys[i]));
    Set<Point> hull = new TreeSet<>(Comparator.naturalOrder());
    for (Point a : points) for (Point b : points) if (!a.equals(b) && points.stream().allMatch(c -> Point.turn(a, b, c) >= 0)) hull.add(a);
    return new ArrayList<>(hull);
  }

  // try scan: {new int[] {0, 4, 2, 1}, new int[] {0, 0, 5, 1}}
  @Bound(4)
  entry List<Point> scan(SEC @IntWidth(8) @Length(4) int[] xs, SEC @IntWidth(8) @Length(4) int[] ys) {
    Point[] points = new Point[xs.length];
    Arrays.setAll(points, i -> new Point(xs[i], ys[i]));
    Arrays.sort(points);
    Point first = points[0];
    Arrays.sort(points, 1, points.length, (a, b) -> -Point.turn(first, a, b));
    Stack<Point> hull = new Stack<>();
    hull.push(first);
    hull.push(points[1]);
    for (int i = 2; i < points.length; i++) {
      Point top = hull.pop();
      while (!hull.isEmpty() && Point.turn(hull.peek(), top, points[i]) <= 0) top = hull.pop();
      hull.push(top);
      hull.push(points[i]);
    }
    List<Point> out = new ArrayList<>(hull);
    Collections.reverse(out);
    return Collections.unmodifiableList(out);
  }

  // try topological: {new boolean[][] {{false, true, false}, {false, false, false}, {true, true, false}}}
  @Bound(3)
  entry List<Integer> topological(SEC @Length({3, 3}) boolean[][] edge) {
    Map<Integer, Set<Integer>> next = new LinkedHashMap<>();
    for (int i = 0; i < 3; i++) { next.put(i, new LinkedHashSet<>()); for (int j = 0; j < 3; j++) if (edge[i][j]) next.get(i).add(j); }
    int[] degree = new int[3];
    for (Set<Integer> targets : next.values()) for (int j : targets) degree[j]++;
    Queue<Integer> queue = new LinkedList<>();
    for (int i = 0; i < 3; i++) if (degree[i] == 0) queue.offer(i);
    List<Integer> order = new ArrayList<>();
    while (!queue.isEmpty()) {
      int v = queue.poll();
      order.add(v);
      for (int w : next.getOrDefault(v, Collections.emptySet())) if (--degree[w] == 0) queue.offer(w);
    }
    return order;
  }

  static class Node implements Comparable<Node> {
    final int id, cost;
    Node(int id, int cost) { this.id = id; this.cost = cost; }
    public int compareTo(Node o) { return Integer.compare(cost, o.cost); }
  }

  // try shortest: {new int[][] {{0, 4, 1}, {0, 0, 0}, {0, 2, 0}}}
  @Bound(5)
  entry int[] shortest(SEC @IntWidth(8) @Length({3, 3}) int[][] w) {
    int[] best = new int[3];
    Arrays.fill(best, Integer.MAX_VALUE);
    best[0] = 0;
    PriorityQueue<Node> queue = new PriorityQueue<>();
    queue.add(new Node(0, 0));
    while (!queue.isEmpty()) {
      Node u = queue.poll();
      for (int v = 0; v < 3; v++) if (w[u.id][v] > 0 && u.cost + w[u.id][v] < best[v]) { best[v] = u.cost + w[u.id][v]; queue.add(new Node(v, best[v])); }
    }
    return best;
  }
}
