package haccle;

/** StrictMath's inverse trigonometric functions. */
public final class Arcs {
  private static final double RIGHT = Math.PI / 2;

  /** What the double nearest to pi / 2 lacks. */
  static final double RIGHT_TAIL = 0x1.1a62633145c07p-54;

  /** The angle of the nearest of 0, 1/2, 1, 3/2 and infinity, and a series for the rest. */
  public static double atan(double x) {
    double size = Math.abs(x);
    int range = size < 0.4375 ? 0 : size < 0.6875 ? 1 : size < 1.1875 ? 2 : size < 2.4375 ? 3 : 4;
    double centre = among(range, 0.5, 1, 1.5, 0);
    double t = (range == 4 ? -1 : size - centre) / (range == 4 ? size : 1 + size * centre);
    double t2 = t * t;
    double t4 = t2 * t2;
    double added =
        6.66107313738753120669e-02
            + t4 * (4.97687799461593236017e-02 + t4 * 1.62858201153657823623e-02);
    added =
        3.33333333333329318027e-01
            + t4 * (1.42857142725034663711e-01 + t4 * (9.09088713343650656196e-02 + t4 * added));
    double taken =
        7.69187620504482999495e-02
            + t4 * (5.83357013379057348645e-02 + t4 * 3.65315727442169155270e-02);
    taken = 1.99999999998764832476e-01 + t4 * (1.11111104054623557880e-01 + t4 * taken);
    double head =
        among(range, 4.63647609000806093515e-01, RIGHT / 2, 9.82793723247329054082e-01, RIGHT);
    double tail =
        among(
            range,
            2.26987774529616870924e-17,
            RIGHT_TAIL / 2,
            1.39033110312309984516e-17,
            RIGHT_TAIL);
    return Doubles.withSignOf(x, head - (t * (t2 * added - t4 * taken) - tail - t));
  }

  private static double among(int range, double first, double second, double third, double fourth) {
    return range == 0 ? 0 : range == 1 ? first : range == 2 ? second : range == 3 ? third : fourth;
  }

  public static double atan2(double y, double x) {
    boolean diagonal = Double.isInfinite(x) & Double.isInfinite(y);
    double angle = atan(diagonal ? 1 : y == 0 & x == 0 ? 0 : Math.abs(y / x));
    boolean upright = !diagonal & y != 0 & (x == 0 | Double.isInfinite(y));
    boolean left = Doubles.isNegative(x) & !upright;
    return Doubles.withSignOf(y, left ? Math.PI - (angle - 2 * RIGHT_TAIL) : angle);
  }

  public static double asin(double x) {
    double size = Math.abs(x);
    boolean small = size < 0.5;
    boolean steep = Doubles.rank(x) >= 0x3fef3333;
    double sine = sine(size);
    double excess = sine * excess(square(size));
    double arc = sine + excess;
    double inner =
        Doubles.shifted(steep ? arc : excess, 1)
            - (steep ? RIGHT_TAIL : RIGHT_TAIL - Doubles.shifted(rootTail(size), 1));
    double outer = inner - (RIGHT / 2 - Doubles.shifted(Doubles.head(sine), 1));
    double value = small ? arc : (steep ? RIGHT : RIGHT / 2) - (steep ? inner : outer);
    return size <= 1 ? Doubles.withSignOf(x, value) : Double.NaN;
  }

  public static double acos(double x) {
    double size = Math.abs(x);
    boolean small = size < 0.5;
    boolean acute = x >= 0.5;
    double sine = small ? x : sine(size);
    double rest = sine * excess(square(size)) + (acute ? rootTail(size) : -RIGHT_TAIL);
    double arc = (acute ? Doubles.head(sine) : sine) + rest;
    double twice = Doubles.shifted(arc, 1);
    double value = acute ? twice : (small ? RIGHT : Math.PI) - (small ? arc : twice);
    return x == 1 ? 0 : size <= 1 ? value : Double.NaN;
  }

  /** From 1/2 on, the series is taken for half of the angle that is left to pi / 2. */
  private static double square(double size) {
    return size < 0.5 ? size * size : Doubles.shifted(1 - size, -1);
  }

  private static double sine(double size) {
    return size < 0.5 ? size : Math.sqrt(square(size));
  }

  /** What the head of the sine lacks of the exact root. */
  private static double rootTail(double size) {
    double head = Doubles.head(sine(size));
    return (square(size) - head * head) / (sine(size) + head);
  }

  /** asin(s) / s - 1, for z = s * s. */
  private static double excess(double z) {
    double above =
        -4.00555345006794114027e-02
            + z * (7.91534994289814532176e-04 + z * 3.47933107596021167570e-05);
    above =
        1.66666666666666657415e-01
            + z * (-3.25565818622400915405e-01 + z * (2.01212532134862925881e-01 + z * above));
    double below =
        2.02094576023350569471e+00
            + z * (-6.88283971605453293030e-01 + z * 7.70381505559019352791e-02);
    return z * above / (1 + z * (-2.40339491173441421878e+00 + z * below));
  }
}
