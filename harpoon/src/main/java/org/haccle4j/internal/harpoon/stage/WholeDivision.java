package org.haccle4j.internal.harpoon.stage;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.graph.Op;

/** One division of {@link Whole}s, by their magnitudes. A divisor of zero gives anything. */
final class WholeDivision {
  private final Wires wires;
  private final Wholes wholes;
  private final Whole divisor;
  private final Num isDividendNegative;
  private final Num isNegative;
  private Whole quotient = Whole.ZERO;
  private Whole rest;

  WholeDivision(Wires wires, Whole a, Whole b) {
    this.wires = wires;
    wholes = new Wholes(wires);
    isDividendNegative = wholes.isNegative(a);
    isNegative = wires.xor(isDividendNegative, wholes.isNegative(b));
    divisor = b.is(BigInteger.ZERO) ? Whole.ONE : wholes.abs(b);
    rest = wholes.abs(a);
    divide(rest, divisor.min().max(BigInteger.ONE));
  }

  /** With the sign of the dividend. */
  Whole remainder() {
    return wholes.negateIf(isDividendNegative, rest);
  }

  /** Never negative. */
  Whole modulus() {
    Num wraps = wires.and(isDividendNegative, wholes.isLess(Whole.ZERO, rest));
    Whole modulus = wholes.choose(wraps, wholes.subtract(divisor, rest), rest);
    return wholes.tidy(modulus.within(BigInteger.ZERO, divisor.max().subtract(BigInteger.ONE)));
  }

  /** {@code mode} is the ordinal of a {@link RoundingMode}. UNNECESSARY rounds down. */
  Whole quotient(Num mode) {
    RoundingMode[] modes = RoundingMode.values();
    Num goesUp =
        mode.isConstant()
            ? goesUp(modes[(int) mode.bits()])
            : (Num) wires.select(mode, Stream.of(modes).map(this::goesUp).toArray(Value[]::new));
    return wholes.negateIf(isNegative, wholes.add(quotient, wholes.of(goesUp, 1)));
  }

  private Num goesUp(RoundingMode mode) {
    return switch (mode) {
      case DOWN, UNNECESSARY -> Num.FALSE;
      case UP -> wholes.isLess(Whole.ZERO, rest);
      case CEILING -> wires.and(goesUp(RoundingMode.UP), wires.not(isNegative));
      case FLOOR -> wires.and(goesUp(RoundingMode.UP), isNegative);
      case HALF_UP -> passesHalf(Num.TRUE);
      case HALF_DOWN -> passesHalf(Num.FALSE);
      case HALF_EVEN -> passesHalf(wires.bit(quotient.limb(0).word(), 0));
    };
  }

  private Num passesHalf(Num winsTie) {
    Whole twice = new WholeBits(wires).timesTwoTo(rest, 1);
    return wholes.isLess(divisor, wholes.add(twice, wholes.of(winsTie, 1)));
  }

  private void divide(Whole dividend, BigInteger leastDivisor) {
    if (dividend.max().compareTo(leastDivisor) < 0) {
      return;
    }
    if (dividend.isConstant() && divisor.isConstant()) {
      quotient = Whole.constant(dividend.min().divide(leastDivisor));
      rest = Whole.constant(dividend.min().mod(leastDivisor));
      return;
    }
    if (divisor.isConstant() && leastDivisor.bitCount() == 1) {
      WholeBits bits = new WholeBits(wires);
      quotient = bits.timesTwoTo(dividend, 1 - leastDivisor.bitLength());
      rest = bits.logic(Op.AND, dividend, wholes.subtract(divisor, Whole.ONE));
    } else if (Math.max(dividend.bits(), divisor.bits()) < Long.SIZE) {
      byWords(List.of(wholes.low(dividend)));
    } else if (divisor.isConstant() && divisor.bits() < Whole.LIMB_BITS) {
      byWords(wholes.words(dividend, dividend.shortLimbs()));
    } else {
      byBits(dividend, dividend.bits() - leastDivisor.bitLength() + 1);
    }
    quotient =
        wholes.tidy(
            quotient.within(
                dividend.min().divide(divisor.max()), dividend.max().divide(leastDivisor)));
    BigInteger most = dividend.max().min(divisor.max().subtract(BigInteger.ONE));
    rest = wholes.tidy(rest.within(BigInteger.ZERO, most));
  }

  private void byWords(List<Num> dividend) {
    Num by = wholes.low(divisor);
    Num[] digits = new Num[dividend.size()];
    Num left = Wholes.word(0);
    for (int i = digits.length - 1; i >= 0; i--) {
      Num part = wires.or(shifted(Op.SHL, left, Whole.LIMB_BITS), dividend.get(i));
      digits[i] = wires.binary(Op.UDIV, part, by);
      left = wires.binary(Op.UREM, part, by);
    }
    quotient = wholes.ofLimbs(List.of(digits));
    rest = wholes.of(left);
  }

  /**
   * Each step subtracts the divisor, or adds it if the last step overshot, so it costs one adder.
   * The partial remainder is in two's complement, and one bit wider than the divisor.
   */
  private void byBits(Whole dividend, int steps) {
    int count = divisor.shortLimbs();
    List<Num> by = wholes.words(divisor, count);
    List<Num> bits = wholes.words(dividend, dividend.shortLimbs());
    Whole start = new WholeBits(wires).timesTwoTo(dividend, -steps);
    Num[] partial = wholes.words(start, count).toArray(Num[]::new);
    Num[] digits = new Num[steps / Whole.LIMB_BITS + 1];
    Arrays.fill(digits, Wholes.word(0));
    Num fits = Num.TRUE;
    for (int step = steps - 1; step >= 0; step--) {
      int limb = step / Whole.LIMB_BITS;
      int place = step % Whole.LIMB_BITS;
      Num comesIn = wires.resize(wires.bit(bits.get(limb), place), Long.SIZE, false);
      Num flip = wires.resize(fits, Long.SIZE, true);
      Num carry = wires.resize(fits, Long.SIZE, false);
      for (int i = 0; i < count; i++) {
        Num doubled = wires.and(wires.or(shifted(Op.SHL, partial[i], 1), comesIn), mask(i));
        comesIn = shifted(Op.USHR, partial[i], Whole.LIMB_BITS - 1);
        carry = addTo(partial, i, doubled, wires.xor(by.get(i), wires.and(flip, mask(i))), carry);
      }
      fits = wires.not(wires.bit(partial[count - 1], divisor.bits() % Whole.LIMB_BITS));
      Num digit = shifted(Op.SHL, wires.resize(fits, Long.SIZE, false), place);
      digits[limb] = wires.or(digits[limb], digit);
    }
    Num carry = Wholes.word(0);
    for (int i = 0; i < count; i++) {
      carry =
          addTo(partial, i, partial[i], (Num) wires.choose(fits, Wholes.word(0), by.get(i)), carry);
    }
    quotient = wholes.ofLimbs(List.of(digits));
    rest = wholes.ofLimbs(List.of(partial));
  }

  /** Gives the carry out. */
  private Num addTo(Num[] partial, int limb, Num a, Num b, Num carry) {
    Num sum = wires.binary(Op.ADD, wires.binary(Op.ADD, a, b), carry);
    partial[limb] = wires.and(sum, mask(limb));
    return shifted(Op.USHR, sum, Whole.LIMB_BITS);
  }

  private Num mask(int limb) {
    int width = Math.min(Whole.LIMB_BITS, divisor.bits() + 1 - limb * Whole.LIMB_BITS);
    return Wholes.word((1L << width) - 1);
  }

  private Num shifted(Op op, Num word, int by) {
    return wires.binary(op, word, Wholes.word(by));
  }
}
