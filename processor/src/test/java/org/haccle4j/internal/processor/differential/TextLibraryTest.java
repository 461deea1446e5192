package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.Parameter;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.haccle4j.runtime.ProgramFault;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Each call in {@code text-library.txt} gives the JVM's answer on random secrets, or is refused.
 */
final class TextLibraryTest {
  private static final int RUNS = Integer.getInteger("haccle.runs", 40);
  private static final Pattern ONLY = Pattern.compile(System.getProperty("haccle.only", ""));
  private static final String REFUSED = " // refused: ";
  private static final Map<String, String> INPUTS =
      new TreeMap<>(
          Map.of(
              "s", "@MaxLength(8) String",
              "t", "@MaxLength(8) @Ascii String",
              "u", "@MaxLength(3) @Ascii String",
              "d", "@MaxLength(21) @Ascii String",
              "n", "int",
              "k", "int",
              "l", "long",
              "c", "char"));
  private static final String[] WORDS = {
    "a",
    "a",
    "b",
    "ab",
    "B",
    "Z",
    ",",
    ",",
    " ",
    " ",
    ".",
    "-",
    "+",
    "1",
    "27",
    "0",
    "f",
    "\n",
    "\0",
    "True",
    "@",
    "=",
    "\u00e9",
    "\u0663",
    "\uff21",
    "\ud83d\ude00",
    "\ud83d"
  };

  private final Random random = new Random(Long.getLong("haccle.seed", 1));

  @TestFactory
  Stream<DynamicTest> agreeWithTheJvm() {
    List<String> calls = calls().filter(call -> !call.contains(REFUSED)).toList();
    Compiled compiled = compile(calls);
    assertThat(compiled.errors().stream().map(Object::toString)).isEmpty();
    return IntStream.range(0, calls.size())
        .mapToObj(
            i -> dynamicTest(calls.get(i), () -> assertAgrees(compiled.entry("Probes.call" + i))));
  }

  @Test
  void refusalsNameTheirCause() {
    List<String> calls = calls().filter(call -> call.contains(REFUSED)).toList();
    Compiled compiled = compile(calls);
    for (int i = 0; i < calls.size(); i++) {
      long line = i + 2L;
      assertThat(compiled.errors())
          .as(calls.get(i))
          .filteredOn(error -> error.getLineNumber() == line)
          .first()
          .extracting(error -> error.getMessage(Locale.ROOT))
          .asString()
          .contains(calls.get(i).split(REFUSED, 2)[1]);
    }
  }

  @Test
  void aTextThatNothingReadsCostsNothing() {
    String texts =
        "String.format(Locale.ROOT, \"%9s %05d %x\", t, n, l) + String.join(\",\", t, t) + List.of(n, l)";
    Compiled compiled =
        compile(
            List.of(
                "int { if (n < 0) throw new IllegalStateException(" + texts + "); return n; }",
                "int { if (n < 0) throw new IllegalStateException(); return n; }"));
    assertThat(compiled.entry("Probes.call0").bits().andGates())
        .isEqualTo(compiled.entry("Probes.call1").bits().andGates());
  }

  private static Stream<String> calls() {
    return Grammar.resource("text-library.txt")
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#") && ONLY.matcher(line).find());
  }

  private static Compiled compile(List<String> calls) {
    StringBuilder source =
        new StringBuilder(
            """
            import java.util.*; import java.util.regex.*; import java.util.stream.*; \
            import java.nio.*; import java.util.concurrent.atomic.*; \
            import java.security.*; import javax.crypto.*; import javax.crypto.spec.*; \
            import org.haccle4j.annotations.*; import static java.nio.charset.StandardCharsets.*;
            public final class Probes {\s""");
    for (int i = 0; i < calls.size(); i++) {
      source.append(method(calls.get(i), "call" + i)).append('\n');
    }
    source.append(
        """
        public record Out(int open, @Reveal int revealed) {}
        record Point(int x, String name) {}
        enum Suit { CLUBS, HEARTS }
        static MessageDigest digest(String name) {
          try { return MessageDigest.getInstance(name); } catch (NoSuchAlgorithmException e) { throw new AssertionError(); }
        }
        static Mac mac(Key key) {
          try { Mac mac = Mac.getInstance("HmacSHA256"); mac.init(key); return mac; }
          catch (GeneralSecurityException e) { throw new AssertionError(); }
        }
        static final MessageDigest DIGEST = digest("SHA-256");
        static final Key KEY = new SecretKeySpec(new byte[1], "HmacSHA256");
        static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
        static final ByteBuffer BYTES = ByteBuffer.allocate(1);
        static final java.beans.PropertyChangeSupport CHANGES = new java.beans.PropertyChangeSupport("");
        static final Pattern PAIR = Pattern.compile("(?<key>[a-z]+)[=,]?(\\\\d*)", Pattern.CASE_INSENSITIVE);
        }""");
    String loops = "-Ahaccle.loops=" + System.getProperty("haccle.loops", "auto");
    return Compiled.with(List.of("-parameters", "-Ahaccle.backends=jvm", loops), source.toString());
  }

  private static String method(String call, String name) {
    String[] parts = call.split(REFUSED, 2)[0].split(" ", 2);
    String code = parts[1].replaceAll("\"(\\\\.|[^\"\\\\])*\"|'\\\\?.'", "");
    String parameters =
        INPUTS.keySet().stream()
            .filter(input -> Pattern.compile("\\b" + input + "\\b").matcher(code).find())
            .map(input -> "@Sec(\"alice\") " + INPUTS.get(input) + " " + input)
            .collect(Collectors.joining(", "));
    String head =
        switch (parts[0]) {
          case "safe" -> "public static Out";
          case "open" -> "public static int";
          default -> "@Reveal public static " + parts[0];
        };
    String result =
        parts[0].equals("safe") && !parts[1].startsWith("{")
            ? "new Out(0, " + parts[1] + ")"
            : parts[1];
    String body = result.startsWith("{") ? result : "{ return " + result + "; }";
    return "@EntryPoint %s %s(%s) %s".formatted(head, name, parameters, body);
  }

  private void assertAgrees(CompiledMethod method) {
    Set<Object> results = new HashSet<>();
    for (int run = 0; run < RUNS || (results.size() < 2 && run < 2000); run++) {
      Object[] arguments =
          Arrays.stream(method.method().getParameters()).map(this::input).toArray();
      Object expected;
      try {
        expected = method.jvm(arguments);
      } catch (RuntimeException thrown) {
        if (run < RUNS) {
          assertThatThrownBy(() -> method.simulate(arguments), "%s", Arrays.asList(arguments))
              .isInstanceOf(ProgramFault.class);
        }
        continue;
      }
      if (results.add(Arrays.deepToString(new Object[] {expected})) || run < RUNS) {
        assertThat(method.simulate(arguments))
            .as("%s", Arrays.asList(arguments))
            .isEqualTo(expected);
      }
    }
    assertThat(results).as("different results").hasSizeGreaterThan(1);
  }

  private Object input(Parameter parameter) {
    String name = parameter.getName();
    return switch (name) {
      case "s" -> text(8, false);
      case "t" -> text(8, true);
      case "u" -> text(3, true);
      case "d" -> numeral();
      case "n" -> (int) number(Integer.SIZE);
      case "k" -> random.nextInt(random.nextBoolean() ? 5 : 40) - 1;
      case "l" -> number(Long.SIZE);
      default ->
          random.nextBoolean()
              ? (char) random.nextInt(256)
              : text(1, false).concat("\u2003").charAt(0);
    };
  }

  private long number(int bits) {
    long edge = random.nextBoolean() ? 1L << (bits - 1) : (long) Math.pow(10, random.nextInt(19));
    return random.nextInt(3) == 0
        ? (random.nextBoolean() ? edge : -edge) + random.nextInt(3) - 1
        : random.nextLong() >> (Long.SIZE - 1 - random.nextInt(bits));
  }

  /** Near the limits of int and long, and on both sides of them. */
  private String numeral() {
    int bits = random.nextBoolean() ? Integer.SIZE : Long.SIZE;
    BigInteger edge = BigInteger.ONE.shiftLeft(bits - random.nextInt(2));
    String digits =
        random.nextBoolean()
            ? edge.add(BigInteger.valueOf(random.nextInt(3) - 1)).toString()
            : Long.toUnsignedString(random.nextLong() >>> random.nextInt(Long.SIZE));
    return List.of("", "", "-", "-", "+", "0").get(random.nextInt(6)) + digits;
  }

  private String text(int most, boolean isAscii) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(random.nextBoolean() ? 3 : 8); i > 0; i--) {
      text.append(WORDS[random.nextInt(WORDS.length - (isAscii ? 5 : 0))]);
    }
    return text.substring(0, Math.min(most, text.length()));
  }
}
