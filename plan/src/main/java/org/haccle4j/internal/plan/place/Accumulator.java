package org.haccle4j.internal.plan.place;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Operator;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Update;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * A store that combines a cell with a term, as {@code c[j] += a[k] * b[k][j]} does, in loops that
 * do nothing else with that column. Its terms can be combined apart, and reach the cell after those
 * loops.
 *
 * @param old the load of the cell
 * @param outermost the level of the first such loop
 * @param isAlone no other store updates the column there
 */
record Accumulator(Run.Load old, Operator operator, int term, int outermost, boolean isAlone) {
  /** By the store's place in the run. */
  static Map<Integer, Accumulator> allOf(Workspace space, Run run, Site site) {
    Map<Integer, Accumulator> found = new TreeMap<>();
    BitSet columns = Body.of(run).stored();
    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
      for (int level = 0; level < site.depth(); level++) {
        List<Update> updates = updates(space, run, site.loop(level), column);
        for (Update update : updates) {
          found.put(
              run.stores().indexOf(update.store()),
              new Accumulator(
                  update.load(), update.operator(), update.term(), level, updates.size() == 1));
        }
        if (!updates.isEmpty()) {
          break;
        }
      }
    }
    return found;
  }

  /** None unless the loop's only use of the column is that this run updates it. */
  private static List<Update> updates(Workspace space, Run run, Loop loop, int column) {
    if (run.loadsOf(column).isEmpty() || loop.body().declared().get(column)) {
      return List.of();
    }
    List<Update> updates = Update.all(space, loop, column);
    return updates.size() == run.storesOf(column).size() ? updates : List.of();
  }

  /** The counters from this level on that move the cell. */
  List<Integer> moving(Workspace space, Site site, int level) {
    BitSet index = space.cone(old.index());
    List<Integer> counters = site.counters(level, site.depth());
    counters.removeIf(counter -> !index.get(counter));
    return counters;
  }

  /** The other counters from this level on. */
  List<Integer> summed(Workspace space, Site site, int level) {
    List<Integer> counters = site.counters(level, site.depth());
    counters.removeAll(moving(space, site, level));
    return counters;
  }

  /**
   * A new load of the cell. Its terms now come in another order, so it keeps the old load's range
   * only if it sees the same values or the first of them.
   */
  Run.Load reload(Workspace space, boolean keepsRange) {
    Range range =
        keepsRange && isAlone
            ? space.range(old.node())
            : Range.full(space.graph().width(old.node()));
    return space.newLoad(old.column(), old.index(), range);
  }
}
