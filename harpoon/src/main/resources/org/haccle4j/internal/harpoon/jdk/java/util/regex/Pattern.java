package java.util.regex;

import haccle.Chars;
import haccle.Intrinsics;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The stager runs the automaton. It refuses a pattern that is not valid, so none throws here. */
public final class Pattern {
  private final String source;
  private final int flags;

  private Pattern(String source, int flags) {
    this.source = source;
    this.flags = flags;
  }

  public static Pattern compile(String source) {
    return compile(source, 0);
  }

  public static Pattern compile(String source, int flags) {
    Intrinsics.patternGroups(source.cells(), flags);
    return new Pattern(source, flags);
  }

  public static boolean matches(String source, CharSequence input) {
    return compile(source).isMatch(Matcher.fixed(input), true);
  }

  public static String quote(String text) {
    return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
  }

  public String pattern() {
    return source;
  }

  public String toString() {
    return source;
  }

  public Matcher matcher(CharSequence input) {
    return new Matcher(this, input);
  }

  public Predicate<String> asPredicate() {
    return text -> isMatch(text, false);
  }

  public Predicate<String> asMatchPredicate() {
    return text -> isMatch(text, true);
  }

  public Stream<String> splitAsStream(CharSequence input) {
    return Stream.of(0).flatMap(unused -> Arrays.stream(split(input)));
  }

  public String[] split(CharSequence input) {
    return split(input, 0);
  }

  public String[] split(CharSequence input, int limit) {
    char[] chars = Matcher.fixed(input).cells();
    int[] cuts = Intrinsics.patternSplit(source.cells(), flags, chars, limit);
    Intrinsics.unchecked();
    String[] pieces = Intrinsics.vacantTexts(Intrinsics.unrolled(cuts.length / 3));
    for (int i = 0; i < pieces.length; i++) {
      int size = Intrinsics.highest(cuts[3 * i + 3]);
      char[] rest = Chars.shiftedDown(chars, cuts[3 * i + 1], size);
      pieces[i] = String.wrapping(Chars.first(rest, cuts[3 * i + 2], size));
    }
    return (String[]) Intrinsics.prefix(pieces, cuts[0]);
  }

  /** For the models, as is the next. */
  public boolean isMatch(String text, boolean isWhole) {
    int[] bounds = bounds(text, isWhole ? Matcher.WHOLE : Matcher.FIRST, 0);
    Intrinsics.unchecked();
    return bounds[0] >= 0;
  }

  public String replace(String text, String replacement, boolean isForAll) {
    if (replacement == null) {
      Intrinsics.refuse("A replacement that may be null", "Pass a constant.");
    }
    int[] made =
        Intrinsics.patternReplace(source.cells(), flags, text.cells(), replacement.cells(), isForAll);
    Intrinsics.unchecked();
    char[] chars = new char[Intrinsics.unrolled(made.length / 2)];
    boolean[] keeps = new boolean[chars.length];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) made[2 * i + 1];
      keeps[i] = made[2 * i + 2] != 0;
    }
    return String.wrapping(Chars.compact(chars, keeps, Intrinsics.highest(made[0])));
  }

  int[] bounds(String text, int reach, int from) {
    return Intrinsics.patternMatch(source.cells(), flags, text.cells(), reach, from);
  }

  int groups() {
    return Intrinsics.patternGroups(source.cells(), flags);
  }

  int group(String name) {
    return Intrinsics.patternGroup(source.cells(), flags, name.cells());
  }

  int mostMatches(String text) {
    return Intrinsics.patternMatches(source.cells(), flags, text.cells());
  }
}
