package org.haccle4j.internal.harpoon.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.ProgramFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What strings cost, and what they do at scale. {@code RandomTextsTest} tries each method. */
class TextsTest {
  private static final String SOURCE =
      """
      import java.util.*;
      import org.haccle4j.annotations.*;
      public class A {
        public record Row(@Ascii @MaxLength(12) String name, int cents) {}
        @EntryPoint @Reveal
        public static %s m(%s) { %s }
      }
      """;

  private static final String TWO_TEXTS =
      "@Sec(\"a\") @Ascii @MaxLength(%1$d) String s, @Sec(\"b\") @Ascii @MaxLength(%1$d) String t,"
          + " @Sec(\"b\") int n";

  private static final Engine SIMULATOR = Engine.named("simulator");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2.6 | return s.trim().toLowerCase(Locale.ROOT).substring(n) + t;
          2.6 | return new StringBuilder(s).insert(n, t).delete(1, n + 1).reverse().toString();
          2.6 | return s.replace("b", "xy");
          4.4 | var b = new StringBuilder(); for (char c : s.toCharArray()) if (c != ' ') b.append(c); return b.toString();
          """)
  void twiceTheCapacityTakesSoManyTimesTheGates(double factor, String body) {
    CompiledMethod few = entry("unrolled", "String", TWO_TEXTS.formatted(16), body);
    CompiledMethod many = entry("unrolled", "String", TWO_TEXTS.formatted(32), body);
    assertThat((double) many.bits().andGates() / few.bits().andGates()).isLessThan(factor);
    assertAgrees(many, " Ab\0 cb ", "", 2);
  }

  @Test
  void aMessageTakesNoGatesButItsOperandsRun() {
    String parameters = "@Sec(\"a\") int n, @Sec(\"b\") @Length(300) long[] all";
    String body = "if (n < 0) throw new IllegalStateException(%s); return n;";
    String message = "new StringBuilder(\"n\").append(n) + Arrays.toString(all) + n / 2.0";
    assertThat(entry("auto", "int", parameters, body.formatted(message)).bits().andGates())
        .isEqualTo(entry("auto", "int", parameters, body.formatted("")).bits().andGates());

    CompiledMethod dividing =
        entry("auto", "int", "@Sec(\"a\") int n", "new Error(\"\" + 1 / n); return n;");
    assertThat(dividing.assertAgrees(1)).isTrue();
    assertThat(dividing.assertAgrees(0)).isFalse();
  }

  /** Neither would fit in the steps if it were unrolled. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "String log = \"\"; int sum = 0; for (Row r : rows) { log += r.name() + sum; sum += r.cents(); }"
            + " if (sum == 1) throw new Error(log); return \"x\" + sum;",
        "String best = \"\"; for (Row r : rows) { String s = r.name().strip().toUpperCase(Locale.ROOT);"
            + " if (s.compareTo(best) > 0) best = s; } return best.toLowerCase(Locale.ROOT);",
        "String[] all = new String[rows.size()]; for (int i = 0; i < all.length; i++)"
            + " all[i] = rows.get(i).name().trim() + i % 2; Arrays.sort(all);"
            + " return (all[0] + all[all.length / 2]).toUpperCase(Locale.ROOT);",
        "Map<String, Integer> sums = new HashMap<>(); for (Row r : rows)"
            + " sums.merge(r.name().trim().toLowerCase(Locale.ROOT), r.cents(), Integer::sum);"
            + " return sums.size() + \" \" + sums.get(\"a\") + sums.get(\"a\\0b\");"
      })
  void loopsOverRowsRoll(String body) throws ReflectiveOperationException {
    int count = 2_000;
    Compiled compiled =
        Compiled.with(
                List.of("-Ahaccle.backends=jvm", "-Ahaccle.maxSteps=2000000"),
                SOURCE.formatted(
                    "String", "@Sec(\"a\") @Length(" + count + ") List<Row> rows", body))
            .assertSucceeds();
    Random random = new Random(1);
    List<Object> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String name = word(random, random.nextInt(13), "aAb \0");
      rows.add(compiled.load("A$Row").getConstructors()[0].newInstance(name, i));
    }
    assertAgrees(compiled.entry("A.m"), rows);
  }

  /** Past 1,024 chars the models' own loops roll. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "return s.trim().substring(n).toUpperCase(Locale.ROOT) + t.indexOf(\"ab\", n) + s.compareTo(t);",
        "return new StringBuilder(s).delete(3, n).insert(n, t).reverse().toString();",
        "return s.replace(\"ab\", \"c\") + t.hashCode() + s.endsWith(t) + s.lastIndexOf('b');"
      })
  void longTextsAgree(String body) {
    CompiledMethod entry = entry("auto", "String", TWO_TEXTS.formatted(1_100), body);
    Random random = new Random(2);
    assertAgrees(entry, "  " + word(random, 1_090, "ab \0"), word(random, 1_030, "ab"), 70);
    assertAgrees(entry, word(random, 40, "ab"), "", 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s.toLowerCase()                                       | Turkish
          new String(s.getBytes())                              | default charset
          (s + (char) n).toLowerCase(Locale.ROOT)               | @Ascii
          s.toUpperCase(Locale.JAPANESE)                          | Locale.ROOT
          new StringBuilder(s).append(n / 2.0).reverse() + ""   | a float or a double
          b + "" + b.reverse()                                  | later operand changes
          new Error(s).getMessage()                             | field of your own
          s.repeat(n)                                           | secret-length
          """)
  void whatHasNoOneAnswerIsRefused(String result, String advice) {
    String body = "var b = new StringBuilder(t); return " + result + ";";
    Compiled compiled = compile("auto", "String", TWO_TEXTS.formatted(4), body);
    assertThat(compiled.errorMessages()).anyMatch(message -> message.contains(advice));
  }

  @Test
  void malformedUtf8IsReadAsTheJdkReadsIt() {
    String body =
        "var utf8 = java.nio.charset.StandardCharsets.UTF_8; String s = new String(bytes, utf8);"
            + " return s + new String(s.getBytes(utf8), utf8);";
    CompiledMethod entry = entry("auto", "String", "@Sec(\"a\") @MaxLength(5) byte[] bytes", body);
    byte[] leads = HexFormat.of().parseHex("007fc1c2dfe0e1edeff0f0f1f4f4f5ff");
    byte[] others = HexFormat.of().parseHex("808f909fa0bf");
    Random random = new Random(3);
    for (int trial = 0; trial < 1_000; trial++) {
      byte[] bytes = new byte[Math.min(random.nextInt(9), 5)];
      for (int i = 0; i < bytes.length; i++) {
        byte[] from = random.nextInt(5) < (i == 0 ? 4 : 1) ? leads : others;
        bytes[i] = from[random.nextInt(from.length)];
      }
      assertAgrees(entry, (Object) bytes);
    }
  }

  @Test
  void yourOwnCharSequenceIsReadCharByChar() {
    String body =
        """
        record Twice(String half) implements CharSequence {
          public int length() { return 2 * half.length(); }
          public char charAt(int i) { return half.charAt(i / 2); }
          public CharSequence subSequence(int from, int to) { return this; }
          public String toString() { return "a"; }
        }
        CharSequence own = new Twice(t);
        return new StringBuilder(own).append(own, 1, n).append((Object) own).toString()
            + s.contentEquals(own) + s.contains(own) + own.chars().sum() + own.isEmpty();
        """;
    CompiledMethod entry = entry("auto", "String", TWO_TEXTS.formatted(4), body);
    assertAgrees(entry, "aabb", "ab", 3);
    assertAgrees(entry, "c", "c", 1);
  }

  /** One object stands for all rounds' strings while they are not read. */
  @Test
  void stringsOfTwoRoundsAreNotTheSame() {
    String body =
        "Object last = null; int same = 0; for (int x : all) { Object s = \"x\" + x;"
            + " if (s == last) same++; last = s; } return same;";
    Compiled compiled = compile("rolled", "int", "@Sec(\"a\") @Length(9) int[] all", body);
    assertThat(compiled.errorMessages()).anyMatch(message -> message.contains("equals"));
  }

  /** Java then gives the start of the empty match at the end. */
  @Test
  void noCatchSeesAReadOfTheMatchAfterReplaceAll() {
    String body =
        "var m = java.util.regex.Pattern.compile(\"a*\").matcher(s); m.replaceAll(\"\");"
            + " try { return m.start(); } catch (IllegalStateException none) { return -1; }";
    CompiledMethod entry =
        entry("auto", "int", TWO_TEXTS.formatted(2), "if (n > 0) { " + body + " } return 0;");
    assertThat(entry.jvm("b", "", 1)).isEqualTo(1);
    assertThatThrownBy(() -> entry.simulate("b", "", 1)).isInstanceOf(ProgramFault.class);
  }

  @Test
  void aPublicIndexGivesABitSetItsRoom() {
    String body = "var b = new BitSet(); b.set(3); if (p) b.set(50 * open); return b.length();";
    CompiledMethod entry = entry("auto", "int", "@Sec(\"a\") boolean p, int open", body);
    assertAgrees(entry, true, 7);
    assertAgrees(entry, false, 2);
  }

  @Test
  void fourCharsBeyondAsciiEqualALetterIfCaseIsIgnored() {
    assertThat(IntStream.range(128, 0x10000))
        .filteredOn(
            c ->
                IntStream.range(0, 128)
                    .anyMatch(a -> Character.toString(a).equalsIgnoreCase(Character.toString(c))))
        .containsExactly(0x130, 0x131, 0x17f, 0x212a);
  }

  private static String word(Random random, int length, String letters) {
    StringBuilder word = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> word.append(letters.charAt(i)));
    return word.toString();
  }

  private static void assertAgrees(CompiledMethod entry, Object... arguments) {
    assertThat(entry.run(SIMULATOR, arguments)).isEqualTo(entry.jvm(arguments));
  }

  private static CompiledMethod entry(String loops, String type, String parameters, String body) {
    return compile(loops, type, parameters, body).assertSucceeds().entry("A.m");
  }

  private static Compiled compile(String loops, String type, String parameters, String body) {
    return Compiled.with(
        List.of("-Ahaccle.backends=jvm", "-Ahaccle.loops=" + loops),
        SOURCE.formatted(type, parameters, body));
  }
}
