package org.haccle4j.internal.harpoon.stage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.graph.Op;

/** Sums, products and comparisons of {@link Whole}s. */
record Wholes(Wires wires) {
  /** The widest that an input may make a number. A product of two such takes a million nodes. */
  static final int MOST_BITS = 1 << 13;

  private static final int MOST_CONSTANT_BITS = 1 << 16;
  private static final Num MASK = word(Whole.LIMB_MASK);
  private static final Num LIMB_BITS = word(Whole.LIMB_BITS);

  static Num word(long value) {
    return Num.of(Long.SIZE, value);
  }

  Stop tooWide() {
    return Stop.unsupported(
        wires.site,
        "A number that may have more than " + MOST_BITS + " bits",
        "Keep it short with mod, or bound an exponent or a shift, as with n & 63.");
  }

  /** A signed word of any width. */
  Whole of(Num word) {
    return ofLimbs(List.of(wires.resize(word, Long.SIZE, true)));
  }

  Whole of(Num bit, int ifTrue) {
    return of((Num) wires.choose(bit, word(ifTrue), word(0)));
  }

  Whole ofLimbs(List<Num> words) {
    return tidy(Whole.of(words.stream().map(word -> Limb.of(wires, word)).toList()));
  }

  Whole tidy(Whole whole) {
    if (whole.bits() > (whole.isConstant() ? MOST_CONSTANT_BITS : MOST_BITS)) {
      throw tooWide();
    }
    return whole.isConstant()
        ? Whole.constant(whole.min())
        : carried(whole, Whole.limbsFor(whole.bits()));
  }

  /** In so many limbs, all but the last of 32 bits. What is left for the last must be a long. */
  Whole carried(Whole whole, int count) {
    List<Limb> limbs = new ArrayList<>();
    Num carry = word(0);
    for (int i = 0; i < count - 1; i++) {
      Limb limb = whole.limb(i);
      if (carry.is(0) && limb.min().signum() >= 0 && limb.bits() <= Whole.LIMB_BITS) {
        limbs.add(Limb.of(wires, limb.word(), limb.min(), limb.max()));
        continue;
      }
      Num value = limb.narrowed(wires);
      boolean isFull = limb.bits() > Whole.SINGLE_BITS;
      Num low = wires.binary(Op.ADD, isFull ? wires.and(value, MASK) : value, carry);
      Num high = isFull ? wires.binary(Op.SHR, value, LIMB_BITS) : word(0);
      limbs.add(Limb.of(wires, wires.and(low, MASK)));
      carry = wires.binary(Op.ADD, high, wires.binary(Op.SHR, low, LIMB_BITS));
    }
    Num above = wires.binary(Op.SHL, whole.limb(count).word(), LIMB_BITS);
    Num last =
        wires.binary(Op.ADD, wires.binary(Op.ADD, whole.limb(count - 1).word(), above), carry);
    int shift = (count - 1) * Whole.LIMB_BITS;
    limbs.add(Limb.of(wires, last, whole.min().shiftRight(shift), whole.max().shiftRight(shift)));
    return Whole.of(limbs).within(whole.min(), whole.max());
  }

  /** The words of {@link #carried}, for work whose cost follows their ranges. */
  List<Num> words(Whole whole, int count) {
    Whole carried = carried(whole, count);
    // A constant comes back tidy, which may be in other limbs.
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                carried.isConstant()
                    ? wordOf(carried.min(), i, i == count - 1)
                    : carried.limb(i).narrowed(wires))
        .toList();
  }

  private static Num wordOf(BigInteger value, int place, boolean isLast) {
    long rest = value.shiftRight(place * Whole.LIMB_BITS).longValue();
    return word(isLast ? rest : rest & Whole.LIMB_MASK);
  }

  /** Its lowest 64 bits. */
  Num low(Whole whole) {
    if (whole.bits() < Long.SIZE) {
      return words(whole, 1).get(0);
    }
    Num above = wires.binary(Op.SHL, whole.limb(1).word(), LIMB_BITS);
    return wires.binary(Op.ADD, whole.limb(0).word(), above);
  }

  Whole add(Whole a, Whole b) {
    return sum(Op.ADD, a, b);
  }

  Whole subtract(Whole a, Whole b) {
    return sum(Op.SUB, a, b);
  }

  /** Of tidy ones, as in all that follows. */
  Whole sum(Op op, Whole a, Whole b) {
    boolean adds = op == Op.ADD;
    List<Limb> limbs = new ArrayList<>();
    for (int i = 0; i < Math.max(a.limbs().size(), b.limbs().size()); i++) {
      Limb x = a.limb(i);
      Limb y = b.limb(i);
      limbs.add(
          Limb.of(
              wires,
              wires.binary(op, x.word(), y.word()),
              x.min().add(adds ? y.min() : y.max().negate()),
              x.max().add(adds ? y.max() : y.min().negate())));
    }
    return tidy(
        Whole.of(limbs)
            .within(
                a.min().add(adds ? b.min() : b.max().negate()),
                a.max().add(adds ? b.max() : b.min().negate())));
  }

  Whole multiply(Whole a, Whole b) {
    if (a.is(BigInteger.ONE) || b.is(BigInteger.ONE)) {
      return a.is(BigInteger.ONE) ? b : a;
    }
    List<BigInteger> corners =
        Stream.of(a.min(), a.max())
            .flatMap(x -> Stream.of(x.multiply(b.min()), x.multiply(b.max())))
            .sorted()
            .toList();
    BigInteger min = a.equals(b) ? corners.get(0).max(BigInteger.ZERO) : corners.get(0);
    BigInteger max = corners.get(3);
    int bits = Math.max(min.bitLength(), max.bitLength());
    if (min.equals(max)) {
      return tidy(Whole.constant(min));
    } else if (bits > MOST_BITS) {
      throw tooWide();
    }
    List<Num> columns =
        bits < Long.SIZE ? List.of(wires.binary(Op.MUL, low(a), low(b))) : columnsOfProduct(a, b);
    return tidy(
        Whole.of(columns.stream().map(word -> Limb.of(wires, word)).toList()).within(min, max));
  }

  private List<Num> columnsOfProduct(Whole a, Whole b) {
    List<Num> left = words(a, a.shortLimbs());
    List<Num> right = words(b, b.shortLimbs());
    List<Num> columns = new ArrayList<>(Collections.nCopies(left.size() + right.size(), word(0)));
    for (int i = 0; i < left.size(); i++) {
      for (int j = 0; j < right.size(); j++) {
        Num product = wires.binary(Op.MUL, left.get(i), right.get(j));
        boolean isSigned = wires.min(left.get(i)) < 0 || wires.min(right.get(j)) < 0;
        Num high = wires.binary(isSigned ? Op.SHR : Op.USHR, product, LIMB_BITS);
        columns.set(i + j, wires.binary(Op.ADD, columns.get(i + j), wires.and(product, MASK)));
        columns.set(i + j + 1, wires.binary(Op.ADD, columns.get(i + j + 1), high));
      }
    }
    return columns;
  }

  /** {@code condition ? -a : a}, as an XOR and a carry in. */
  Whole negateIf(Num condition, Whole a) {
    if (condition.isConstant()) {
      return condition.is(1) ? subtract(Whole.ZERO, a) : a;
    }
    BigInteger most = a.largestMagnitude();
    if (a.limbs().size() == 1) {
      Num word = low(a);
      Num chosen = (Num) wires.choose(condition, wires.unary(Op.NEG, word), word);
      return tidy(of(chosen).within(most.negate(), most));
    }
    Num all = wires.resize(condition, Long.SIZE, true);
    List<Num> words = new ArrayList<>(words(a, a.limbs().size()));
    for (int i = 0; i < words.size(); i++) {
      words.set(i, wires.xor(words.get(i), i < words.size() - 1 ? wires.and(all, MASK) : all));
    }
    return tidy(add(ofLimbs(words), of(condition, 1)).within(most.negate(), most));
  }

  Whole abs(Whole a) {
    BigInteger least = a.min().max(a.max().negate()).max(BigInteger.ZERO);
    return tidy(negateIf(isNegative(a), a).within(least, a.largestMagnitude()));
  }

  Whole choose(Num condition, Whole ifTrue, Whole ifFalse) {
    if (condition.isConstant()) {
      return condition.is(1) ? ifTrue : ifFalse;
    }
    int count = Whole.limbsFor(Math.max(ifTrue.bits(), ifFalse.bits()));
    List<Limb> yes = limbs(ifTrue, count);
    List<Limb> no = limbs(ifFalse, count);
    List<Limb> chosen =
        IntStream.range(0, count)
            .mapToObj(i -> yes.get(i).or(wires, condition, no.get(i)))
            .map(limb -> Limb.of(wires, limb.word(), limb.min(), limb.max()))
            .toList();
    return Whole.of(chosen)
        .within(ifTrue.min().min(ifFalse.min()), ifTrue.max().max(ifFalse.max()));
  }

  /** As {@link #words}, but a word that needs no carry stays the node that it is. */
  List<Limb> limbs(Whole whole, int count) {
    Whole carried = carried(whole, count);
    return carried.isConstant()
        ? words(carried, count).stream().map(word -> Limb.of(wires, word)).toList()
        : carried.limbs();
  }

  Num isNegative(Whole a) {
    return a.min().signum() >= 0 || a.max().signum() < 0
        ? Num.of(a.max().signum() < 0)
        : wires.binary(Op.LT, a.limb(a.limbs().size() - 1).word(), word(0));
  }

  Num isLess(Whole a, Whole b) {
    if (a.max().compareTo(b.min()) < 0 || a.min().compareTo(b.max()) >= 0) {
      return Num.of(a.max().compareTo(b.min()) < 0);
    }
    return byLimbs(a, b, Num.TRUE, Num.FALSE, Num.FALSE);
  }

  /** An int: -1, 0 or 1. */
  Num compare(Whole a, Whole b) {
    int least = a.min().compareTo(b.max());
    int most = a.max().compareTo(b.min());
    return least == most
        ? Num.ofInt(least)
        : byLimbs(a, b, Num.ofInt(least), Num.ofInt(0), Num.ofInt(most));
  }

  /** In the wording of an order on several keys, which sorts and reductions know. */
  private Num byLimbs(Whole a, Whole b, Num ifLess, Num ifEqual, Num ifGreater) {
    int count = Whole.limbsFor(Math.max(a.bits(), b.bits()));
    List<Limb> left = limbs(a, count);
    List<Limb> right = limbs(b, count);
    Value verdict = ifEqual;
    for (int i = 0; i < count; i++) {
      Num x = left.get(i).word();
      Num y = right.get(i).word();
      Value unlessLess = wires.choose(wires.binary(Op.EQ, x, y), verdict, ifGreater);
      verdict = wires.choose(wires.binary(Op.LT, x, y), ifLess, unlessLess);
    }
    return (Num) verdict;
  }
}
