package haccle;

/** StrictMath's sin, cos and tan. They are odd or even, so they work on the argument's size. */
public final class Trigonometry {
  public static double sin(double x) {
    return Doubles.negatedIf(Doubles.isNegative(x), wave(Math.abs(x), 0));
  }

  public static double cos(double x) {
    return wave(Math.abs(x), 1);
  }

  /** The sine, that many quarter turns later. One series serves both it and the cosine. */
  private static double wave(double size, int later) {
    Angle angle = Angle.of(size);
    int quarters = angle.quarters + later;
    boolean cos = (quarters & 1) != 0;
    boolean plain = !cos & Angle.isSmall(size);
    double x = angle.head;
    double y = angle.tail;
    double z = x * x;
    double series = cos ? -1.13596475577881948265e-11 : 1.58969099521155010221e-10;
    series = z * series + (cos ? 2.08757232129817482790e-09 : -2.50507602534068634195e-08);
    series = z * series + (cos ? -2.75573143513906633035e-07 : 2.75573137070700676789e-06);
    series = z * series + (cos ? 2.48015872894767294178e-05 : -1.98412698298579493134e-04);
    series = z * series + (cos ? -1.38888888888741095749e-03 : 8.33333333332248946124e-03);
    double first = cos ? 4.16666666666666019037e-02 : -1.66666666666666324348e-01;
    double whole = z * series + first;

    // cos:        (1 - part) - ((z / 2 - part) - (z * whole * z - x * y))
    // sin:        x - ((z * (y / 2 - z * x * series) - y) - z * x * first)
    // plain sin:  x + z * x * whole
    double inner = z * (cos ? whole : x);
    double high = inner * (cos ? z : plain ? whole : series);
    double low = (cos ? x : inner) * (cos ? y : first);
    double gap = (cos ? high : Doubles.shifted(y, -1)) - (cos ? low : high);
    int rank = Doubles.rank(x);
    double part =
        rank < 0x3fd33333 ? 0 : rank > 0x3fe90000 ? 0.28125 : Doubles.ofRank(rank - (2 << 20));
    double most = (cos ? Doubles.shifted(z, -1) : z * gap) - (cos ? part : y);
    double drop = plain ? -high : most - (cos ? gap : low);
    double start = cos ? 1 - part : x;
    double value = Math.abs(x) < 0x1p-27 ? start : start - drop;
    return Double.isFinite(size) ? Doubles.negatedIf((quarters & 2) != 0, value) : Double.NaN;
  }

  public static double tan(double radians) {
    Angle angle = Angle.of(Math.abs(radians));
    boolean odd = (angle.quarters & 1) != 0;
    boolean negative = Doubles.isNegative(angle.head);
    double size = Math.abs(angle.head);
    double tail = Doubles.negatedIf(negative, angle.tail);
    boolean tiny = size < 0x1p-28;
    // Near pi / 4, the series is taken for what is left to it.
    boolean steep = Doubles.rank(size) >= 0x3fe59428;
    double x = steep ? (Math.PI / 4 - size) + (Arcs.RIGHT_TAIL / 2 - tail) : size;
    double rest = tiny ? tail : tanLessAngle(x, steep ? 0 : tail);
    double tan = x + rest;

    double sign = odd ? -1 : 1;
    double ratio = (steep ? tan * tan : -1) / (steep ? tan + sign : tan);
    double turned = sign - Doubles.shifted(x - (ratio - rest), 1);
    double tanHead = Doubles.head(tan);
    double head = Doubles.head(ratio);
    double inverse = head + ratio * (1 + head * tanHead + head * (rest - (tanHead - x)));
    double value = steep ? turned : odd ? inverse : tiny ? x : tan;
    return Double.isFinite(radians)
        ? Doubles.negatedIf(negative != Doubles.isNegative(radians), value)
        : Double.NaN;
  }

  /** tan(x + y) - x, for a y that is below the last bit of x. */
  private static double tanLessAngle(double x, double y) {
    double z = x * x;
    double w = z * z;
    double even =
        5.88041240820264096874e-04
            + w * (7.81794442939557092300e-05 + w * -1.85586374855275456654e-05);
    even =
        1.33333333333201242699e-01
            + w * (2.18694882948595424599e-02 + w * (3.59207910759131235356e-03 + w * even));
    double odd =
        2.46463134818469906812e-04
            + w * (7.14072491382608190305e-05 + w * 2.59073051863633712884e-05);
    odd =
        5.39682539762260521377e-02
            + w * (8.86323982359930005737e-03 + w * (1.45620945432529025516e-03 + w * odd));
    double cube = z * x;
    return y + z * (cube * (even + z * odd) + y) + cube * 3.33333333333334091986e-01;
  }
}
