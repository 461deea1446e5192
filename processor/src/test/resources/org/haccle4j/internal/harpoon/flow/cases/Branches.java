import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** A variable becomes secret where paths that a secret split meet again, and no sooner. */
final class Branches {
  @EntryPoint
  static long oneArm(@Sec("ann") long salary, long fee) {
    if (salary > 100) fee++;
    return fee; // expect: leak
  }

  @EntryPoint
  static int overwritten(@Sec("ann") int secret, int open) {
    int x = secret;
    if (secret > 0) x = 2;
    x = open;
    return x;
  }

  @EntryPoint
  static int sameOnBothArms(@Sec("ann") int secret, int open) {
    int x;
    if (secret > 0) x = open;
    else x = open;
    return x;
  }

  @EntryPoint
  static int twoReturns(@Sec("ann") boolean secret) {
    if (secret) {
      return 1; // expect: leak
    }
    return 0; // expect: leak
  }

  @EntryPoint
  static int publicReturnIsNotBlamed(@Sec("ann") int secret, boolean open) {
    if (open) {
      return 1;
    }
    return secret; // expect: leak
  }

  @EntryPoint
  @Reveal
  static int counterInsideSecretLoop(@Sec("ann") int[] values) {
    int total = 0;
    for (int i = 0; i < values.length && values[i] > 0; i++) {
      total += new int[i + 1].length;
    }
    return total;
  }

  @EntryPoint
  static int counterAfterSecretLoop(@Sec("ann") int[] values) {
    int i = 0;
    while (i < values.length && values[i] > 0) i++;
    return new int[i].length; // expect: leak
  }

  @EntryPoint
  @Reveal
  static int counterAfterTheExitThatIsPublic(@Sec("ann") int[] values) {
    int i = 0;
    for (; i < values.length; i++) {
      if (values[i] == 0) return -1;
    }
    return new int[i].length;
  }

  @EntryPoint
  static int secretContinue(@Sec("ann") int[] values) {
    int rounds = 0;
    int skipped = 0;
    for (int value : values) {
      rounds++;
      if (value > 0) continue;
      skipped++;
    }
    return rounds;
  }

  @EntryPoint
  static int labelledBreak(@Sec("ann") int[][] grid) {
    int rows = 0;
    outer:
    for (int[] row : grid) {
      rows++;
      for (int cell : row) {
        if (cell == 0) break outer;
      }
    }
    return rows; // expect: leak
  }

  @EntryPoint
  static int objectOfTheLastRound(@Sec("ann") int stop) {
    int[] last;
    int i = 0;
    do {
      last = new int[] {i++};
    } while (i < 9 && i != stop);
    return last[0]; // expect: leak
  }

  @EntryPoint
  @Reveal
  static int printBeforeTheSecretExit(@Sec("ann") int stop) {
    for (int i = 0; i < 9; i++) {
      System.out.println("round"); // expect: leak
      if (i == stop) break;
    }
    System.out.println("done"); // warning: unsupported
    return 0;
  }

  @EntryPoint
  static int switched(@Sec("ann") int secret) {
    int x = 0;
    switch (secret) {
      case 1:
        x = 1;
        break;
      default:
    }
    return x; // expect: leak
  }

  @EntryPoint
  static int random(@Sec("ann") int unused, @SecRandom int noise) {
    return noise; // expect: leak
  }

  @EntryPoint
  static int branchOnAMarkedConstant(@Sec("a") int unused) {
    @Sec int pin = 42;
    int large = 0;
    if (pin > 10) large = 1;
    return large; // expect: leak
  }

  @EntryPoint
  static int countBetweenAPublicAndASecretSkip(@Sec("a") int[] a, int[] open) {
    int count = 0;
    for (int i = 0; i < a.length; i++) {
      if (open[i] < 0) continue;
      count++;
      if (a[i] < 0) continue;
      a[i] = 0;
    }
    return count;
  }

  @EntryPoint
  static int countAfterASecretSkip(@Sec("a") int[] a, int[] open) {
    int count = 0;
    for (int i = 0; i < a.length; i++) {
      if (open[i] < 0) continue;
      if (a[i] < 0) continue;
      count++;
    }
    return count; // expect: leak
  }

  @EntryPoint
  static int onlyAFirstRound(@Sec("ann") int secret) {
    for (int i = 0; i < 3; i++) {
      secret = 0;
      break;
    }
    return secret;
  }
}
