package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a loop carries from round to round, where lanes can each do some of the rounds. */
public record Reduction(List<Update> updates, List<Contest> contests) {
  /** Null if the loop does anything else with one of the carried columns. */
  public static @Nullable Reduction of(Workspace space, Loop loop, BitSet carried) {
    List<Update> updates = new ArrayList<>();
    BitSet others = new BitSet();
    for (int column = carried.nextSetBit(0); column >= 0; column = carried.nextSetBit(column + 1)) {
      List<Update> ofColumn = Update.all(space, loop, column);
      others.set(column, ofColumn.isEmpty());
      updates.addAll(ofColumn);
    }
    List<Contest> contests = others.isEmpty() ? List.of() : Contests.all(space, loop, others);
    return others.isEmpty() || !contests.isEmpty() ? new Reduction(updates, contests) : null;
  }

  /** The most rounds for one kernel, so that it stays shallow. */
  public int mostRounds() {
    int most = contests.isEmpty() ? Integer.MAX_VALUE : Operator.MAX.mostTerms();
    for (Update update : updates) {
      most = Math.min(most, update.operator().mostTerms());
    }
    return most;
  }

  /** It only counts. */
  public boolean counts(Workspace space) {
    boolean counts = contests.isEmpty();
    for (Update update : updates) {
      counts &= update.operator() == Operator.ADD && space.range(update.term()).bits() <= 2;
    }
    return counts;
  }

  /** About how many bits the partial results of so many rounds take. */
  public long partialBits(Workspace space, int rounds) {
    double bits = 0;
    for (Update update : updates) {
      double cells = (double) space.rounds(update.innerCounters(space, true));
      bits += cells * update.after(space, Range.ZERO, rounds).signedBits();
    }
    for (Contest contest : contests) {
      for (Offer offer : contest.offers()) {
        bits += space.range(offer.offered()).signedBits();
      }
    }
    return (long) Math.min(bits, Integer.MAX_VALUE);
  }
}
