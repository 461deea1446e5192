package java.util.regex;

import haccle.Chars;
import haccle.Intrinsics;
import java.util.Objects;

/** Each search is a whole pass over the text, but the searches share the half that looks ahead. */
public final class Matcher {
  // Which match counts, as the stager numbers them.
  static final int WHOLE = 0;
  static final int PREFIX = 1;
  static final int FIRST = 2;

  private static final int UNREADABLE = -2;

  private final Pattern pattern;
  private String text;
  private int[] bounds;
  private boolean hasMatch;
  private boolean hasFailed;
  private boolean isFresh = true;

  /** Where the next search starts. */
  private int next;

  /** It stays public in a loop that goes on while there is a match, and so ends that loop. */
  private int finds;

  Matcher(Pattern pattern, CharSequence input) {
    this.pattern = pattern;
    text = fixed(input);
    bounds = new int[2 * pattern.groups() + 2];
  }

  static String fixed(CharSequence input) {
    if (!(Objects.requireNonNull(input) instanceof String)) {
      Intrinsics.refuse(
          "Matching a CharSequence that is no String",
          "It may change while it is searched, so pass its toString().");
    }
    return input.toString();
  }

  public static String quoteReplacement(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$");
  }

  public Pattern pattern() {
    return pattern;
  }

  public int groupCount() {
    return pattern.groups();
  }

  public Matcher reset() {
    hasMatch = false;
    hasFailed = false;
    isFresh = true;
    next = 0;
    finds = 0;
    return this;
  }

  public Matcher reset(CharSequence input) {
    text = fixed(input);
    return reset();
  }

  public boolean matches() {
    return reset().search(WHOLE);
  }

  public boolean lookingAt() {
    return reset().search(PREFIX);
  }

  public boolean find() {
    if (hasFailed) {
      Intrinsics.refuse(
          "A find after a search that may have failed",
          "Java leaves open where it starts, so call reset or find(int).");
    }
    boolean isFirst = isFresh;
    if (Intrinsics.lowest(finds++) < pattern.mostMatches(text)) {
      search(FIRST);
    } else {
      hasMatch = false;
      hasFailed = true;
    }
    if (isFirst) {
      // If nothing matches anywhere, it does not matter where the next search starts.
      hasFailed = false;
    }
    return hasMatch;
  }

  public boolean find(int from) {
    if (from < 0 | from > text.length()) {
      throw new IndexOutOfBoundsException();
    }
    reset().next = from;
    return search(FIRST);
  }

  private boolean search(int reach) {
    bounds = pattern.bounds(text, reach, next);
    Intrinsics.unchecked();
    hasMatch = bounds[0] >= 0;
    hasFailed = !hasMatch;
    isFresh = false;
    next = hasMatch ? bounds[1] + (bounds[0] == bounds[1] ? 1 : 0) : next;
    return hasMatch;
  }

  public int start() {
    return start(0);
  }

  public int start(String name) {
    return start(named(name));
  }

  public int start(int group) {
    return bound(group, 0);
  }

  public int end() {
    return end(0);
  }

  public int end(String name) {
    return end(named(name));
  }

  public int end(int group) {
    return bound(group, 1);
  }

  public String group() {
    return slice(start(), end());
  }

  public String group(String name) {
    return group(named(name));
  }

  public String group(int group) {
    int from = start(group);
    int to = end(group);
    return group != 0 & from < 0 ? null : slice(from, to);
  }

  public String replaceAll(String replacement) {
    reset().hasFailed = true;
    // Its last search may have run off the end, after which Java keeps a part of the last match.
    next = Integer.MAX_VALUE;
    return pattern.replace(text, replacement, true);
  }

  public String replaceFirst(String replacement) {
    Objects.requireNonNull(replacement);
    reset().find();
    return pattern.replace(text, replacement, false);
  }

  private String slice(int from, int to) {
    int room = Intrinsics.capacity(text.cells());
    char[] rest = Chars.shiftedDown(text.cells(), (int) Intrinsics.within(from, 0, room), room);
    return String.wrapping(Chars.first(rest, (int) Intrinsics.within(to - from, 0, room), room));
  }

  private int named(String name) {
    Objects.requireNonNull(name);
    checkMatch();
    int group = pattern.group(name);
    if (group < 0) {
      throw new IllegalArgumentException();
    }
    return group;
  }

  private int bound(int group, int side) {
    checkMatch();
    if (group != 0 && (group < 0 | group > groupCount())) {
      throw new IndexOutOfBoundsException();
    }
    Intrinsics.unchecked();
    int bound = bounds[2 * group + side];
    if (Intrinsics.lowest(bound) == UNREADABLE) {
      Intrinsics.refuse(
          "Reading a group inside a repeated group or a lookaround",
          "Java may keep its text from a failed try, so capture the whole repetition.");
    }
    return bound;
  }

  private void checkMatch() {
    if (!hasMatch) {
      if (next > text.length()) {
        Intrinsics.giveUp("a group is read after the last find", "test what find returns");
      }
      throw new IllegalStateException();
    }
  }
}
