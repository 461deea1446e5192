import java.util.*;
import java.util.stream.*;

/** What the JDK's collections and formats do when they throw, or when a callback has effects. */
public class Corners {
  static final class Noisy {
    int calls;

    @Override
    public String toString() {
      calls++;
      return "noisy";
    }
  }

  static final class Mute {
    @Override
    public String toString() {
      return null;
    }
  }

  record Name(int id) {
    @Override
    public int hashCode() {
      return id;
    }
  }

  static int outcome(Runnable action) {
    try {
      action.run();
      return 0;
    } catch (UnsupportedOperationException e) {
      return 1;
    } catch (NullPointerException e) {
      return 2;
    } catch (IllegalStateException e) {
      return 3;
    }
  }

  public static long formatsThatFit(int a, int b) {
    Integer none = null;
    Noisy noisy = new Noisy();
    System.out.printf("%5d %,.2f %c %c %x %d%% %s%n", 1L, 1.5, 'a', 65, (byte) -1, none, noisy);
    System.err.format("%2$s %1$b %<s", 1, "two");
    String unused = String.format("%-8s", noisy) + "%d".formatted(a);
    return a + noisy.calls;
  }

  public static long formatRunsItsArgumentsFirst(int a, int b) {
    Noisy noisy = new Noisy();
    int seen;
    System.out.printf("%s %d%n", noisy, seen = noisy.calls);
    return a + seen;
  }

  public static long printingNull(int a, int b) {
    char[] none = null;
    return a
        + outcome(() -> System.out.println(none))
        + 4 * outcome(() -> System.out.println(new Mute()));
  }

  public static long removeAllKeepsWhatItRemoved(int a, int b) {
    List<Integer> list = new ArrayList<>(Arrays.asList(a, b, null, 1));
    return outcome(() -> list.removeAll(List.of(1, 2))) + 4 * list.size();
  }

  public static long retainAllKeepsWhatItRemoved(int a, int b) {
    List<Integer> list = new ArrayList<>(Arrays.asList(a, b, null, 1));
    return outcome(() -> list.retainAll(Set.of(1, 2))) + 4 * list.size();
  }

  public static long removeIfSeesWhatItsTestWrote(int a, int b) {
    List<Integer> list = new ArrayList<>(List.of(5, a, b));
    list.removeIf(item -> list.set(0, item) == 1);
    return list.get(0) * 4L + list.size();
  }

  public static long readOnlyComesFirst(int a, int b) {
    List<Integer> list = Collections.unmodifiableList(new ArrayList<>(List.of(a, b)));
    return outcome(() -> list.iterator().remove())
        + 4 * outcome(() -> list.removeIf(null))
        + 16 * outcome(() -> Set.of(a).retainAll(null))
        + 64 * outcome(() -> Set.of(a).remove(b))
        + 256 * outcome(() -> list.remove(Integer.valueOf(7)));
  }

  public static long heapAfterItsComparatorThrew(int a, int b) {
    Queue<Integer> heap =
        new PriorityQueue<>(
            (x, y) -> {
              if (x == 2) throw new IllegalStateException();
              return Integer.compare(x, y);
            });
    heap.add(a);
    return outcome(() -> heap.add(b)) + 4 * heap.size();
  }

  public static long nullKeyInAnEmptyTree(int a, int b) {
    Map<Integer, Integer> compared = new TreeMap<>(Comparator.<Integer>naturalOrder());
    Map<Integer, Integer> natural = new TreeMap<>();
    return outcome(() -> compared.get(null))
        + 4 * outcome(() -> natural.get(null))
        + 16 * outcome(() -> natural.computeIfAbsent(null, key -> a > 0 ? null : 1))
        + 64 * outcome(() -> natural.compute(null, (key, old) -> b > 0 ? null : 1));
  }

  public static long treeOverRanksThatChange(int a, int b) {
    int[] ranks = {a, b, 2};
    TreeSet<Integer> tree =
        new TreeSet<>(Comparator.<Integer>comparingInt(i -> ranks[i]).thenComparingInt(i -> i));
    tree.addAll(List.of(0, 1, 2));
    tree.remove(1);
    ranks[1] = 1;
    tree.add(1);
    return 3 * tree.first() + tree.last();
  }

  public static long aTreeIsNotSortedAgain(int a, int b) {
    int[] seen = {0};
    Set<Integer> tree = new TreeSet<>(List.of(a, b, 2));
    return tree.stream().peek(item -> seen[0]++).sorted().findFirst().get() * 4L + seen[0];
  }

  public static long anOptionalKnowsItsCount(int a, int b) {
    return Optional.of(a).filter(x -> x != 1).stream().map(x -> x / b).count()
        + Optional.of(a).filter(x -> x != 1).stream().mapToInt(x -> x).sum();
  }

  public static long partitionStartsWithTrue(int a, int b) {
    int[] made = {0};
    return Stream.of(a, b)
        .collect(
            Collectors.partitioningBy(
                x -> x > 0, Collectors.toCollection(() -> new ArrayList<>(List.of(made[0]++)))))
        .get(true)
        .get(0);
  }

  public static long groupsFinishInOrder(int a, int b) {
    int[] finished = {0};
    return Stream.of(a, b)
        .collect(
            Collectors.groupingBy(
                x -> x,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.counting(), n -> n + 4 * finished[0]++)))
        .get(b);
  }

  public static long joiningNeedsADelimiter(int a, int b) {
    return a + outcome(() -> Stream.of("x").collect(Collectors.joining(null)));
  }

  public static long frozenKeysWithAHashCode(int a, int b) {
    return (Set.of(new Name(a), new Name(a + 1)).contains(new Name(b)) ? 1 : 0)
        + 2 * Set.copyOf(List.of(a, b, 2)).size();
  }

  public static long classesThatTheSourceNames(int a, int b) {
    Object made = a > 0 ? new ArrayList<>(List.of(b)) : new TreeSet<>(List.of(b));
    return (made instanceof AbstractList ? 1 : 0)
        + (made instanceof SortedSet ? 2 : 0)
        + (made instanceof java.io.Serializable ? 4 : 0)
        + (made.getClass() == ArrayList.class ? 8 : 0)
        + 16 * ((AbstractCollection<?>) made).size();
  }

  enum Plain { ONE, TWO }

  enum Bodied { ONE {}, TWO {} }

  @SuppressWarnings({"rawtypes", "unchecked"})
  public static long constantsOfTwoEnums(int a, int b) {
    Comparable left = a > 0 ? Plain.TWO : Bodied.TWO;
    try {
      return left.compareTo(b > 0 ? Plain.ONE : Bodied.ONE);
    } catch (ClassCastException mixed) {
      return 7;
    }
  }
}
