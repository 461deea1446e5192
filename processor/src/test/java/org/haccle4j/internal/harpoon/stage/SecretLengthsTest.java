package org.haccle4j.internal.harpoon.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.LoopVerifier;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.haccle4j.runtime.ProgramFault;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Arrays of secret length agree with the JVM, unrolled and rolled, and long ones keep their loops.
 */
class SecretLengthsTest {
  private static final int TRIALS = 40;
  private static final int FEW_ROWS = 5;
  private static final int MANY_ROWS = 1_000_000;
  private static final Pattern ONLY = Pattern.compile(System.getProperty("haccle.only", ".*"));

  private static final String SHORT =
      """
      @EntryPoint @Reveal
      public static int %s(@Sec("a") @MaxLength(5) int[] a, @Sec("b") @MaxLength(4) int[] b,
          @Sec("b") @IntWidth(4) int n) {
        int h = 0;
        %s
        return h;
      }
      """;

  /** The last parameter leaves it open, so that a build stages nothing. */
  private static final String LONG =
      """
      @EntryPoint @Reveal
      public static %s(@Sec("a") @MaxLength(ROWS) List<Row> rows,
          @Sec("b") @MaxLength(ROWS) int[] values, int[] open) {
        %s
      }
      """;

  @TestFactory
  Stream<DynamicTest> shortArraysAgreeWithTheJvm() {
    return Stream.of("unrolled", "rolled")
        .flatMap(
            loops ->
                each(
                    "short-arrays.txt",
                    SHORT,
                    FEW_ROWS,
                    loops,
                    entry ->
                        compare(
                            entry,
                            r -> new Object[] {numbers(r, 5), numbers(r, 4), r.nextInt(-3, 8)})));
  }

  @TestFactory
  Stream<DynamicTest> listsAgreeWithTheJvmWhenRolled() {
    return each(
        "long-lists.txt",
        LONG,
        FEW_ROWS,
        "rolled",
        entry ->
            compare(entry, r -> new Object[] {rows(entry, r), numbers(r, FEW_ROWS), new int[0]}));
  }

  @TestFactory
  Stream<DynamicTest> aMillionRowsKeepTheirLoops() {
    return each(
        "long-lists.txt",
        LONG,
        MANY_ROWS,
        "auto",
        entry -> {
          ShippedEntry.Open open = (ShippedEntry.Open) entry.shipped();
          Limits brief = new Limits(10_000_000, Limits.DEFAULT.maxDepth(), Limits.Loops.AUTO);
          Sizes sizes = new Sizes(Map.of("open", 0), Map.of());
          Staging staging = Stager.stage(open.program(), open.boundary(), sizes, brief);
          assertThat(staging).isInstanceOf(Staging.Done.class);
          LoopVerifier.verify((LoopCircuit) ((Staging.Done) staging).hir());
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int i = from; i < a.length; i++",
        "int i = a.length - 1; i >= from; i--",
        "int i = 0; i < a.length - from; i++"
      })
  void aPublicInputMayMoveEitherEndOfALoop(String header) {
    String source =
        """
        import org.haccle4j.annotations.*;
        public class A {
          @EntryPoint @Reveal
          public static int walk(@Sec("a") @MaxLength(5) int[] a, int from) {
            int h = 0;
            for (%s) h = 31 * h + a[i];
            return h;
          }
        }
        """
            .formatted(header);
    compare(
        Compiled.with(List.of("-Ahaccle.backends=jvm"), source).assertSucceeds().entry("A.walk"),
        r -> new Object[] {numbers(r, 5), r.nextInt(-1, 3)});
  }

  private static Stream<DynamicTest> each(
      String file, String template, int rows, String loops, Consumer<CompiledMethod> check) {
    Map<String, String> methods = new LinkedHashMap<>();
    for (String part : Pattern.compile("(?m)^== ").splitAsStream(text(file)).skip(1).toList()) {
      String[] headingAndBody = part.split("\n", 2);
      String name = headingAndBody[0].replaceFirst(".* ", "");
      if (ONLY.matcher(name).matches()) {
        methods.put(name, template.formatted(headingAndBody[0], headingAndBody[1]));
      }
    }
    String source =
        """
        import java.util.*;
        import org.haccle4j.annotations.*;
        public class A {
          static final int ROWS = %d;
          public record Row(int id, @MaxLength(3) String name, @MaxLength(2) int[] marks) {}
          %s
        }
        """
            .formatted(rows, String.join("", methods.values()));
    Compiled compiled =
        Compiled.with(List.of("-Ahaccle.backends=jvm", "-Ahaccle.loops=" + loops), source)
            .assertSucceeds();
    return methods.keySet().stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name + ", " + loops, () -> check.accept(compiled.entry("A." + name))));
  }

  private static void compare(CompiledMethod entry, Function<Random, Object[]> draw) {
    Random random = new Random(1);
    int results = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      long seed = random.nextLong();
      Object[] arguments = draw.apply(new Random(seed));
      Object expected;
      try {
        expected = entry.jvm(draw.apply(new Random(seed)));
      } catch (RuntimeException thrown) {
        assertThatThrownBy(() -> entry.simulate(arguments), "%s", Arrays.deepToString(arguments))
            .isInstanceOf(ProgramFault.class);
        continue;
      }
      assertThat(inOrder(entry.simulate(arguments)))
          .as("%s", Arrays.deepToString(arguments))
          .isEqualTo(inOrder(expected));
      results++;
    }
    assertThat(results).as("runs with no fault").isGreaterThan(TRIALS / 10);
  }

  private static String inOrder(Object result) {
    return Arrays.deepToString(new Object[] {result});
  }

  private static int[] numbers(Random random, int most) {
    return random.ints(random.nextInt(most + 1), -2, 5).toArray();
  }

  private static List<Object> rows(CompiledMethod entry, Random random) {
    Constructor<?> row = entry.method().getDeclaringClass().getClasses()[0].getConstructors()[0];
    List<String> names = List.of("", "a", "a\0", "ab", "abc", "b");
    List<Object> rows = new ArrayList<>();
    for (int id : numbers(random, FEW_ROWS)) {
      try {
        rows.add(row.newInstance(id, names.get(random.nextInt(names.size())), numbers(random, 2)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(row.getName(), e);
      }
    }
    return rows;
  }

  private static String text(String name) {
    try (InputStream in = SecretLengthsTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
