import java.util.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** JDK calls that cannot throw. Only a part of each result is revealed, so a fault would leak. */
public class SafeCalls {
  public record Out(int open, @Reveal int value) {}

  record Bid(int price, int lot) {}

  @EntryPoint
  public static Out hashSet(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Set<Integer> s = new HashSet<>();
    for (int v : x) s.add(v);
    int c = 0;
    for (int v : y) c += s.contains(v) ? 1 : 0;
    return new Out(1, c);
  }

  @EntryPoint
  public static Out setAlgebra(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Set<Integer> s = new HashSet<>(), t = new HashSet<>();
    for (int v : x) s.add(v);
    for (int v : y) t.add(v);
    Set<Integer> u = new HashSet<>(s);
    u.retainAll(t);
    u.addAll(t);
    u.removeAll(s);
    return new Out(1, u.size() + (s.containsAll(t) ? 1 : 0) + (s.equals(t) ? 2 : 0));
  }

  @EntryPoint
  public static Out computes(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Map<Integer, Integer> m = new HashMap<>();
    for (int v : x) {
      m.put(v, v);
      m.putIfAbsent(v + 1, 1);
      m.computeIfAbsent(v + 2, k -> k);
      m.compute(v, (k, o) -> o == null ? 1 : o + 1);
      m.computeIfPresent(v, (k, o) -> o + 1);
      m.remove(y[0]);
    }
    Integer got = m.get(y[1]);
    return new Out(1, got == null ? 0 : got);
  }

  @EntryPoint
  public static Out nullRemoves(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Map<Integer, Integer> m = new TreeMap<>();
    for (int v : x) m.merge(v, 1, (old, one) -> old > y[0] ? null : Integer.valueOf(old + one));
    int c = 0;
    for (int count : m.values()) c += count;
    return new Out(1, c);
  }

  @EntryPoint
  public static Out votes(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Map<Integer, Integer> m = new LinkedHashMap<>();
    for (int v : x) m.merge(v, 1, Integer::sum);
    return new Out(1, Collections.max(m.values()));
  }

  @EntryPoint
  public static Out entries(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Map<Integer, Integer> m = new LinkedHashMap<>();
    for (int v : x) m.merge(v, 1, Integer::sum);
    int c = 0;
    for (Map.Entry<Integer, Integer> e : m.entrySet()) c += e.getKey() * e.getValue();
    for (int k : m.keySet()) c += k;
    return new Out(1, c);
  }

  @EntryPoint
  public static Out recordKeys(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Map<Bid, Integer> m = new HashMap<>();
    for (int v : x) m.merge(new Bid(v, 1), 1, Integer::sum);
    return new Out(1, m.size());
  }

  @EntryPoint
  public static Out multimap(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Map<Integer, List<Integer>> m = new HashMap<>();
    for (int v : x) m.computeIfAbsent(v & 1, k -> new ArrayList<>()).add(v);
    return new Out(1, m.size());
  }

  @EntryPoint
  public static Out treeSet(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    TreeSet<Integer> s = new TreeSet<>();
    for (int v : x) s.add(v);
    Integer f = s.floor(y[0]);
    return new Out(1, s.first() + s.last() + (f == null ? 0 : f) + s.pollFirst());
  }

  @EntryPoint
  public static Out frozen(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    return new Out(
        1,
        (Set.of(1, 2, 3).contains(x[0]) ? 1 : 0)
            + Map.of(1, 2, 3, 4).getOrDefault(x[1], 0)
            + List.of(1, 2).indexOf(x[2])
            + List.of(5, 6, 7, 8).get(x[0] & 3));
  }

  @EntryPoint
  public static Out indexedList(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    List<Integer> l = new ArrayList<>();
    for (int v : x) if (v > 0) l.add(v);
    int c = 0;
    for (int i = 0; i < l.size(); i++) c += l.get(i);
    return new Out(1, c);
  }

  @EntryPoint
  public static Out removeIf(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    List<Integer> l = new ArrayList<>();
    for (int v : x) l.add(v);
    l.removeIf(v -> v > y[0]);
    l.remove(Integer.valueOf(y[1]));
    l.replaceAll(v -> v + 1);
    int[] c = {0};
    l.forEach(v -> c[0] += v);
    return new Out(1, c[0]);
  }

  @EntryPoint
  public static Out sortFiltered(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    List<Integer> l = new ArrayList<>();
    for (int v : x) if (v > 0) l.add(v);
    l.sort(Comparator.reverseOrder());
    return new Out(1, l.isEmpty() ? 0 : l.get(0));
  }

  @EntryPoint
  public static Out sortByKey(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    List<Bid> l = new ArrayList<>();
    for (int v : x) l.add(new Bid(v, v + 1));
    l.sort(Comparator.comparing(Bid::price).thenComparing(Bid::lot).reversed());
    return new Out(1, l.get(0).lot());
  }

  @EntryPoint
  public static Out sortUnderSecret(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    if (y[0] > 0) Arrays.sort(x);
    if (y[1] > 0) Arrays.fill(x, 1);
    return new Out(1, x[0]);
  }

  @EntryPoint
  public static Out heap(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    PriorityQueue<Integer> q = new PriorityQueue<>();
    for (int v : x) q.add(v);
    int a = q.poll();
    return new Out(1, a + q.peek());
  }

  @EntryPoint
  public static Out topTwo(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    PriorityQueue<Integer> q = new PriorityQueue<>((a, b) -> Integer.compare(b, a));
    for (int v : x) if (v > 0) q.offer(v);
    return new Out(1, q.isEmpty() ? 0 : q.poll());
  }

  @EntryPoint
  public static Out deque(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Deque<Integer> d = new ArrayDeque<>();
    for (int v : x) {
      if (v > 0) d.push(v);
      else d.pollLast();
    }
    return new Out(1, d.isEmpty() ? 0 : d.pop());
  }

  @EntryPoint
  public static Out sizeTests(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Deque<Integer> d = new ArrayDeque<>();
    for (int v : x) if (v > 0) d.add(v);
    return new Out(1, d.size() > 0 ? d.getFirst() : 0);
  }

  @EntryPoint
  public static Out maxRecord(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    return new Out(
        1,
        Arrays.stream(x)
            .mapToObj(v -> new Bid(v, 1))
            .max(Comparator.comparingInt(Bid::price))
            .orElseThrow()
            .lot());
  }

  @EntryPoint
  public static Out matches(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    return new Out(
        1,
        (Arrays.stream(x).anyMatch(v -> v > 0) ? 1 : 0)
            + Arrays.stream(x).filter(v -> v > 0).limit(2).sum()
            + Arrays.stream(x).takeWhile(v -> v > 0).sum());
  }

  @EntryPoint
  public static Out distinct(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    return new Out(
        1,
        (int)
            (Arrays.stream(x).distinct().count()
                + Arrays.stream(x).boxed().distinct().count()
                + Arrays.stream(x).boxed().sorted().distinct().count()));
  }

  @EntryPoint
  public static Out sortedStream(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    return new Out(
        1,
        Arrays.stream(x).sorted().skip(1).findFirst().getAsInt()
            + Arrays.stream(x).filter(v -> v > 0).sorted().limit(1).sum()
            + Arrays.stream(x).boxed().sorted(Comparator.reverseOrder()).findFirst().get());
  }

  @EntryPoint
  public static Out grouping(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Map<Integer, Long> m =
        Arrays.stream(x).boxed().collect(Collectors.groupingBy(v -> v & 1, Collectors.counting()));
    return new Out(1, m.getOrDefault(1, 0L).intValue());
  }

  @EntryPoint
  public static Out partition(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    return new Out(
        1,
        Arrays.stream(x).boxed().collect(Collectors.partitioningBy(v -> v > 0)).get(true).size());
  }

  @EntryPoint
  public static Out toMap(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    return new Out(
        1,
        Arrays.stream(x).boxed().collect(Collectors.toMap(v -> v, v -> 1, Integer::sum)).size()
            + Arrays.stream(x).boxed().collect(Collectors.maxBy(Comparator.naturalOrder())).get()
            + Arrays.stream(x).boxed().collect(Collectors.summingInt(v -> v)));
  }

  @EntryPoint
  public static Out winner(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    Map<Integer, Integer> m = new LinkedHashMap<>();
    for (int v : x) m.merge(v, 1, Integer::sum);
    return new Out(1, m.entrySet().stream().max(Map.Entry.comparingByValue()).get().getKey());
  }

  @EntryPoint
  public static Out floorMod(@Sec("a") @Length(3) int[] x, @Sec("b") @Length(3) int[] y) {
    int[] counts = new int[y.length];
    for (int v : x) counts[Math.floorMod(v, counts.length)]++;
    return new Out(1, counts[0]);
  }
}
