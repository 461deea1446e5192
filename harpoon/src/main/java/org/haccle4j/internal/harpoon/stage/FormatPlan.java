package org.haccle4j.internal.harpoon.stage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.tree.FormatPattern;
import org.haccle4j.internal.harpoon.tree.FormatPattern.Specifier;
import org.haccle4j.internal.harpoon.tree.Type;

/** Checks a format against the classes of its arguments, as {@link Intrinsic#FORMAT_PLAN} says. */
record FormatPlan(Machine machine, Ref pattern, Ref arguments, boolean hasLocale) {
  private static final char UNREADABLE = '?';
  private static final Set<Class<?>> INTEGERS =
      Set.of(Byte.class, Short.class, Integer.class, Long.class);

  Value steps() {
    FormatPattern format = new FormatPattern(text());
    List<List<Object>> samples = samples();
    if (!format.fits(samples)) {
      throw refusal();
    }
    List<Integer> steps = new ArrayList<>();
    int end = 0;
    for (Specifier specifier : format.specifiers()) {
      boolean isPercent = specifier.conversion() == '%' && specifier.end() == specifier.start() + 2;
      boolean hasZeros = specifier.flags().equals("0");
      steps.addAll(
          List.of(
              end,
              specifier.start() + (isPercent ? 1 : 0),
              isPercent ? 0 : conversion(specifier, samples),
              specifier.argument(),
              hasZeros ? specifier.width() : 0,
              specifier.precision(),
              hasZeros
                  ? 0
                  : specifier.flags().equals("-") ? -specifier.width() : specifier.width()));
      end = specifier.end();
    }
    steps.addAll(List.of(end, format.text().length(), 0, -1, 0, 0, 0));
    return machine.elements.of(
        new Type.ArrayType(Type.Primitive.INT), steps.stream().<Value>map(Num::ofInt).toList());
  }

  /** Only what is the same in every default locale can be read. */
  private int conversion(Specifier specifier, List<List<Object>> samples) {
    if (specifier.conversion() == 'B') {
      return 'B';
    }
    if (specifier.argument() < 0 || !List.of("", "-", "0").contains(specifier.flags())) {
      return UNREADABLE;
    }
    Stream<Class<?>> classes = samples.get(specifier.argument()).stream().map(Object::getClass);
    char conversion = specifier.conversion();
    return switch (conversion) {
      case 's', 'b' -> conversion;
      case 'c' -> classes.allMatch(Character.class::equals) ? 's' : UNREADABLE;
      case 'd', 'o', 'x', 'X' ->
          (hasLocale || conversion != 'd') && classes.allMatch(INTEGERS::contains)
              ? conversion
              : UNREADABLE;
      default -> UNREADABLE;
    };
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0, length = constant(machine.elements.length(pattern)); i < length; i++) {
      text.append((char) constant((Num) machine.elements.padded(pattern, Num.ofInt(i))));
    }
    return text.toString();
  }

  private List<List<Object>> samples() {
    if (arguments.mayBeNull()) {
      throw refusal();
    }
    return IntStream.range(0, constant(machine.elements.length(arguments)))
        .mapToObj(i -> (Ref) machine.elements.get(arguments, Num.ofInt(i)))
        .map(argument -> argument.classes().stream().map(type -> sample(type, argument)).toList())
        .toList();
  }

  /** Only {@code %c} throws for some values of a class and not for others. */
  private Object sample(Type type, Ref argument) {
    int worst =
        argument instanceof Obj box
                && References.VALUE_CLASSES.contains(type.text())
                && !type.equals(Type.STRING)
                && machine.memory.cell(box, 0) instanceof Num value
                && machine.wires.min(value) >= 0
                && machine.wires.max(value) <= Character.MAX_CODE_POINT
            ? 0
            : -1;
    return switch (type.text()) {
      case "java.lang.Byte" -> (byte) worst;
      case "java.lang.Short" -> (short) worst;
      case "java.lang.Integer" -> worst;
      case "java.lang.Long" -> 0L;
      case "java.lang.Character" -> 'c';
      case "java.lang.Float", "java.lang.Double" -> 0.0;
      case "java.math.BigInteger" -> BigInteger.ZERO;
      case "java.math.BigDecimal" -> BigDecimal.ZERO;
      default -> "";
    };
  }

  private int constant(Num value) {
    if (value.isSecret() && !value.isConstant()) {
      throw refusal();
    }
    return Stop.unlessFixed(value, machine.wires.site, "a format");
  }

  private Stop refusal() {
    return Stop.unsupported(machine.wires.site, FormatPattern.WHAT, FormatPattern.ADVICE);
  }
}
