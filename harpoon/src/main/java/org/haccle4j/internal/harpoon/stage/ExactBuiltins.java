package org.haccle4j.internal.harpoon.stage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.tree.ExactConstants;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Intrinsic;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** The intrinsics behind the models of BigInteger and BigDecimal. */
record ExactBuiltins(Machine machine, Wires wires, Decimals decimals, List<Value> arguments) {
  private static final Type.ArrayType LONGS = new Type.ArrayType(Type.Primitive.LONG);

  ExactBuiltins(Machine machine, List<Value> arguments) {
    this(machine, machine.wires, new Decimals(machine.wires), arguments);
  }

  Value apply(Intrinsic intrinsic) {
    WholeBits bits = new WholeBits(wires);
    return switch (intrinsic) {
      case EXACT_PARSES -> Num.of(literal() != null);
      case EXACT_COUNT -> count(number(0));
      case EXACT_SIGN -> decimals.compare(value(0), Scaled.ZERO);
      case EXACT_COMPARE -> decimals.compare(value(0), value(1));
      case EXACT_SCALE -> scale(exact(0).scale());
      case EXACT_LOW -> decimals.wholes().low(integer(0));
      case EXACT_WORDS -> machine.elements.of(LONGS, List.copyOf(bits.longs(integer(0))));
      case EXACT_BIT_LENGTH -> bits.bitLength(integer(0));
      case EXACT_BIT_COUNT -> bits.bitCount(integer(0));
      case EXACT_MOST_BITS -> Num.ofInt(integer(0).largestMagnitude().bitLength());
      case EXACT_MAGNITUDE -> decimals.magnitude(value(0));
      case EXACT_LEAST_SCALE -> decimals.leastScale(value(0), number(1));
      case EXACT_DIVIDES_TENS -> Num.of(inverse(value(0)) != null);
      default -> make(intrinsic).toObject();
    };
  }

  private Exact make(Intrinsic intrinsic) {
    Exacts exacts = machine.exacts;
    return switch (intrinsic) {
      case EXACT_PARSE -> constant(Objects.requireNonNull(literal()));
      case EXACT_INVERSE -> constant(Objects.requireNonNull(inverse(value(0)))).withoutScale();
      case EXACT_WITH_SCALE -> {
        decimals.checkScale(wires.min(number(1)), wires.max(number(1)));
        yield exact(0).withScale(Limb.of(wires, number(1)));
      }
      case EXACT_ADD -> exacts.sum(Op.ADD, exact(0), exact(1));
      case EXACT_SUBTRACT -> exacts.sum(Op.SUB, exact(0), exact(1));
      case EXACT_MIN -> exacts.extreme(exact(0), exact(1), false);
      case EXACT_MAX -> exacts.extreme(exact(0), exact(1), true);
      case EXACT_ROUND -> exacts.round(exact(0), number(1), number(2));
      default -> Exact.of(compute(intrinsic));
    };
  }

  private Scaled compute(Intrinsic intrinsic) {
    Wholes wholes = decimals.wholes();
    return switch (intrinsic) {
      case EXACT_ABS -> new Scaled(wholes.abs(value(0).units()), value(0).held());
      case EXACT_MULTIPLY -> decimals.multiply(value(0), value(1));
      case EXACT_POWER -> decimals.power(value(0), number(1));
      case EXACT_DIVIDE -> decimals.divide(value(0), value(1), number(2), number(3));
      case EXACT_REMAINDER -> decimals.remainder(value(0), value(1));
      case EXACT_TIMES_TEN -> decimals.timesTenTo(value(0), number(1));
      case EXACT_WITHIN ->
          value(0).within(wholes, Extent.of(value(1).span().min(), value(2).span().max()));
      default -> new Scaled(whole(intrinsic), 0);
    };
  }

  private Whole whole(Intrinsic intrinsic) {
    WholeBits bits = new WholeBits(wires);
    return switch (intrinsic) {
      case EXACT_OF ->
          arguments.get(0) instanceof Ref array
              ? bits.ofLongs(cells(array))
              : decimals.wholes().of(number(0));
      case EXACT_MOD -> new WholeDivision(wires, integer(0), integer(1)).modulus();
      case EXACT_TIMES_TWO -> bits.timesTwoTo(integer(0), number(1));
      case EXACT_AND -> bits.logic(Op.AND, integer(0), integer(1));
      case EXACT_OR -> bits.logic(Op.OR, integer(0), integer(1));
      case EXACT_XOR -> bits.logic(Op.XOR, integer(0), integer(1));
      default -> throw new IllegalArgumentException(intrinsic + " gives no integer");
    };
  }

  private Exact exact(int position) {
    return machine.exacts.of(arguments.get(position));
  }

  private Scaled value(int position) {
    return machine.exacts.value(exact(position));
  }

  private Whole integer(int position) {
    return decimals.integer(value(position));
  }

  private Num number(int position) {
    return (Num) arguments.get(position);
  }

  private Num count(Num n) {
    Num most = Num.ofInt((int) machine.givens.max(n));
    Num least = Num.ofInt(~(int) machine.givens.max(wires.not(n)));
    Num below = (Num) wires.choose(wires.binary(Op.LT, most, n), most, n);
    return (Num) wires.choose(wires.binary(Op.LT, below, least), least, below);
  }

  /** Storage may have widened its range, by which the models size their work. */
  private Num scale(Limb scale) {
    return (scale.word().taint() & Value.WIDENED) == 0
        ? scale.word()
        : scale.narrowed(wires).without(Value.WIDENED);
  }

  private List<Num> cells(Ref array) {
    int length =
        Stop.unlessFixed(machine.elements.length(array), wires.site, "a size in this call");
    return IntStream.range(0, length)
        .mapToObj(i -> (Num) machine.elements.get(array, Num.ofInt(i)))
        .toList();
  }

  private Exact constant(BigDecimal value) {
    decimals.checkScale(value.scale(), value.scale());
    Whole units = decimals.wholes().tidy(Whole.constant(value.unscaledValue()));
    return Exact.of(new Scaled(units, value.scale()))
        .withScale(Limb.constant(Integer.SIZE, value.scale()));
  }

  private static @Nullable BigDecimal inverse(Scaled value) {
    return value.units().isConstant() ? ExactConstants.inverse(value.span().min()) : null;
  }

  /** Null if the JVM throws, or it is no constant. */
  private @Nullable BigDecimal literal() {
    if (arguments.get(0) instanceof Ref string) {
      Ref chars = (Ref) machine.memory.getField(string, Field.STRING_CHARS);
      boolean isConstant =
          machine.elements.length(chars).isConstant()
              && number(1).isConstant()
              && cells(chars).stream().allMatch(Num::isConstant);
      if (!isConstant) {
        // The model reads an integer. A decimal's exponent could make it of any width.
        if (number(1).is(0)) {
          throw notConstant(
              "a string",
              "Take it as a @Decimal input, or call BigDecimal.valueOf(cents, 2) with a long.");
        }
        return null;
      }
      StringBuilder text = new StringBuilder();
      cells(chars).forEach(letter -> text.append((char) letter.bits()));
      return ExactConstants.of(text.toString(), (int) number(1).bits());
    }
    if (!number(0).isConstant()) {
      throw notConstant(
          "a double",
          "Round it to a long first, as in BigDecimal.valueOf(Math.round(x * 100), 2).");
    }
    double real = Double.longBitsToDouble(number(0).bits());
    boolean isShortest = number(1).is(1);
    if (isShortest && !ExactConstants.printsAlike(real)) {
      throw Stop.unsupported(
          wires.site,
          "BigDecimal.valueOf of a very long, small or large double",
          "Its digits differ between JDKs, so write them in a string: new BigDecimal(\"0.1\").");
    }
    return ExactConstants.of(real, isShortest);
  }

  private Stop notConstant(String what, String advice) {
    return Stop.unsupported(
        wires.site, "A BigDecimal from " + what + " that is not a constant", advice);
  }
}
