package org.haccle4j.internal.codegen.mpspdz;

import org.haccle4j.internal.codegen.mpspdz.rolled.Listing;
import org.haccle4j.internal.codegen.mpspdz.rolled.Traits;
import org.haccle4j.internal.plan.place.RingPrices;

/**
 * What a virtual machine's ring costs in a plan, by traffic, in units of one AND's.
 *
 * @param inputBit for a bit of an input on bits
 * @param inputWord for an input in the ring, which has 64 bits whatever the width
 * @param product for each product of two words
 * @param total for each sum of any number of them
 * @param maskBit for each bit of a mask, where shares do not split. It is a daBit's, since few
 *     programs fill a batch of edaBits.
 * @param shuffled for a word in one shuffle
 * @param step for the rounds
 */
record PlanPrices(
    Traits traits,
    double inputBit,
    double inputWord,
    double product,
    double total,
    double maskBit,
    double shuffled,
    double step)
    implements RingPrices {
  /** Of a whole run. */
  double of(Listing listing) {
    return listing.count(Listing.ANDS)
        + (traits.freeDots() ? total : product) * listing.count(Listing.PRODUCTS)
        + shuffled * listing.count(Listing.SHUFFLED)
        + maskBit * (listing.count(Listing.EDABIT_BITS) + listing.count(Listing.DABITS));
  }

  @Override
  public int summands() {
    return traits.summands();
  }

  @Override
  public int masks() {
    return traits.masks();
  }

  @Override
  public double input(int width) {
    return inputWord;
  }

  @Override
  public double product(int width, int factorBits, boolean ofInputs) {
    return product;
  }

  @Override
  public double total(int width) {
    return total;
  }

  @Override
  public double toBits(int bits) {
    return (summands() - 1 + maskBit) * bits;
  }

  @Override
  public double toRing(int width) {
    return (masks() + maskBit) * width;
  }
}
