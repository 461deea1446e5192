package java.lang;

import haccle.Doubles;
import haccle.Fused;
import haccle.Intrinsics;
import haccle.Ranges;

public final class Math {
  public static int min(int a, int b) {
    return a < b ? a : b;
  }

  public static int max(int a, int b) {
    return a < b ? b : a;
  }

  public static int abs(int a) {
    return a < 0 ? -a : a;
  }

  public static int absExact(int a) {
    overflowIf(a == Integer.MIN_VALUE);
    return abs(a);
  }

  public static int negateExact(int a) {
    overflowIf(a == Integer.MIN_VALUE);
    return -a;
  }

  public static int incrementExact(int a) {
    return addExact(a, 1);
  }

  public static int decrementExact(int a) {
    return subtractExact(a, 1);
  }

  public static int addExact(int a, int b) {
    int sum = a + b;
    overflowIf((a < 0 == b < 0) & (a < 0 != sum < 0));
    return sum;
  }

  public static int subtractExact(int a, int b) {
    int difference = a - b;
    overflowIf((a < 0 != b < 0) & (a < 0 != difference < 0));
    return difference;
  }

  public static int divideExact(int a, int b) {
    overflowIf(a == Integer.MIN_VALUE & b == -1);
    return a / b;
  }

  public static int floorDiv(int a, int b) {
    if (isKnownPowerOfTwo(b)) {
      return a >> Integer.numberOfTrailingZeros(b);
    }
    if (Intrinsics.lowest(b) > 0) {
      return (complementIfNegative(a) / b) ^ (a >> (Integer.SIZE - 1));
    }
    return a / b - (roundedUp(a % b, b) ? 1 : 0);
  }

  public static int floorMod(int a, int b) {
    if (Intrinsics.lowest(b) > 0) {
      if (isKnownPowerOfTwo(b)) {
        return a & (b - 1);
      }
      int rest = complementIfNegative(a) % b;
      return a < 0 ? b - 1 - rest : rest;
    }
    return a % b + (roundedUp(a % b, b) ? b : 0);
  }

  public static int ceilDiv(int a, int b) {
    return floorDiv(a, b) + (floorMod(a, b) != 0 ? 1 : 0);
  }

  public static int ceilMod(int a, int b) {
    int rest = floorMod(a, b);
    return rest - (rest != 0 ? b : 0);
  }

  private static int complementIfNegative(int a) {
    return (a ^ (a >> (Integer.SIZE - 1))) & Integer.MAX_VALUE;
  }

  private static boolean roundedUp(int remainder, int divisor) {
    return remainder != 0 & (remainder < 0 != divisor < 0);
  }

  public static int clamp(long value, int low, int high) {
    if (low > high) {
      throw new IllegalArgumentException();
    }
    return (int) min(max(value, low), high);
  }

  public static long min(long a, long b) {
    return a < b ? a : b;
  }

  public static long max(long a, long b) {
    return a < b ? b : a;
  }

  public static long abs(long a) {
    return a < 0 ? -a : a;
  }

  public static long absExact(long a) {
    overflowIf(a == Long.MIN_VALUE);
    return abs(a);
  }

  public static long negateExact(long a) {
    overflowIf(a == Long.MIN_VALUE);
    return -a;
  }

  public static long incrementExact(long a) {
    return addExact(a, 1);
  }

  public static long decrementExact(long a) {
    return subtractExact(a, 1);
  }

  public static long addExact(long a, long b) {
    long sum = a + b;
    overflowIf((a < 0 == b < 0) & (a < 0 != sum < 0));
    return sum;
  }

  public static long subtractExact(long a, long b) {
    long difference = a - b;
    overflowIf((a < 0 != b < 0) & (a < 0 != difference < 0));
    return difference;
  }

  public static long divideExact(long a, long b) {
    overflowIf(a == Long.MIN_VALUE & b == -1);
    return a / b;
  }

  public static long floorDiv(long a, long b) {
    if (isKnownPowerOfTwo(b)) {
      return a >> Long.numberOfTrailingZeros(b);
    }
    if (Intrinsics.lowest(b) > 0) {
      return (complementIfNegative(a) / b) ^ (a >> (Long.SIZE - 1));
    }
    return a / b - (roundedUp(a % b, b) ? 1 : 0);
  }

  public static long floorMod(long a, long b) {
    if (Intrinsics.lowest(b) > 0) {
      if (isKnownPowerOfTwo(b)) {
        return a & (b - 1);
      }
      long rest = complementIfNegative(a) % b;
      return a < 0 ? b - 1 - rest : rest;
    }
    return a % b + (roundedUp(a % b, b) ? b : 0);
  }

  public static long ceilDiv(long a, long b) {
    return floorDiv(a, b) + (floorMod(a, b) != 0 ? 1 : 0);
  }

  public static long ceilMod(long a, long b) {
    long rest = floorMod(a, b);
    return rest - (rest != 0 ? b : 0);
  }

  private static long complementIfNegative(long a) {
    return (a ^ (a >> (Long.SIZE - 1))) & Long.MAX_VALUE;
  }

  private static boolean roundedUp(long remainder, long divisor) {
    return remainder != 0 & (remainder < 0 != divisor < 0);
  }

  public static long clamp(long value, long low, long high) {
    if (low > high) {
      throw new IllegalArgumentException();
    }
    return min(max(value, low), high);
  }

  public static int floorDivExact(int a, int b) {
    overflowIf(a == Integer.MIN_VALUE & b == -1);
    return floorDiv(a, b);
  }

  public static int ceilDivExact(int a, int b) {
    overflowIf(a == Integer.MIN_VALUE & b == -1);
    return ceilDiv(a, b);
  }

  public static long floorDivExact(long a, long b) {
    overflowIf(a == Long.MIN_VALUE & b == -1);
    return floorDiv(a, b);
  }

  public static long ceilDivExact(long a, long b) {
    overflowIf(a == Long.MIN_VALUE & b == -1);
    return ceilDiv(a, b);
  }

  public static int powExact(int base, int exponent) {
    overflowIf(exponent < 0);
    int power = 1;
    for (int bit = highestBit(exponent); bit != 0; bit >>= 1) {
      power = multiplyExact(multiplyExact(power, power), (exponent & bit) != 0 ? base : 1);
    }
    return power;
  }

  public static long powExact(long base, int exponent) {
    overflowIf(exponent < 0);
    long power = 1;
    for (int bit = highestBit(exponent); bit != 0; bit >>= 1) {
      power = multiplyExact(multiplyExact(power, power), (exponent & bit) != 0 ? base : 1);
    }
    return power;
  }

  public static int unsignedPowExact(int base, int exponent) {
    overflowIf(exponent < 0);
    int power = 1;
    for (int bit = highestBit(exponent); bit != 0; bit >>= 1) {
      power =
          unsignedMultiplyExact(
              unsignedMultiplyExact(power, power), (exponent & bit) != 0 ? base : 1);
    }
    return power;
  }

  public static long unsignedPowExact(long base, int exponent) {
    overflowIf(exponent < 0);
    long power = 1;
    for (int bit = highestBit(exponent); bit != 0; bit >>= 1) {
      power =
          unsignedMultiplyExact(
              unsignedMultiplyExact(power, power), (exponent & bit) != 0 ? base : 1);
    }
    return power;
  }

  private static int highestBit(int exponent) {
    return Integer.highestOneBit(max(Intrinsics.highest(exponent), 0));
  }

  public static int unsignedMultiplyExact(int a, int b) {
    long product = low(a) * low(b);
    overflowIf(product >>> 32 != 0);
    return (int) product;
  }

  public static long unsignedMultiplyExact(long a, int b) {
    return unsignedMultiplyExact(a, low(b));
  }

  public static long unsignedMultiplyExact(long a, long b) {
    overflowIf(unsignedMultiplyHigh(a, b) != 0);
    return a * b;
  }

  public static long floorDiv(long a, int b) {
    return floorDiv(a, (long) b);
  }

  public static int floorMod(long a, int b) {
    return (int) floorMod(a, (long) b);
  }

  public static long ceilDiv(long a, int b) {
    return ceilDiv(a, (long) b);
  }

  public static int ceilMod(long a, int b) {
    return (int) ceilMod(a, (long) b);
  }

  private static boolean isKnownPowerOfTwo(long value) {
    long lowest = Intrinsics.lowest(value);
    return Ranges.isKnown(value) && lowest > 0 && (lowest & (lowest - 1)) == 0;
  }

  public static int toIntExact(long a) {
    overflowIf(a != (int) a);
    return (int) a;
  }

  public static long multiplyFull(int a, int b) {
    return (long) a * b;
  }

  public static int multiplyExact(int a, int b) {
    return toIntExact(multiplyFull(a, b));
  }

  public static long multiplyExact(long a, int b) {
    return multiplyExact(a, (long) b);
  }

  public static long multiplyExact(long a, long b) {
    // The same four partial products as in multiplyHigh, so that they are built once.
    long product = low(a) * low(b) + (((a >> 32) * low(b) + low(a) * (b >> 32)) << 32);
    overflowIf(multiplyHigh(a, b) != product >> 63);
    return product;
  }

  public static long multiplyHigh(long a, long b) {
    long first = (a >> 32) * low(b) + ((low(a) * low(b)) >>> 32);
    long second = low(a) * (b >> 32) + low(first);
    return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
  }

  public static long unsignedMultiplyHigh(long a, long b) {
    return multiplyHigh(a, b) + (a < 0 ? b : 0) + (b < 0 ? a : 0);
  }

  private static long low(long a) {
    return a & 0xffffffffL;
  }

  private static void overflowIf(boolean overflow) {
    if (overflow) {
      throw new ArithmeticException();
    }
  }

  public static float min(float a, float b) {
    return Intrinsics.min(a, b);
  }

  public static float max(float a, float b) {
    return Intrinsics.max(a, b);
  }

  public static float abs(float a) {
    return Intrinsics.abs(a);
  }

  public static float signum(float a) {
    return a > 0 ? 1 : a < 0 ? -1 : a;
  }

  public static float clamp(float value, float low, float high) {
    if (low != low | high != high | Float.compare(low, high) > 0) {
      throw new IllegalArgumentException();
    }
    return min(max(value, low), high);
  }

  public static double min(double a, double b) {
    return Intrinsics.min(a, b);
  }

  public static double max(double a, double b) {
    return Intrinsics.max(a, b);
  }

  public static double abs(double a) {
    return Intrinsics.abs(a);
  }

  public static double signum(double a) {
    return a > 0 ? 1 : a < 0 ? -1 : a;
  }

  public static double clamp(double value, double low, double high) {
    if (low != low | high != high | Double.compare(low, high) > 0) {
      throw new IllegalArgumentException();
    }
    return min(max(value, low), high);
  }

  public static int round(float a) {
    return Intrinsics.round(a);
  }

  public static long round(double a) {
    return Intrinsics.round(a);
  }

  public static double sqrt(double a) {
    return Intrinsics.sqrt(a);
  }

  public static double floor(double a) {
    return Intrinsics.floor(a);
  }

  public static double ceil(double a) {
    return Intrinsics.ceil(a);
  }

  public static double rint(double a) {
    return Intrinsics.rint(a);
  }

  public static double toRadians(double degrees) {
    return degrees * (Math.PI / 180);
  }

  public static double toDegrees(double radians) {
    return radians * (180 / Math.PI);
  }

  public static double fma(double a, double b, double c) {
    return Fused.of(a, b, c);
  }

  public static float fma(float a, float b, float c) {
    return Fused.of(a, b, c);
  }

  public static double IEEEremainder(double a, double b) {
    double size = abs(b);
    double rest = abs(a) % (size + size);
    double once = rest - size;
    double nearest = rest + rest > size ? (once + once >= size ? once - size : once) : rest;
    return Doubles.negatedIf(Intrinsics.toBits(a) < 0, nearest);
  }

  public static double scalb(double a, int n) {
    return Doubles.scaled(a, n);
  }

  public static float scalb(float a, int n) {
    return (float) Doubles.scaled(a, n);
  }

  public static int getExponent(double a) {
    return ((int) (Intrinsics.toBits(a) >>> 52) & 2047) - 1023;
  }

  public static int getExponent(float a) {
    return (Intrinsics.toBits(a) >>> 23 & 255) - 127;
  }

  public static double ulp(double a) {
    int field = max(getExponent(a) + 1023, 1);
    long bits = field > 52 ? (long) (field - 52) << 52 : 1L << (field - 1);
    return Double.isFinite(a) ? Intrinsics.fromBits(bits) : abs(a);
  }

  public static float ulp(float a) {
    int field = max(getExponent(a) + 127, 1);
    int bits = field > 23 ? (field - 23) << 23 : 1 << (field - 1);
    return Float.isFinite(a) ? Intrinsics.fromBits(bits) : abs(a);
  }

  public static double nextUp(double a) {
    long bits = a == 0 ? 0 : Intrinsics.toBits(a);
    return a < Double.POSITIVE_INFINITY ? Intrinsics.fromBits(bits + (bits >> 63 | 1)) : a;
  }

  public static float nextUp(float a) {
    int bits = a == 0 ? 0 : Intrinsics.toBits(a);
    return a < Float.POSITIVE_INFINITY ? Intrinsics.fromBits(bits + (bits >> 31 | 1)) : a;
  }

  public static double nextDown(double a) {
    return -nextUp(-a);
  }

  public static float nextDown(float a) {
    return -nextUp(-a);
  }

  public static double nextAfter(double a, double target) {
    return a < target ? nextUp(a) : a > target ? nextDown(a) : a == target ? target : Double.NaN;
  }

  public static float nextAfter(float a, double target) {
    return a < target
        ? nextUp(a)
        : a > target ? nextDown(a) : a == target ? (float) target : Float.NaN;
  }

  public static double pow(double base, double exponent) {
    if (exponent == 2) {
      return base * base;
    }
    if (exponent == 1) {
      return base;
    }
    if (exponent == 0) {
      return 1;
    }
    return exactPower(base, exponent);
  }

  /** A power of whole numbers has one answer if a double can hold it. */
  private static double exactPower(double base, double exponent) {
    if (base != rint(base) || exponent != rint(exponent) || exponent < 0 || exponent > 1023) {
      refusePower();
    }
    double power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= base;
      if (!(abs(power) < 0x1p53) && abs(base) != 2) {
        refusePower();
      }
    }
    return power;
  }

  private static void refusePower() {
    Intrinsics.refuse(
        "Math.pow, but for the exponents 0, 1 and 2 and exact powers of whole constants,",
        "JVMs may round it differently. Write StrictMath.pow, or shift for a power of two.");
  }
}
