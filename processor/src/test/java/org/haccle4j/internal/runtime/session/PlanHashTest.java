package org.haccle4j.internal.runtime.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.rewrite.Tiles;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Schedules;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.protocols.Protocols;
import org.junit.jupiter.api.Test;

class PlanHashTest {
  private static final String METHOD =
      """
      @EntryPoint @Reveal("%s")
      static int %s(@Sec("ann") @Length(1000000) int[] a, @Sec("bob") @Length(1000000) int[] b) {
        int sum = 0;
        for (int i = 0; i < %s; i++) sum += %s;
        return sum;
      }
      """;

  @Test
  void followsTheStepsTheGatesAndTheReceiversButNotTheLines() {
    Compiled compiled =
        compile(
            METHOD.formatted("ann", "model", 999_000, "a[i] & b[i]"),
            METHOD.formatted("ann", "twin", 999_000, "a[i] & b[i]"),
            METHOD.formatted("bob", "receiver", 999_000, "a[i] & b[i]"),
            METHOD.formatted("ann", "trips", 999_001, "a[i] & b[i]"),
            METHOD.formatted("ann", "index", 999_000, "a[i] & b[i + 1]"),
            METHOD.formatted("ann", "gates", 999_000, "a[i] | b[i]"));
    Function<String, String> hash =
        name -> HexFormat.of().formatHex(PlanHash.of(entry(compiled, name), Protocols.of("yao")));
    assertThat(hash.apply("twin")).isEqualTo(hash.apply("model"));
    assertThat(Stream.of("model", "receiver", "trips", "index", "gates").map(hash))
        .doesNotHaveDuplicates();
  }

  @Test
  void followsTheTilesWhicheverWereHashedFirst() {
    Compiled compiled = compile(METHOD.formatted("ann", "common", 999_000, "a[i] & b[i]"));
    Compilation wide = entry(compiled, "common");
    assertThat(PlanHash.of(wide, Protocols.of("yao")))
        .isNotEqualTo(
            PlanHash.of(
                wide.withTarget(Target.onBits("narrow", Tiles.NARROW)), Protocols.of("yao")));
  }

  @Test
  void followsTheOrderOfGatesAndTheChunks() {
    Compiled compiled = compile(METHOD.formatted("ann", "dot", 999_000, "a[i] * b[i]"));
    Plan plan = entry(compiled, "dot").plan();
    BiFunction<Schedules, Integer, String> hash =
        (order, chunkLanes) ->
            HexFormat.of()
                .formatHex(
                    PlanHash.of(
                            plan, apply -> new Chunking(order.of(apply.kernel()), 64, chunkLanes))
                        .hash());
    assertThat(
            List.of(
                hash.apply(Schedules.LEAN, 32),
                hash.apply(Schedules.LEAN, 64),
                hash.apply(Schedules.BY_DEPTH, 32)))
        .doesNotHaveDuplicates();
  }

  private static Compiled compile(String... methods) {
    return Compiled.with(
            List.of("-Ahaccle.backends=jvm"),
            "import org.haccle4j.annotations.*;\npublic class A {\n"
                + String.join("", methods)
                + "}")
        .assertSucceeds();
  }

  private static Compilation entry(Compiled compiled, String method) {
    return Compilation.of((ShippedEntry.Closed) compiled.entry("A." + method).shipped());
  }
}
