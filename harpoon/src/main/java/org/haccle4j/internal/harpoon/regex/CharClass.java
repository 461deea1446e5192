package org.haccle4j.internal.harpoon.regex;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The chars that one atom of a pattern matches.
 *
 * @param takesPairs whether it matches a surrogate pair, as one code point
 */
record CharClass(BitSet chars, boolean takesPairs) {
  static final int ASCII = 0x7f;
  static final int LATIN = 0xff;
  static final int SIZE = Character.MAX_VALUE + 1;

  static final CharClass TERMINATORS = of("\n\r\u0085\u2028\u2029");
  static final CharClass RETURN = of("\r");
  static final CharClass NEWLINE = of("\n");
  static final CharClass WORD = ask("\\w", 0);
  static final CharClass HIGH = between(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE);
  static final CharClass LOW = between(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE);

  static CharClass of(String members) {
    BitSet chars = new BitSet();
    members.chars().forEach(chars::set);
    return new CharClass(chars, false);
  }

  private static CharClass between(char first, char last) {
    BitSet chars = new BitSet();
    chars.set(first, last + 1);
    return new CharClass(chars, false);
  }

  CharClass negated() {
    BitSet others = (BitSet) chars.clone();
    others.flip(0, SIZE);
    return new CharClass(others, !takesPairs);
  }

  /** Asks this JVM about each char. The parser passes only atoms on which all JDKs agree. */
  static CharClass ask(String atom, int flags) {
    Matcher matcher = Pattern.compile(atom, flags).matcher("");
    // Past Latin-1 a POSIX class treats all chars alike, and no other property meets any.
    boolean mayNameMore = Pattern.matches("(?s).*([^ -~]|\\\\[hHvVuxc0]).*", atom);
    int asked = mayNameMore ? SIZE : LATIN + 2;
    BitSet chars = new BitSet();
    for (int c = 0; c < asked; c++) {
      chars.set(c, matcher.reset(String.valueOf((char) c)).matches());
    }
    chars.set(asked, SIZE, chars.get(asked - 1));
    return new CharClass(chars, matcher.reset("\ud83d\ude00").matches());
  }

  /** Whether the halves of a pair, each alone, match just if the pair does. */
  boolean treatsSurrogatesAlike() {
    return isUniform(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1)
        && chars.get(Character.MIN_SURROGATE) == takesPairs;
  }

  boolean isUniform(int from, int to) {
    int change = chars.get(from) ? chars.nextClearBit(from) : chars.nextSetBit(from);
    return change < 0 || change >= to;
  }
}
