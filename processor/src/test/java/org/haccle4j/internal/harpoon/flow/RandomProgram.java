package org.haccle4j.internal.harpoon.flow;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A random entry point with its helpers, to stand in Support.java. Every one takes {@code (int h,
 * int k, int[] secrets, int p, int q, int[] open, Data lx, Data[] data)}, and ends.
 */
final class RandomProgram {
  /** What the result promises not to depend on. */
  enum Promise {
    /** An unrevealed int: not on h, k, secrets and data. */
    PUBLIC,
    /** Alice's int, where p is hers too: likewise. */
    OWNED,
    /** A record with a revealed part: its other part likewise. */
    PARTLY_REVEALED,
    /** An array: element i not on the other elements of secrets and data. */
    EACH
  }

  private static final String PARAMETERS =
      "int l0, int l1, int l2, int h0, int h1, int h2, int[] la, int[] lb, int[] ha, int[] hb,"
          + " Box lo, Box lp, Box ho, Box hp, IntUnaryOperator lf, IntUnaryOperator hf,"
          + " List<Integer> ll, int[] lv, int[] hv, Data lx, Data hx, int[] lz, int[] hz,"
          + " String ls, String hs";
  private static final String VARIABLES =
      """
      int l0 = p, l1 = q, l2 = 1, h0 = h, h1 = k, h2 = p;
      int[] la = {p, q, 2, 3}, lb = new int[4], ha = {h, k, q, 1}, hb = %s;
      Box lo = new Box(p), lp = new Twin(q), ho = new Box(h), hp = new Twin(k);
      IntUnaryOperator lf = x -> x + 1, hf = x -> x - 1;
      List<Integer> ll = new ArrayList<>();
      ll.add(q);
      int[] lv = open, hv = new int[open.length];
      Data hx = %s; int[] lz = new int[p & 3], hz = new int[h & 3]; String ls = lx.text(), hs = hx.text();
      """;

  final String name;
  final Promise promise;
  final String source;

  private final Random random;
  private final RandomExpressions e;
  private final StringBuilder helpers = new StringBuilder();
  private int names;

  /**
   * @param high whether a secret may decide that this runs, so that only secrets may be written
   * @param loop the label of a loop that may be left, if there is one
   * @param exit a statement that returns, if one may
   */
  private record Scope(boolean high, int depth, @Nullable String loop, @Nullable String exit) {
    Scope inner(boolean secret) {
      return secret && !high
          ? new Scope(true, depth - 1, null, null)
          : new Scope(high, depth - 1, loop, exit);
    }
  }

  RandomProgram(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    e = new RandomExpressions(random, new double[] {0.005, 0.015, 0.03, 0.07}[random.nextInt(4)]);
    name = "run" + seed;
    promise = Promise.values()[Math.max(0, random.nextInt(7) - 3)];
    source = (promise == Promise.EACH ? forEachParty() : forAll()) + helpers;
  }

  private String forAll() {
    String open =
        "l0 + 3 * l1 + 5 * l2 + 7 * la[0] + 11 * la[1] + 13 * lb[0] + 17 * lb[2] + 19 * lo.get()"
            + " + 23 * lp.next.get() + 29 * lo.next.v + 31 * lf.applyAsInt(2) + 37 * ll.size()"
            + " + (ll.isEmpty() ? 0 : 41 * ll.get(0)) + 43 * Arrays.hashCode(lz) + 47 * ls.length()";
    boolean isSplit = promise == Promise.PARTLY_REVEALED;
    String exit = isSplit ? "return new Split(h0, %s);" : "return %s;";
    boolean isOwned = promise == Promise.OWNED;
    return """
        @EntryPoint %s public static %s %s(@Sec("bob") int h, @Sec("carol") int k,
            @Sec("bob") @Length(4) int[] secrets, %s int p, int q, int[] open,
            Data lx, @Sec("bob") @Length(4) Data[] data) {
        %s%s%s
        }
        """
        .formatted(
            isOwned ? "@Sec(\"alice\")" : "",
            isSplit ? "Split" : "int",
            name,
            isOwned ? "@Sec(\"alice\")" : "",
            VARIABLES.formatted("secrets", "data[0]"),
            block(new Scope(false, 3, null, exit), 3 + random.nextInt(4)),
            exit.formatted(open));
  }

  private String forEachParty() {
    Supplier<String> own = () -> e.oftenSlip() ? e.oneOf("0", "3 - n", "(n + 1) & 3") : "n";
    return """
        @EntryPoint @Sec(each = "party") public static int[] %s(int unused, int carried,
            @Sec(each = "party") @Length(4) int[] secrets, int p, int q, int[] open,
            Data lx, @Sec(each = "party") @Length(4) Data[] data) {
        int[] out = new int[4];
        int[][] rows = new int[4][2];
        for (int n = 0; n < 4; n++) {
        int h = secrets[%s], k = carried;
        %s%s
        if (%s) %s
        carried = %s;
        }
        for (int n = 0; n < 4; n++) for (int cell : rows[%s]) out[n] += cell;
        return out;
        }
        """
        .formatted(
            name,
            own.get(),
            VARIABLES.formatted("new int[4]", "data[%s]".formatted(own.get())),
            block(new Scope(false, 2, null, null), 3),
            e.condition(true),
            delivery(own),
            e.variable(e.slip()),
            own.get());
  }

  /** Puts a number where its party, or now and then another, will receive it. */
  private String delivery(Supplier<String> own) {
    return e.oneOf(
            "out[%1$s] += %3$s;",
            "{ add(out, %1$s, 1); add(out, %2$s, %3$s); }",
            "for (int j = 0; j < 3 && j != h0; j++) out[%1$s] += j;",
            "{ rows[%1$s] = rows[%2$s].clone(); rows[n][1] += %3$s; }",
            "{ int[] row = {%3$s, 1}; rows[%1$s] = row; rows[%2$s] = row; }")
        .formatted(own.get(), own.get(), e.number(true));
  }

  private String block(Scope scope, int length) {
    return Stream.generate(() -> statement(scope) + "\n")
        .limit(length)
        .collect(Collectors.joining());
  }

  private String block(Scope scope) {
    return "{\n" + block(scope, 1 + random.nextInt(3)) + "}";
  }

  private String fresh(String prefix) {
    return prefix + names++;
  }

  private String statement(Scope scope) {
    boolean high = scope.high() || random.nextBoolean();
    return scope.depth() > 0 && random.nextInt(5) < 2 ? compound(scope, high) : simple(scope, high);
  }

  private String simple(Scope scope, boolean high) {
    return switch (random.nextInt(27)) {
      case 22, 23, 24, 25, 26 -> new RandomData(random, e).statement(high, fresh("c"));
      case 0, 1 -> "%s %s %s;".formatted(e.variable(high), e.oneOf("=", "+="), e.number(high));
      case 2 -> "%s[%s] = %s;".formatted(e.array(high), e.index(high), e.number(high));
      case 3 -> "store(%s, %s, %s);".formatted(e.array(high), e.number(high), e.number(high));
      case 4 -> "%s%s = %s;".formatted(e.box(high), e.oneOf(".v", ".w", ".next.v"), e.number(high));
      case 5 -> "%s.put(%s);".formatted(e.box(high), e.number(high));
      case 6 ->
          "%s = pick(%s, %s, %s);"
              .formatted(e.array(high), e.condition(high), e.array(high), e.array(high));
      case 7 ->
          "%s%s = %s;"
              .formatted(
                  e.box(high),
                  e.oneOf("", ".next"),
                  e.oneOf(e.box(high), e.box(high) + ".next", "new Twin(" + e.number(high) + ")"));
      case 8 -> alias(high);
      case 9 ->
          "{ int %1$s = %2$s; int[] %3$s = %4$s; %5$s = x -> { %3$s[1] += x; return x + %1$s; }; }"
              .formatted(fresh("c"), e.number(high), fresh("c"), e.array(high), e.function(high));
      case 10 ->
          "%s = %s.applyAsInt(%s);".formatted(e.variable(high), e.function(high), e.number(high));
      case 11 ->
          "%s = count(%s & 3, %s);".formatted(e.variable(high), e.number(high), e.array(high));
      case 12 ->
          "%s = chain(%s & 3, %s, %s);"
              .formatted(e.box(high), e.number(high), e.number(high), e.box(high));
      case 13 -> "%s[%s]++;".formatted(e.array(high), e.riskyIndex(e.variable(high)));
      case 14 -> guarded(high);
      case 15, 16 -> jump(scope);
      case 17 -> scope.high() && !e.slip() ? guarded(true) : mayFault();
      case 18 -> scope.high() && !e.slip() ? alias(true) : library();
      case 19 ->
          scope.high()
              ? ";"
              : "{ l2 = %s; h2 = l2; l2 = %s; }".formatted(e.number(true), e.slip() ? "l2" : "l0");
      case 20 ->
          "{ boolean %s = %s && %s++ > 0; }"
              .formatted(fresh("c"), e.condition(high), e.variable(high));
      default -> "%s = %s;".formatted(e.variable(high), e.number(high));
    };
  }

  /** Writes through a second name, which now and then is that of a public array or object. */
  private String alias(boolean high) {
    boolean target = high && random.nextInt(5) > 0;
    return random.nextBoolean()
        ? "{ int[] %1$s = %2$s; %1$s[0] = %3$s; }"
            .formatted(fresh("c"), e.array(target), e.number(high))
        : "{ Box %1$s = %2$s; %1$s.v = %3$s; }"
            .formatted(fresh("c"), e.box(target), e.number(high));
  }

  /** An operation behind a test that keeps it from throwing, or nearly does. */
  private String guarded(boolean high) {
    String x = e.variable(high);
    boolean off = e.oftenSlip();
    return switch (random.nextInt(6)) {
      case 5 ->
          ("{ int %1$s = 0; for (int %2$s = 1; %2$s %3$s lv.length; %2$s++) if (%4$s) %1$s = %2$s;"
                  + " if (lv.length > 0) hv[%1$s]++; }")
              .formatted(fresh("c"), fresh("i"), off ? "<=" : "<", e.condition(true));
      case 0 -> "if (%1$s >= 0 && %1$s %2$s lv.length) hv[%1$s]++;".formatted(x, off ? "<=" : "<");
      case 1 ->
          "if (%1$s > 0 && %1$s <= hv.length) h2 = lv[%1$s - %2$d];".formatted(x, off ? 0 : 1);
      case 2 ->
          "if (%1$s %2$s 0) h1 = h0 / %1$s;".formatted(x, off ? ">=" : e.oneOf("!=", ">", "<"));
      case 3 ->
          "for (int %1$s = lv.length - 1; %1$s %2$s 0; %1$s--) if (%3$s) hv[%1$s - 1] = lv[%1$s];"
              .formatted(fresh("i"), off ? ">=" : ">", e.condition(true));
      default ->
          "{ Box %1$s = %2$s ? null : ho; if (%1$s != null || %3$s) h0 = %1$s.v; }"
              .formatted(fresh("c"), e.condition(high), off ? e.condition(true) : "false");
    };
  }

  /** What may end the run, and so must be decided in public. */
  private String mayFault() {
    return switch (random.nextInt(5)) {
      case 0 -> "h0 = h1 / (%s + 3);".formatted(e.number(false));
      case 1 -> "h1 = ha[%s & 4];".formatted(e.number(false));
      case 2 -> "assert %s != 3;".formatted(e.number(false));
      case 3 -> "if (%s == 2) h2 = ((Twin) %s).w;".formatted(e.variable(false), e.box(false));
      default -> "failIf(%s == 3, %s);".formatted(e.number(false), e.number(true));
    };
  }

  private String library() {
    boolean high = random.nextBoolean();
    return switch (random.nextInt(11)) {
      case 6 ->
          "if (!ll.isEmpty()) %s = ll.set(0, %s);".formatted(e.variable(high), e.number(false));
      case 7 ->
          "{ int %1$s = %2$s; ll.replaceAll(x -> x + %1$s); }"
              .formatted(fresh("c"), e.number(false));
      case 8 ->
          "List.of(%s, %s).get(%s & 1).put(%s);"
              .formatted(e.box(high), e.box(high), e.number(false), e.number(high));
      case 9 ->
          "if (%1$s instanceof Twin %2$s) %2$s.w = %3$s;"
              .formatted(e.box(high), fresh("c"), e.number(high));
      case 0 -> "ll.add(%s);".formatted(e.number(false));
      case 1 -> "for (int %1$s : ll) %2$s += %1$s;".formatted(fresh("c"), e.variable(high));
      case 2 -> "System.arraycopy(%s, 0, %s, 1, 2);".formatted(e.array(false), e.array(false));
      case 3 ->
          "Arrays.%s;".formatted(e.oneOf("sort(%s)", "fill(%s, l1)").formatted(e.array(false)));
      case 4 -> "%s = %s.clone();".formatted(e.array(high), e.array(false));
      case 5 ->
          "%s = Arrays.stream(%s).map(x -> x * 2).filter(x -> x > 2).sum();"
              .formatted(e.variable(high), e.array(false));
      default ->
          "{ int[][] %1$s = {%2$s, %3$s}; %1$s[%4$s & 1][0] = %5$s; }"
              .formatted(fresh("c"), e.array(high), e.array(high), e.number(high), e.number(high));
    };
  }

  private String jump(Scope scope) {
    String condition = e.condition(scope.high());
    if (scope.loop() != null && random.nextInt(4) > 0) {
      return "if (%s) %s %s;".formatted(condition, e.oneOf("break", "continue"), scope.loop());
    }
    return scope.exit() == null
        ? ";"
        : "if (%s) %s".formatted(condition, scope.exit().formatted(e.number(scope.high())));
  }

  private String compound(Scope scope, boolean high) {
    // A slip lets a secret decide a jump out of public code, or a write to what is public.
    Scope inner =
        e.slip()
            ? new Scope(random.nextBoolean(), scope.depth() - 1, scope.loop(), scope.exit())
            : scope.inner(high);
    return switch (random.nextInt(9)) {
      case 0 -> "if (%s) %s".formatted(e.condition(high), block(inner));
      case 1 -> "if (%s) %s else %s".formatted(e.condition(high), block(inner), block(inner));
      case 2, 3, 4 -> loop(inner, high);
      case 5 ->
          "switch (%s) { case 0: %s case 1: %s break; default: %s }"
              .formatted(e.number(high), block(inner), block(inner), block(inner));
      case 6, 7 -> attempt(scope, inner, high);
      default -> call(inner, high);
    };
  }

  private String loop(Scope scope, boolean high) {
    String label = fresh("loop");
    String i = fresh("i");
    String condition = e.condition(high);
    boolean keepsOuter = scope.loop() != null && random.nextBoolean();
    e.counters.add(i);
    String body =
        block(
            new Scope(
                scope.high(), scope.depth(), keepsOuter ? scope.loop() : label, scope.exit()));
    e.counters.remove(i);
    String form =
        e.oneOf(
            "%1$s: for (int %2$s = 0; %2$s < 3; %2$s++) %4$s",
            "{ int %2$s = 0; %1$s: while (%2$s++ < 3 && %3$s) %4$s %5$s = %2$s; }",
            "{ int %2$s = 0; %1$s: do %4$s while (++%2$s < 3 && %3$s); }");
    return form.formatted(label, i, condition, body, e.variable(high));
  }

  private String attempt(Scope outer, Scope scope, boolean high) {
    String thrower =
        e.oneOf(
            "failIf(%s, %s);".formatted(e.condition(high), e.number(high)),
            "%s = 6 / %s;".formatted(e.variable(high), e.variable(high)),
            "%s = Math.addExact(%s, 1);".formatted(e.variable(high), e.variable(high)),
            "%s = TABLE[%s];".formatted(e.variable(high), e.variable(high)));
    String caught = fresh("x");
    return "try { %s %s %s } catch (Failure %s) { %s = %s.code; } catch (%s %s) %s %s"
        .formatted(
            block(outer.inner(false), 1),
            thrower,
            block(scope, 1),
            caught,
            e.variable(true),
            caught,
            e.slip() ? "ArithmeticException" : "RuntimeException",
            caught,
            block(scope),
            random.nextBoolean() ? "" : "finally " + block(outer.inner(false)));
  }

  private String call(Scope scope, boolean high) {
    String helper = fresh(name + "_");
    List<String> counters = List.copyOf(e.counters);
    e.counters.clear();
    String body = block(new Scope(scope.high(), scope.depth(), null, "return %s;"), 3);
    helpers.append(
        "static int %s(%s) {\n%sreturn %s;\n}\n"
            .formatted(helper, PARAMETERS, body, e.number(high)));
    e.counters.addAll(counters);
    return "%s = %s(l1, l2, %s, h1, h2, %s, %s, %s, %s, %s, lp, %s, hp, %s, lf, hf, ll, lv, hv, lx, hx, lz, hz, ls, hs);"
        .formatted(
            e.variable(high),
            helper,
            e.number(false),
            e.number(true),
            e.array(false),
            e.array(false),
            e.array(true),
            e.array(true),
            e.box(false),
            e.box(true));
  }
}
