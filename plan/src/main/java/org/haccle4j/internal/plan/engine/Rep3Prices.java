package org.haccle4j.internal.plan.engine;

import org.haccle4j.internal.plan.place.RingPrices;

/** By traffic. An AND takes three bits, and a bit that one party knows takes one. */
final class Rep3Prices implements RingPrices {
  static final double INPUT_BIT = 1.0 / 3;

  @Override
  public int summands() {
    return 2;
  }

  @Override
  public int masks() {
    return 1;
  }

  @Override
  public double input(int width) {
    return INPUT_BIT * width;
  }

  /** It sends nothing, and takes about the time of a few ANDs in lanes. */
  @Override
  public double product(int width, int factorBits, boolean ofInputs) {
    return 0.1;
  }

  @Override
  public double total(int width) {
    return width;
  }

  @Override
  public double toBits(int bits) {
    return (INPUT_BIT + 1) * bits;
  }

  /** The mask is an input, and the rest is opened to two parties. */
  @Override
  public double toRing(int width) {
    return (3 * INPUT_BIT + 1) * width;
  }

  @Override
  public double step() {
    return 2000;
  }
}
