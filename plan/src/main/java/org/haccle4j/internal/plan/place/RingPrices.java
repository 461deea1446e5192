package org.haccle4j.internal.plan.place;

/**
 * What an engine's ring costs, in units of one of its ANDs. Each width is the ring's: a word is
 * right modulo 2 to that.
 */
public interface RingPrices {
  /** Into how many summands a word splits on its way to bits. */
  int summands();

  /** How many masks are taken off a word on its way from bits. */
  int masks();

  /** For a cell of an input that goes straight into the ring. */
  double input(int width);

  /**
   * For each product of two hidden words, beside {@link #total}.
   *
   * @param factorBits of the narrower factor, if that is an input; else the width
   * @param ofInputs each factor is one party's input
   */
  double product(int width, int factorBits, boolean ofInputs);

  /** For each sum of any number of products. */
  double total(int width);

  /** For so many low bits of a word, with the adder. */
  double toBits(int bits);

  /** With the subtractor. */
  double toRing(int width);

  /** For each time that a step in the ring starts, with the conversions around it. */
  double step();
}
