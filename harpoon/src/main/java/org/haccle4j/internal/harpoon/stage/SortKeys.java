package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Columns by which {@link Permutation} sorts items as a comparator would.
 *
 * <p>A key that throws gives any word here. The JDK may never have asked for it: a second key is
 * asked for only on a tie of the first. But items that tie end up side by side, and every sort
 * compares each of them with one of the others. So the comparator throws on some two neighbours of
 * the result just if it throws in the JDK's sort.
 *
 * @param columns none if all items tie
 * @param mayThrow if so, the caller must run the comparator on all neighbours
 */
record SortKeys(List<Numbers> columns, boolean mayThrow) {

  /**
   * Null, with nothing staged, if the order is not known to be total. The slots that hold no item
   * come last.
   *
   * @param order not null
   * @param rows at least two
   * @param items reads the item at a slot; it is called in a loop, several times
   */
  static @Nullable SortKeys of(
      Machine machine, Ref order, int rows, Function<Num, Value> items, Function<Num, Num> isItem) {
    Checkpoint before = new Checkpoint(machine);
    boolean[] mayThrow = {false};
    try {
      List<Numbers> columns =
          Packed.columns(
              machine,
              rows,
              slot -> {
                Target thrown = machine.control.aside();
                List<Num> words =
                    catching(
                        machine, thrown, () -> new KeyWords(machine, slot, rows).of(order, items));
                mayThrow[0] = !thrown.states.isEmpty();
                return afterFlag(machine.wires, isItem.apply(slot), words, mayThrow[0]);
              });
      return new SortKeys(columns, mayThrow[0]);
    } catch (Unrollable | PathEnded noKeys) {
      before.restore();
      return null;
    }
  }

  /** Every exception waits at the target, and all runs go on as if there had been none. */
  private static List<Num> catching(Machine machine, Target thrown, Supplier<List<Num>> keys) {
    Control control = machine.control;
    Checkpoint start = new Checkpoint(machine);
    int faults = machine.faults.count();
    control.handlers = Handler.catchingAll(control.frame, thrown);
    machine.effects.forbid("the order of a sort");
    List<Num> words = keys.get();
    // A passed bound is a fault at once, in a call that the JDK may not have made.
    if (machine.faults.count() != faults) {
      throw Hindrance.SHAPE.at(machine.wires.site);
    }
    start.restoreValues();
    return words;
  }

  /** The check of neighbours also wants the empty slots in their first order. */
  private static List<Num> afterFlag(Wires wires, Num isItem, List<Num> words, boolean keepsRest) {
    List<Num> all = new ArrayList<>(List.of(isItem));
    for (Num word : words) {
      all.add(keepsRest ? (Num) wires.choose(isItem, word, Num.of(word.width(), 0)) : word);
    }
    all.removeIf(Num::isConstant);
    return all;
  }
}
