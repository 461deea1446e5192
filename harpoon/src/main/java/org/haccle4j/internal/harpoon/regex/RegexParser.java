package org.haccle4j.internal.harpoon.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.haccle4j.internal.harpoon.regex.RegexNode.Anchor;
import org.haccle4j.internal.harpoon.regex.RegexNode.Either;
import org.haccle4j.internal.harpoon.regex.RegexNode.Greed;
import org.haccle4j.internal.harpoon.regex.RegexNode.GroupMark;
import org.haccle4j.internal.harpoon.regex.RegexNode.Letter;
import org.haccle4j.internal.harpoon.regex.RegexNode.Lookaround;
import org.haccle4j.internal.harpoon.regex.RegexNode.Quantified;
import org.haccle4j.internal.harpoon.regex.RegexNode.Series;
import org.jspecify.annotations.Nullable;

/** Reads a pattern that the JDK accepts, and refuses what an automaton cannot follow exactly. */
final class RegexParser {
  private static final int FLAGS =
      Pattern.CASE_INSENSITIVE | Pattern.DOTALL | Pattern.MULTILINE | Pattern.LITERAL;
  private static final String REWORD = "Word the pattern without it, or write a loop.";
  private static final Pattern QUANTIFIER = Pattern.compile("([?*+]|\\{(\\d+)(,(\\d*))?})([?+]?)");
  private static final Pattern OPENING =
      Pattern.compile("\\((?:\\?(?:(<?[=!])|<(\\w+)>|([ims]*)(?:-([ims]*))?([:)]))|(?!\\?))");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:0[0-3][0-7]{2}|0[0-7]{1,2}|[xpP]\\{[^}]*}|x..|u(?![dD][89a-fA-F])....|[pP].|c[A-Z]"
              + "|[tnrfaedDsSwWhHvV]|[ -~&&[^0-9A-Za-z]])");
  private static final Pattern UNICODE_PROPERTY =
      Pattern.compile(
          "\\\\[pP](?!\\{(Lower|Upper|ASCII|Alpha|Digit|Alnum|Punct|Graph|Print|Blank|Cntrl|XDigit"
              + "|Space)})");
  private static final Pattern MAY_NAME_A_PAIR =
      Pattern.compile("\\\\[xN]\\{|\\\\u[dD][89a-fA-F]|[^\\x00-\\x{d7ff}\\x{e000}-\\x{ffff}]");

  /** As in {@code [a-z&&[^aeiou]]}. JDKs read other intersections differently. */
  private static final Pattern PLAIN_INTERSECTION =
      Pattern.compile("\\[[^\\[\\]&^]*[^\\[\\]&\\\\-]&&\\[[^\\[\\]&]+]]");

  final Map<String, Integer> names = new HashMap<>();

  /** The groups whose bounds Java may keep from a path that it has given up. */
  final BitSet unreadable = new BitSet();

  int groups;

  /** The highest char that a text may hold, and the construct that says so. */
  int alphabet = Character.MAX_VALUE;

  String narrowedBy = "";

  private final String source;
  private int flags;
  private int at;
  private int lookarounds;
  private int lineBreaks;
  private boolean isBehind;

  RegexParser(String source, int flags) {
    this.source = source;
    this.flags = flags;
  }

  RegexNode parse() {
    if ((flags & ~FLAGS) != 0) {
      throw new RegexRefusal(
          "A pattern with these flags",
          "Use only CASE_INSENSITIVE, DOTALL, MULTILINE and LITERAL.");
    }
    if (!isValid(source)) {
      throw new RegexRefusal("The pattern " + source + ", which is not valid,", "Mend its syntax.");
    }
    return captured(0, has(Pattern.LITERAL) ? new Series(literals(source)) : alternatives());
  }

  private boolean isValid(String pattern) {
    try {
      Pattern unused = Pattern.compile(pattern, flags);
      return true;
    } catch (PatternSyntaxException invalid) {
      return false;
    }
  }

  private RegexNode alternatives() {
    List<RegexNode> parts = new ArrayList<>();
    while (at < source.length() && source.charAt(at) != ')') {
      if (skip("|")) {
        return new Either(new Series(parts), alternatives());
      }
      int group = groups;
      int breaks = lineBreaks;
      boolean captures = source.startsWith("(", at) && isCapturing();
      List<RegexNode> atoms = skip("\\Q") ? quoted() : List.of(atom());
      parts.addAll(atoms);
      Matcher quantifier = take(QUANTIFIER);
      if (quantifier != null) {
        if (atoms.isEmpty() || lineBreaks > breaks) {
          throw refusal("A quantifier on \\R or on nothing");
        }
        parts.add(repeat(parts.remove(parts.size() - 1), quantifier));
        if (!quantifier.group(1).equals("?")) {
          unreadable.set(group + (captures ? 2 : 1), groups + 1);
        }
      }
    }
    return new Series(parts);
  }

  private boolean isCapturing() {
    Matcher opening = OPENING.matcher(source).region(at, source.length());
    return opening.lookingAt() && opening.group(1) == null && opening.group(5) == null;
  }

  private RegexNode repeat(RegexNode body, Matcher quantifier) {
    String sign = quantifier.group(1);
    int least = sign.equals("+") ? 1 : 0;
    int most = sign.equals("?") ? 1 : RegexNode.UNBOUNDED;
    if (quantifier.group(2) != null) {
      least = Integer.parseInt(quantifier.group(2));
      String limit = quantifier.group(4);
      most = limit == null ? least : limit.isEmpty() ? most : Integer.parseInt(limit);
    }
    Greed greed =
        switch (quantifier.group(5)) {
          case "?" -> Greed.LAZY;
          case "+" -> Greed.POSSESSIVE;
          default -> Greed.GREEDY;
        };
    if (body.shortest() == 0 && !sign.equals("?")) {
      throw refusal("Repeating what may be empty");
    }
    if (greed == Greed.POSSESSIVE && (isBehind || !(body instanceof Letter))) {
      throw refusal("A possessive quantifier on a group, or in a lookbehind,");
    }
    return new Quantified(body, least, most, greed);
  }

  private RegexNode atom() {
    int first = source.codePointAt(at);
    if (first == '(') {
      return group();
    } else if (first == '[') {
      return brackets();
    } else if (first == '\\') {
      return escape();
    }
    at += Character.charCount(first);
    return switch (first) {
      case '^' -> lookingBack(has(Pattern.MULTILINE) ? Anchor.START_OF_LINE : Anchor.START);
      case '$' -> has(Pattern.MULTILINE) ? Anchor.END_OF_LINE : Anchor.END_OF_LAST_LINE;
      case '.' ->
          new Letter((has(Pattern.DOTALL) ? CharClass.of("") : CharClass.TERMINATORS).negated());
      case '{', '?', '*', '+' -> throw refusal("A quantifier on a quantifier or on nothing");
      default -> literal(first);
    };
  }

  private RegexNode group() {
    Matcher opening = take(OPENING);
    if (opening == null) {
      throw refusal("An atomic group, or a flag other than i, m and s,");
    }
    int outerFlags = flags;
    flags = (flags | flagsOf(opening.group(3))) & ~flagsOf(opening.group(4));
    if (")".equals(opening.group(5))) {
      return new Series(List.of());
    }
    RegexNode group;
    if (opening.group(1) != null) {
      group = lookaround(opening.group(1));
    } else if (opening.group(5) != null) {
      group = alternatives();
    } else {
      int number = ++groups;
      if (opening.group(2) != null) {
        names.put(opening.group(2), number);
      }
      unreadable.set(number, lookarounds > 0);
      group = captured(number, alternatives());
    }
    at++;
    flags = outerFlags;
    return group;
  }

  private RegexNode lookaround(String sign) {
    boolean wasBehind = isBehind;
    boolean looksBehind = sign.startsWith("<");
    isBehind = looksBehind;
    lookarounds++;
    RegexNode body = alternatives();
    lookarounds--;
    isBehind = wasBehind;
    if (looksBehind) {
      narrow(Character.MIN_SURROGATE - 1, "A lookbehind");
      if (body.longest() == RegexNode.UNBOUNDED) {
        throw refusal("A lookbehind of any length");
      }
    }
    return new Lookaround(body, looksBehind, sign.endsWith("!"));
  }

  private static int flagsOf(@Nullable String letters) {
    return letters == null
        ? 0
        : (letters.contains("i") ? Pattern.CASE_INSENSITIVE : 0)
            | (letters.contains("m") ? Pattern.MULTILINE : 0)
            | (letters.contains("s") ? Pattern.DOTALL : 0);
  }

  private static RegexNode captured(int group, RegexNode body) {
    return new Series(List.of(new GroupMark(2 * group), body, new GroupMark(2 * group + 1)));
  }

  /** A class ends at the first bracket up to which it is a pattern by itself. */
  private RegexNode brackets() {
    int start = at;
    do {
      at = source.indexOf(']', at) + 1;
    } while (at > 0 && !isValid(source.substring(start, at)));
    String atom = at == 0 ? "" : source.substring(start, at);
    if (at == 0 || (atom.contains("&&") && !PLAIN_INTERSECTION.matcher(atom).matches())) {
      throw refusal("A class that is nested or intersected so");
    }
    return asked(atom);
  }

  private RegexNode escape() {
    Matcher letter = take(ESCAPE);
    if (letter != null) {
      return asked(letter.group());
    }
    char name = source.charAt(at + 1);
    at += 2;
    return switch (name) {
      case 'A' -> lookingBack(Anchor.START);
      case 'z' -> Anchor.END;
      case 'Z' -> Anchor.END_OF_LAST_LINE;
      case 'b', 'B' -> {
        narrow(CharClass.ASCII, "\\" + name);
        yield name == 'b'
            ? Anchor.WORD_BOUNDARY
            : new Lookaround(Anchor.WORD_BOUNDARY, false, true);
      }
      case 'R' -> {
        lineBreaks++;
        yield new Either(new Series(literals("\r\n")), asked("\\v"));
      }
      default ->
          throw refusal(
              name == 'k' || Character.isDigit(name) ? "A back reference" : "The escape \\" + name);
    };
  }

  /** Java may or may not try a match between the halves of a pair, and this could tell. */
  private RegexNode lookingBack(Anchor anchor) {
    if (lookarounds > 0) {
      narrow(Character.MIN_SURROGATE - 1, "^ in a lookahead");
    }
    return anchor;
  }

  private RegexNode asked(String atom) {
    CharClass members = CharClass.ask(atom, flags);
    if (UNICODE_PROPERTY.matcher(atom).find()) {
      narrow(CharClass.LATIN, "A Unicode property");
    } else if (MAY_NAME_A_PAIR.matcher(atom).find() || !members.treatsSurrogatesAlike()) {
      narrow(Character.MIN_SURROGATE - 1, "A class that names surrogates");
    }
    return new Letter(members);
  }

  private List<RegexNode> quoted() {
    int end = source.indexOf("\\E", at);
    String text = source.substring(at, end < 0 ? source.length() : end);
    at = end < 0 ? source.length() : end + 2;
    return literals(text);
  }

  private List<RegexNode> literals(String text) {
    return text.codePoints().mapToObj(this::literal).toList();
  }

  private RegexNode literal(int c) {
    if (c > Character.MAX_VALUE || Character.isSurrogate((char) c)) {
      narrow(Character.MIN_SURROGATE - 1, "A surrogate");
      return new Letter(CharClass.of(""));
    }
    boolean hasTwin = has(Pattern.CASE_INSENSITIVE) && (c | 32) >= 'a' && (c | 32) <= 'z';
    return new Letter(CharClass.of("" + (char) c + (char) (hasTwin ? c ^ 32 : c)));
  }

  private void narrow(int highest, String construct) {
    if (highest < alphabet) {
      alphabet = highest;
      narrowedBy = construct;
    }
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private boolean skip(String text) {
    boolean isNext = source.startsWith(text, at);
    at += isNext ? text.length() : 0;
    return isNext;
  }

  private @Nullable Matcher take(Pattern token) {
    Matcher matcher = token.matcher(source).region(at, source.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  private RegexRefusal refusal(String construct) {
    return new RegexRefusal(construct + " in the pattern " + source, REWORD);
  }
}
