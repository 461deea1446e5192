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
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.LoopVerifier;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.haccle4j.runtime.Engine;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sorts in circuits with loops, against the JVM. */
class LongSortsTest {
  private static final int MANY_ROWS = 100_000;
  private static final Limits BRIEF =
      new Limits(5_000_000, Limits.DEFAULT.maxDepth(), Limits.Loops.AUTO);
  private static final int[] EXTREME_INTS = {Integer.MIN_VALUE, Integer.MAX_VALUE, -1, 0, 1};
  private static final double[] EXTREME_REALS = {
    Double.NaN, Double.longBitsToDouble(-1), -0.0, 0.0, Double.NEGATIVE_INFINITY, Double.MAX_VALUE
  };

  private static final Compiled COMPILED =
      compile("rolled", "KeyedSorts", "ComparedSorts", "SortTraps");

  @TestFactory
  Stream<DynamicTest> sortsByKeysAgreeWithTheJvm() {
    return each("KeyedSorts", entry -> compare(entry, true, 0, 1, 5, 34));
  }

  @TestFactory
  Stream<DynamicTest> soDoThoseByOtherOrders() {
    return each("ComparedSorts", entry -> compare(entry, false, 3, 34));
  }

  @TestFactory
  Stream<DynamicTest> andThoseWhoseItemsCannotBeCopies() {
    return each("SortTraps", entry -> compare(entry, true, 5, 33));
  }

  @TestFactory
  Stream<DynamicTest> aLongSortByKeysIsAnOrder() {
    return each(
        "KeyedSorts",
        entry -> {
          LoopCircuit circuit = (LoopCircuit) stage(entry, MANY_ROWS);
          LoopVerifier.verify(circuit);
          assertThat(keyWidths(circuit, circuit.body())).anyMatch(width -> width > 1);
          assertThat(circuit.graph().size()).isLessThan(MANY_ROWS / 4);
        });
  }

  @TestFactory
  Stream<DynamicTest> anyOtherIsANetworkOfLoops() {
    return each(
        "ComparedSorts",
        entry -> {
          LoopCircuit circuit = (LoopCircuit) stage(entry, MANY_ROWS);
          LoopVerifier.verify(circuit);
          assertThat(keyWidths(circuit, circuit.body())).allMatch(width -> width == 1);
          assertThat(circuit.graph().size()).isLessThan(MANY_ROWS);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "KeyedSorts.doubles, yao",
    "KeyedSorts.filteredList, rep3",
    "KeyedSorts.nullKeys, gmw",
    "KeyedSorts.rows, rep3",
    "ComparedSorts.filtered, rep3",
    "ComparedSorts.rows, yao"
  })
  void bothKindsRunOnTheEngines(String name, String engine) {
    CompiledMethod entry = COMPILED.entry(name);
    Object[] arguments = draw(entry, 9, 20, new Random(1));
    assertThat(entry.assertAgreesOn(Engine.named(engine), arguments)).isTrue();
  }

  @Test
  void neitherAFilterNorASortGrowsWithItsRows() {
    CompiledMethod entry = COMPILED.entry("KeyedSorts.filteredList");
    assertThat(((LoopCircuit) stage(entry, 1_000_000)).columns())
        .hasSameSizeAs(((LoopCircuit) stage(entry, 5_000)).columns());
  }

  @Test
  void aShortSortIsUnrolled() {
    assertThat(stage(COMPILED.entry("KeyedSorts.ints"), 300)).isInstanceOf(Circuit.class);
  }

  @Test
  void longSortsAgreeByDefaultToo() {
    Compiled auto = compile("auto", "KeyedSorts");
    for (String name : List.of("doubles", "chain", "filteredList")) {
      CompiledMethod entry = auto.entry("KeyedSorts." + name);
      assertThat(entry.assertAgrees(draw(entry, 600, 50, new Random(1)))).isTrue();
    }
  }

  @Test
  void anOrderThatGoesRoundInACircleIsAFault() {
    int[][] rows = {{0, -2_000_000_000}, {1, 0}, {2, 2_000_000_000}, {3, 0}};
    COMPILED.entry("ComparedSorts.rows").assertFaults((Object) rows);
  }

  private static List<Integer> keyWidths(LoopCircuit circuit, Block block) {
    List<Integer> widths = new ArrayList<>();
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Loop loop) {
        widths.addAll(keyWidths(circuit, loop.body()));
      } else if (statement instanceof Statement.Order order) {
        order.keys().forEach(key -> widths.add(circuit.columns().get(key).width()));
      }
    }
    return widths;
  }

  private static Stream<DynamicTest> each(String className, Consumer<CompiledMethod> check) {
    return Arrays.stream(COMPILED.load(className).getMethods())
        .filter(method -> method.isAnnotationPresent(EntryPoint.class))
        .map(Method::getName)
        .sorted()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name, () -> check.accept(COMPILED.entry(className + "." + name))));
  }

  private static Hir stage(CompiledMethod entry, int rows) {
    ShippedEntry.Open open = (ShippedEntry.Open) entry.shipped();
    Map<String, Integer> lengths =
        Dimension.allOf(open.boundary()).stream()
            .filter(Dimension::isOpen)
            .collect(Collectors.toMap(Dimension::key, level -> rows));
    Sizes sizes = new Sizes(lengths, Map.of());
    Staging staging = Stager.stage(open.program(), open.boundary(), sizes, BRIEF);
    assertThat(staging).as("%s", staging).isInstanceOf(Staging.Done.class);
    return ((Staging.Done) staging).hir();
  }

  /** Narrow spans give ties, and the span 0 gives extreme values. */
  private static void compare(CompiledMethod entry, boolean isTotal, int... lengths) {
    Random random = new Random(1);
    int results = 0;
    for (int length : lengths) {
      for (int span : new int[] {1, 2, 2, 5, 5, 100, 100, isTotal ? 0 : 3, isTotal ? 0 : 9}) {
        results += entry.assertAgrees(draw(entry, length, span, random)) ? 1 : 0;
      }
    }
    assertThat(results).as("runs with no fault").isPositive();
  }

  private static Object[] draw(CompiledMethod entry, int length, int span, Random random) {
    return Arrays.stream(entry.method().getGenericParameterTypes())
        .map(type -> draw(type, length, span, random))
        .toArray();
  }

  private static Object draw(java.lang.reflect.Type generic, int length, int span, Random random) {
    if (generic instanceof ParameterizedType list) {
      return Stream.generate(() -> draw(list.getActualTypeArguments()[0], 2, span, random))
          .limit(length)
          .toList();
    }
    Class<?> type = (Class<?>) generic;
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), length);
      for (int i = 0; i < length; i++) {
        Array.set(array, i, draw(type.getComponentType(), 2, span, random));
      }
      return array;
    } else if (type.isRecord()) {
      return drawRecord(type, span, random);
    } else if (type.isEnum()) {
      return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
    }
    int number = drawInt(span, random);
    double real = span == 0 ? EXTREME_REALS[random.nextInt(EXTREME_REALS.length)] : number / 7.0;
    return switch (type.getSimpleName()) {
      case "String" -> "" + (char) number + (char) drawInt(span, random);
      case "boolean" -> random.nextBoolean();
      case "byte" -> (byte) number;
      case "char" -> (char) number;
      case "long" -> (long) number << Integer.SIZE | random.nextInt(2);
      case "float" -> (float) real;
      case "double", "Double" -> real;
      default -> (Object) number;
    };
  }

  private static int drawInt(int span, Random random) {
    return span == 0
        ? EXTREME_INTS[random.nextInt(EXTREME_INTS.length)]
        : random.nextInt(-span, span);
  }

  private static Object drawRecord(Class<?> type, int span, Random random) {
    List<Object> parts = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      parts.add(draw(component.getGenericType(), 2, span, random));
    }
    try {
      return type.getConstructors()[0].newInstance(parts.toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private static Compiled compile(String loops, String... names) {
    String[] sources = Arrays.stream(names).map(LongSortsTest::source).toArray(String[]::new);
    return Compiled.with(List.of("-Ahaccle.backends=jvm", "-Ahaccle.loops=" + loops), sources)
        .assertSucceeds();
  }

  private static String source(String name) {
    try (InputStream in = LongSortsTest.class.getResourceAsStream(name + ".java")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
