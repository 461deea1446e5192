package org.haccle4j.internal.harpoon.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.regex.RegexNode.Anchor;
import org.haccle4j.internal.harpoon.regex.RegexNode.GroupMark;
import org.haccle4j.internal.harpoon.regex.RegexNode.Letter;
import org.haccle4j.internal.harpoon.regex.RegexNode.Lookaround;

/**
 * Finds the matches that backtracking finds, in two passes whose work depends on no char. The first
 * works out from which states and places a match can still succeed. The second moves a token from
 * the left, and at each fork takes the first way that will: the one on which backtracking ends.
 */
final class Backtracking<V> {
  /**
   * @param bounds the start and the end of each group, or -1
   */
  record Found<V>(V holds, List<V> bounds) {}

  /**
   * What happens at one place, in this order.
   *
   * @param ending a match that is not empty, and ends here
   * @param empty a match that starts and ends here
   * @param covers whether the next char belongs to a match
   */
  record Events<V>(Found<V> ending, V starts, Found<V> empty, V covers) {}

  private final Nfa nfa;
  private final Subject<V> text;
  private final Logic<V> logic;
  private final Regex.Reach reach;
  private final List<V> bounds;
  private final List<Map<Integer, V>> successes = new ArrayList<>();

  /** For each place, in which runs the token arrives in each state. */
  private final List<TreeMap<Integer, V>> tokens = new ArrayList<>();

  Backtracking(Nfa nfa, int groups, Subject<V> text, Regex.Reach reach) {
    this.nfa = nfa;
    this.text = text;
    this.reach = reach;
    logic = text.logic;
    bounds = new ArrayList<>(Collections.nCopies(2 * groups + 2, logic.number(-1)));
    for (int place = 0; place <= text.capacity; place++) {
      successes.add(new HashMap<>());
      tokens.add(new TreeMap<>(nfa.order()));
    }
  }

  /** The search starts at {@code from}, unless the match must start the text. */
  List<Events<V>> run(V from) {
    List<Events<V>> events = new ArrayList<>();
    V never = logic.truth(false);
    V searches = never;
    V covers = never;
    V hasBegun = never;
    for (int place = 0; place <= text.capacity; place++) {
      Found<V> ending = follow(place);
      V begins = logic.xor(hasBegun, logic.less(from, logic.number(place + 1)));
      hasBegun = logic.less(from, logic.number(place + 1));
      searches = logic.xor(searches, logic.xor(begins, again(ending)));
      V starts = logic.and(searches, text.has(place - 1));
      starts = logic.isNever(starts) ? starts : logic.and(starts, succeeds(nfa.start, place));
      if (reach == Regex.Reach.ALL) {
        for (int slot = 2; slot < bounds.size(); slot++) {
          bounds.set(slot, logic.choose(starts, logic.number(-1), bounds.get(slot)));
        }
      }
      send(starts, nfa.start, place);
      Found<V> empty = follow(place);
      covers = logic.xor(logic.xor(covers, ending.holds), logic.xor(starts, empty.holds));
      boolean isAnchored = reach == Regex.Reach.WHOLE || reach == Regex.Reach.PREFIX;
      searches = isAnchored ? never : logic.xor(logic.xor(searches, starts), again(empty));
      events.add(new Events<>(ending, starts, empty, covers));
    }
    return events;
  }

  private V again(Found<V> match) {
    return reach == Regex.Reach.ALL ? match.holds : logic.truth(false);
  }

  /** Moves the token from the states that it may have at this place, up to the next letter. */
  private Found<V> follow(int place) {
    V accepts = logic.truth(false);
    while (!tokens.get(place).isEmpty()) {
      Map.Entry<Integer, V> first = tokens.get(place).pollFirstEntry();
      Nfa.Station station = nfa.station(first.getKey());
      V token = first.getValue();
      if (first.getKey() == Nfa.ACCEPT) {
        accepts = token;
      } else if (station.action() == null) {
        V prefers = logic.and(token, succeeds(station.next(), place));
        send(prefers, station.next(), place);
        send(logic.xor(token, prefers), station.other(), place);
      } else if (station.action() instanceof Letter letter) {
        V takesPair = logic.and(token, takesPair(letter, place));
        send(logic.xor(token, takesPair), station.next(), place + 1);
        send(takesPair, station.next(), place + 2);
      } else {
        if (station.action() instanceof GroupMark mark) {
          bounds.set(
              mark.slot(), logic.choose(token, logic.number(place), bounds.get(mark.slot())));
        }
        send(token, station.next(), place);
      }
    }
    return new Found<>(accepts, List.copyOf(bounds));
  }

  /** A run has one token, so the ways into a state exclude each other. */
  private void send(V token, int state, int place) {
    if (place <= text.capacity && !logic.isNever(token) && !logic.isNever(succeeds(state, place))) {
      tokens.get(place).merge(state, token, logic::xor);
    }
  }

  private V succeeds(int state, int place) {
    V known = successes.get(place).get(state);
    if (known == null) {
      known = workOut(state, place);
      successes.get(place).put(state, known);
    }
    return known;
  }

  private V workOut(int state, int place) {
    if (state == Nfa.ACCEPT || state == Nfa.SEEN) {
      boolean mustEnd = state == Nfa.ACCEPT && reach == Regex.Reach.WHOLE;
      return mustEnd ? text.isAt(Anchor.END, place) : logic.truth(true);
    }
    Nfa.Station station = nfa.station(state);
    RegexNode action = station.action();
    if (action == null) {
      return logic.or(succeeds(station.next(), place), succeeds(station.other(), place));
    } else if (action instanceof Letter letter) {
      return station.isBackward()
          ? then(text.holds(letter.members(), place - 1), station.next(), place - 1)
          : reads(letter, station.next(), place);
    } else if (action instanceof Lookaround look) {
      V sees = succeeds(station.other(), place);
      return then(look.isNegated() ? logic.not(sees) : sees, station.next(), place);
    } else if (action instanceof Anchor anchor) {
      return then(text.isAt(anchor, place), station.next(), place);
    }
    return succeeds(station.next(), place);
  }

  private V reads(Letter letter, int next, int place) {
    V takesPair = takesPair(letter, place);
    V takesOne = logic.xor(text.holds(letter.members(), place), takesPair);
    return logic.xor(then(takesOne, next, place + 1), then(takesPair, next, place + 2));
  }

  private V takesPair(Letter letter, int place) {
    return letter.members().takesPairs() ? text.startsPair(place) : logic.truth(false);
  }

  private V then(V condition, int state, int place) {
    return place < 0 || place > text.capacity || logic.isNever(condition)
        ? logic.truth(false)
        : logic.and(condition, succeeds(state, place));
  }
}
