package org.haccle4j.internal.harpoon.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.LoopVerifier;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Large jobs keep their loops, in the wordings that people use. */
class RollingTest {
  /** Long enough for columns, and for a group whose members share them. */
  private static final int ROWS = 34;

  private static final int ROW_LENGTH = 3;
  private static final int TRIALS = 4;
  private static final int MANY_ROWS = 20_000;

  private static final Compiled COMPILED =
      Compiled.with(
              List.of("-Ahaccle.backends=jvm", "-Ahaccle.loops=rolled"),
              source("Wordings"),
              source("Traps"))
          .assertSucceeds();

  @TestFactory
  Stream<DynamicTest> eachWordingAgreesWithTheJvm() {
    return names("Wordings").map(name -> DynamicTest.dynamicTest(name, () -> compare(entry(name))));
  }

  @TestFactory
  Stream<DynamicTest> eachWordingStaysSmallAtManyRows() {
    return names("Wordings")
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      LoopCircuit circuit = (LoopCircuit) stage(name, MANY_ROWS).hir();
                      LoopVerifier.verify(circuit);
                      assertThat(circuit.graph().size()).isLessThan(MANY_ROWS / 2);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> eachTrapAgreesWithTheJvmAndRunsNoLongerThanItMust() {
    return names("Traps")
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      CompiledMethod entry = COMPILED.entry("Traps." + name);
                      compare(entry);
                      Hir hir = stage(entry, ROWS, Limits.Loops.ROLLED).hir();
                      assertThat(Expander.expand(hir).graph().size()).isLessThan(5_000);
                    }));
  }

  @Test
  void aSmallProgramIsUnrolled() {
    assertThat(stage("dotByRange", 10).hir()).isInstanceOf(Circuit.class);
  }

  @Test
  void soIsOneWhoseRoundsMostlyFoldAway() {
    CompiledMethod sparse =
        Compiled.of(
                """
            import org.haccle4j.annotations.*;
            public class A {
              @EntryPoint @Reveal public static int m(@Sec("a") int[] a) {
                int sum = 0;
                for (int i = 0; i < a.length; i++) {
                  if (i % 1000 == 0) for (int item : a) sum += item * a[i];
                }
                return sum;
              }
            }
            """)
            .assertSucceeds()
            .entry("A.m");

    assertThat(stage(sparse, 2_000, Limits.Loops.AUTO).hir()).isInstanceOf(Circuit.class);
  }

  @Test
  void eachMemberOfAGroupReceivesItsOwnElement() {
    Signature signature = stage("shareForEach", MANY_ROWS).hir().signature();

    assertThat(signature.outputs()).hasSize(1);
    Port port = signature.outputs().get(0);
    assertThat(port.parties()).containsExactly(signature.parties().indexOf("p0"));
    assertThat(signature.parties().get(port.parties().get(0) + port.partyShiftAt(77)))
        .isEqualTo("p77");
  }

  @Test
  void aShortLoopOverATableIsUnrolledInsideALongOne() {
    CompiledMethod medians =
        Compiled.of(
                """
            import org.haccle4j.annotations.*;
            public class A {
              @EntryPoint @Reveal public static int m(@Sec("a") @Length({-1, 24}) int[][] rows) {
                int sum = 0;
                for (int[] row : rows) {
                  int[] sorted = row.clone();
                  java.util.Arrays.sort(sorted);
                  sum += sorted[12];
                }
                return sum;
              }
            }
            """)
            .assertSucceeds()
            .entry("A.m");

    assertThat(stage(medians, MANY_ROWS, Limits.Loops.AUTO).loops())
        .extracting(LoopFate::trips)
        .containsExactly(MANY_ROWS);
  }

  @Test
  void aStepThatDoublesIsNotTakenForACounter() {
    LoopCircuit circuit = (LoopCircuit) stage("doublingStep", MANY_ROWS).hir();

    assertThat(rounds(circuit.body())).isEqualTo(15L * MANY_ROWS);
  }

  @Test
  void aLoopThatIsUnrolledSaysWhy() {
    assertThat(stage("doublingStep", MANY_ROWS).loops())
        .extracting(
            fate ->
                fate.obstacle() == null
                    ? fate.trips()
                    : fate.obstacle().why().split(" does ", -1)[0])
        .containsExactlyInAnyOrder(MANY_ROWS, "The number of rounds");
  }

  private static long rounds(Block block) {
    long rounds = 0;
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Loop loop) {
        rounds += loop.trips() * Math.max(1, rounds(loop.body()));
      }
    }
    return rounds;
  }

  private static Stream<String> names(String className) {
    return Arrays.stream(COMPILED.load(className).getMethods())
        .filter(method -> method.isAnnotationPresent(EntryPoint.class))
        .map(Method::getName)
        .sorted(Comparator.naturalOrder());
  }

  private static CompiledMethod entry(String name) {
    return COMPILED.entry("Wordings." + name);
  }

  private static Staging.Done stage(String name, int rows) {
    return stage(entry(name), rows, Limits.Loops.AUTO);
  }

  private static Staging.Done stage(CompiledMethod entry, int rows, Limits.Loops loops) {
    ShippedEntry.Open open = (ShippedEntry.Open) entry.shipped();
    Limits limits = new Limits(Limits.DEFAULT.maxSteps(), Limits.DEFAULT.maxDepth(), loops);
    Map<String, Integer> lengths =
        Dimension.allOf(open.boundary()).stream()
            .filter(Dimension::isOpen)
            .collect(
                Collectors.toMap(Dimension::key, level -> level.key().endsWith("]") ? 50 : rows));
    Sizes sizes = new Sizes(lengths, Map.of());
    return (Staging.Done) Stager.stage(open.program(), open.boundary(), sizes, limits);
  }

  private static void compare(CompiledMethod entry) {
    Random random = new Random(1);
    int results = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Object> arguments = new ArrayList<>();
      for (java.lang.reflect.Type type : entry.method().getGenericParameterTypes()) {
        // A second matrix, and what rows are compared with, fit the rows of the first argument.
        boolean fitsRows = !arguments.isEmpty() && isNested(arguments.get(0));
        arguments.add(draw(type, fitsRows ? ROW_LENGTH : ROWS, 3 + 40 * trial, random));
      }
      results += entry.assertAgrees(arguments.toArray()) ? 1 : 0;
    }
    assertThat(results).as("runs with no fault").isPositive();
  }

  private static boolean isNested(Object argument) {
    return argument instanceof int[][]
        || (argument instanceof List<?> list && list.get(0) instanceof String);
  }

  private static Object draw(java.lang.reflect.Type generic, int length, int span, Random random) {
    if (generic instanceof ParameterizedType list) {
      return Stream.generate(() -> draw(list.getActualTypeArguments()[0], ROW_LENGTH, span, random))
          .limit(length)
          .toList();
    }
    Class<?> type = (Class<?>) generic;
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), length);
      for (int i = 0; i < length; i++) {
        Array.set(array, i, draw(type.getComponentType(), ROW_LENGTH, span, random));
      }
      return array;
    } else if (type.isRecord()) {
      return drawRecord(type, span, random);
    } else if (type.isEnum()) {
      return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
    } else if (type == String.class) {
      return new String(random.ints(length, 'a', 'c').toArray(), 0, length);
    }
    int number = random.nextInt(-span, span);
    return switch (type.getSimpleName()) {
      case "boolean" -> number < 0;
      case "byte" -> (byte) number;
      case "char" -> (char) number;
      case "long" -> (long) number;
      case "double" -> number / 7.0;
      default -> (Object) number;
    };
  }

  private static Object drawRecord(Class<?> type, int span, Random random) {
    List<Object> parts = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      parts.add(draw(component.getGenericType(), ROW_LENGTH, span, random));
    }
    try {
      return type.getConstructors()[0].newInstance(parts.toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private static String source(String name) {
    try (InputStream in = RollingTest.class.getResourceAsStream(name + ".java")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
