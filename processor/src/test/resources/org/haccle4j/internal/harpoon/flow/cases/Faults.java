import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** A fault is a sink unless the whole result is revealed. A handler makes a throw a jump. */
final class Faults {
  record Sorted(@Reveal int[] values, int count) {}

  @EntryPoint
  static int division(@Sec("ann") int secret, int open) {
    int unused = open / secret; // expect: leak
    return open;
  }

  @EntryPoint
  static int safeOperations(@Sec("ann") int secret, int open) {
    int[] cells = new int[8];
    cells[secret & 7] = secret / 3 + open / (secret | 1);
    cells[secret >>> 29]++;
    cells[Math.floorMod(secret, 8)]++;
    if (secret >= 0 && secret < cells.length) cells[secret] = 1;
    if (secret != 0) cells[0] = open % secret;
    return open;
  }

  @EntryPoint
  static int offByOne(@Sec("ann") int secret, int[] open) {
    if (secret >= 0 && secret <= open.length) {
      secret = open[secret]; // expect: leak
    }
    return 0;
  }

  @EntryPoint
  static int overflowingIndex(@Sec("ann") int secret) {
    int[] cells = new int[4];
    cells[Math.abs(secret) % 4] = 1; // expect: leak
    return 0;
  }

  @EntryPoint
  static int publicFaultUnderSecret(@Sec("ann") boolean secret, int open) {
    int[] cells = new int[4];
    if (secret) {
      cells[open] = 1; // expect: leak
    }
    return 0;
  }

  @EntryPoint
  static Sorted bubbleSort(@Sec("ann") int[] values) {
    for (int end = values.length - 1; end > 0; end--) {
      for (int i = 0; i < end; i++) {
        if (values[i] > values[i + 1]) swap(values, i, i + 1);
      }
    }
    return new Sorted(values, values.length);
  }

  static void swap(int[] values, int i, int j) {
    int kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }

  @EntryPoint
  static Sorted insertionSort(@Sec("ann") @Length(6) int[] values) {
    for (int i = 1; i < values.length; i++) {
      int key = values[i];
      int j = i - 1;
      while (j >= 0 && values[j] > key) {
        values[j + 1] = values[j];
        j--;
      }
      values[j + 1] = key;
    }
    return new Sorted(values, values.length);
  }

  @EntryPoint
  static Sorted librarySort(@Sec("ann") int[] values) {
    int[] copy = values.clone();
    Arrays.sort(copy);
    return new Sorted(copy, copy.length);
  }

  @EntryPoint
  static Sorted histogram(@Sec("ann") @IntWidth(value = 3, signed = false) int[] values) {
    int[] counts = new int[8];
    for (int value : values) counts[value]++;
    return new Sorted(counts, values.length);
  }

  @EntryPoint
  @Sec("ann")
  static int ownFault(@Sec("ann") int own, @Sec("ben") int other) {
    return 100 / own;
  }

  @EntryPoint
  @Sec("ann")
  static int othersFault(@Sec("ann") int own, @Sec("ben") int other) {
    Math.addExact(other, 1); // expect: leak
    return own;
  }

  @EntryPoint
  static int asserted(@Sec("ann") int secret) {
    assert secret > 0; // expect: leak
    return 0;
  }

  @EntryPoint
  static int boundPassed(@Sec("ann") int secret) {
    for (@Bound(4) int n = secret; n > 0; n /= 2) {} // expect: leak
    return 0;
  }

  @EntryPoint
  static int recursionPassed(@Sec("ann") int secret) {
    halve(secret);
    return 0;
  }

  @Bound(4)
  static void halve(int n) {
    if (n > 0) halve(n / 2); // expect: leak
  }

  @EntryPoint
  @Reveal
  static int throwLeavesThePc(@Sec("ann") int secret) {
    if (secret < 0) throw new IllegalArgumentException("negative");
    System.out.println("checked"); // warning: unsupported
    return secret;
  }

  @EntryPoint
  static int caught(@Sec("ann") int secret) {
    int reached = 0;
    try {
      divide(secret);
      reached = 1;
    } catch (ArithmeticException e) {
      // The variable tells.
    }
    return reached; // expect: leak
  }

  static int divide(int by) {
    return 1 / by;
  }

  @EntryPoint
  static int caughtAndForgotten(@Sec("ann") int secret, int open) {
    try {
      open++;
      divide(secret);
    } catch (ArithmeticException e) {
      secret = 0;
    } finally {
      open++;
      System.out.println("always"); // warning: unsupported
    }
    return open;
  }

  @EntryPoint
  static int wrongHandler(@Sec("ann") int secret) {
    try {
      return 0 * (1 / secret) > 0 ? 0 : 0; // expect: leak
    } catch (IllegalStateException e) {
      return 0;
    }
  }

  @EntryPoint
  @Reveal
  static int finalizerSeesTheWay(@Sec("ann") boolean secret) {
    int way = 0;
    try {
      if (secret) return 0;
      way = 1;
    } finally {
      System.out.println(way); // expect: leak
    }
    return new int[way].length;
  }

  @EntryPoint
  @Reveal
  static int chosenMessage(@Sec("ann") boolean secret) {
    throw new IllegalStateException(secret ? "yes" : "no"); // warning: leak
  }

  @EntryPoint
  static Sorted indexOfTheLargest(@Sec("ann") int[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[best]) best = i;
    }
    // This throws only if there is no value, which is public.
    swap(values, best, 0);
    return new Sorted(values, values.length);
  }

  @EntryPoint
  static Sorted indexPastTheLargest(@Sec("ann") int[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > 0) best = i + 1;
    }
    values[best] = 0; // expect: leak
    return new Sorted(values, values.length);
  }

  @EntryPoint
  static Sorted firstOfNoneUnderSecret(@Sec("ann") int[] values, @Sec("ben") boolean secret) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > 0) best = i;
    }
    if (secret) values[best] = 0; // expect: leak
    return new Sorted(values, values.length);
  }

  @EntryPoint
  static int outerCounterInADeepNest(@Sec("ann") boolean secret, int n) {
    int[] cells = new int[n];
    for (int a = 0; a < n; a++)
      for (int b = 0; b < n; b++)
        for (int c = 0; c < n; c++)
          for (int d = 0; d < n; d++)
            for (int e = 0; e < n; e++) {
              for (int f = 0; f < n; f++) if (secret) cells[d] = cells[e] + cells[f];
            }
    return n;
  }

  enum Rank { LOW {}, HIGH {} }

  record Ranked(int count, @Reveal int order) {}

  @EntryPoint
  static Ranked constantsOfOneEnumCompare(@Sec("ann") Rank first, @Sec("bob") Rank second) {
    return new Ranked(2, first.compareTo(second));
  }

  @EntryPoint
  static Ranked bulkRemovalsCannotThrow(@Sec("ann") int[] items) {
    Set<Integer> set = new LinkedHashSet<>();
    for (int item : items) set.add(item);
    set.removeIf(item -> item > 0);
    set.retainAll(List.of(1));
    return new Ranked(items.length, set.size());
  }
}
