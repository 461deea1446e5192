package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Affine;

/**
 * The slots that every run has written by now. After a loop has filled {@code new Point[n]}, this
 * is why no element is null.
 */
final class Coverage {
  private record Stretch(Affine first, long length) {}

  static final Coverage NONE = new Coverage(List.of());

  /** Scattered writes would make the list long. To forget one is safe. */
  private static final int MOST_STRETCHES = 8;

  private final List<Stretch> stretches;

  private Coverage(List<Stretch> stretches) {
    this.stretches = stretches;
  }

  Coverage with(Affine first, long length) {
    List<Stretch> stretches = new ArrayList<>(this.stretches);
    Stretch added = new Stretch(first, length);
    while (!stretches.isEmpty()) {
      Stretch last = stretches.get(stretches.size() - 1);
      Affine gap = added.first.minus(last.first);
      if (!gap.isConstant() || gap.constant() > last.length || gap.constant() < -added.length) {
        break;
      }
      long end = Math.max(last.length, gap.constant() + added.length);
      added =
          gap.constant() < 0
              ? new Stretch(added.first, end - gap.constant())
              : new Stretch(last.first, end);
      stretches.remove(stretches.size() - 1);
    }
    if (stretches.size() == MOST_STRETCHES) {
      stretches.remove(1);
    }
    stretches.add(added);
    return new Coverage(stretches);
  }

  boolean includesFirst(long slots) {
    return stretches.contains(new Stretch(Affine.of(0), slots));
  }

  boolean includes(Affine slot, Graph graph) {
    for (Stretch stretch : stretches) {
      Affine offset = slot.minus(stretch.first);
      if (offset.min(graph) >= 0 && offset.max(graph) < stretch.length) {
        return true;
      }
    }
    return false;
  }

  /** These slots, and what all rounds of a loop write together where they leave no gaps. */
  Coverage withRounds(Coverage round, int counter, int trips) {
    Coverage outer = this;
    for (Stretch stretch : round.stretches) {
      long step = stretch.first.factorOf(counter);
      long reach = Math.abs(step) * (trips - 1);
      if (Math.abs(step) <= stretch.length && reach + stretch.length <= Integer.MAX_VALUE) {
        Affine first = stretch.first.without(counter);
        outer =
            outer.with(
                step < 0 ? first.minus(Affine.of((int) reach)) : first, reach + stretch.length);
      }
    }
    return outer;
  }
}
