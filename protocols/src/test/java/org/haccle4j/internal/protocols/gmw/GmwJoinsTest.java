package org.haccle4j.internal.protocols.gmw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.GmwJoin;
import org.haccle4j.internal.protocols.testing.PlanSketch;
import org.haccle4j.internal.protocols.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmwJoinsTest {
  /** Keys of few bits, so that random ones match and repeat. */
  private static final int KEY_BITS = 3;

  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "3, true", "4, false"})
  void anyTwoPlayersJoinAsInTheClear(int players, boolean silent) {
    Table table = new Table(Bench.on(silent), players);
    for (int seed = 0; seed < (silent ? 2 : 3 * players); seed++) {
      Random random = new Random(100L * players + seed);
      int holder = seed % players;
      int asker = (holder + 1 + random.nextInt(players - 1)) % players;
      int held = seed % 3 == 2 ? 1 : 1 + random.nextInt(60);
      int asked = seed % 4 == 2 ? 1 : 1 + random.nextInt(60);
      table.assertOwnersAgree(plan(players, holder, held, asker, asked, 1 + seed % 2), random);
    }
  }

  /** The third hears a beat for each piece of the PRF and for each slice, and must miss none. */
  @Test
  void aThirdPlayerStaysInStepThroughALongerJoin() {
    new Table(Bench.on(true), 3).assertOwnersAgree(plan(3, 2, 20, 0, 3200, 1), new Random(0));
  }

  /** Each pass adds the answers up and then spoils them, at every player. */
  private static Plan plan(int players, int holder, int held, int asker, int asked, int passes) {
    PlanSketch sketch = new PlanSketch(players);
    List<Integer> widths = List.of(1, 64, 7, 64);
    List<Integer> columns = widths.stream().map(width -> sketch.column(width, asked)).toList();
    List<Step> pass = new ArrayList<>();
    pass.add(
        new Step.Join(
            List.of(sketch.signedInput(KEY_BITS, held, holder), sketch.input(1, held, holder)),
            sketch.input(1, held, holder),
            widths.stream().skip(1).map(width -> sketch.signedInput(width, held, holder)).toList(),
            List.of(sketch.signedInput(KEY_BITS + 1, asked, asker), sketch.input(1, asked, asker)),
            columns.get(0),
            columns.subList(1, columns.size())));
    for (int i = 0; i < widths.size(); i++) {
      int width = widths.get(i);
      Step.Span row = sketch.span(asked);
      Operand answer = new Operand.Cell(columns.get(i), PlanSketch.at(row));
      Operand sum = new Operand.Cell(sketch.column(width, asked), PlanSketch.at(row));
      int output = sketch.output(width, asked, (asker + i) % players);
      Kernel adds =
          PlanSketch.kernel(
              List.of(width, width),
              (graph, in) -> Collections.nCopies(3, graph.binary(Op.ADD, in.get(0), in.get(1))));
      Operand result = new Operand.Result(output, PlanSketch.at(row));
      pass.add(
          new Step.Apply(adds, List.of(row), List.of(answer, sum), List.of(answer, sum, result)));
    }
    return sketch.plan(false, List.of(new Step.Repeat(sketch.span(passes), pass)));
  }

  @Test
  void theJoinsOfARepeatShareTheRunsChanceOfFailure() {
    assertThat(GmwJoin.in(plan(2, 0, 5, 1, 5, 1000)).get(0).shape().securityBits()).isEqualTo(52);
  }

  @Test
  void serversWhoKnowNeitherSideRefuse() {
    Table table = new Table(Bench.on(false), 2);
    assertThatThrownBy(() -> table.assertServersAgree(plan(2, 0, 5, 1, 5, 1), new Random(0)))
        .hasMessageContaining("known to one member");
  }
}
