package haccle;

/** StrictMath's logarithms. Each writes its argument as 2^k * (1 + f), with 1 + f near 1. */
public final class Logarithms {
  // The series of ln((1 + s) / (1 - s)) / s - 2, by the powers of s.
  private static final double S2 = 6.666666666666735130e-01;
  private static final double S4 = 3.999999999940941908e-01;
  private static final double S6 = 2.857142874366239149e-01;
  private static final double S8 = 2.222219843214978396e-01;
  private static final double S10 = 1.818357216161805012e-01;
  private static final double S12 = 1.531383769920937332e-01;
  private static final double S14 = 1.479819860511658591e-01;

  public static double log(double x) {
    return orEdge(x, 0, natural(x, Doubles.exponent(x)));
  }

  public static double log10(double x) {
    int exponent = Doubles.exponent(x);
    int k = exponent < 0 ? exponent + 1 : exponent;
    double rest = natural(x, exponent < 0 ? -1 : 0);
    double small = k * 3.69423907715893078616e-13 + 4.34294481903251816668e-01 * rest;
    return orEdge(x, 0, small + k * 3.01029995663611771306e-01);
  }

  /** The logarithm of the number that has the significant bits of x, and that exponent. */
  private static double natural(double x, int exponent) {
    int leading = (int) (Doubles.significand(x) >>> 32) & 0xfffff;
    boolean halved = leading >= 0x6a09c;
    int k = halved ? exponent + 1 : exponent;
    double f = Doubles.mantissa(x, halved) - 1;
    boolean near = leading == 0 | leading >= 0xffffe;
    boolean far = leading >= 0x6147a & leading <= 0x6b851;

    double s = f / (2 + f);
    double s2 = s * s;
    double s4 = s2 * s2;
    double series =
        s2 * (S2 + s4 * (S6 + s4 * (S10 + s4 * S14))) + s4 * (S4 + s4 * (S8 + s4 * S12));
    double square = f * f;
    double halfSquare = Doubles.shifted(square, -1);
    double factor =
        (near ? 0.5 : far ? halfSquare : f)
            - (near ? f * (1.0 / 3) : Doubles.negatedIf(far, series));
    double part = (near ? square : s) * factor - Doubles.negatedIf(far, k * Exponentials.LN2_TAIL);
    return k * Exponentials.LN2_HEAD - ((far ? halfSquare - part : part) - f);
  }

  public static double log1p(double x) {
    boolean direct = Doubles.rank(x) < (Doubles.isNegative(x) ? 0x3fd2bec4 : 0x3fda827a);
    boolean huge = x >= 0x1p53;
    double sum = huge ? x : 1 + x;
    int exponent = Doubles.field(sum) - 1023;
    int leading = Doubles.rank(sum) & 0xfffff;
    boolean halved = leading >= 0x6a09e;
    int k = direct ? 0 : halved ? exponent + 1 : exponent;
    double f = direct ? x : Doubles.shifted(sum, (halved ? -1 : 0) - exponent) - 1;
    boolean near = !direct & (leading == 0 | leading >= 0xffffd);

    // What the rounding of 1 + x took from the logarithm.
    double lost = ((exponent > 0 ? 1 : x) - (sum - (exponent > 0 ? x : 1))) / sum;
    double tail = k * Exponentials.LN2_TAIL + (huge | k == 0 ? 0 : lost);
    double halfSquare = Doubles.shifted(f, -1) * f;
    double s = f / (2 + f);
    double z = s * s;
    double series = z * (S2 + z * (S4 + z * (S6 + z * (S8 + z * (S10 + z * (S12 + z * S14))))));
    double factor = (near ? 1 : halfSquare) + (near ? -(f * (2.0 / 3)) : series);
    double product = (near ? halfSquare : Math.abs(x) < 0x1p-29 ? 0 : s) * factor;
    double part = product + Doubles.negatedIf(near, tail);
    double value = k * Exponentials.LN2_HEAD - ((near ? part : halfSquare - part) - f);
    return Math.abs(x) < 0x1p-54 ? x : orEdge(x, -1, value);
  }

  private static double orEdge(double x, double pole, double value) {
    if (x > pole) {
      return x == Double.POSITIVE_INFINITY ? x : value;
    }
    return x == pole ? Double.NEGATIVE_INFINITY : Double.NaN;
  }
}
