package org.haccle4j.internal.harpoon.stage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.graph.Op;

/** Shifts and logic on the two's complement of {@link Whole}s. */
record WholeBits(Wires wires, Wholes wholes) {
  WholeBits(Wires wires) {
    this(wires, new Wholes(wires));
  }

  /** Rounded down. */
  Whole timesTwoTo(Whole a, int exponent) {
    if (exponent >= 0) {
      if (exponent > Wholes.MOST_BITS * Byte.SIZE) {
        throw wholes.tooWide();
      }
      return wholes.multiply(a, Whole.constant(BigInteger.ONE.shiftLeft(exponent)));
    }
    int by = (int) Math.min(-(long) exponent, a.bits());
    List<Num> shifted = new ArrayList<>();
    if (a.bits() < Long.SIZE) {
      shifted.add(wires.binary(Op.SHR, wholes.low(a), Wholes.word(by)));
    } else {
      List<Num> words = wholes.words(a, a.shortLimbs() + 1);
      Num rest = Wholes.word(by % Whole.LIMB_BITS);
      for (int i = by / Whole.LIMB_BITS; i < words.size() - 1; i++) {
        Num pair = wires.binary(Op.SHR, joined(words.get(i), words.get(i + 1)), rest);
        shifted.add(i < words.size() - 2 ? wires.and(pair, Wholes.word(Whole.LIMB_MASK)) : pair);
      }
    }
    return wholes.tidy(
        wholes.ofLimbs(shifted).within(a.min().shiftRight(by), a.max().shiftRight(by)));
  }

  /** It goes as far left as it may have to, and then back by each bit of the difference. */
  Whole timesTwoTo(Whole a, Num exponent) {
    int most = (int) wires.max(exponent);
    int least = (int) Math.max(wires.min(exponent), -a.bits());
    Whole shifted = timesTwoTo(a, most);
    if (most <= least) {
      return shifted;
    }
    Num floor = Num.ofInt(least);
    Num kept = (Num) wires.choose(wires.binary(Op.LT, exponent, floor), floor, exponent);
    Num back = wires.binary(Op.SUB, Num.ofInt(most), kept);
    for (int bit = 0; (most - least) >> bit != 0; bit++) {
      shifted = wholes.choose(wires.bit(back, bit), timesTwoTo(shifted, -(1 << bit)), shifted);
    }
    return shifted;
  }

  Whole logic(Op op, Whole a, Whole b) {
    int count = Whole.limbsFor(Math.max(a.bits(), b.bits()));
    List<Num> left = wholes.words(a, count);
    List<Num> right = wholes.words(b, count);
    return wholes.ofLimbs(
        IntStream.range(0, count)
            .mapToObj(i -> wires.binary(op, left.get(i), right.get(i)))
            .toList());
  }

  /** An int. */
  Num bitCount(Whole a) {
    Num count = Wholes.word(0);
    for (Num word : unlikeTheSign(a)) {
      count = wires.binary(Op.ADD, count, wires.unary(Op.BIT_COUNT, word));
    }
    return wires.resize(count, Integer.SIZE, false);
  }

  /** An int. */
  Num bitLength(Whole a) {
    List<Num> words = unlikeTheSign(a);
    Num length = Wholes.word(0);
    for (int i = 0; i < words.size(); i++) {
      Num zeros = wires.unary(Op.LEADING_ZEROS, words.get(i));
      Num here = wires.binary(Op.SUB, Wholes.word((long) i * Whole.LIMB_BITS + Long.SIZE), zeros);
      Num isEmpty = i == 0 ? Num.FALSE : wires.binary(Op.EQ, words.get(i), Wholes.word(0));
      length = (Num) wires.choose(isEmpty, length, here);
    }
    return wires.resize(length, Integer.SIZE, false);
  }

  private List<Num> unlikeTheSign(Whole a) {
    Whole flipped = logic(Op.XOR, a, wholes.of(wholes.isNegative(a), -1));
    BigInteger most = a.max().max(a.min().not());
    return wholes.words(flipped.within(BigInteger.ZERO, most), a.limbs().size());
  }

  /** Longs in two's complement, the lowest first. */
  List<Num> longs(Whole a) {
    int count = a.bits() / Long.SIZE + 1;
    if (count == 1) {
      return List.of(wholes.low(a));
    }
    List<Num> words = wholes.words(a, 2 * count);
    return IntStream.range(0, count)
        .mapToObj(i -> joined(words.get(2 * i), words.get(2 * i + 1)))
        .toList();
  }

  Whole ofLongs(List<Num> longs) {
    List<Num> words = new ArrayList<>();
    for (Num word : longs.subList(0, longs.size() - 1)) {
      words.add(wires.and(word, Wholes.word(Whole.LIMB_MASK)));
      words.add(wires.binary(Op.USHR, word, Wholes.word(Whole.LIMB_BITS)));
    }
    words.add(longs.get(longs.size() - 1));
    return wholes.ofLimbs(words);
  }

  /**
   * Signed digits to the base 2^64, the lowest first. Unlike limbs, they are the same for equal
   * numbers of different bounds, but for zeros at the end.
   */
  List<Num> signedDigits(Whole a) {
    List<Num> digits = new ArrayList<>(List.of(wholes.low(a)));
    if (a.bits() >= Long.SIZE) {
      Whole half = Whole.constant(BigInteger.ONE.shiftLeft(Long.SIZE - 1));
      digits.addAll(signedDigits(timesTwoTo(wholes.add(a, half), -Long.SIZE)));
    }
    return digits;
  }

  private Num joined(Num low, Num high) {
    return wires.or(low, wires.binary(Op.SHL, high, Wholes.word(Whole.LIMB_BITS)));
  }
}
