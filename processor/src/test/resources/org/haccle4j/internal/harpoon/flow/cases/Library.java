import java.util.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** The faults that a secret can bring about in a JDK call, and one error for one cause. */
final class Library {
  static List<Integer> shared = new ArrayList<>();

  @EntryPoint
  static int missingKey(@Sec("ann") int[] x) {
    Map<Integer, Integer> map = new HashMap<>();
    for (int v : x) map.merge(v, 1, Integer::sum);
    int count = map.get(1); // expect: leak
    return 0;
  }

  @EntryPoint
  static int allFilteredOut(@Sec("ann") int[] x) {
    Arrays.stream(x).boxed().filter(v -> v > 0).max(Integer::compare).get(); // expect: leak
    return 0;
  }

  @EntryPoint
  static int noneAtAllIsPublic(@Sec("ann") int[] x) {
    int largest = Arrays.stream(x).boxed().max(Integer::compare).get();
    return 0;
  }

  @EntryPoint
  static int emptyQueue(@Sec("ann") int[] x) {
    Queue<Integer> queue = new PriorityQueue<>();
    for (int v : x) if (v > 0) queue.add(v);
    int least = queue.poll(); // expect: leak
    return 0;
  }

  @EntryPoint
  static int emptiedSet(@Sec("ann") int a, int open) {
    TreeSet<Integer> set = new TreeSet<>(List.of(open));
    set.remove(a);
    set.first(); // expect: leak
    return 0;
  }

  @EntryPoint
  static int emptiedByMerge(@Sec("ann") int a, int open) {
    TreeMap<Integer, Integer> map = new TreeMap<>();
    map.put(open, 1);
    map.merge(a, 1, (old, value) -> null);
    map.firstKey(); // expect: leak
    return 0;
  }

  @EntryPoint
  static int pastTheSize(@Sec("ann") int a, int open) {
    List<Integer> list = new ArrayList<>();
    list.add(open);
    if (a > 0) list.add(a);
    list.get(0);
    list.get(1); // expect: leak
    return 0;
  }

  @EntryPoint
  static int nextWithoutAsking(@Sec("ann") int a, int open) {
    List<Integer> list = new LinkedList<>(List.of(open));
    if (a > 0) list.add(a);
    Iterator<Integer> walk = list.iterator();
    if (walk.hasNext()) walk.next();
    walk.next(); // expect: leak
    return 0;
  }

  @EntryPoint
  static int grownInItsLoop(@Sec("ann") int a, int open) {
    List<Integer> list = new ArrayList<>(List.of(open));
    for (int v : list) if (a > v) list.add(v); // expect: leak
    return 0;
  }

  @EntryPoint
  static int storedNull(@Sec("ann") int a, int open) {
    List<Integer> list = new ArrayList<>();
    list.add(a > 0 ? null : Integer.valueOf(open));
    int first = list.get(0); // expect: leak
    return 0;
  }

  @EntryPoint
  static int sortedNull(@Sec("ann") int a, int open) {
    List<Integer> list = new ArrayList<>(List.of(open, open));
    if (a > 0) list.add(null);
    Collections.sort(list); // expect: leak
    return 0;
  }

  @EntryPoint
  static int duplicateKey(@Sec("ann") int[] x) {
    Arrays.stream(x).boxed().collect(Collectors.toMap(v -> v, v -> v)); // expect: leak
    return 0;
  }

  @EntryPoint
  static int ownOrder(@Sec("ann") int[] x) {
    Arrays.stream(x).boxed().sorted((p, q) -> p - q).toList(); // expect: leak
    return 0;
  }

  @EntryPoint
  static int ownOrderInAHandler(@Sec("ann") int[] x) {
    try {
      Arrays.stream(x).boxed().sorted((p, q) -> p - q).toList(); // expect: leak
    } catch (RuntimeException e) {
      // No handler sees this fault.
    }
    return 0;
  }

  @EntryPoint
  static int throwingCallback(@Sec("ann") int[] x) {
    Map<Integer, Integer> map = new HashMap<>();
    for (int v : x) map.merge(v, v, (p, q) -> p / q); // expect: leak
    return 0;
  }

  @EntryPoint
  static int moduloASecret(@Sec("ann") int a, int open) {
    Math.floorMod(open, a); // expect: leak
    return 0;
  }

  @EntryPoint
  static boolean publicNull(@Sec("ann") int a, int open) {
    Object chosen = open > 0 ? null : a > 0 ? "up" : "down";
    return chosen == null;
  }

  @EntryPoint
  static boolean publicNullThenASecret(@Sec("ann") int a, int open) {
    Object chosen = open > 0 ? null : a > 0 ? "up" : "down";
    if (a > 5) chosen = "high";
    return chosen == null; // expect: leak
  }

  @EntryPoint
  static boolean publicNullAtASecretIndex(@Sec("ann") int a, int open) {
    Object[] cells = {null, a > 0 ? "up" : "down"};
    return cells[a & 1] == null; // expect: leak
  }

  @EntryPoint
  static boolean publicNullInASecretRound(@Sec("ann") int a, int open) {
    Object chosen = null;
    for (int i = 0; i < 3 && i < a; i++) chosen = i == 1 ? null : a > 7 ? "up" : "down";
    return chosen == null; // expect: leak
  }

  @EntryPoint
  static boolean whichOfTwo(@Sec("ann") int a, int open) {
    Library one = new Library();
    Library chosen = open > 0 ? null : a > 0 ? one : new Library();
    return chosen == one; // expect: leak
  }

  @EntryPoint
  @Reveal
  static boolean resultOfALeak(@Sec("ann") String a, @Sec("ben") String b) {
    String cut = a.intern(); // expect: leak
    return cut.equals(b);
  }

  @EntryPoint
  @Reveal
  static boolean resultOfARefusal(@Sec("ann") String a) {
    return System.lineSeparator().equals(a); // expect: unsupported
  }

  @EntryPoint
  @Reveal
  static int staticList(@Sec("ann") int a) {
    shared.add(a); // expect: unsupported
    return a;
  }
}
