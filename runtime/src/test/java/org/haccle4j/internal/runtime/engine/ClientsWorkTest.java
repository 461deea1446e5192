package org.haccle4j.internal.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.program.ClearWork;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A client may cheat, and is offline when its round runs, so it does no work in the clear. */
class ClientsWorkTest {
  @ParameterizedTest
  @CsvSource({"yao, 2", "gmw, 3", "rep3, 3"})
  void whatAPartyWouldDoAloneItsServersDo(String engine, int servers) {
    LoopBuilder builder = new LoopBuilder();
    int own = builder.input(LoopBuilder.ALICE, 32, 500);
    int other = builder.input(LoopBuilder.BOB, 32, 500);
    int result = builder.output(32, 500);
    builder.loop(
        500,
        i -> {
          int square = builder.op(Op.MUL, builder.load(own, i), builder.load(own, i));
          builder.store(result, i, builder.min(square, builder.load(other, i)));
        });
    Compilation compilation = new Compilation(builder.build(), Options.DEFAULT);

    assertThat(workers(engine, compilation)).containsExactly(LoopBuilder.ALICE);
    Spec round = Spec.DEFAULT.withServers(Spec.numberedServers(servers));
    assertThat(workers(engine, compilation.withSpec(round))).isEmpty();
  }

  private static List<Integer> workers(String engine, Compilation compilation) {
    return Embedded.placed(compilation, Engines.deploy(Engines.schemes(engine), compilation))
        .plan()
        .clearWork()
        .stream()
        .map(ClearWork::owner)
        .toList();
  }
}
