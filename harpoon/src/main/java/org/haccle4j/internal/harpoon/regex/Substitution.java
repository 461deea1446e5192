package org.haccle4j.internal.harpoon.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.harpoon.regex.Backtracking.Events;
import org.haccle4j.internal.harpoon.regex.Backtracking.Found;

/** What {@code replaceAll} makes of a text: a row of cells, of which each run keeps some. */
public final class Substitution<V> {
  public record Offer<V>(V letter, V isKept) {}

  private static final Pattern PART =
      Pattern.compile("(?s)\\\\(.)|\\$(\\d)|\\$\\{(\\w+)}|([^\\\\$])");

  private final Regex regex;
  private final Subject<V> text;
  private final Logic<V> logic;
  private final boolean isForAll;

  /** A char, or the complement of a group's number. */
  private final List<Integer> parts = new ArrayList<>();

  private final List<Offer<V>> cells = new ArrayList<>();

  public Substitution(Regex regex, Subject<V> text, String replacement, boolean isForAll) {
    this.regex = regex;
    this.text = text;
    this.isForAll = isForAll;
    logic = text.logic;
    parse(replacement);
    List<Events<V>> events =
        regex.events(text, isForAll ? Regex.Reach.ALL : Regex.Reach.FIRST, logic.number(0));
    if (groupParts() == 0 && parts.size() <= regex.shortest()) {
      overwrite(events);
    } else {
      insert(events);
    }
  }

  public List<Offer<V>> cells() {
    return cells;
  }

  /** No run keeps more cells. */
  public int capacity() {
    long copies = Math.max(groupParts(), 1);
    long growth = parts.size() - groupParts() - (groupParts() == 0 ? regex.shortest() : 0);
    long matches = Math.min(regex.mostMatches(text.capacity), isForAll ? Integer.MAX_VALUE : 1);
    return (int) Math.min(copies * text.capacity + matches * Math.max(growth, 0), cells.size());
  }

  private long groupParts() {
    return parts.stream().filter(part -> part < 0).count();
  }

  private void parse(String replacement) {
    Matcher part = PART.matcher(replacement);
    for (int at = 0; at < replacement.length(); ) {
      if (!part.region(at, replacement.length()).lookingAt()) {
        throw invalid(replacement);
      }
      at = part.end();
      if (part.group(2) == null && part.group(3) == null) {
        part.group(part.group(1) != null ? 1 : 4).chars().forEach(parts::add);
        continue;
      }
      int group =
          part.group(2) != null ? Integer.parseInt(part.group(2)) : regex.group(part.group(3));
      // More digits belong to the number as long as there is such a group.
      while (part.group(2) != null && at < replacement.length()) {
        int digit = replacement.charAt(at) - '0';
        if (digit < 0 || digit > 9 || 10 * group + digit > regex.groups()) {
          break;
        }
        group = 10 * group + digit;
        at++;
      }
      if (group < 0 || group > regex.groups()) {
        throw invalid(replacement);
      }
      if (!regex.isReadable(group)) {
        throw new RegexRefusal(
            "Reading a group inside a repeated group or a lookaround",
            "Java may keep its text from a failed try, so capture the whole repetition.");
      }
      parts.add(~group);
    }
  }

  private static RegexRefusal invalid(String replacement) {
    return new RegexRefusal(
        "The replacement " + replacement + ", which is not valid,",
        "Put \\ before a plain $ or \\, and name only groups that the pattern has.");
  }

  /** The replacement takes the first cells of each match. */
  private void overwrite(List<Events<V>> events) {
    for (int i = 0; i < text.capacity; i++) {
      V letter = text.cell(i);
      V isKept = isUntouched(events, i);
      for (int k = 0; k < parts.size() && k <= i; k++) {
        V isHere = events.get(i - k).starts();
        letter = logic.choose(isHere, logic.number(parts.get(k)), letter);
        isKept = logic.xor(isKept, isHere);
      }
      add(letter, isKept);
    }
  }

  /** The replacement has cells of its own at each place where a match may end. */
  private void insert(List<Events<V>> events) {
    int longest = regex.longest(text);
    for (int place = 0; place <= text.capacity; place++) {
      expand(events.get(place).ending(), Math.max(place - longest, 0), place);
      expand(events.get(place).empty(), place, place);
      if (place < text.capacity) {
        add(text.cell(place), isUntouched(events, place));
      }
    }
  }

  private void expand(Found<V> match, int first, int end) {
    for (int part : logic.isNever(match.holds()) ? List.<Integer>of() : parts) {
      if (part >= 0) {
        add(logic.number(part), match.holds());
        continue;
      }
      for (int i = first; i < end; i++) {
        V hasStarted = logic.less(match.bounds().get(2 * ~part), logic.number(i + 1));
        V goesOn = logic.less(logic.number(i), match.bounds().get(2 * ~part + 1));
        add(text.cell(i), logic.and(match.holds(), logic.and(hasStarted, goesOn)));
      }
    }
  }

  private V isUntouched(List<Events<V>> events, int index) {
    return logic.xor(text.has(index), events.get(index).covers());
  }

  private void add(V letter, V isKept) {
    if (!logic.isNever(isKept)) {
      cells.add(new Offer<>(letter, isKept));
    }
  }
}
