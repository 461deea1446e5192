package org.haccle4j.internal.protocols.executor;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.plan.schedule.BlockCut;

/** Adds up the monomials of two hidden factors, with the small ones together where that pays. */
final class HiddenProducts {
  private final RingShares shares;
  private final List<Runnable> waiting = new ArrayList<>();
  private long products;

  HiddenProducts(RingShares shares) {
    this.shares = shares;
  }

  /** The totals have them after {@link #finish} at the latest. */
  void add(Contraction terms, BlockCut cut, int width, long[] totals) {
    if (!(shares instanceof GatheringShares gatherer) || !cut.isSmall()) {
      terms.addProducts((left, right) -> shares.products(left, right, width), totals);
      return;
    }
    terms.addProducts((left, right) -> gatherer.gathering(left, right, width), totals);
    waiting.add(() -> terms.addProducts((left, right) -> gatherer.gathered(), totals));
    products += cut.products();
    if (products >= BlockCut.MOST_PAIRS) {
      finish();
    }
  }

  void finish() {
    if (shares instanceof GatheringShares gatherer) {
      gatherer.multiplyGathered();
    }
    waiting.forEach(Runnable::run);
    waiting.clear();
    products = 0;
  }
}
