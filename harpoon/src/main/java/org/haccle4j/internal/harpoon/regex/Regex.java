package org.haccle4j.internal.harpoon.regex;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.regex.Backtracking.Events;

/** A pattern, and its answers on a text that may be unknown. Any call may refuse. */
public final class Regex {
  /** What a group has for its bounds if Java's are not known. */
  public static final int UNREADABLE = -2;

  /** Which matches count. */
  public enum Reach {
    WHOLE,
    PREFIX,
    FIRST,
    ALL
  }

  private final String source;
  private final RegexParser parsed;
  private final RegexNode tree;
  private final Nfa nfa;

  public Regex(String source, int flags) {
    this.source = source;
    parsed = new RegexParser(source, flags);
    tree = parsed.parse();
    nfa = new Nfa(tree);
  }

  public int groups() {
    return parsed.groups;
  }

  /** The number of the group with this name, or -1. */
  public int group(String name) {
    return parsed.names.getOrDefault(name, -1);
  }

  boolean isReadable(int group) {
    return !parsed.unreadable.get(group);
  }

  /** No text of this capacity has more matches. */
  public int mostMatches(int capacity) {
    return shortest() == 0 ? capacity + 1 : capacity / shortest();
  }

  /** In chars. */
  int shortest() {
    return tree.shortest();
  }

  /** In chars, of which a code point may have two. */
  int longest(Subject<?> text) {
    long most = (long) tree.longest() * (text.highestChar() < Character.MIN_SURROGATE ? 1 : 2);
    return (int) Math.min(most, text.capacity);
  }

  /** The start and the end of each group in one match, or -1. */
  public <V> List<V> match(Subject<V> text, Reach reach, V from) {
    List<V> bounds = new ArrayList<>(events(text, reach, from).get(text.capacity).empty().bounds());
    for (int slot = 0; slot < bounds.size(); slot++) {
      if (!isReadable(slot / 2)) {
        bounds.set(slot, text.logic.number(UNREADABLE));
      }
    }
    return bounds;
  }

  <V> List<Events<V>> events(Subject<V> text, Reach reach, V from) {
    if (text.highestChar() > parsed.alphabet) {
      String beyond =
          parsed.alphabet == CharClass.ASCII
              ? "go beyond ASCII"
              : parsed.alphabet == CharClass.LATIN ? "go beyond Latin-1" : "hold surrogates";
      throw new RegexRefusal(
          parsed.narrowedBy + " in the pattern " + source + ", on a text that may " + beyond + ",",
          "Its answer there changes with the JDK, so mark the input @Ascii.");
    }
    return new Backtracking<>(nfa, parsed.groups, text, reach).run(from);
  }
}
