package org.haccle4j.internal.plan.engine;

import org.haccle4j.internal.plan.place.RingPrices;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.rewrite.Tiles;

/** By the traffic on silent transfers. By time, and on IKNP, products in a ring gain still more. */
final class GmwPrices implements RingPrices {
  private static final double INPUT_BIT = 0.1;

  /** A silent transfer's part of a tree, and its choice. */
  private static final double TRANSFER_BITS = 2.3;

  private final int players;

  private GmwPrices(int players) {
    this.players = players;
  }

  static Target target(int players, Target.Suppliers suppliers) {
    String name = String.join("-", Embedded.GMW, Integer.toString(players));
    Target target =
        new Target(name, Tiles.WIDE, suppliers, true, INPUT_BIT, new GmwPrices(players));
    // Each side of a join prepares its keys in the clear.
    return suppliers == Target.Suppliers.PLAYERS ? target.withTables(Target.Tables.JOINS) : target;
  }

  /** For all pairs. */
  private double andBits() {
    return players == 2 ? 6.6 : 10.6 * players * (players - 1) / 2;
  }

  @Override
  public int summands() {
    return players;
  }

  @Override
  public int masks() {
    return players - 1;
  }

  /** Nothing is sent. */
  @Override
  public double input(int width) {
    return INPUT_BIT;
  }

  /** An input is at one player, and any other word at all. */
  @Override
  public double product(int width, int factorBits, boolean ofInputs) {
    int transfers = Math.min(width, factorBits);
    int crossTerms = ofInputs ? 1 : (players - 1) * (transfers < width ? 1 : players);
    return crossTerms * transfers * (TRANSFER_BITS + width - (transfers - 1) / 2.0) / andBits();
  }

  @Override
  public double total(int width) {
    return INPUT_BIT;
  }

  @Override
  public double toBits(int bits) {
    return (INPUT_BIT * players + players - 1) * bits;
  }

  /** Each mask is an input and a subtraction, and the rest is opened to one player. */
  @Override
  public double toRing(int width) {
    return masks() * (INPUT_BIT + 1 + 1 / andBits()) * width;
  }

  /** A round trip, and the rounds of the adders. */
  @Override
  public double step() {
    return 5000;
  }
}
