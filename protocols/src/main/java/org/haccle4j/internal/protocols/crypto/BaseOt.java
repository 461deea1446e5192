package org.haccle4j.internal.protocols.crypto;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.math.ec.custom.sec.SecP256R1Curve;
import org.bouncycastle.util.BigIntegers;
import org.haccle4j.internal.protocols.net.Link;

/**
 * 128 random oblivious transfers on P-256, by Chou and Orlandi (Latincrypt 2015). The sender offers
 * A = aG. For choice c the receiver answers B = bG + cA, and knows bA, which is aB or a(B - A).
 */
final class BaseOt {
  /** Not looked up by its name, which would load every other curve. */
  private static final ECCurve CURVE = new SecP256R1Curve();

  static final ECPoint GENERATOR =
      CURVE.validatePoint(
          new BigInteger("6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296", 16),
          new BigInteger("4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5", 16));

  private static final int POINT_BYTES = 65;

  private final BigInteger secret = scalar();
  private final ECPoint offer = timesFixed(GENERATOR, secret);
  private final Link link;

  /** The sender, who writes its offer at once. */
  BaseOt(Link link) {
    this.link = link;
    link.write(offer.getEncoded(false));
  }

  /** Reads the receiver's answers, and gives both seeds of each transfer. */
  byte[][][] seedPairs() {
    ECPoint shift = offer.multiply(secret);
    byte[][][] seeds = new byte[Blocks.BITS][][];
    for (int i = 0; i < seeds.length; i++) {
      ECPoint answer = readPoint(link);
      ECPoint shared = answer.multiply(secret);
      seeds[i] =
          new byte[][] {
            seed(i, offer, answer, shared), seed(i, offer, answer, shared.subtract(shift))
          };
    }
    return seeds;
  }

  /**
   * The receiver: reads the offer, answers, and gives the seed that each bit of the block chose.
   */
  static byte[][] choose(Link link, byte[] choices) {
    ECPoint offer = readPoint(link);
    byte[][] seeds = new byte[Blocks.BITS][];
    for (int i = 0; i < seeds.length; i++) {
      BigInteger secret = scalar();
      ECPoint plain = timesFixed(GENERATOR, secret);
      ECPoint[] answers = {plain, plain.add(offer).normalize()};
      ECPoint answer = answers[(choices[i / Byte.SIZE] >> (i % Byte.SIZE)) & 1];
      link.write(answer.getEncoded(false));
      seeds[i] = seed(i, offer, answer, timesFixed(offer, secret));
    }
    return seeds;
  }

  private static BigInteger scalar() {
    return BigIntegers.createRandomInRange(
        BigInteger.ONE, CURVE.getOrder().subtract(BigInteger.ONE), Blocks.RANDOM);
  }

  private static ECPoint timesFixed(ECPoint base, BigInteger scalar) {
    return new FixedPointCombMultiplier().multiply(base, scalar).normalize();
  }

  @SuppressWarnings("UnusedException") // It says no more than the new one.
  private static ECPoint readPoint(Link link) {
    byte[] encoded = link.read(POINT_BYTES);
    try {
      return CURVE.decodePoint(encoded);
    } catch (IllegalArgumentException e) {
      throw link.malformed("a point that is not on the curve");
    }
  }

  private static byte[] seed(int index, ECPoint offer, ECPoint answer, ECPoint shared) {
    MessageDigest digest = Blocks.sha256();
    digest.update((byte) index);
    for (ECPoint point : List.of(offer, answer, shared)) {
      digest.update(point.getEncoded(false));
    }
    return Arrays.copyOf(digest.digest(), Prg.SEED_BYTES);
  }
}
