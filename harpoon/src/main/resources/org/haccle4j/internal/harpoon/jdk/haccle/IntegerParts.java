package haccle;

import java.math.BigInteger;

/** A BigInteger at the boundary. */
public final class IntegerParts {
  public static BigInteger of(long[] words, int bits, int isSigned) {
    Exact one = Intrinsics.exactOf(1);
    Exact limit = Intrinsics.exactTimesTwo(one, isSigned != 0 ? bits - 1 : bits);
    Exact least = isSigned != 0 ? Intrinsics.exactSubtract(Intrinsics.exactOf(0), limit) : Intrinsics.exactOf(0);
    return new BigInteger(Intrinsics.exactMax(Intrinsics.exactMin(Intrinsics.exactOf(words), Intrinsics.exactSubtract(limit, one)), least));
  }

  public static long[] words(BigInteger value) {
    return Intrinsics.exactWords(value.number);
  }
}
