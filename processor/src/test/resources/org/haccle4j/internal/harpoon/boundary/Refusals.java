import java.math.*;
import java.time.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** What may not cross, and what a hidden length or a missing value must not tell. */
final class Refusals {
  record Row(@Reveal int value) {}

  record Mixed(@Sec("a") int hers, @Sec("b") int his) {}

  record Box<T>(T item) {}

  record Chain<T>(T item, Optional<Chain<T>> next) {} // expect: unsupported

  record Trimmed(String text) {
    Trimmed {
      text = Objects.requireNonNull(text.trim()); // expect: unsupported
    }
  }

  record Swapped(List<Integer> first, List<Integer> second) {
    Swapped {
      first = List.copyOf(second); // expect: unsupported
    }
  }

  record OwnCopy(List<Integer> items) {
    OwnCopy {
      items = copyOf(items); // expect: unsupported
    }

    static List<Integer> copyOf(List<Integer> items) {
      return items.subList(0, 1);
    }
  }

  @EntryPoint
  static int changedByTheirConstructors(Trimmed a, Swapped b, OwnCopy c) {
    return 0;
  }

  record Two(@Reveal int open, Optional<Row> maybe) {}

  @EntryPoint
  static int length(@Sec("a") @MaxLength(4) String text) {
    return text.length(); // expect: leak
  }

  @EntryPoint
  static boolean presence(@Sec("a") Optional<Integer> maybe) {
    return maybe.isPresent(); // expect: leak
  }

  @EntryPoint
  static int sizeOfAMap(@Sec("a") @MaxLength(4) Map<Integer, Integer> map) {
    return map.size(); // expect: leak
  }

  @EntryPoint
  static int lengthOfOneRow(@Sec("a") @MaxLength({-1, 4}) int[][] rows) {
    return rows[0].length; // expect: leak
  }

  @EntryPoint
  static int countOfRows(@Sec("a") @MaxLength({-1, 4}) int[][] rows) {
    return rows.length;
  }

  @EntryPoint
  static int pastTheLength(@Sec("a") @MaxLength(4) int[] items) {
    int unused = items[2]; // expect: leak
    return 0;
  }

  @EntryPoint
  static LocalDate day(@Sec("a") List<LocalDate> days, LocalDate otherwise) {
    return days.isEmpty() ? otherwise : days.get(0); // expect: leak
  }

  @EntryPoint
  static BigDecimal scale(@Sec("a") boolean bit) {
    return bit ? BigDecimal.ZERO : BigDecimal.valueOf(0, 2); // expect: leak
  }

  @EntryPoint
  static Optional<Integer> flag(@Sec("a") boolean bit) {
    return bit ? Optional.of(0) : Optional.empty(); // expect: leak
  }

  @EntryPoint
  static Two flagBesideRevealed(@Sec("a") int x) {
    return new Two(x, x > 0 ? Optional.of(new Row(x)) : Optional.empty()); // expect: leak
  }

  @EntryPoint
  static List<Row> onlyTheItemsAreRevealed(@Sec("a") int x) { // expect: secret-length
    return x > 0 ? List.of(new Row(x)) : List.of();
  }

  @EntryPoint @Sec("b")
  static int[] anothersSize(@Sec("a") @MaxLength(4) int[] items, @Sec("b") int own) { // expect: secret-length
    return new int[items.length];
  }

  @EntryPoint @Sec("b")
  static int[] anothersSizeAtAnyLength(@Sec("a") @MaxLength(4) int[] items, @Sec("b") int[] own) {
    return new int[items.length]; // expect: secret-length
  }

  @EntryPoint @Sec(each = "firm")
  static int[] aNeighboursLength(@Sec(each = "firm") @MaxLength({-1, 4}) String[] names) {
    int[] lengths = new int[names.length];
    for (int i = 1; i < names.length; i++) lengths[i] = names[i - 1].length();
    return lengths; // expect: leak
  }

  @EntryPoint @Sec(each = "firm")
  static boolean[] aNeighboursDay(@Sec(each = "firm") LocalDate[] days) {
    boolean[] late = new boolean[days.length];
    for (int i = 0; i < days.length; i++) late[i] = days[i].isAfter(days[0]);
    return late; // expect: leak
  }

  @EntryPoint @Sec(each = "firm")
  static boolean[] itsOwnDay(@Sec(each = "firm") LocalDate[] days, LocalDate due) {
    boolean[] late = new boolean[days.length];
    for (int i = 0; i < days.length; i++) late[i] = days[i].isAfter(due);
    return late;
  }

  @EntryPoint
  static boolean whichPublicRow(List<Optional<LocalDate>> days, @Sec("a") boolean bit) {
    return days.size() > 1 && days.get(bit ? 0 : 1).isPresent(); // expect: leak
  }

  @EntryPoint @Reveal
  static Set<Integer> hashOrder(@Sec("a") @Length(3) List<Integer> items) { // expect: unsupported
    return new HashSet<>(items);
  }

  @EntryPoint @Reveal
  static Map<Integer, Integer> frozenOrder(@Sec("a") int x) { // expect: unsupported
    return Map.of(1, x, 2, x);
  }

  @EntryPoint @Reveal
  static int changesAnInput(@Sec("a") @MaxLength(2) Set<Integer> set) {
    set.add(1); // expect: unsupported
    return 0;
  }

  @EntryPoint @Reveal static void noDigits(@Sec("a") BigDecimal x) {} // expect: unsupported

  @EntryPoint @Reveal static void noWidth(@Sec("a") BigInteger x) {} // expect: unsupported

  @EntryPoint @Reveal static void tooWide(@Sec("a") @IntWidth(65) long x) {} // expect: unsupported

  @EntryPoint @Reveal static void noPrecision(@Sec("a") @Decimal(precision = 0, scale = 0) BigDecimal x) {} // expect: unsupported

  @EntryPoint @Reveal static void noDecimal(@Sec("a") @Decimal(precision = 2, scale = 0) int x) {} // expect: unsupported

  @EntryPoint @Reveal static void noCharacter(@Sec("a") @Ascii int x) {} // expect: unsupported

  @EntryPoint @Reveal static void noDimension(@Sec("a") @MaxLength({2, 2}) int[] x) {} // expect: unsupported

  @EntryPoint @Reveal static void twoLengths(@Sec("a") @MaxLength(2) @Length(2) int[] x) {} // expect: unsupported

  @EntryPoint @Reveal static void hiddenGroup(@Sec(each = "p") @MaxLength(2) int[] x) {} // expect: owner

  @EntryPoint @Reveal static void twoCounters(@MaxLength(2) List<Mixed> x) {} // expect: owner

  @EntryPoint @Reveal static void drawn(@Sec("a") int x, @SecRandom UUID id) {} // expect: unsupported

  @SuppressWarnings("rawtypes")
  @EntryPoint @Reveal static void raw(@Sec("a") Map x) {} // expect: unsupported

  @EntryPoint @Reveal static void endless(@Sec("a") Chain<Integer> x) {}

  @EntryPoint @Reveal static void boxInBox(@Sec("a") Box<Box<Integer>> x) {}

  @EntryPoint
  static int secretValues(@Sec("a") int x) {
    return Map.of(1, x, 2, x).size() + Map.ofEntries(Map.entry(1, x), Map.entry(2, x)).size();
  }

  @EntryPoint
  static int secretKeys(@Sec("a") int x) {
    Map.of(1, 1, x, 2); // expect: leak
    return 0;
  }

  @EntryPoint @Reveal
  static boolean classOfAMap(@Sec("a") @MaxLength(2) Map<Integer, Integer> map) {
    return map instanceof HashMap; // expect: unsupported
  }

  @EntryPoint @Reveal
  static int castOfASet(@Sec("a") @MaxLength(2) Set<Integer> set) {
    return ((TreeSet<Integer>) set).size(); // expect: unsupported
  }

  @EntryPoint @Reveal
  static boolean nullValue(@Sec("a") @MaxLength(2) Map<Integer, Integer> map) {
    return map.containsValue(null); // expect: unsupported
  }

  @EntryPoint @Reveal
  static int queueOfASet(@Sec("a") @Length(2) Set<Integer> set) {
    return new PriorityQueue<>(set).peek(); // expect: unsupported
  }

  enum Side { BUY, SELL }

  @EntryPoint @Reveal
  static int enumMapOfAMap(@Sec("a") @MaxLength(2) Map<Side, Integer> map) {
    return new EnumMap<>(map).size(); // expect: unsupported
  }

  record Unfinished(int x) {
    @Override public boolean equals(Object other) { throw new UnsupportedOperationException(); }
    @Override public int hashCode() { throw new UnsupportedOperationException(); }
  }

  @EntryPoint @Reveal static void throwingKey(@Sec("a") @Length(2) Set<Unfinished> x) {} // expect: unsupported

  static void presenceInAHelper(@Sec Optional<Integer> maybe) {
    System.out.println(maybe.isPresent()); // expect: leak
  }

  static void lengthInAHelper(@Sec @MaxLength({-1, 4}) List<String> names) {
    System.out.println(names.size());
    System.out.println(names.get(0).length()); // expect: leak
  }
}
