package org.haccle4j.internal.harpoon.regex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.haccle4j.internal.harpoon.regex.RegexNode.Either;
import org.haccle4j.internal.harpoon.regex.RegexNode.Greed;
import org.haccle4j.internal.harpoon.regex.RegexNode.Letter;
import org.haccle4j.internal.harpoon.regex.RegexNode.Lookaround;
import org.haccle4j.internal.harpoon.regex.RegexNode.Quantified;
import org.haccle4j.internal.harpoon.regex.RegexNode.Series;
import org.jspecify.annotations.Nullable;

/**
 * Thompson's automaton, in which a fork tries its ways in Java's order. States are numbered. No
 * cycle is free of letters, since nothing that may be empty is repeated.
 */
final class Nfa {
  /** The end of the pattern. */
  static final int ACCEPT = 0;

  /** The end of a lookaround's body. */
  static final int SEEN = 1;

  private static final int NONE = -1;
  private static final int MOST_STATES = 20_000;

  /**
   * @param action a letter, an anchor, a mark or a lookaround; none for a fork or an end
   * @param other a fork's second way, or the start of a lookaround's body
   * @param isBackward whether a letter is read leftwards, in a lookbehind
   */
  record Station(@Nullable RegexNode action, int next, int other, boolean isBackward) {}

  final int start;
  private final List<Station> stations = new ArrayList<>();
  private final int[] ranks;
  private int ranked;

  Nfa(RegexNode pattern) {
    add(null, NONE, NONE, false);
    add(null, NONE, NONE, false);
    start = build(pattern, ACCEPT, false);
    ranks = new int[stations.size()];
    for (int state = 0; state < ranks.length; state++) {
      assignRank(state);
    }
  }

  Station station(int state) {
    return stations.get(state);
  }

  /** A move that reads no letter leads to a later state in this order. */
  Comparator<Integer> order() {
    return Comparator.comparingInt(state -> -ranks[state]);
  }

  private void assignRank(int state) {
    if (state != NONE && ranks[state] == 0) {
      Station station = station(state);
      if (!(station.action instanceof Letter)) {
        assignRank(station.next);
        assignRank(station.other);
      }
      ranks[state] = ++ranked;
    }
  }

  private int build(RegexNode node, int next, boolean isBackward) {
    if (node instanceof Series series) {
      int state = next;
      for (int i = 0, count = series.parts().size(); i < count; i++) {
        state = build(series.parts().get(isBackward ? i : count - 1 - i), state, isBackward);
      }
      return state;
    } else if (node instanceof Either either) {
      int first = build(either.first(), next, isBackward);
      return add(null, first, build(either.second(), next, isBackward), false);
    } else if (node instanceof Quantified repeat) {
      return repeat(repeat, next, isBackward);
    } else if (node instanceof Lookaround look) {
      return add(look, next, build(look.body(), SEEN, look.isBehind()), false);
    }
    return add(node, next, NONE, isBackward);
  }

  private int repeat(Quantified repeat, int next, boolean isBackward) {
    // A possessive letter stops early only where it cannot go on.
    int exit =
        repeat.greed() == Greed.POSSESSIVE
            ? build(new Lookaround(repeat.body(), false, true), next, false)
            : next;
    boolean isLoop = repeat.most() == RegexNode.UNBOUNDED;
    int state = next;
    for (int i = isLoop ? 1 : repeat.most() - repeat.least(); i > 0; i--) {
      int fork = add(null, NONE, NONE, false);
      int body = build(repeat.body(), isLoop ? fork : state, isBackward);
      boolean isLazy = repeat.greed() == Greed.LAZY;
      stations.set(fork, new Station(null, isLazy ? exit : body, isLazy ? body : exit, false));
      state = fork;
    }
    for (int i = 0; i < repeat.least(); i++) {
      state = build(repeat.body(), state, isBackward);
    }
    return state;
  }

  private int add(@Nullable RegexNode action, int next, int other, boolean isBackward) {
    if (stations.size() == MOST_STATES) {
      throw new RegexRefusal(
          "A pattern of more than " + MOST_STATES + " states",
          "Use + or * in place of large counts, and test the length apart.");
    }
    stations.add(new Station(action, next, other, isBackward));
    return stations.size() - 1;
  }
}
