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

  private final List<Stretch> stretches = new ArrayList<>();

  void add(Affine first, long length) {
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
    stretches.add(added);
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
    Coverage outer = new Coverage();
    outer.stretches.addAll(stretches);
    for (Stretch stretch : round.stretches) {
      long step = stretch.first.factorOf(counter);
      long reach = Math.abs(step) * (trips - 1);
      if (Math.abs(step) <= stretch.length && reach + stretch.length <= Integer.MAX_VALUE) {
        Affine first = stretch.first.without(counter);
        outer.add(step < 0 ? first.minus(Affine.of((int) reach)) : first, reach + stretch.length);
      }
    }
    return outer;
  }
}
