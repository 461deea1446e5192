package org.haccle4j.internal.harpoon.stage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * An integer of any width: the sum of its limbs, of which each counts 2^32 times as much as the one
 * before. A limb is a long, so a rolled loop can add limb to limb and leave the carries for later.
 * Anything else gives a <em>tidy</em> one: a single limb if that is enough, or else 32 bits in each
 * and the sign in the last.
 */
record Whole(List<Limb> limbs, BigInteger min, BigInteger max) {
  static final int LIMB_BITS = 32;
  static final long LIMB_MASK = (1L << LIMB_BITS) - 1;

  /** Two single limbs of so many bits have a sum that is a long. */
  static final int SINGLE_BITS = 62;

  static final Whole ZERO = constant(BigInteger.ZERO);
  static final Whole ONE = constant(BigInteger.ONE);

  static Whole constant(BigInteger value) {
    int count = limbsFor(value.bitLength());
    List<Limb> limbs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long rest = value.shiftRight(i * LIMB_BITS).longValue();
      limbs.add(Limb.constant(Long.SIZE, i < count - 1 ? rest & LIMB_MASK : rest));
    }
    return new Whole(limbs, value, value);
  }

  static Whole of(List<Limb> limbs) {
    BigInteger min = BigInteger.ZERO;
    BigInteger max = BigInteger.ZERO;
    for (int i = 0; i < limbs.size(); i++) {
      min = min.add(limbs.get(i).min().shiftLeft(i * LIMB_BITS));
      max = max.add(limbs.get(i).max().shiftLeft(i * LIMB_BITS));
    }
    return new Whole(List.copyOf(limbs), min, max);
  }

  /** In a tidy one of so many bits. */
  static int limbsFor(int bits) {
    return bits <= SINGLE_BITS ? 1 : bits / LIMB_BITS + 1;
  }

  Limb limb(int place) {
    return place < limbs.size() ? limbs.get(place) : Limb.ZERO;
  }

  /** Without the sign. */
  int bits() {
    return Math.max(min.bitLength(), max.bitLength());
  }

  /** How many limbs of 32 bits it takes, with the sign. */
  int shortLimbs() {
    return bits() / LIMB_BITS + 1;
  }

  BigInteger largestMagnitude() {
    return min.abs().max(max.abs());
  }

  boolean isConstant() {
    return min.equals(max);
  }

  boolean is(BigInteger value) {
    return isConstant() && min.equals(value);
  }

  /** With bounds that the caller knows. If they contradict its own, no run uses it. */
  Whole within(BigInteger low, BigInteger high) {
    BigInteger least = min.max(low);
    BigInteger most = max.min(high);
    return least.compareTo(most) >= 0 ? constant(least) : new Whole(limbs, least, most);
  }
}
