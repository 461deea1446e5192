package org.haccle4j.internal.harpoon.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.StagingException;
import org.haccle4j.runtime.link.CompiledEntry;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A constant is used only if it is what the JVM holds. */
final class StaticStateTest {
  private static final String UNSUPPORTED = "[haccle:unsupported] ";
  private static final String ENTRY = "CLASS_OUTPUT/" + EntryResource.path("A.run");
  private static final String IN_HASH_ORDER =
      """
      static final int[] T = {0};
      static final Map<Integer, Integer> M = new HashMap<>(), BACK = new HashMap<>();
      static { M.put(2, 0); M.put(1, 1); }
      static { for (int k : M.keySet()) %s }
      """;
  private static final String SKIPPED_LAMBDA =
      """
      static final int[] T = {1, 2};
      static { new Random(1).ints(1).forEach(i -> T[0]++); }
      """;

  @TestFactory
  Stream<DynamicTest> theFacadeRefusesOnceWhatTheRunReadsHasChanged() throws IOException {
    Compiled compiled =
        Compiled.of(Resources.toString(Resources.getResource(getClass(), "Changing.java"), UTF_8));
    assertThat(compiled.assertSucceeds().warnings()).isEmpty();
    return Arrays.stream(compiled.load("Changing").getClasses())
        .map(
            type ->
                DynamicTest.dynamicTest(
                    type.getSimpleName(),
                    () -> {
                      CompiledMethod run = compiled.entry(type.getName() + ".run");
                      assertAgrees(run);
                      type.getMethod("harmless").invoke(null);
                      assertAgrees(run);
                      type.getMethod("change").invoke(null);
                      assertRefusedAtTheCall(run, ".STATE is not as it was compiled");
                    }));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SKIPPED_LAMBDA,
        """
        static final int[] T = {1, 2};
        static final IntConsumer BUMP = i -> T[0]++;
        static { new Random(1).ints(1).forEach(BUMP); }
        """,
        """
        static final int[] T = {1, 2};
        static { new Thread(new Runnable() { public void run() { T[0]++; } }).run(); }
        """,
        """
        static class B { static final int[] T = {2, 1}; }
        static final int[] T = B.T;
        static { Arrays.sort(T); }
        """,
        """
        static final int[] T = {1, 2};
        static final int LOADED = B.DONE;
        static class B { static final int DONE = T[0]++; }
        """,
        """
        static final int[] T = {1, 2};
        static { B.touch(); }
        static class B { static { T[0]++; } static void touch() {} }
        """,
        """
        enum Tier { ONE; int rate; }
        static { EnumSet.allOf(Tier.class).parallelStream().forEach(tier -> tier.rate = 5); }
        static final int[] T = {Tier.ONE.rate, 2};
        """,
        """
        enum Tier { ONE, TWO; final int[] rate = {1}; }
        static { EnumSet.complementOf(EnumSet.of(Tier.ONE)).parallelStream().forEach(tier -> tier.rate[0] = 5); }
        static final int[] T = {Tier.TWO.rate[0], 2};
        """,
        """
        static int count;
        static { new Random(1).ints(1).forEach(i -> count++); }
        static final int[] T = {count, 2};
        """
      })
  void aStepThatIsNotCompiledIsNotLost(String members) {
    Compiled compiled = compile(members, "T[x & 1]").assertSucceeds();
    assertThat(warningsOf(compiled))
        .singleElement()
        .asString()
        .contains("is not compiled, and may change");
    assertRefusedAtTheCall(compiled.entry("A.run"), "A.T is not as it was compiled");
  }

  @Test
  void aReverseMapNeedsNoOrder() {
    Compiled compiled =
        compile(IN_HASH_ORDER.formatted("BACK.put(M.get(k), k);"), "BACK.get(x & 1)");
    assertThat(warningsOf(compiled)).isEmpty();
    assertAgrees(compiled.entry("A.run"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BACK.put(0, k);", "BACK.put(BACK.size(), k);", "T[0] = k;"})
  void theFacadeNoticesThatHashOrderShows(String round) {
    String members =
        IN_HASH_ORDER.formatted(round) + "static final int N = BACK.getOrDefault(0, T[0]);";
    Compiled compiled = compile(members, "N + x");
    assertThat(warningsOf(compiled)).singleElement().asString().contains("order of a HashMap");
    assertRefusedAtTheCall(compiled.entry("A.run"), "A.N is not as it was compiled");
    assertThat(warningsOf(compile(members, "x"))).isEmpty();
  }

  @Test
  void hashOrderMayNotPlaceALambda() {
    String members =
        IN_HASH_ORDER.formatted("{}")
            + """
            static final java.util.function.IntSupplier F;
            static {
              java.util.function.IntSupplier last = null;
              for (int k : M.keySet()) last = k == 2 ? () -> 1 : () -> 2;
              F = last;
            }
            """;
    assertThat(compile(members, "F.getAsInt() + x").errorMessages())
        .singleElement()
        .asString()
        .contains("constants that are functions");
  }

  @Test
  void aPrivateFieldThatIsSetOnceIsAConstant() throws ReflectiveOperationException {
    Compiled compiled = compile("private static int base = 10;", "x % base");
    assertAgrees(compiled.entry("A.run"));
    var base = compiled.load("A").getDeclaredField("base");
    base.setAccessible(true);
    base.set(null, 2);
    assertRefusedAtTheCall(compiled.entry("A.run"), "A.base is not as it was compiled");
    assertThat(
            compile("private static int n = 1; static void next() { n++; }", "n").errorMessages())
        .singleElement()
        .asString()
        .startsWith(UNSUPPORTED + "n is static state");
  }

  @Test
  void theInitialiserOfAClassWhoseFieldsAreUnusedCounts() {
    Compiled compiled =
        compile(
            """
            static class B { static final Set<Integer> IDS = new HashSet<>(); }
            static { B.IDS.add(1); }
            """,
            "B.IDS.contains(x) ? 1 : 0");
    assertThat(warningsOf(compiled)).singleElement().asString().contains("may change IDS");
    assertRefusedAtTheCall(compiled.entry("A.run"), "A.B.IDS is not as it was compiled");
  }

  @ParameterizedTest
  @ValueSource(strings = {"int unused = 1 / zero();", "long unused = Long.parseLong(\"x\");"})
  void anInitialiserThatThrowsIsNoticed(String step) {
    Compiled compiled = compile("static int zero() { return 0; } static { " + step + " }", "x");
    assertRefusedAtTheCall(compiled.entry("A.run"), "The static initialiser of A throws");
  }

  @Test
  void aValueTakenFromStateThatHadChangedIsNoticed() throws ReflectiveOperationException {
    for (String field :
        List.of(
            "IntUnaryOperator F = B.FAST[0] ? y -> y : y -> -y;",
            "Op F = new Op(B.FAST[0] ? 1 : -1);")) {
      Compiled compiled =
          compile(
              """
              public static class B { public static final boolean[] FAST = {true}; }
              record Op(int by) { int applyAsInt(int y) { return y * by; } }
              static class C { static final %s }
              """
                  .formatted(field),
              "C.F.applyAsInt(x)");
      ((boolean[]) compiled.load("A$B").getField("FAST").get(null))[0] = false;
      assertRefusedAtTheCall(compiled.entry("A.run"), "is not as it was compiled");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"static int state;", "static final int[] all = {0};"})
  void aLambdaChosenAfterASkippedStepIsNoticed(String field) {
    String place = field.contains("all") ? "all[0]" : "state";
    String members =
        """
        %s
        static { new Random(1).ints(1).forEach(i -> %s++); }
        static final IntUnaryOperator F = %2$s == 0 ? y -> y : y -> -y;
        """
            .formatted(field, place);
    assertRefusedAtTheCall(
        compile(members, "F.applyAsInt(x)").entry("A.run"), "is not as it was compiled");
  }

  @Test
  void aLocalClassThatHandsOutItsTableIsWarnedOf() {
    String members = "static int[] table() { class L { static final int[] T = {1}; } return L.T; }";
    assertThat(warningsOf(compile(members, "table()[0] + x")))
        .singleElement()
        .asString()
        .contains("T leads to state that can change");
  }

  @Test
  void aPackageThatStartsLikeTheModelsIsAUsers() throws ReflectiveOperationException {
    String members = "public static final int[] T = {1};";
    Compiled compiled = Compiled.of("package haccle.demo;\n" + source(members, "T[0] + x"));
    ((int[]) compiled.load("haccle.demo.A").getField("T").get(null))[0] = 2;
    assertRefusedAtTheCall(compiled.entry("haccle.demo.A.run"), "A.T is not as it was compiled");
  }

  @Test
  void whatHasNoJvmToCompareWithRefusesADoubtfulConstant() throws IOException {
    String source = source(SKIPPED_LAMBDA, "T[x & 1]");
    Compiled unasked = Compiled.with(List.of(), source);
    assertThat(unasked.files().keySet()).noneMatch(path -> path.contains("/bristol/"));
    CompiledEntry entry =
        CompiledEntry.withoutClasses(new ByteArrayInputStream(unasked.files().get(ENTRY)));
    assertThatThrownBy(() -> entry.run(Engine.named("simulator"), new Object[] {1}))
        .hasMessageStartingWith(UNSUPPORTED)
        .hasMessageContaining("may change T");
    assertThat(Compiled.with(List.of("-Ahaccle.backends=bristol"), source).errorMessages())
        .singleElement()
        .asString()
        .startsWith(UNSUPPORTED)
        .contains("may change T");
  }

  @Test
  void aStepThatMightChangeAConstantAndDoesNotStillRuns() {
    String members =
        """
        static class B { static final int[] T = {1, 2}; }
        static final String SHOWN = Arrays.deepToString(new Object[] {B.T});
        """;
    assertAgrees(compile(members, "B.T[x & 1]").entry("A.run"));
  }

  @Test
  void stepsThatCannotChangeWhatIsReadRaiseNoDoubt() {
    Compiled compiled =
        compile(
            """
            enum Coin {
              ONE(1), TWO(2);
              static final Map<String, Coin> BY_NAME = new HashMap<>();
              static { for (Coin coin : values()) BY_NAME.put(coin.name().toLowerCase(), coin); }
              final int cents;
              Coin(int cents) { this.cents = cents; }
            }
            enum Grade { PASS; final int[] marks = {1, 2}; int[] marks() { return marks; } }
            static class B {
              static final int[] T = {1, 2};
              static final List<String> NAMES = List.of("a", "b");
            }
            static class Slow { static final long[] SIEVE = new long[3_000_000]; static int one() { return 1; } }
            static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger(A.class.getName());
            static final ThreadLocal<int[]> SCRATCH = ThreadLocal.withInitial(() -> new int[B.T[0]]);
            static final Set<Grade> GOOD = EnumSet.of(Grade.PASS);
            static { LOG.finest(String.join(",", B.NAMES) + B.T.length); }
            """,
            "B.T[x & 1] + B.NAMES.size() + Coin.values()[x & 1].cents + Grade.PASS.marks()[0] + Slow.one()");
    assertThat(warningsOf(compiled)).isEmpty();
    assertAgrees(compiled.entry("A.run"));
  }

  @Test
  void aTableOfLambdasThatNobodyChangesRuns() {
    Compiled compiled =
        compile(
            """
            private static final IntUnaryOperator[] STEPS = {y -> y + 1, Math::abs};
            private static final Map<Integer, Comparator<Integer>> ORDERS = new HashMap<>();
            static { put(0, Comparator.reverseOrder()); }
            private static void put(int key, Comparator<Integer> order) { ORDERS.put(key, order); }
            public static final List<IntUnaryOperator> MORE =
                Collections.unmodifiableList(Arrays.asList(y -> -y));
            static void elsewhere(Map<Integer, Runnable> hooks) {
              for (int key : ORDERS.keySet()) hooks.put(key, () -> {});
            }
            """,
            "STEPS[x & 1].applyAsInt(x) + ORDERS.get(0).compare(x, 1) + MORE.get(0).applyAsInt(x)");
    assertThat(warningsOf(compiled)).isEmpty();
    assertAgrees(compiled.entry("A.run"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "private static final IntUnaryOperator[] T = {y -> y}; static void m() { T[0] = y -> 1; }",
        "private static final IntUnaryOperator[] T = {y -> y};"
            + " static void m() { var same = T; same[0] = y -> 1; }",
        "private static final IntUnaryOperator[] T = {y -> y, y -> 1};"
            + " static void m() { Collections.reverse(Arrays.asList(T)); }",
        "private static final IntUnaryOperator[] T = {y -> y};"
            + " static class Plugin { static { T[0] = y -> 1; } }",
        "private static final IntUnaryOperator[] T = {y -> y};"
            + " private static void calledByReflection() { T[0] = y -> 1; }",
        "static final IntUnaryOperator[] T = {IntUnaryOperator.identity()};"
      })
  void aLambdaThatCanBeReplacedUnseenIsRefused(String members) {
    assertThat(compile(members, "T[0].applyAsInt(x)").errorMessages())
        .singleElement()
        .asString()
        .startsWith(UNSUPPORTED + "T holds a lambda");
  }

  @Test
  void aLambdaFromAnotherFileIsNoticed() throws ReflectiveOperationException {
    Compiled compiled =
        compile("public static final IntUnaryOperator[] T = {y -> y};", "T[0].applyAsInt(x)");
    assertThat(warningsOf(compiled)).singleElement().asString().contains("other code can replace");
    assertAgrees(compiled.entry("A.run"));
    ((IntUnaryOperator[]) compiled.load("A").getField("T").get(null))[0] = y -> 1;
    assertRefusedAtTheCall(compiled.entry("A.run"), "A.T is not as it was compiled");
  }

  @Test
  void anIteratorInAFieldIsRefused() {
    assertThat(
            compile(
                    "static final Iterator<Integer> T = List.of(1).iterator();",
                    "T.hasNext() ? x : 0")
                .errorMessages())
        .singleElement()
        .asString()
        .startsWith(UNSUPPORTED + "T is static state");
  }

  @Test
  void aWriterInAFieldIsRefused() {
    String field = "static final java.io.StringWriter T = new java.io.StringWriter();";
    assertThat(compile(field, "T.toString().length() + x").errorMessages())
        .singleElement()
        .asString()
        .startsWith(UNSUPPORTED + "T leads to state that can change");
  }

  @Test
  void aLocalClassThatChangesItsTableIsRefused() {
    String members =
        "static int read(boolean bump) { class L { static final int[] T = {1}; }"
            + " if (bump) L.T[0]++; return L.T[0]; }";
    assertThat(compile(members, "read(false) + x").errorMessages())
        .singleElement()
        .asString()
        .startsWith(UNSUPPORTED + "T leads to state that can change");
  }

  @Test
  void aRoundIsBoundToTheCircuitAndNotToItsPremises() {
    byte[] plain = compile("", "x + 1").files().get(ENTRY);
    byte[] guarded =
        compile("static final Object LOCK = new Object();", "x + 1").files().get(ENTRY);
    assertThat(guarded).isNotEqualTo(plain);
    assertThat(EntryResource.withoutPrefaces(guarded)).isEqualTo(plain);
  }

  private static String source(String members, String result) {
    return """
        import java.util.*;
        import java.util.function.*;
        import org.haccle4j.annotations.*;
        public class A {
          @EntryPoint @Reveal public static int run(@Sec("a") int x) { return %s; }
          %s
        }
        """
        .formatted(result, members);
  }

  private static Compiled compile(String members, String result) {
    return Compiled.of(source(members, result));
  }

  private static List<String> warningsOf(Compiled compiled) {
    return compiled.assertSucceeds().warnings().stream()
        .map(warning -> warning.getMessage(Locale.ROOT))
        .toList();
  }

  private static void assertAgrees(CompiledMethod run) {
    for (int x = -1; x < 4; x++) {
      assertThat(run.assertAgrees(x)).isTrue();
    }
  }

  private static void assertRefusedAtTheCall(CompiledMethod run, String cause) {
    assertThatThrownBy(() -> run.simulate(1))
        .isInstanceOf(StagingException.class)
        .hasMessageStartingWith(UNSUPPORTED)
        .hasMessageContaining(cause);
  }
}
