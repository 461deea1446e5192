package org.haccle4j.internal.harpoon.regex;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.regex.RegexNode.Anchor;

/**
 * A text to search, and what holds at each place in it. Place {@code i} lies before char {@code i}.
 */
public final class Subject<V> {
  final Logic<V> logic;
  final V length;
  final int capacity;
  private final List<V> cells;
  private final IdentityHashMap<CharClass, Map<Integer, V>> answers = new IdentityHashMap<>();

  /** The cells are ints, one for each char that the text has room for, and zero past its length. */
  public Subject(Logic<V> logic, List<V> cells, V length) {
    this.logic = logic;
    this.cells = cells;
    this.length = length;
    capacity = cells.size();
  }

  V cell(int index) {
    return cells.get(index);
  }

  int highestChar() {
    return cells.stream().mapToInt(logic::highest).max().orElse(0);
  }

  /** Whether the text has a char at this index. Any text passes for one before its start. */
  V has(int index) {
    return index < capacity ? logic.less(logic.number(index), length) : logic.truth(false);
  }

  V holds(CharClass members, int index) {
    if (index < 0 || index >= capacity) {
      return logic.truth(false);
    }
    return answers
        .computeIfAbsent(members, unused -> new HashMap<>())
        .computeIfAbsent(
            index,
            unused -> {
              V isMember = isMember(members, cell(index));
              return members.chars().get(0) ? logic.and(has(index), isMember) : isMember;
            });
  }

  V startsPair(int index) {
    return logic.and(holds(CharClass.HIGH, index), holds(CharClass.LOW, index + 1));
  }

  /** Most classes treat all beyond ASCII alike, so they share the test for that. */
  private V isMember(CharClass members, V cell) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(logic.highest(cell));
    if (bits <= 7 || !members.isUniform(CharClass.ASCII + 1, 1 << bits)) {
      return decide(members, cell, 0, bits);
    }
    V isAscii = logic.less(cell, logic.number(CharClass.ASCII + 1));
    V other = logic.truth(members.chars().get(CharClass.ASCII + 1));
    return logic.choose(isAscii, decide(members, cell, 0, 7), other);
  }

  /** A decision tree on the low bits, for the block of chars that starts at {@code first}. */
  private V decide(CharClass members, V cell, int first, int bits) {
    if (members.isUniform(first, first + (1 << bits))) {
      return logic.truth(members.chars().get(first));
    }
    int top = bits - 1;
    return logic.choose(
        logic.bit(cell, top),
        decide(members, cell, first + (1 << top), top),
        decide(members, cell, first, top));
  }

  V isAt(Anchor anchor, int place) {
    return switch (anchor) {
      case START -> logic.truth(place == 0);
      case END -> logic.not(has(place));
      case START_OF_LINE ->
          logic.and(has(place), place == 0 ? logic.truth(true) : breaks(place - 1, place));
      case END_OF_LINE -> logic.or(logic.not(has(place)), breaks(place, place));
      case END_OF_LAST_LINE -> {
        V isLast = logic.not(logic.choose(splitsBreak(place + 1), has(place + 2), has(place + 1)));
        yield logic.or(logic.not(has(place)), logic.and(isLast, breaks(place, place)));
      }
      case WORD_BOUNDARY ->
          logic.xor(holds(CharClass.WORD, place - 1), holds(CharClass.WORD, place));
    };
  }

  private V breaks(int index, int place) {
    return logic.and(holds(CharClass.TERMINATORS, index), logic.not(splitsBreak(place)));
  }

  private V splitsBreak(int place) {
    return logic.and(holds(CharClass.RETURN, place - 1), holds(CharClass.NEWLINE, place));
  }
}
