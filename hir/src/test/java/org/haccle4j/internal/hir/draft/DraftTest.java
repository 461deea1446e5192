package org.haccle4j.internal.hir.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.LoopVerifier;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DraftTest {
  @Test
  void aLoadHasTheOwnerAndRangeOfWhatWasStored() {
    Graph graph = new Graph();
    Draft draft = new Draft(graph, List.of());
    int keys = draft.map(Integer.SIZE, 4, i -> graph.variable(Integer.SIZE, 0, -5, -2));
    int rows = draft.map(Integer.SIZE, 4, i -> draft.linear(i, 2, 1));
    int moved = draft.move(draft.order(List.of(keys)), rows, false);

    assertThat(Held.of(graph, draft.load(keys, draft.integer(0)))).isEqualTo(new Held(0, -5, 0));
    assertThat(draft.held(rows)).isEqualTo(new Held(Graph.PUBLIC, 0, 7));
    assertThat(draft.held(moved)).isEqualTo(new Held(0, 0, 7));
    assertThat(graph.isConstant(draft.load(draft.column(8, 4), draft.integer(1)))).isTrue();
  }

  @Test
  void oneRoundIsNoLoop() {
    Draft draft = new Draft(new Graph(), List.of(new Column(Integer.SIZE, 2)));
    Block block =
        draft.block(
            () ->
                IntStream.range(0, 3)
                    .forEach(trips -> draft.repeat(trips, i -> draft.store(0, i, i))));

    assertThat(block.statements())
        .hasExactlyElementsOfTypes(Statement.Store.class, Statement.Loop.class);
  }

  /** The lengths lie around the edges of one, two and three levels of groups. */
  @ParameterizedTest
  @EnumSource(Combiner.class)
  void aSegmentedScanAgreesWithALoop(Combiner combiner) {
    SplittableRandom random = new SplittableRandom(1);
    for (int rows : new int[] {1, 2, 8, 9, 64, 65, 530}) {
      LoopCircuit circuit = scan(combiner, rows);
      for (int usualRun : new int[] {1, 3, 40, 1000}) {
        long[] leaves = new long[2 * rows];
        long[] expected = new long[rows];
        byte running = 0;
        for (int row = 0; row < rows; row++) {
          boolean keeps = row > 0 && random.nextInt(usualRun) > 0;
          byte term = (byte) random.nextInt();
          running = keeps ? (byte) join(combiner, running, term) : term;
          leaves[row] = keeps ? 1 : 0;
          leaves[rows + row] = Byte.toUnsignedLong(term);
          expected[row] = Byte.toUnsignedLong(running);
        }
        assertThat(Simulator.runCheckingRanges(circuit, leaves).outputs()).isEqualTo(expected);
      }
    }
  }

  private static int join(Combiner combiner, int earlier, int later) {
    return switch (combiner) {
      case FIRST -> earlier;
      case ADD -> earlier + later;
      case AND -> earlier & later;
      case OR -> earlier | later;
      case XOR -> earlier ^ later;
      case MIN -> Math.min(earlier, later);
      case MAX -> Math.max(earlier, later);
    };
  }

  private static LoopCircuit scan(Combiner combiner, int rows) {
    LoopBuilder builder = new LoopBuilder();
    int keeps = builder.input(LoopBuilder.ALICE, 1, rows);
    int terms = builder.input(LoopBuilder.BOB, Byte.SIZE, rows);
    int output = builder.output(Byte.SIZE, rows);
    LoopCircuit ports = builder.build();
    Draft draft = new Draft(ports.graph(), ports.columns());
    draft.admit(keeps, new Held(LoopBuilder.ALICE, -1, 0));
    draft.admit(terms, new Held(LoopBuilder.BOB, Byte.MIN_VALUE, Byte.MAX_VALUE));
    Block body =
        draft.block(
            () -> {
              ports.body().columns().forEach(draft::declare);
              int result =
                  SegmentedScan.of(draft, List.of(new SegmentedScan.Input(combiner, keeps, terms)))
                      .get(0);
              draft.repeat(rows, row -> draft.store(output, row, draft.load(result, row)));
            });
    LoopCircuit circuit =
        new LoopCircuit(
            ports.signature(),
            ports.graph(),
            draft.columns(),
            ports.inputs(),
            ports.outputs(),
            body);
    LoopVerifier.verify(circuit);
    return circuit;
  }
}
