package org.haccle4j.internal.harpoon.stage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.graph.Op;

/** Arithmetic on {@link Scaled} numbers, in which a power of ten may depend on an input. */
record Decimals(Wires wires, Wholes wholes) {
  /** Far enough from an int's end that the models' sums of scales never overflow. */
  private static final int MOST_SCALE = 10_000;

  /** Of the values that a secret power of ten may take. */
  private static final int MOST_POWERS = 1_000;

  @SuppressWarnings("EnumOrdinal") // The models pass a mode as its ordinal.
  private static final Num DOWN = Num.ofInt(RoundingMode.DOWN.ordinal());

  Decimals(Wires wires) {
    this(wires, new Wholes(wires));
  }

  void checkScale(long min, long max) {
    if (min < -MOST_SCALE || max > MOST_SCALE || max - min > MOST_POWERS) {
      throw Stop.unsupported(
          wires.site,
          "A scale or a power of ten with no small bound",
          "Use a constant, or bound it as with n & 15. Call setScale after a product in a loop.");
    }
  }

  Scaled multiply(Scaled a, Scaled b) {
    int held = a.held() + b.held();
    checkScale(held, held);
    return new Scaled(wholes.multiply(a.units(), b.units()), held);
  }

  Scaled timesTenTo(Scaled a, Num exponent) {
    checkScale(wires.min(exponent), wires.max(exponent));
    int least = (int) wires.min(exponent);
    Whole[] powers = new Whole[(int) wires.max(exponent) - least + 1];
    Arrays.setAll(powers, i -> Whole.constant(BigInteger.TEN.pow(i)));
    Num index = wires.binary(Op.SUB, exponent, Num.ofInt(least));
    return multiply(a, new Scaled(select(index, powers), -least));
  }

  private Whole select(Num index, Whole[] constants) {
    Whole last = constants[constants.length - 1];
    int count = wholes.tidy(last).limbs().size();
    List<List<Num>> rows = Stream.of(constants).map(each -> wholes.words(each, count)).toList();
    List<Num> words =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    (Num)
                        wires.select(
                            index, rows.stream().map(row -> row.get(i)).toArray(Value[]::new)))
            .toList();
    return wholes.tidy(wholes.ofLimbs(words).within(constants[0].min(), last.max()));
  }

  /** The quotient, rounded to a multiple of {@code 10^-scale}. */
  Scaled divide(Scaled a, Scaled b, Num scale, Num mode) {
    Whole units = division(timesTenTo(a, scale), b).quotient(mode);
    Scaled quotient = timesTenTo(new Scaled(units, 0), wires.unary(Op.NEG, scale));
    if (scale.isConstant()) {
      return quotient;
    }
    // The bounds above take the scale to be its greatest and its least at once.
    BigInteger divisor = wholes.abs(b.units()).min().max(BigInteger.ONE);
    BigDecimal most =
        new BigDecimal(a.units().largestMagnitude(), a.held())
            .divide(new BigDecimal(divisor, b.held()), (int) wires.min(scale), RoundingMode.UP);
    return quotient.within(wholes, Extent.of(most.negate(), most));
  }

  Scaled remainder(Scaled a, Scaled b) {
    boolean isMultiple = b.units().is(BigInteger.ONE) && a.held() <= b.held();
    return isMultiple ? Scaled.ZERO : new Scaled(division(a, b).remainder(), a.commonScale(b));
  }

  WholeDivision division(Scaled a, Scaled b) {
    int held = a.commonScale(b);
    return new WholeDivision(wires, a.at(wholes, held), b.at(wholes, held));
  }

  /** Rounded towards zero. */
  Whole integer(Scaled a) {
    return a.held() <= 0 ? a.at(wholes, 0) : division(a, new Scaled(Whole.ONE, 0)).quotient(DOWN);
  }

  Num compare(Scaled a, Scaled b) {
    int held = a.commonScale(b);
    return wholes.compare(a.at(wholes, held), b.at(wholes, held));
  }

  /** The exponent is not negative. */
  Scaled power(Scaled base, Num exponent) {
    Scaled power = new Scaled(Whole.ONE, 0);
    for (int bit = Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, wires.max(exponent)));
        bit-- > 0; ) {
      power = multiply(power, power);
      Num isSet = wires.bit(exponent, bit);
      int held = isSet.isConstant() ? isSet.is(1) ? base.held() : 0 : Math.max(0, base.held());
      Whole factor =
          wholes.choose(
              isSet,
              isSet.is(0) ? Whole.ONE : base.at(wholes, held),
              isSet.is(1) ? Whole.ONE : new Scaled(Whole.ONE, 0).at(wholes, held));
      power = multiply(power, new Scaled(factor, held));
    }
    return power;
  }

  /** The int n with {@code 10^(n-1) <= |a| < 10^n}. Zero counts as the least that it can hold. */
  Num magnitude(Scaled a) {
    Whole size = wholes.abs(a.units());
    Num digits = Num.ofInt(1 - a.held());
    for (BigInteger power = BigInteger.TEN;
        power.compareTo(size.max()) <= 0;
        power = power.multiply(BigInteger.TEN)) {
      Num reaches = wires.not(wholes.isLess(size, Whole.constant(power)));
      digits = wires.binary(Op.ADD, digits, wires.resize(reaches, Integer.SIZE, false));
    }
    return digits;
  }

  /** The least scale that loses no digit, and is not below the floor. An int. */
  Num leastScale(Scaled a, Num floor) {
    Whole left = wholes.abs(a.units());
    Num isZero = wires.not(wholes.isLess(Whole.ZERO, left));
    Num least = Num.ofInt(a.held());
    Num isEven = Num.TRUE;
    for (int scale = a.held();
        scale > wires.min(floor) && left.max().compareTo(BigInteger.TEN) >= 0 && !isEven.is(0);
        scale--) {
      WholeDivision division = new WholeDivision(wires, left, Whole.constant(BigInteger.TEN));
      isEven = wires.and(isEven, wires.not(wholes.isLess(Whole.ZERO, division.remainder())));
      least = wires.binary(Op.SUB, least, wires.resize(isEven, Integer.SIZE, false));
      left = division.quotient(DOWN);
    }
    Value greater = wires.choose(wires.binary(Op.LT, least, floor), floor, least);
    return (Num) wires.choose(isZero, floor, greater);
  }
}
