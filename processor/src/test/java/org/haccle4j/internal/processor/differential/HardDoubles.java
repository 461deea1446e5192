package org.haccle4j.internal.processor.differential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Seeded arguments that favour the places where a function changes its method or nearly cancels.
 */
final class HardDoubles {
  private static final double LN2 = StrictMath.log(2);
  private static final int PI_BITS = 1300;
  private static final BigInteger TWO_OVER_PI =
      BigInteger.TWO
          .shiftLeft(2 * PI_BITS)
          .divide(arcCot(5).shiftLeft(4).subtract(arcCot(239).shiftLeft(2)));
  private static final List<Double> QUARTER_TURNS = nearQuarterTurns();

  private static final double[] SPECIAL = {
    0,
    0,
    1,
    1,
    2,
    0.5,
    3,
    10,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    Float.MIN_VALUE,
    Float.MIN_NORMAL,
    Float.MAX_VALUE
  };

  /** Where some function's range ends. */
  private static final double[] BORDERS = {
    0x1p-57,
    0x1p-55,
    0x1p-54,
    0x1p-29,
    0x1p-28,
    0x1p-27,
    0x1p31,
    0x1p53,
    0x1p66,
    0x1p500,
    0x1p-500,
    0.25,
    0.3,
    1 - Math.sqrt(0.5),
    Math.sqrt(2) - 1,
    0.4375,
    0.5,
    0x1.59428p-1,
    0.6875,
    0.78125,
    Math.PI / 4,
    0.975,
    1,
    1.1875,
    2.4375,
    3 * Math.PI / 4,
    22,
    56 * LN2,
    1024 * LN2,
    1025 * LN2,
    1075 * LN2,
    0x1p19 * Math.PI,
    0x1p21,
    0x1p22
  };

  /** The same, at any exponent. */
  private static final double[] MANTISSAS = {
    1,
    0x1.00001p0,
    0x1.ffffdp0,
    0x1.ffffep0,
    Math.sqrt(1.5),
    0x1.6147ap0,
    0x1.6a09cp0,
    Math.sqrt(2),
    1.42,
    1.5,
    Math.sqrt(3)
  };

  private final SplittableRandom random;

  HardDoubles(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Three arguments, of which the later ones may be chosen to suit the earlier. */
  double[] next() {
    double x = any();
    double y = any();
    switch (random.nextInt(10)) {
      case 0 -> y = signed(near(Math.scalb(x, random.nextInt(-2, 3))));
      case 1 -> y = signed(Math.scalb(x * random.nextDouble(1, 2), random.nextInt(-64, 65)));
      case 2 -> y = exponentFor(x);
      case 3 -> {
        x = signed(near(1));
        y = exponentFor(x);
      }
      default -> {}
    }
    return new double[] {x, y, addendFor(x * y)};
  }

  /** As {@link #next}, with values that a float holds. */
  double[] nextFloats() {
    float x = anyFloat();
    float y = anyFloat();
    return new double[] {x, y, (float) addendFor((double) x * y)};
  }

  private float anyFloat() {
    return random.nextBoolean()
        ? (float) any()
        : Float.intBitsToFloat(random.nextInt() & (-1 << random.nextInt(23)));
  }

  private double addendFor(double product) {
    return switch (random.nextInt(4)) {
      case 0 -> -near(product);
      case 1 -> signed(Math.scalb(product, random.nextInt(-110, 60)));
      case 2 -> signed(Math.scalb(sparse(), Math.getExponent(product) + random.nextInt(-110, 60)));
      default -> any();
    };
  }

  /** One that makes the power finite, or just not. */
  private double exponentFor(double base) {
    double[] ends = {1024, -1022, -1074, -1075, 0.5, -0.5};
    double bits =
        random.nextBoolean() ? ends[random.nextInt(ends.length)] : random.nextDouble(-1080, 1030);
    double exponent = near(bits * LN2 / StrictMath.log(Math.abs(base)));
    return base < 0 ? Math.rint(exponent) : exponent;
  }

  private double any() {
    return signed(
        switch (random.nextInt(16)) {
          case 0 -> SPECIAL[random.nextInt(SPECIAL.length)];
          case 1 -> Double.longBitsToDouble(random.nextLong());
          case 2 -> Double.longBitsToDouble(random.nextLong() >>> random.nextInt(10, 64));
          case 3, 4 -> near(BORDERS[random.nextInt(BORDERS.length)]);
          case 5 ->
              Math.scalb(near(MANTISSAS[random.nextInt(MANTISSAS.length)]), anyExponent())
                  - random.nextInt(2);
          case 6 -> near(random.nextInt(1 << random.nextInt(1, 23)) * (Math.PI / 4));
          case 7 -> near(QUARTER_TURNS.get(random.nextInt(QUARTER_TURNS.size())));
          case 8 -> near(random.nextInt(1 << random.nextInt(1, 13)) * (LN2 / 2));
          case 9 -> random.nextInt(1 << random.nextInt(1, 13)) / 2.0;
          case 10 -> Math.scalb(sparse(), anyExponent());
          case 11, 12 -> Math.scalb(random.nextDouble(1, 2), random.nextInt(-32, 26));
          default -> Math.scalb(random.nextDouble(), random.nextInt(5));
        });
  }

  private int anyExponent() {
    return random.nextBoolean() ? random.nextInt(-3, 4) : random.nextInt(-1074, 1024);
  }

  /** Few bits, so that products are exact or tie. */
  private double sparse() {
    return 1
        + Math.scalb(signed(1), -random.nextInt(1, 54))
        + Math.scalb((double) random.nextInt(2), -random.nextInt(53));
  }

  /** The value, or one a few steps away in either half of its bits. */
  private double near(double x) {
    long bits = Double.doubleToLongBits(x);
    long step = random.nextInt(-2, 3);
    return Double.longBitsToDouble(
        switch (random.nextInt(5)) {
          case 0 -> bits;
          case 1 -> bits + step;
          case 2 -> (((bits >> 32) + step) << 32) - random.nextInt(2);
          case 3 -> (((bits >> 32) + step) << 32) + (random.nextLong() >>> 32);
          default -> bits + (random.nextLong() >> random.nextInt(24, 64));
        });
  }

  private double signed(double x) {
    return random.nextBoolean() ? x : -x;
  }

  /** For each exponent, the doubles that its continued fraction puts nearest to a quarter turn. */
  private static List<Double> nearQuarterTurns() {
    List<Double> found = new ArrayList<>();
    for (int exponent = -52; exponent <= 971; exponent++) {
      BigInteger whole = BigInteger.ONE.shiftLeft(PI_BITS);
      BigInteger rest = TWO_OVER_PI.shiftLeft(exponent).mod(whole);
      BigInteger before = BigInteger.ZERO;
      BigInteger denominator = BigInteger.ONE;
      while (denominator.bitLength() <= 53) {
        if (denominator.bitLength() > 46) {
          found.add(Math.scalb(denominator.doubleValue(), exponent));
        }
        BigInteger[] step = whole.divideAndRemainder(rest);
        BigInteger next = step[0].multiply(denominator).add(before);
        before = denominator;
        denominator = next;
        whole = rest;
        rest = step[1];
      }
    }
    return found;
  }

  private static BigInteger arcCot(int n) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE.shiftLeft(PI_BITS).divide(BigInteger.valueOf(n));
    for (int k = 1; power.signum() != 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = power.divide(BigInteger.valueOf((long) -n * n));
    }
    return sum;
  }
}
