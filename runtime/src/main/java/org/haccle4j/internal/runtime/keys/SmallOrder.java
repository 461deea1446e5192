package org.haccle4j.internal.runtime.keys;

import java.math.BigInteger;

/**
 * The X25519 keys with which every agreement gives zero. The cofactors of the curve and its twist
 * are 8 and 4, so three doublings tell, where an agreement takes 255.
 */
final class SmallOrder {
  private static final int BITS = 255;
  private static final BigInteger PRIME =
      BigInteger.ONE.shiftLeft(BITS).subtract(BigInteger.valueOf(19));
  private static final BigInteger A = BigInteger.valueOf(486_662);

  private SmallOrder() {}

  /** The key is encoded as in RFC 7748: little-endian, with a top bit that does not count. */
  static boolean holdsFor(byte[] key) {
    byte[] reversed = new byte[key.length];
    for (int i = 0; i < key.length; i++) {
      reversed[i] = key[key.length - 1 - i];
    }
    BigInteger x = new BigInteger(1, reversed).clearBit(BITS);
    BigInteger z = BigInteger.ONE;
    for (int doubling = 0; doubling < 3; doubling++) {
      BigInteger xx = x.multiply(x);
      BigInteger xz = x.multiply(z);
      BigInteger zz = z.multiply(z);
      x = xx.subtract(zz).multiply(xx.subtract(zz)).mod(PRIME);
      z = xx.add(A.multiply(xz)).add(zz).multiply(xz).shiftLeft(2).mod(PRIME);
    }
    return z.signum() == 0;
  }
}
