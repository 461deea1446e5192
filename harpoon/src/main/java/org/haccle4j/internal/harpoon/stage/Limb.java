package org.haccle4j.internal.harpoon.stage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.haccle4j.internal.hir.graph.Op;

/** A signed word that never wraps round, with bounds that may be tighter than the graph's. */
record Limb(Num word, Extent extent) {
  static final Limb ZERO = constant(Long.SIZE, 0);

  static Limb constant(int width, long value) {
    return new Limb(
        Num.of(width, value), Extent.of(BigDecimal.valueOf(value), BigDecimal.valueOf(value)));
  }

  static Limb of(Wires wires, Num word) {
    return of(
        wires, word, BigInteger.valueOf(wires.min(word)), BigInteger.valueOf(wires.max(word)));
  }

  /** Where the bounds contradict the graph's, no run uses the word. */
  static Limb of(Wires wires, Num word, BigInteger min, BigInteger max) {
    BigInteger low = min.max(BigInteger.valueOf(wires.min(word)));
    BigInteger high = max.min(BigInteger.valueOf(wires.max(word)));
    return low.compareTo(high) >= 0
        ? constant(word.width(), low.longValue())
        : new Limb(word, Extent.of(new BigDecimal(low), new BigDecimal(high)));
  }

  static Limb select(Wires wires, Num index, List<Limb> limbs) {
    return new Limb(
        (Num) wires.select(index, limbs.stream().map(Limb::word).toArray(Value[]::new)),
        limbs.stream().map(Limb::extent).reduce(Extent::join).orElseThrow());
  }

  BigInteger min() {
    return extent.min().toBigIntegerExact();
  }

  BigInteger max() {
    return extent.max().toBigIntegerExact();
  }

  /** Without the sign. */
  int bits() {
    return Math.max(min().bitLength(), max().bitLength());
  }

  /** The word, such that the graph too knows how few bits it has. */
  Num narrowed(Wires wires) {
    boolean isSigned = min().signum() < 0;
    int width = Math.max(1, bits() + (isSigned ? 1 : 0));
    boolean isKnown =
        Math.max(~wires.min(word), wires.max(word)) >> bits() == 0
            && (isSigned || wires.min(word) >= 0);
    return isKnown ? word : wires.resize(wires.resize(word, width, false), word.width(), isSigned);
  }

  /** For one with no steps. */
  Limb plus(Wires wires, int constant) {
    BigDecimal more = BigDecimal.valueOf(constant);
    return new Limb(
        wires.binary(Op.ADD, word, Num.of(word.width(), constant)),
        Extent.of(extent.low().add(more), extent.high().add(more)));
  }

  Limb or(Wires wires, Num condition, Limb other) {
    return new Limb((Num) wires.choose(condition, word, other.word), extent.join(other.extent));
  }
}
