package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Expressions over two sets of variables: those that start with l are meant to stay public, and
 * those with h to hold secrets. Now and then it slips and mixes them up, so that many programs lie
 * close to the line between accepted and refused.
 */
final class RandomExpressions {
  private final Random random;
  private final double slips;

  /** The counters of the loops that are open. */
  final List<String> counters = new ArrayList<>();

  RandomExpressions(Random random, double slips) {
    this.random = random;
    this.slips = slips;
  }

  boolean slip() {
    return random.nextDouble() < slips;
  }

  boolean oftenSlip() {
    return random.nextDouble() < 2 * slips;
  }

  String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String set(boolean high) {
    return high ^ slip() ? "h" : "l";
  }

  String variable(boolean high) {
    return set(high) + random.nextInt(3);
  }

  String array(boolean high) {
    return set(high) + oneOf("a", "b");
  }

  String box(boolean high) {
    return set(high) + oneOf("o", "p");
  }

  String function(boolean high) {
    return set(high) + "f";
  }

  String index(boolean high) {
    return random.nextBoolean() ? "" + random.nextInt(4) : "(" + number(high, 1) + ") & 3";
  }

  String number(boolean high) {
    return number(high, 2);
  }

  private String number(boolean mayBeHigh, int depth) {
    boolean high = mayBeHigh && random.nextInt(4) > 0;
    if (depth == 0) {
      return switch (random.nextInt(8)) {
        case 7 -> new RandomData(random, this).number(high);
        case 0 -> "" + random.nextInt(5);
        case 1 -> counters.isEmpty() ? "1" : counters.get(random.nextInt(counters.size()));
        case 2 -> array(high) + "[" + random.nextInt(4) + "]";
        case 3 -> box(high) + oneOf(".v", ".w", ".next.v");
        default -> variable(high);
      };
    }
    Supplier<String> inner = () -> number(mayBeHigh, depth - 1);
    Supplier<String> test = () -> condition(mayBeHigh, depth - 1);
    return switch (random.nextInt(24)) {
      case 0, 1, 2 ->
          "(%s %s %s)".formatted(inner.get(), oneOf("+", "-", "*", "^", "&", ">>"), inner.get());
      case 3 -> "(%s ? %s : %s)".formatted(test.get(), inner.get(), inner.get());
      case 4 -> "%s[%s & 3]".formatted(array(high), inner.get());
      case 5 -> "TABLE[%s & 3]".formatted(inner.get());
      case 6 -> box(high) + ".get()";
      case 7 -> "Math.%s(%s, %s)".formatted(oneOf("min", "max"), inner.get(), inner.get());
      case 8 -> "new Pair(%s, %s).a()".formatted(inner.get(), number(true, 0));
      case 9 -> "(int) (%s * 1.5 + Math.abs((float) %s))".formatted(inner.get(), inner.get());
      case 10 -> "pick(%s, %s, %s).intValue()".formatted(test.get(), inner.get(), inner.get());
      case 11 -> "pick(%s, Kind.%s, Kind.B).weight()".formatted(test.get(), oneOf("A", "C"));
      case 12 ->
          "(switch (%s) { case 0, 1 -> %s; case 2 -> { yield 1 + %s; } default -> 4; })"
              .formatted(inner.get(), inner.get(), inner.get());
      case 13 -> "(%s ? \"ab\" : \"%s\").length()".formatted(test.get(), oneOf("cd", "cde"));
      case 14 -> "(%s / (%s | 1))".formatted(inner.get(), inner.get());
      case 15 ->
          "(%s ? %s : %s).length".formatted(condition(true, 0), array(high), slip() ? "lv" : "ha");
      default -> inner.get();
    };
  }

  String condition(boolean high) {
    return condition(high, 1);
  }

  private String condition(boolean high, int depth) {
    return switch (random.nextInt(depth == 0 ? 8 : 11)) {
      case 0 -> "(%s instanceof Twin)".formatted(box(high));
      case 1 -> "(%s == %s)".formatted(array(high), array(high));
      case 8, 9 ->
          "(%s %s %s)".formatted(condition(high, 0), oneOf("&&", "||", "^"), condition(high, 0));
      case 10 -> "!" + condition(high, 0);
      default -> "(%s %s %s)".formatted(variable(high), comparison(), number(high, depth));
    };
  }

  String comparison() {
    return oneOf("<", "<=", ">", ">=", "==", "!=");
  }

  /** An index that is below 4 or nearly so, which tries the proofs that nothing throws. */
  String riskyIndex(String of) {
    int near = oftenSlip() ? 1 : 0;
    return switch (random.nextInt(7)) {
      case 0 -> "%s >>> %d".formatted(of, 30 - near);
      case 1 -> "(%s & 255) %% %d".formatted(of, 4 + near);
      case 2 -> "%s %% 2 + %d".formatted(of, 1 - near);
      case 3 -> "Math.min(Math.max(%s, %d), 3)".formatted(of, -near);
      case 4 -> "(%s & 1) * %d + 1".formatted(of, 2 + near);
      case 5 -> "Math.floorMod(%s, %d)".formatted(of, 3 + 2 * near);
      default -> "3 - (%s & 7) / %d".formatted(of, 2 - near);
    };
  }
}
