import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** Bounds are public, and so is a length unless its receivers may learn it. */
final class Sizes {
  @EntryPoint
  static int[] chosenShape(@Sec("ann") boolean secret) {
    return secret ? new int[1] : new int[2]; // expect: secret-length
  }

  @EntryPoint
  static int[] shapesOfTwoReturns(@Sec("ann") boolean secret) {
    if (secret) return new int[1];
    return new int[2]; // expect: secret-length
  }

  @EntryPoint
  @Reveal
  static int[] sameShape(@Sec("ann") boolean secret, int[] values) {
    return secret ? values : new int[values.length];
  }

  @EntryPoint
  @Reveal
  static int[] testedShape(@Sec("ann") int[] a, @Sec("ben") int[] b) {
    if (a.length != b.length) throw new IllegalArgumentException();
    return a[0] > b[0] ? a : b;
  }

  @EntryPoint
  @Reveal
  static int[] testedOnOnePath(@Sec("ann") int[] a, @Sec("ben") int[] b, boolean strict) {
    if (strict && a.length != b.length) throw new IllegalArgumentException();
    return a[0] > b[0] ? a : b;
  }

  @EntryPoint
  static int shorterOfTwo(@Sec("ann") int at, int[] a, int[] b) {
    int[] shorter = a.length <= b.length ? new int[a.length] : new int[b.length];
    if (at >= 0 && at < a.length) shorter[at]++; // expect: leak
    return 0;
  }

  @EntryPoint
  @Reveal
  static int[] shapeComputedTwice(@Sec("ann") int[] a, @Sec("ben") int[] b) {
    return a[0] > b[0] ? joined(a, b) : joined(b, a);
  }

  static int[] joined(int[] a, int[] b) {
    int[] both = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, both, a.length, b.length);
    return both;
  }

  @EntryPoint
  @Reveal
  static int[] chosenRow(@Sec("ann") int[][] rows, @Sec("ben") int index) {
    return rows[index].clone();
  }

  @EntryPoint
  @Reveal
  @Bound(8)
  static long[][] power(@Sec("ann") @Length({2, 2}) long[][] base, @Sec("ben") int exponent) {
    long[][] result = {{1, 0}, {0, 1}};
    while (exponent > 0) {
      if (exponent % 2 == 1) result = product(result, base);
      base = product(base, base);
      exponent /= 2;
    }
    return result;
  }

  static long[][] product(long[][] a, long[][] b) {
    long[][] c = new long[a.length][];
    for (int i = 0; i < c.length; i++) {
      c[i] = new long[b[0].length];
      for (int j = 0; j < c[i].length; j++) {
        for (int k = 0; k < b.length; k++) c[i][j] += a[i][k] * b[k][j];
      }
    }
    return c;
  }

  @EntryPoint
  @Reveal
  static int[] copied(@Sec("ann") int[] values) {
    return Arrays.copyOf(values, values[0]); // expect: secret-length
  }

  @EntryPoint
  @Reveal
  static int filteredIntoAnArray(@Sec("ann") int[] values) {
    return Arrays.stream(values).filter(v -> v > 0).toArray().length;
  }

  @EntryPoint
  @Reveal
  static int[] filteredInPublic(@Sec("ann") int[] values) {
    return IntStream.range(0, values.length)
        .map(i -> i + 1)
        .filter(i -> i % 2 == 0)
        .map(i -> i - 1)
        .map(i -> values[i])
        .map(v -> v * v)
        .map(v -> v > 9 ? 9 : v)
        .sorted()
        .toArray();
  }

  @EntryPoint
  @Reveal
  static List<Integer> listed(@Sec("ann") List<Integer> values) {
    List<Integer> doubled = new ArrayList<>();
    for (int value : values) doubled.add(value > 0 ? 2 * value : 0);
    doubled.sort(Comparator.reverseOrder());
    return doubled;
  }

  @EntryPoint
  static List<Integer> twoLists(@Sec("ann") List<Integer> values) {
    List<Integer> hidden = new ArrayList<>();
    List<Integer> shown = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      hidden.add(values.get(i));
      shown.add(i);
    }
    return shown;
  }

  @EntryPoint
  static List<Integer> leakingList(@Sec("ann") int secret) {
    return List.of(1, secret); // expect: leak
  }

  @EntryPoint
  static String chosenText(@Sec("ann") boolean secret) {
    return secret ? "yes" : "no"; // expect: leak
  }

  @EntryPoint
  @Reveal
  static int bounds(@Sec("ann") int secret, int most) {
    for (@Bound(expr = "most") int n = secret; n > 0; n--) secret++;
    for (@Bound(expr = "secret") int n = secret; n > 0; n--) most++; // expect: secret-bound
    return most;
  }

  @EntryPoint
  @Reveal
  static int[] emptyBeforeASecretChoice(@Sec("a") int[] a) {
    if (a.length == 0) return new int[0];
    if (a[0] > 0) return new int[] {1};
    return new int[] {2};
  }

  @EntryPoint
  @Reveal
  static int[] publicReturnBetweenSecretOnes(@Sec("a") int[] a, boolean open) {
    if (a[0] > 0) return new int[] {1};
    if (open) return new int[] {2};
    return new int[0];
  }

  @EntryPoint
  @Reveal
  static List<Integer> grownUnderASecret(@Sec("ann") int[] values) {
    List<Integer> positive = new ArrayList<>();
    for (int value : values) {
      if (value > 0) positive.add(value);
    }
    int[] another = new int[values[0]]; // expect: secret-length
    return positive;
  }

  @EntryPoint
  static int sizeOfASet(@Sec("ann") int a, @Sec("ben") int b) {
    Set<Integer> set = new HashSet<>();
    set.add(a);
    set.add(b);
    return set.size(); // expect: leak
  }

  @EntryPoint
  static int[] ownLength(@Sec("ann") int n, int[] open) {
    return new int[n & 7]; // expect: secret-length
  }

  @EntryPoint
  @Sec("ann")
  static int[] lengthForItsOwner(@Sec("ann") int n) {
    return new int[n & 7];
  }

  @EntryPoint
  static int publicCellOfASecretLength(@Sec("ann") int n) {
    int[] cells = new int[(n & 7) + 1];
    int first = cells[0];
    return first + cells[1]; // expect: leak
  }

  @EntryPoint
  static int negativeSize(@Sec("ann") @IntWidth(4) int n) {
    int[][] cells = new int[2][n]; // expect: leak
    return cells.length;
  }

  @EntryPoint
  static int roundsOfALength(@Sec("ann") @MaxLength(5) int[] values) {
    int rounds = 0;
    for (int zero : new int[values.length]) rounds++;
    return rounds; // expect: leak
  }

  @EntryPoint
  static int lengthThatGoesNowhere(@Sec("ann") @MaxLength(5) int[] values) {
    int[] copy = Arrays.copyOf(values, values.length + 1);
    Arrays.sort(copy);
    for (int i = copy.length - 1; i >= 0; i--) copy[i]++;
    return 1;
  }

  @EntryPoint
  static int walkedWhicheverItIs(@Sec("ann") @MaxLength({3, 3}) int[][] rows, @Sec("ann") int n) {
    int[] chosen = n > 0 ? new int[2] : new int[n & 3];
    for (int i = 0; i < chosen.length; i++) chosen[i]++;
    for (int[] row : rows) for (int cell : row) n += cell;
    for (int i = 0; i < chosen.length; i++) {
      chosen = n > 1 ? chosen : new int[1];
      chosen[i]++; // expect: leak
    }
    return 1;
  }

  @EntryPoint
  @Reveal
  static int boundedLengths(
      @Sec("ann") String text, @Sec("ann") @MaxLength(1_000_000) int[] many, @Sec("ben") int n, int most) {
    int bounded =
        new int[text.trim().length() + 1].length
            + new int[2 * many.length].length
            + new int[Math.min(n, 65_536)].length
            + new int[Math.min(n, most)].length
            + new int[n % text.length()].length;
    return bounded + new int[Math.min(n, 65_537)].length; // expect: secret-length
  }
}
