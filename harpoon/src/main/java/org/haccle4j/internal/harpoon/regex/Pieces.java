package org.haccle4j.internal.harpoon.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.haccle4j.internal.harpoon.regex.Backtracking.Events;

/**
 * What {@code split} cuts a text into. Only the first {@code count} pieces exist, and the others
 * are empty.
 */
public record Pieces<V>(V count, List<Stretch<V>> pieces) {
  /** In no run is it longer than its capacity. */
  public record Stretch<V>(V from, V to, int capacity) {}

  public static <V> Pieces<V> of(Regex regex, Subject<V> text, V limit) {
    Logic<V> logic = text.logic;
    V zero = logic.number(0);
    List<Events<V>> events = regex.events(text, Regex.Reach.ALL, zero);
    V isLimited = logic.less(zero, limit);
    V keepsEmpty = logic.or(isLimited, logic.less(limit, zero));
    List<Stretch<V>> pieces = new ArrayList<>();
    // For each place, whether the cut before the piece at hand starts at or before it.
    List<V> passed = Collections.nCopies(events.size(), logic.truth(true));
    V exists = logic.truth(true);
    V from = zero;
    V count = zero;
    for (int k = 0; k <= regex.mostMatches(text.capacity) && !logic.isNever(exists); k++) {
      V mayEnd = logic.or(logic.not(isLimited), logic.less(logic.number(k + 1), limit));
      Separator<V> cut = Separator.after(passed, k == 0, mayEnd, events, logic);
      V to = logic.choose(cut.exists(), cut.from, logic.choose(exists, text.length, zero));
      pieces.add(new Stretch<>(from, to, text.capacity - k * regex.shortest()));
      // A text with no cut is its own piece, even if it is empty.
      V isKept = logic.or(keepsEmpty, logic.less(from, to));
      isKept = k == 0 ? logic.or(isKept, logic.not(cut.exists())) : isKept;
      count = logic.choose(logic.and(exists, isKept), logic.number(k + 1), count);
      exists = cut.exists();
      from = cut.to;
      passed = cut.passed;
    }
    return new Pieces<>(count, pieces);
  }

  /** A match between two pieces. Its bounds are 0 if there is none. */
  private record Separator<V>(V from, V to, List<V> passed) {
    static <V> Separator<V> after(
        List<V> earlier, boolean isFirst, V isAllowed, List<Events<V>> events, Logic<V> logic) {
      List<V> passed = new ArrayList<>();
      V from = logic.number(0);
      V to = from;
      V hasStarted = logic.truth(false);
      V isOpen = hasStarted;
      for (int place = 0; place < events.size(); place++) {
        Events<V> here = events.get(place);
        V ends = logic.and(isOpen, here.ending().holds());
        // An empty match at the very start cuts nothing off.
        V isDue =
            place > 0
                ? logic.xor(earlier.get(place - 1), hasStarted)
                : logic.and(logic.truth(isFirst), logic.not(here.empty().holds()));
        V starts = logic.and(logic.and(isAllowed, isDue), here.starts());
        V isEmpty = logic.and(starts, here.empty().holds());
        from = logic.choose(starts, logic.number(place), from);
        to = logic.choose(logic.xor(ends, isEmpty), logic.number(place), to);
        isOpen = logic.xor(logic.xor(isOpen, ends), logic.xor(starts, isEmpty));
        hasStarted = logic.xor(hasStarted, starts);
        passed.add(hasStarted);
      }
      return new Separator<>(from, to, passed);
    }

    V exists() {
      return passed.get(passed.size() - 1);
    }
  }
}
