import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** Constants, static state and calls that are not compiled. */
final class Statics {
  private static final java.util.logging.Logger LOG = java.util.logging.Logger.getGlobal();
  private static final int[] SQUARES = new int[4];
  private static final IntBinaryOperator ADD = (a, b) -> a + b;
  private static int calls;
  private static int[] scratch;

  static {
    for (int i = 0; i < SQUARES.length; i++) SQUARES[i] = i * i;
  }

  @EntryPoint
  static int constants(@Sec("ann") int secret, int open) {
    int unused = SQUARES[secret & 3];
    return ADD.applyAsInt(open, SQUARES[1]);
  }

  @EntryPoint
  @Reveal
  static int counted(@Sec("ann") int secret) {
    calls++; // expect: unsupported
    return secret;
  }

  @EntryPoint
  @Reveal
  static int countedUnderSecret(@Sec("ann") int secret) {
    if (secret > 0) calls++; // expect: leak
    return secret;
  }

  @EntryPoint
  @Reveal
  static int writesAConstant(@Sec("ann") int secret) {
    SQUARES[0] = 1; // expect: unsupported
    SQUARES[secret & 3] = 1; // expect: leak
    Arrays.fill(SQUARES, secret); // expect: leak
    scratch[0] = secret; // expect: leak
    return secret;
  }

  @EntryPoint
  @Reveal
  static int opaque(@Sec("ann") int secret) {
    long now = System.nanoTime(); // expect: unsupported
    System.setProperty("key", "is " + secret); // expect: leak
    if (secret > 0) System.gc(); // expect: leak
    return secret;
  }

  static final class First {
    static final List<Integer> LOG = new ArrayList<>();
    static final List<Integer> ALIAS = Second.LOG;
  }

  static final class Second {
    static final List<Integer> LOG = First.LOG;
  }

  static void throughACycle(@Sec int secret) {
    First.ALIAS.add(secret); // expect: leak
  }
}
