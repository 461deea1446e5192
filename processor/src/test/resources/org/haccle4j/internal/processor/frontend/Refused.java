import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.*;
import java.util.stream.*;

/** Each line with an error gives its code, then words of the message: the name, the way round. */
public class Refused {
  static int counter;

  record Point(int x) {}

  static class Grown extends ArrayList<Integer> {} // expect: unsupported | subclass of ArrayList | in a field

  static class First {
    static final int EARLY = Integer.valueOf(1);
    static final int LATE = Second.VALUE;
  }

  static class Second {
    static final int VALUE = First.EARLY + 1; // expect: unsupported | cycle of static | one class
  }

  static native int outside(int x);

  static Runnable task() {
    return () -> {};
  }

  public static long money(int a, int b) {
    return a + BigDecimal.TEN.sqrt(null).intValue(); // expect: unsupported | BigDecimal.sqrt | add, multiply
  }

  public static long secretMoney(int a, int b) {
    return BigDecimal.valueOf(a).sqrt(null) == null ? 0 : 1; // expect: leak | BigDecimal.sqrt | add, multiply
  }

  public static long huge(int a, int b) {
    return a + BigInteger.TEN.nextProbablePrime().intValue(); // expect: unsupported | BigInteger | add, multiply
  }

  public static long map(int a, int b) {
    return a + new WeakHashMap<Integer, Integer>().size(); // expect: unsupported | WeakHashMap | Use an array
  }

  public static long hashOrder(int a, int b) {
    return new HashSet<>(List.of(a, b)).iterator().next(); // expect: unsupported | order of the items | LinkedHashSet
  }

  public static long heapOrder(int a, int b) {
    return new PriorityQueue<>(List.of(a, b)).iterator().next(); // expect: unsupported | PriorityQueue | poll
  }

  record Rank(int level, int id) implements Comparable<Rank> {
    public int compareTo(Rank other) {
      return Integer.compare(level, other.level);
    }
  }

  public static long treeFromHashOrder(int a, int b) {
    return new TreeSet<>(Set.of(new Rank(a, 1), new Rank(b, 2))).first().id(); // expect: unsupported | order of the items | LinkedHashSet
  }

  public static long nameOfAClass(int a, int b) {
    return a + Rank.class.getName().length(); // expect: unsupported | name of a class | overrides
  }

  static class Alike {
    @Override
    public boolean equals(Object other) {
      return true;
    }
  }

  public static long keyWithNoHashCode(int a, int b) {
    return a + new HashSet<>(List.of(new Alike(), new Alike())).size(); // expect: unsupported | hashCode | of your own
  }

  public static long queueChangedInItsLoop(int a, int b) {
    Queue<Integer> queue = new ArrayDeque<>(List.of(a, b));
    queue.forEach(item -> queue.poll()); // expect: unsupported | while a loop | copy
    return a;
  }

  public static long random(int a, int b) {
    return a + (long) Math.random(); // expect: unsupported | Math.random() | @SecRandom
  }

  public static long randomNumber(int a, int b) {
    return a + new java.math.BigInteger(8, (java.util.Random) null).intValue(); // expect: unsupported | new BigInteger | @SecRandom
  }

  public static long clock(int a, int b) {
    return a + System.nanoTime(); // expect: unsupported | System.nanoTime() | outside the entry point
  }

  public static long exponential(int a, int b) {
    return (long) Math.exp(a); // expect: leak | Math.exp(double) | Write StrictMath.exp
  }

  public static long power(int a, int b) {
    return (long) Math.pow(a, 3); // expect: unsupported | Math.pow | Write StrictMath.pow
  }

  public static long rawBits(int a, int b) {
    return Double.doubleToRawLongBits(a); // expect: leak | doubleToRawLongBits | doubleToLongBits
  }

  public static long letter(int a, int b) {
    return Character.isLetter((char) a) ? 1 : 0; // expect: unsupported | beyond ASCII | & 127
  }

  public static long staticState(int a, int b) {
    return a + counter; // expect: unsupported | counter | parameter
  }

  public static long loadOrder(int a, int b) {
    return a + First.LATE;
  }

  public static long nativeMethod(int a, int b) {
    return a + outside(1); // expect: unsupported | outside(int) | write it out in Java
  }

  public static long identityHash(int a, int b) {
    return a + new Point(1).hashCode(); // expect: unsupported | hashCode | of your own
  }

  public static long reflection(int a, int b) {
    return Point.class == null ? a : b; // expect: unsupported | Reflection | instanceof
  }

  public static long subclass(int a, int b) {
    return a + new Grown().size();
  }

  public static long sameBox(int a, int b) {
    return (Integer) a == (Integer) b ? 1 : 0; // expect: unsupported | == on boxes | equals
  }

  public static long sameString(int a, int b) {
    return String.valueOf((char) a) == "a" ? 1 : 0; // expect: unsupported | == on strings | equals
  }

  public static long sameLambda(int a, int b) {
    return task() == task() ? a : b; // expect: unsupported | lambdas | may share
  }

  public static long sameOptional(int a, int b) {
    return Optional.empty() == Optional.empty() ? a : b; // expect: unsupported | optionals | equals
  }

  public static long joinedString(int a, int b) {
    return ("n" + a / 2.0).length(); // expect: unsupported | a float or a double | long
  }

  public static long split(int a, int b) {
    return a + "a b".split("(a)\\1").length; // expect: unsupported | back reference | loop
  }

  public static long parallel(int a, int b) {
    return a + IntStream.of(1).parallel().sum(); // expect: unsupported | IntStream.parallel() | loop
  }

  public static long lengthWithNoBound(int a, int b) {
    return new int[IntStream.of(a, b).filter(x -> x > 0).sum()].length; // expect: secret-length | length | Math.min
  }

  public static long streamThatASecretEnds(int a, int b) {
    return IntStream.range(0, a).sum(); // expect: unbounded | for loop | @Bound
  }

  public static long message(int a, int b) {
    return a + new Exception("text").getMessage().length(); // expect: unsupported | getMessage | field
  }

  public static long compilersDiffer(int a, int b) {
    Object o = a;
    Object r = o instanceof Integer n ? n : 1.0; // expect: unsupported | pattern variable | cast both
    return r instanceof Double ? 1 : 0;
  }

  public static long printfThatThrows(int a, int b) {
    System.out.printf("%d", 1.5); // expect: unsupported | A format | constant pattern
    return a;
  }

  public static long formatWithTooFewArguments(int a, int b) {
    return a + ("%d %d".formatted(1) == null ? 0 : 1); // expect: unsupported | A format | constant pattern
  }

  public static long formatOfAnyCodePoint(int a, int b) {
    int n = b;
    return a + (String.format("%c", n) == null ? 0 : 1); // expect: unsupported | A format | constant pattern
  }

  public static long formatThatIsNoConstant(int a, int b) {
    String pattern = b > 0 ? "%d" : "%s";
    return a + (String.format(pattern, 1) == null ? 0 : 1); // expect: unsupported | A format | constant pattern
  }

  public static long formatOfAnyNumber(int a, int b) {
    Number n = b > 0 ? (Number) 1 : (Number) 0.5;
    return a + (String.format("%d", n) == null ? 0 : 1); // expect: unsupported | A format | constant pattern
  }

  public static long formatOfAnObjectAsANumber(int a, int b) {
    return a + (String.format("%d", List.of(1)) == null ? 0 : 1); // expect: unsupported | A format | constant pattern
  }

  public static long formatOfAnArray(int a, int b) {
    return a + (String.format("%s", new Object[0]) == null ? 0 : 1); // expect: unsupported | A format | constant pattern
  }

  public static long formatWithALonePercent(int a, int b) {
    return a + (String.format("100%") == null ? 0 : 1); // expect: unsupported | A format | constant pattern
  }

  public static long collectorWithNoModel(int a, int b) {
    return Stream.of(a).collect(Collectors.flatMapping(x -> Stream.of(x), Collectors.counting())); // expect: leak | Collectors.flatMapping | loop
  }

  public static long tiesInHashOrder(int a, int b) {
    var entries = new HashMap<>(Map.of(1, a, 2, b, 3, b)).entrySet().stream();
    return entries.sorted(Map.Entry.comparingByValue()).findFirst().get().getKey(); // expect: unsupported | may tie | comparingByKey
  }

  public static long equalKeysInHashOrder(int a, int b) {
    var entries = new HashSet<>(List.of(Map.entry(1, a), Map.entry(1, b))).stream();
    return entries.sorted(Map.Entry.comparingByKey()).findFirst().get().getValue(); // expect: unsupported | may tie | LinkedHashMap
  }

  public static long scalesInHashOrder(int a, int b) {
    var amounts = new HashSet<>(List.of(BigDecimal.valueOf(a, 1), BigDecimal.valueOf(b)));
    return amounts.stream().sorted().findFirst().get().scale(); // expect: unsupported | may tie | LinkedHashMap
  }

  public static long effectsInHashOrderBeforeASort(int a, int b) {
    int[] seen = {0};
    return new HashSet<>(List.of(a, b)).stream().map(x -> x * ++seen[0]).sorted().findFirst().get(); // expect: unsupported | then sorted
  }

  public static long hashOrderInsideASortedWalk(int a, int b) {
    Set<Integer> set = new HashSet<>();
    for (int i = 0; i < 4; i++) set.add(a * i + b);
    return set.stream().map(x -> x - set.iterator().next()).sorted().findFirst().get(); // expect: unsupported | order of the items | LinkedHashMap
  }

  public static long finishingInHashOrder(int a, int b) {
    int[] calls = {0};
    var counted = Collectors.collectingAndThen(Collectors.<Integer>counting(), n -> n + calls[0]++);
    return Stream.of(a, b).collect(Collectors.groupingBy(x -> x, counted)).get(a); // expect: unsupported | order of the items | LinkedHashMap
  }

  public static long heapFromATreesKeys(int a, int b) {
    Map<Integer, Integer> tree = new TreeMap<>(Comparator.<Integer>reverseOrder());
    return new PriorityQueue<>(tree.keySet()).size(); // expect: unsupported | sorted set | addAll
  }

  public static long keyOfARemovedTreeEntry(int a, int b) {
    Map<Integer, Integer> tree = new TreeMap<>(Map.of(1, a, 2, a, 3, a));
    Map.Entry<Integer, Integer> entry = tree.entrySet().iterator().next();
    tree.remove(1);
    return entry.getKey(); // expect: unsupported | entry | first
  }

  public static long sameValues(int a, int b) {
    Map<Integer, Integer> map = new TreeMap<>();
    return map.values().equals(map.values()) ? a : b; // expect: unsupported | values() | list
  }

  static class Tag {
    int value;

    @Override
    public int hashCode() {
      return value;
    }
  }

  public static long frozenKeyThatChanged(int a, int b) {
    Tag tag = new Tag();
    Set<Tag> tags = Set.of(tag);
    tag.value = a;
    return tags.contains(tag) ? a : b; // expect: unsupported | Set.of | final
  }

  public static long removingFromAFrozenView(int a, int b) {
    return Map.of(1, a).keySet().remove(null) ? a : b; // expect: unsupported | Map.of | Copy
  }

  public static long dequeAddedToItself(int a, int b) {
    Deque<Integer> deque = new ArrayDeque<>(List.of(a));
    return deque.addAll(deque) ? a : b; // expect: unsupported | itself | copy
  }

  public static long testForAnOpenClass(int a, int b) {
    return new TreeMap<Integer, Integer>().keySet() instanceof SortedSet ? a : b; // expect: unsupported | class of | test for List
  }

  public static long castToAnOpenClass(int a, int b) {
    return ((AbstractList<Integer>) Arrays.asList(a)).size(); // expect: unsupported | class of | test for List
  }

  public static long openClassesCompared(int a, int b) {
    return List.of(a).getClass() == List.of(a, b, a).getClass() ? a : b; // expect: unsupported | class of | test for List
  }

  public static long cloneOfAList(int a, int b) {
    return new ArrayList<Integer>().clone() == null ? a : b; // expect: unsupported | clone | Use an array
  }

  public static long listAfterItsSortThrew(int a, int b) {
    List<Integer> list = new ArrayList<>(Arrays.asList(a, b, null));
    try {
      Collections.sort(list);
    } catch (NullPointerException e) {
      b++;
    }
    return list.get(0); // expect: unsupported | sort may have thrown | sort a copy
  }

  public static long treeAfterHalfAHashSet(int a, int b) {
    Set<Integer> tree = new TreeSet<>();
    try {
      tree.addAll(new HashSet<>(Arrays.asList(a, null)));
    } catch (NullPointerException e) {
      b++;
    }
    return tree.size(); // expect: unsupported | hash order | LinkedHashSet
  }

  public static long countedComparisons(int a, int b) {
    int[] calls = {0};
    Arrays.sort(new Integer[] {a, b, 1}, Comparator.comparingInt(x -> x + 0 * calls[0]++)); // expect: unsupported | side effect in the order of a sort | loop
    return calls[0];
  }

  public static long countedInATree(int a, int b) {
    List<Integer> seen = new ArrayList<>();
    new TreeSet<Integer>(Comparator.comparingInt(x -> seen.add(x) ? x : 0)).add(a); // expect: unsupported | side effect in the order of a TreeMap | loop
    return seen.size();
  }

  static class Nosy {
    int hashes;

    @Override
    public int hashCode() {
      return ++hashes > 0 ? 1 : 0; // expect: unsupported | side effect in the hashCode | loop
    }
  }

  public static long countedHashCodes(int a, int b) {
    return new HashSet<Nosy>().add(new Nosy()) ? a : b;
  }

  static class Touchy {
    boolean wasAsked;

    @Override
    public int hashCode() {
      return 1;
    }

    @Override
    public boolean equals(Object other) {
      return wasAsked = true; // expect: unsupported | side effect in the equals | loop
    }
  }

  public static long markedByEquals(int a, int b) {
    Touchy first = new Touchy();
    return new HashSet<>(List.of(first, new Touchy())).size() + (first.wasAsked ? a : b);
  }

  static class Talkative extends RuntimeException {
    int calls;

    @Override
    public String toString() {
      return "call " + calls++; // expect: unsupported | side effect in a toString | loop
    }
  }

  public static long causeThatCounts(int a, int b) {
    assert a > 0 : new Talkative();
    return b;
  }

  public static long suppressedByItself(int a, int b) {
    RuntimeException failure = new IllegalStateException();
    try (AutoCloseable resource = () -> { throw failure; }) { // expect: unsupported | same object | new exception
      throw failure;
    } catch (Exception e) {
      return a;
    }
  }

  public static long grownAfterConcat(int a, int b) {
    List<Integer> list = new ArrayList<>(List.of(a));
    Stream<Integer> both = Stream.concat(list.stream().map(x -> x), Stream.of(1));
    list.add(b);
    return both.count(); // expect: unsupported | while a loop, a stream | copy
  }

  public static long collectorsCompared(int a, int b) {
    return Collectors.toList().equals(Collectors.toList()) ? a : b; // expect: unsupported | collectors | caches
  }

  public static long naturalOrderIsAnEnum(int a, int b) {
    return Comparator.naturalOrder() instanceof Enum ? a : b; // expect: unsupported | class of | Java leaves it open
  }

  public static long iteratorOfALinkedList(int a, int b) {
    return new LinkedList<>().iterator() instanceof ListIterator ? a : b; // expect: unsupported | iterator | Java leaves it open
  }

  @EntryPoint
  public static boolean accessToAnInput(@Sec("a") int a, @Length(1) List<Integer> open) {
    return open instanceof RandomAccess; // expect: unsupported | input list | Java leaves it open
  }

  @EntryPoint
  public static int nestedInput(@Sec("a") Tag tag) { // expect: unsupported | the type Refused.Tag, | record
    return 0;
  }

  public static long malformedBound(int a, int b) {
    for (@Bound(-2) int i = 0; i < a; i++) b++; // expect: unsupported | @Bound | 0 or more
    return b;
  }
}
