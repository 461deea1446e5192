package org.haccle4j.internal.runtime.round;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.Workspace;
import org.haccle4j.runtime.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A party's methods, where it holds only parts of optionals, sets, maps and generic records. */
class PartsOfValuesTest {
  private static final String PROGRAM =
      """
      import java.util.*;
      import org.haccle4j.annotations.*;
      public class A {
        public record Split<X, Y>(@Sec("ann") X hers, @Sec("bob") Y his) {}
        public record Both<X>(@Reveal("ann") X hers, @Reveal("bob") X his) {}
        public record Hers(@Reveal("ann") int value) {}
        public record Out(
            Optional<Both<Integer>> maybe, Optional<Hers> there, List<Map<Integer, Both<List<Long>>>> byKey, Map<Integer, Hers> keys) {}
        @EntryPoint
        public static Out mix(Map<Integer, Split<Integer, Long>> rows, Set<Split<Byte, Byte>> pairs) {
          int sum = 0;
          long total = 0;
          for (Split<Integer, Long> row : rows.values()) {
            sum += row.hers();
            total += row.his();
          }
          Map<Integer, Both<List<Long>>> byKey = new LinkedHashMap<>();
          byKey.put(9, new Both<>(List.of(total), List.of(1L, total)));
          byKey.put(2, new Both<>(List.of(), List.of()));
          Map<Integer, Hers> keys = new LinkedHashMap<>();
          keys.put(4, new Hers(sum));
          return new Out(Optional.of(new Both<>(sum, -sum)), Optional.of(new Hers(sum)), List.of(byKey), keys);
        }
      }
      """;
  private static final String CALLER =
      """
      import java.util.*;
      import org.haccle4j.runtime.Session;
      public class Caller {
        public static String ann(Session session) {
          AMpc.MixOutForAnn out =
              AMpc.mixAsAnn(session, new TreeMap<>(Map.of(1, new AMpc.MixSplitFromAnn(3), 2, new AMpc.MixSplitFromAnn(4))), List.of());
          List<Long> totals = out.byKey().get(0).get(9).hers();
          return out.maybe().orElseThrow().hers() + " " + out.there().orElseThrow().value() + " " + totals + " " + out.keys().get(4).value();
        }
        public static String bob(Session session) {
          AMpc.MixOutForBob out =
              AMpc.mixAsBob(session, new TreeMap<>(Map.of(1, new AMpc.MixSplitFromBob(10L), 2, new AMpc.MixSplitFromBob(20L))), List.of());
          return out.maybe().orElseThrow().his() + " " + out.there().isPresent() + " " + out.byKey().get(0).keySet() + " " + out.keys().get(0).key();
        }
      }
      """;

  @Test
  void ecjCompilesTheFacadeToo(@TempDir Path folder) throws Exception {
    Workspace workspace = new Workspace(folder).options("-Ahaccle.backends=jvm");
    assertThat(workspace.ecj(workspace.write(PROGRAM), workspace.write(CALLER))).isEmpty();
  }

  @Test
  void eachPartyGivesAndGetsItsOwn(@TempDir Path folder) throws Exception {
    Compiled compiled =
        Compiled.with(List.of("-Ahaccle.backends=jvm", "-Xlint:all,-processing"), PROGRAM, CALLER)
            .assertSucceeds();
    assertThat(compiled.warnings()).isEmpty();
    try (Town town = new Town(compiled.load("Caller"), folder, List.of("ann", "bob"))) {
      List<String> results =
          town.onEach(
              name -> {
                try (Session session = town.sessionOf(name).connect()) {
                  return town.call(name, session);
                }
              });
      assertThat(results).containsExactly("7 7 [30] 7", "-7 true [9, 2] 4");
    }
  }
}
