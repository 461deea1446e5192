package org.haccle4j.internal.harpoon.flow;

import java.util.Random;

/**
 * Code on values whose size is secret too: the parts of an input {@code hx} and of its public twin
 * {@code lx}, the arrays {@code hz} and {@code lz}, and the strings {@code hs} and {@code ls}.
 */
record RandomData(Random random, RandomExpressions e) {
  /** A number that takes nothing but a length, or a part of an input, and cannot throw. */
  String number(boolean high) {
    String set = e.set(high);
    return e.oneOf(
            "%sz.length",
            "%ss.length()",
            "%ss.indexOf('b')",
            "Arrays.hashCode(%sz)",
            "(%sz.length > 1 ? %<sz[1] : 4)",
            "%sx.text().length()",
            "(%sx.text().isEmpty() ? 1 : 2)",
            "%sx.ints().length",
            "%sx.list().size()",
            "(%sx.list().contains(1) ? 1 : 0)",
            "%sx.words()[1].length()",
            "(%sx.maybe().isPresent() ? 1 : 0)",
            "%sx.maybe().orElse(3)",
            "%sx.amount().signum()",
            "%sx.amount().abs().intValue()",
            "%sx.day().getDayOfMonth()",
            "(%sx.day().isBefore(lx.day()) ? 1 : 0)",
            "%sx.id().hashCode()")
        .formatted(set);
  }

  /** {@code name} is not in use. */
  String statement(boolean high, String name) {
    String array = e.set(high) + "z";
    String variable = e.variable(high);
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> "%s = %s;".formatted(array, array(high));
      case 3 -> "%ss = %s;".formatted(e.set(high), text(high));
      case 4 -> "for (int %s : %s) %s++;".formatted(name, array(high), variable);
      case 5 ->
          "{ int[] %1$s = %2$s; %3$sx.list().forEach(x -> %1$s[0]++); }"
              .formatted(name, e.array(high), e.set(high));
      case 6 ->
          "for (int %1$s = 0; %1$s < %2$s.length; %1$s++) %2$s[%1$s] = %3$s;"
              .formatted(name, array, e.number(high));
      case 7 -> "Arrays.%s;".formatted(e.oneOf("fill(%s, 1)", "sort(%s)").formatted(array));
      case 8 ->
          "try { %s = %s; } catch (RuntimeException %s) { %1$s = 9; }"
              .formatted(variable, mayThrow(high), name);
      case 9 -> "h2 = %s;".formatted(mayThrow(e.oftenSlip()));
      case 10 ->
          "{ int[][] %1$s = {%2$s, %3$s}; %4$s = %1$s[1].length; }"
              .formatted(name, array(high), array(high), variable);
      default -> "%s = %s;".formatted(variable, number(high));
    };
  }

  /** Its cells are often public, so that only the length can tell. */
  private String array(boolean high) {
    String set = e.set(high);
    String length = "(" + e.number(high) + " & 3)";
    return e.oneOf(
        "new int[%s]".formatted(length),
        "(new int[2][%s])[1]".formatted(length),
        "new int[%ss.length()]".formatted(set),
        "Arrays.copyOf(lb, %s)".formatted(length),
        "(%s ? new int[1] : new int[2])".formatted(e.condition(high)),
        set + "z.clone()",
        set + "x.ints().clone()",
        "Arrays.stream(%sx.ints()).map(x -> 1).toArray()".formatted(set),
        "Arrays.stream(%s).filter(x -> x > 1).map(x -> 0).toArray()".formatted(e.array(high)));
  }

  private String text(boolean high) {
    String set = e.set(high);
    return e.oneOf(
        set + "x.text()",
        set + "x.words()[0]",
        set + "s.trim()",
        set + "s + 'b'",
        set + "s.replace(\"a\", \"\")",
        "\"\" + (%s & 15)".formatted(e.number(high)),
        "new StringBuilder(%ss).insert(0, %s).reverse().toString()"
            .formatted(set, e.condition(high)),
        "new String(new char[%sz.length])".formatted(set),
        "(%s ? \"\" : \"b\")".formatted(e.condition(high)));
  }

  private String mayThrow(boolean high) {
    return e.oneOf(
            "%sz[1]",
            "%ss.charAt(0)",
            "%ss.substring(2).length()",
            "%sx.list().get(1)",
            "%sx.maybe().get()",
            "%sx.amount().intValueExact()",
            "%sx.day().withDayOfMonth(31).getYear()",
            "new int[%sz.length - 1].length",
            "Arrays.copyOfRange(%sz, 1, 2).length")
        .formatted(e.set(high));
  }
}
