package haccle;

/** StrictMath's cbrt and hypot. */
public final class Roots {
  public static double cbrt(double x) {
    double size = Math.abs(x);
    // A third of the exponent gives 5 bits, a rational step 23, and Newton's step the rest.
    boolean tiny = Doubles.field(x) == 0;
    long bits = Doubles.bits(tiny ? size * 0x1p54 : size);
    long rank = (bits >>> 32) / 3 + (tiny ? 696219795 : 715094163);
    double guess = Intrinsics.fromBits(rank << 32 | (tiny ? bits & 0xffffffffL : 0));
    double s = 19.0 / 35 + guess * guess / size * guess;
    double better = guess * (5.0 / 14 + 45.0 / 28 / (s + 99.0 / 70 + -864.0 / 1225 / s));
    double above = Doubles.ofRank(Doubles.rank(better) + 1);
    double other = size / (above * above);
    double root = above + above * ((other - above) / (Doubles.shifted(above, 1) + other));
    return x == 0 | Doubles.field(x) == 2047 ? x : Doubles.withSignOf(x, root);
  }

  public static double hypot(double x, double y) {
    if (Double.isInfinite(x) | Double.isInfinite(y)) {
      return Double.POSITIVE_INFINITY;
    }
    double large = Math.max(Math.abs(x), Math.abs(y));
    double small = Math.min(Math.abs(x), Math.abs(y));
    if (large != large | small == 0 | Doubles.rank(large) - Doubles.rank(small) > 60 << 20) {
      return large;
    }
    boolean tiny = Doubles.field(small) == 0;
    int scale = Doubles.rank(large) > 0x5f300000 ? -600 : tiny ? 1022 : small < 0x1p-500 ? 600 : 0;
    double a = Doubles.scaled(large, scale);
    double b = Doubles.scaled(small, scale);
    // Beside a subnormal, the algorithm takes the heads from before the scaling.
    int aRank = Doubles.rank(tiny ? large : a);
    double bHead = Doubles.head(tiny ? small : b);

    // a^2 + b^2 if they are far apart, and else 2ab + (a - b)^2.
    double gap = a - b;
    boolean apart = gap > b;
    double head = Doubles.ofRank(apart ? aRank : aRank + (1 << 20));
    double tail = (apart ? a : Doubles.shifted(a, 1)) - head;
    double lesser = apart ? b : gap;
    double cross = (apart ? 0 : head * (b - bHead)) + tail * (apart ? a + head : b);
    double root = Math.sqrt(head * (apart ? head : bHead) + (lesser * lesser + cross));
    return Doubles.scaled(root, -scale);
  }
}
