package org.haccle4j.internal.harpoon.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random patterns on random texts, against the JVM that runs this test. */
final class RegexTest {
  private static final int PATTERNS = Integer.getInteger("haccle.patterns", 2000);
  private static final String[] ATOMS =
      ("a a a b b b c A , \\. . . \\d \\s \\S \\w \\W [ab] [^a] [^\\s,] [a-c&&[^b]] []a] [a[1]] \\n \\r"
              + " \\p{Alpha} \\P{Punct} \\p{L} \\x61 \\0141 \\u00e9 \\h \\V \\R \\Qa.\\E \\Q\\E ^ $ \\A \\z"
              + " \\Z \\b \\B (?i) (?m) (?s) (?-i) [\\x00-\\uffff] \ud83d\ude00 \u00c9 } ]")
          .split(" ");
  private static final String[] OPENINGS = "( ( ( ( (?: (?: (?i: (?= (?! (?<= (?<!".split(" ");
  private static final String[] QUANTIFIERS =
      "? ? * * + + ?? *? +? {2} {0,1} {1,2} {0,2}? {2,} {0} ?+ *+ {1,2}+".split(" ");
  private static final String[] ALPHABETS = {
    "ab", "aabbc,", "abA1 .,\n\r", "aab\u00e9\u00c9\u0085 \n", "ab\u2028\0\r\n", "ab\ud83d\ude00"
  };
  private static final String[] REPLACEMENTS = {"", "-", "<>", "$0$0", "[$1]", "$2\\$$1", "$10"};
  private static final int[] FLAGS = {
    0, 0, 0, 0, Pattern.MULTILINE, Pattern.DOTALL | Pattern.CASE_INSENSITIVE, Pattern.LITERAL
  };

  private final Random random = new Random(Long.getLong("haccle.seed", 1));

  @Test
  void givesTheJvmsAnswersOrRefuses() {
    int answers = 0;
    int found = 0;
    for (int round = 0; round < PATTERNS; round++) {
      String source = pattern(3);
      int flags = FLAGS[random.nextInt(FLAGS.length)];
      try {
        Regex regex = new Regex(source, flags);
        Pattern pattern = Pattern.compile(source, flags);
        for (String alphabet : ALPHABETS) {
          for (int i = 0; i < 3; i++) {
            String text = text(alphabet);
            compare(regex, pattern, text);
            answers++;
            found += pattern.matcher(text).find() ? 1 : 0;
          }
        }
      } catch (RegexRefusal refusal) {
        assertThat(refusal.what()).contains(source);
      }
    }
    assertThat(answers).as("texts with an answer").isGreaterThan(10 * PATTERNS);
    assertThat(found).as("texts with a match").isGreaterThan(answers / 4);
  }

  @ParameterizedTest
  @CsvSource({
    "(a)\\1, A back reference",
    "(a*)*, Repeating what may be empty",
    "(?>a), An atomic group",
    "(ab)++, A possessive quantifier",
    "(?<=a+)b, A lookbehind of any length",
    "\\Ga, The escape \\G",
    "a{2}{3}, A quantifier on a quantifier",
    "[a&&b&&c], intersected",
    "(a, not valid",
    "(a{200}){200}, states"
  })
  void namesWhatItRefuses(String source, String construct) {
    assertThatThrownBy(() -> new Regex(source, 0)).hasMessageContaining(construct);
  }

  private void compare(Regex regex, Pattern pattern, String text) {
    List<Integer> cells = new ArrayList<>(text.chars().boxed().toList());
    cells.addAll(Collections.nCopies(random.nextInt(3), 0));
    Subject<Integer> subject = new Subject<>(new OnInts(random), cells, text.length());
    Supplier<String> call =
        () -> pattern + " (" + pattern.flags() + ") on " + text.chars().boxed().toList();
    Matcher matcher = pattern.matcher(text);
    int from = random.nextInt(text.length() + 1);
    assertThat(regex.match(subject, Regex.Reach.WHOLE, 0))
        .as(call)
        .isEqualTo(bounds(regex, matcher, matcher.matches()));
    assertThat(regex.match(subject, Regex.Reach.PREFIX, 0))
        .as(call)
        .isEqualTo(bounds(regex, matcher, matcher.lookingAt()));
    assertThat(regex.match(subject, Regex.Reach.FIRST, from))
        .as(call)
        .isEqualTo(bounds(regex, matcher, matcher.find(from)));
    assertThat(matcher.reset().results().count())
        .isLessThanOrEqualTo(regex.mostMatches(cells.size()));

    int limit = random.nextBoolean() ? 0 : random.nextInt(5) - 1;
    Pieces<Integer> cut = Pieces.of(regex, subject, limit);
    assertThat(cut.pieces()).allMatch(piece -> piece.to() - piece.from() <= piece.capacity());
    assertThat(
            cut.pieces().stream()
                .map(piece -> text.substring(piece.from(), piece.to()))
                .toList()
                .subList(0, cut.count()))
        .as(call)
        .isEqualTo(List.of(pattern.split(text, limit)));

    String replacement = pick(REPLACEMENTS);
    int needed = replacement.contains("$2") ? 2 : replacement.contains("$1") ? 1 : 0;
    if (needed <= regex.groups()
        && regex.groups() < 10
        && regex.isReadable(needed)
        && regex.isReadable(needed / 2)) {
      boolean isForAll = random.nextInt(4) > 0;
      Substitution<Integer> made = new Substitution<>(regex, subject, replacement, isForAll);
      StringBuilder kept = new StringBuilder();
      made.cells().stream()
          .filter(cell -> cell.isKept() != 0)
          .forEach(cell -> kept.append((char) (int) cell.letter()));
      assertThat(kept.toString())
          .as(call)
          .hasSizeLessThanOrEqualTo(made.capacity())
          .isEqualTo(
              isForAll ? matcher.replaceAll(replacement) : matcher.replaceFirst(replacement));
    }
  }

  private static List<Integer> bounds(Regex regex, Matcher matcher, boolean isFound) {
    List<Integer> bounds = new ArrayList<>();
    for (int group = 0; group <= matcher.groupCount(); group++) {
      bounds.add(!regex.isReadable(group) ? Regex.UNREADABLE : isFound ? matcher.start(group) : -1);
      bounds.add(!regex.isReadable(group) ? Regex.UNREADABLE : isFound ? matcher.end(group) : -1);
    }
    return bounds;
  }

  private String pattern(int depth) {
    StringBuilder pattern = new StringBuilder();
    for (int i = random.nextInt(depth == 3 ? 4 : 3); i >= 0; i--) {
      boolean nests = depth > 0 && random.nextInt(4) == 0;
      pattern.append(
          nests
              ? pick(OPENINGS) + pattern(depth - 1) + ")"
              : ATOMS[random.nextInt(1 + random.nextInt(ATOMS.length + 20)) % ATOMS.length]);
      pattern.append(random.nextInt(3) == 0 ? pick(QUANTIFIERS) : "");
      pattern.append(random.nextInt(i > 0 ? 6 : 30) == 0 ? "|" : "");
    }
    return pattern.toString();
  }

  private String text(String alphabet) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(8); i > 0; i--) {
      int at = random.nextInt(alphabet.length());
      text.append(alphabet, at, Math.min(at + 1 + random.nextInt(2), alphabet.length()));
    }
    return text.toString();
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Plain ints. As in a circuit, it does not always know that a condition is false. */
  private record OnInts(Random random) implements Logic<Integer> {
    @Override
    public Integer truth(boolean value) {
      return value ? 1 : 0;
    }

    @Override
    public Integer number(int value) {
      return value;
    }

    @Override
    public Integer and(Integer a, Integer b) {
      return a & b;
    }

    @Override
    public Integer xor(Integer a, Integer b) {
      return a ^ b;
    }

    @Override
    public Integer choose(Integer condition, Integer ifTrue, Integer ifFalse) {
      return condition != 0 ? ifTrue : ifFalse;
    }

    @Override
    public Integer less(Integer a, Integer b) {
      return truth(a < b);
    }

    @Override
    public Integer bit(Integer number, int position) {
      return (number >> position) & 1;
    }

    @Override
    public boolean isNever(Integer condition) {
      return condition == 0 && random.nextBoolean();
    }

    @Override
    public int highest(Integer number) {
      return number;
    }
  }
}
