package org.haccle4j.internal.harpoon.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.haccle4j.runtime.Engine;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Hidden lengths and the JDK's values come out of the secure run as they do out of plain Java. */
class CrossingsTest {
  private static final int TRIALS = 25;

  @TestFactory
  Stream<DynamicTest> everyFormCrossesInBothDirections() throws IOException {
    String source = resource("Crossings.java");
    return Stream.of("auto", "rolled").flatMap(loops -> entryPoints(source, loops));
  }

  @Test
  void misusesAndLeaksDoNotCompile() throws IOException {
    Compiled.of(resource("Refusals.java")).assertExpectedErrors();
  }

  @Test
  void aSecretStringInRowsWithNoLengthIsWarnedOf() {
    Compiled compiled =
        Compiled.of(
            """
            import org.haccle4j.annotations.*;
            class A {
              record Row(String open, @MaxLength(4) String hidden, @Length(2) String fixed) {}
              @EntryPoint @Reveal
              static int m(@Sec("a") Row[] rows, @Sec("a") String single, String[] known) {
                return rows.length;
              }
            }
            """);
    assertThat(compiled.assertSucceeds().warnings())
        .singleElement()
        .satisfies(warning -> assertThat(compiled.marked(warning)).isEqualTo("String open"))
        .asString()
        .contains("rows[].open", "@MaxLength");
  }

  /** The checker takes all rows for equally long, so this is the stager's to refuse. */
  @Test
  void theLengthOfARowThatASecretPicksIsSecretOnceMembersDiffer() {
    CompiledMethod entry =
        Compiled.of(
                """
                import org.haccle4j.annotations.*;
                class A {
                  @EntryPoint
                  static int m(@Sec(each = "p") @Length(2) int[][] rows, @Sec("a") boolean bit) {
                    return rows[bit ? 0 : 1].length;
                  }
                }
                """)
            .entry("A.m");
    assertThat(entry.simulate(new int[][] {{1}, {2}}, true)).isEqualTo(1);
    assertThatThrownBy(() -> entry.simulate(new int[][] {{1}, {2, 3}}, true))
        .hasMessageContaining("[haccle:leak]");
  }

  private String resource(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Stream<DynamicTest> entryPoints(String source, String loops) {
    Compiled compiled =
        Compiled.with(List.of("-Ahaccle.backends=jvm", "-Ahaccle.loops=" + loops), source)
            .assertSucceeds();
    return Arrays.stream(compiled.load("Crossings").getMethods())
        .filter(method -> method.isAnnotationPresent(EntryPoint.class))
        .map(method -> "Crossings." + method.getName())
        .map(
            name ->
                DynamicTest.dynamicTest(name + ", " + loops, () -> compare(compiled.entry(name))));
  }

  private static void compare(CompiledMethod entry) throws ReflectiveOperationException {
    for (int trial = 0; trial < TRIALS; trial++) {
      Object expected = entry.method().invoke(null, new Drawing(trial).arguments(entry.method()));
      Object[] arguments = new Drawing(trial).arguments(entry.method());
      Object actual = entry.run(Engine.named(trial == 0 ? "yao" : "simulator"), arguments);
      assertThat(inOrder(actual)).as("for %s", inOrder(arguments)).isEqualTo(inOrder(expected));
    }
  }

  /** Nested lists, which also tell the order of a map, and the class of an array. */
  private static Object inOrder(Object value) throws ReflectiveOperationException {
    List<Object> parts = new ArrayList<>();
    if (value instanceof Collection<?> items) {
      parts.addAll(items);
    } else if (value instanceof Map<?, ?> map) {
      parts.addAll(map.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      parts.addAll(List.of(entry.getKey(), entry.getValue()));
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(parts::add);
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        parts.add(component.getAccessor().invoke(value));
      }
    } else if (value.getClass().isArray()) {
      parts.add(value.getClass().getName());
      IntStream.range(0, Array.getLength(value)).forEach(i -> parts.add(Array.get(value, i)));
    } else {
      return value;
    }
    for (int i = 0; i < parts.size(); i++) {
      parts.set(i, inOrder(parts.get(i)));
    }
    return parts;
  }
}
