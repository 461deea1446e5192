package org.haccle4j.internal.harpoon.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

class ProgramCodecTest {
  private static final int VERSION_OFFSET = 4;

  private static final Program PROGRAM =
      ((ShippedEntry.Open)
              Compiled.of(
                      """
                      import org.haccle4j.annotations.*;
                      public class A {
                        enum Side { LEFT, RIGHT }
                        record Pair(Side side, double weight) {}
                        @EntryPoint @Reveal
                        static long m(@Sec(each = "p") Pair[] pairs) {
                          long sum = Long.MIN_VALUE + "\\ud83d".length();
                          for (Pair pair : pairs) {
                            try {
                              sum /= pair.side() == Side.LEFT ? (long) pair.weight() : -1;
                            } finally {
                              sum++;
                            }
                          }
                          return sum;
                        }
                      }
                      """)
                  .assertSucceeds()
                  .entry("A.m")
                  .shipped())
          .program();

  @Test
  void aProgramComesBackEqual() throws IOException {
    assertThat(read(bytes(PROGRAM))).isEqualTo(PROGRAM);
  }

  @Test
  void aLaterVersionIsNamed() throws IOException {
    byte[] bytes = bytes(PROGRAM);
    bytes[VERSION_OFFSET] = 99;
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("format version 99");
  }

  @Test
  void everyCutIsRefused() throws IOException {
    byte[] bytes = bytes(PROGRAM);
    for (int length = 0; length < bytes.length; length += 1 + bytes.length / 100) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut short");
    }
  }

  /** The format follows the records. Only a new enum constant or sealed member keeps a version. */
  @Test
  void theRecordsKeepTheShapesOfVersionThree() throws IOException {
    Set<String> shapes = new TreeSet<>();
    describe(Program.class, new HashSet<>(), shapes);
    try (InputStream pinned = getClass().getResourceAsStream("version-3.txt")) {
      assertThat(shapes).containsAll(new String(pinned.readAllBytes(), UTF_8).lines().toList());
    }
  }

  private static void describe(Type type, Set<Type> seen, Set<String> shapes) {
    if (!seen.add(type)) {
      return;
    }
    if (type instanceof ParameterizedType generic) {
      Arrays.stream(generic.getActualTypeArguments()).forEach(t -> describe(t, seen, shapes));
      return;
    }
    Class<?> named = (Class<?>) type;
    if (named.isEnum()) {
      Arrays.stream(named.getEnumConstants())
          .forEach(constant -> shapes.add(name(named) + "." + ((Enum<?>) constant).name()));
    } else if (named.isRecord()) {
      List<Type> parts =
          Arrays.stream(named.getRecordComponents()).map(RecordComponent::getGenericType).toList();
      shapes.add(name(named) + parts.stream().map(ProgramCodecTest::name).toList());
      parts.forEach(part -> describe(part, seen, shapes));
    } else if (named.isInterface()) {
      Arrays.stream(named.getPermittedSubclasses()).forEach(t -> describe(t, seen, shapes));
    }
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("(\\w+\\.)+", "");
  }

  private static byte[] bytes(Program program) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProgramCodec.write(program, out);
    return out.toByteArray();
  }

  private static Program read(byte[] bytes) throws IOException {
    return ProgramCodec.read(new ByteArrayInputStream(bytes));
  }
}
