package java.lang;

import haccle.Arcs;
import haccle.Doubles;
import haccle.Exponentials;
import haccle.Logarithms;
import haccle.Powers;
import haccle.Roots;
import haccle.Trigonometry;

/** What has one answer only here. A call of any other method goes to the model of Math. */
public final class StrictMath {
  public static double exp(double x) {
    return Exponentials.exp(x);
  }

  public static double expm1(double x) {
    return Exponentials.expm1(x);
  }

  public static double sinh(double x) {
    return Exponentials.sinh(x);
  }

  public static double cosh(double x) {
    return Exponentials.cosh(x);
  }

  public static double tanh(double x) {
    return Exponentials.tanh(x);
  }

  public static double log(double x) {
    return Logarithms.log(x);
  }

  public static double log10(double x) {
    return Logarithms.log10(x);
  }

  public static double log1p(double x) {
    return Logarithms.log1p(x);
  }

  public static double pow(double x, double y) {
    return Powers.pow(x, y);
  }

  public static double cbrt(double x) {
    return Roots.cbrt(x);
  }

  public static double hypot(double x, double y) {
    return Roots.hypot(x, y);
  }

  public static double sin(double x) {
    return Trigonometry.sin(x);
  }

  public static double cos(double x) {
    return Trigonometry.cos(x);
  }

  public static double tan(double x) {
    return Trigonometry.tan(x);
  }

  public static double asin(double x) {
    return Arcs.asin(x);
  }

  public static double acos(double x) {
    return Arcs.acos(x);
  }

  public static double atan(double x) {
    return Arcs.atan(x);
  }

  public static double atan2(double y, double x) {
    return Arcs.atan2(y, x);
  }

  public static double copySign(double magnitude, double sign) {
    return Doubles.withSignOf(sign, magnitude);
  }

  public static float copySign(float magnitude, float sign) {
    return Float.floatToIntBits(sign) < 0 ? -Math.abs(magnitude) : Math.abs(magnitude);
  }
}
