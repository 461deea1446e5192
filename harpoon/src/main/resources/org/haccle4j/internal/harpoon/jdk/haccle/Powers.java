package haccle;

/**
 * StrictMath's pow, as 2^(y * log2 x). A value that needs more than 53 bits has a head and a tail.
 */
public final class Powers {
  private final double head;
  private final double tail;

  private Powers(double head, double tail) {
    this.head = head;
    this.tail = tail;
  }

  public static double pow(double x, double y) {
    // These have answers of their own. A constant exponent among them pays for nothing else.
    if (y == 0) {
      return 1;
    }
    if (y == 1) {
      return x;
    }
    if (y == 2) {
      return x * x;
    }
    if (y == -1) {
      return 1 / x;
    }
    if (y == 0.5) {
      return x == 0 ? 0 : x == Double.NEGATIVE_INFINITY ? -x : Math.sqrt(x);
    }
    double size = Math.abs(x);
    boolean whole = y == Math.floor(y);
    boolean odd = whole & Math.abs(y) < 0x1p53 & ((long) Math.abs(y) & 1) != 0;
    boolean endless = Double.isInfinite(y);
    if (x != x | y != y | size == 1 & endless | x < 0 & Double.isFinite(x) & !whole) {
      return Double.NaN;
    }
    boolean steep = Doubles.rank(y) > 0x41e00000;
    boolean nearOne = Doubles.rank(x) == 0x3fefffff | Doubles.rank(x) == 0x3ff00000;
    boolean saturates = size == 0 | Double.isInfinite(x) | endless | steep & !nearOne;
    double limit = size > 1 == y > 0 ? Double.POSITIVE_INFINITY : 0;
    double value = saturates ? limit : log2(size, steep & nearOne).times(y).exp2();
    return Doubles.negatedIf(odd & Doubles.isNegative(x), value);
  }

  /** If {@code close}, x is within 2^-20 of 1, and four terms of the series in x - 1 are used. */
  private static Powers log2(double x, boolean close) {
    int leading = (int) (Doubles.significand(x) >>> 32) & 0xfffff;
    boolean halved = leading >= 0xbb67a;
    boolean middle = leading > 0x3988e & !halved;
    double whole = Doubles.exponent(x) + (halved ? 1 : 0);
    double m = Doubles.mantissa(x, halved);
    double centre = middle ? 1.5 : 1;
    double offset = m - centre;
    int sumRank = (Doubles.rank(m) >> 1 | 0x20000000) + (middle ? 0xc0000 : 0x80000);
    Powers ln = scaledLog(m, centre, Doubles.ofRank(sumRank));

    double bend = offset * offset * (0.5 - offset * (1.0 / 3 - Doubles.shifted(offset, -2)));
    double lead = close ? offset : ln.head;
    // The factor is 1 / ln 2 if close, and else two thirds of it.
    double high = lead * (close ? 0x1.715476p0 : 0x1.ec709ep-1);
    double low =
        lead * (close ? 1.92596299112661746887e-08 : -7.02846165095275826516e-09)
            + (close ? -bend : ln.tail) * (close ? Exponentials.LOG2_E : 9.61796693925975554329e-01)
            + (middle ? 1.35003920212974897128e-08 : 0);
    double ofCentre = middle ? 0x1.2b8034p-1 : 0;
    double head = Doubles.head(high + low + ofCentre + whole);
    return new Powers(head, low - (head - whole - ofCentre - high));
  }

  /** 3/2 ln(m / centre), by the series in s = (m - centre) / (m + centre). */
  private static Powers scaledLog(double m, double centre, double sumHead) {
    double offset = m - centre;
    double inverse = 1 / (m + centre);
    double s = offset * inverse;
    double sHead = Doubles.head(s);
    double sTail = inverse * (offset - sHead * sumHead - sHead * (m - (sumHead - centre)));
    double z = s * s;
    double high =
        2.72728123808534006489e-01
            + z * (2.30660745775561754067e-01 + z * 2.06975017800338417784e-01);
    double series =
        5.99999999999994648725e-01
            + z * (4.28571428578550184252e-01 + z * (3.33333329818377432918e-01 + z * high));
    double rest = z * z * series + sTail * (sHead + s);
    double square = sHead * sHead;
    double factorHead = Doubles.head(3 + square + rest);
    double factorTail = rest - (factorHead - 3 - square);
    double large = sHead * factorHead;
    double small = sTail * factorHead + factorTail * s;
    double head = Doubles.head(large + small);
    return new Powers(head, small - (head - large));
  }

  private Powers times(double y) {
    double yHead = Doubles.head(y);
    return new Powers(yHead * head, (y - yHead) * head + y * tail);
  }

  private double exp2() {
    double sum = tail + head;
    int size =
        Doubles.rank(sum) <= 0x3fe00000
            ? 0
            : (((int) Doubles.shifted(Math.abs(sum), 1) & 4095) + 1) >> 1;
    int k = Doubles.isNegative(sum) ? -size : size;
    double rest = head - k;
    double lead = Doubles.head(tail + rest);
    double large = lead * 0x1.62e43p-1;
    double small =
        (tail - (lead - rest)) * 0x1.62e42fefa39efp-1 + lead * -1.90465429995776804525e-09;
    double r = large + small;
    double lost = small - (r - large);
    double c = Exponentials.bent(r);
    double power = Exponentials.doubled(1 - (r * c / (c - 2) - (lost + r * lost) - r), k);

    double counted = sum - head;
    if (sum > 1024 | sum == 1024 & tail + 8.0085662595372944372e-17 > counted) {
      return Double.POSITIVE_INFINITY;
    }
    return sum < -1075 | sum == -1075 & tail <= counted ? 0 : power;
  }
}
