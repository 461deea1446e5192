package org.haccle4j.internal.plan.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCheckerTest {
  private static final List<Step.Span> FOUR_LANES = List.of(new Step.Span(0, 4));

  private final Signature signature;
  private final Kernel copiesAByte;

  PlanCheckerTest() {
    LoopBuilder builder = new LoopBuilder();
    builder.store(builder.output(8, 1), builder.load(builder.input(LoopBuilder.ALICE, 8, 1)));
    Circuit circuit = Expander.expand(builder.build());
    signature = circuit.signature();
    copiesAByte = new Kernel(circuit, Options.DEFAULT);
  }

  @Test
  void lanesMayInterleave() {
    Plan plan = plan(FOUR_LANES, cell(0, 2, 0), cell(0, 2, 1));
    PlanChecker.check(plan);
    assertThat(ClearRun.of(plan, new long[1]).outputs()).containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 1, 1", "2, 2, 2, 0", "1, 4, 0, 0"})
  void lanesMayNotShareAWrittenCell(int readFactor, int read, int writeFactor, int write) {
    Plan plan = plan(FOUR_LANES, cell(0, readFactor, read), cell(0, writeFactor, write));
    refuses(plan, "two lanes share a written cell");
    assertThatThrownBy(() -> ClearRun.of(plan, new long[1]))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void operandsMustFitTheKernelAndThePlan() {
    Operand good = cell(0, 1, 0);
    Index first = new Index.Linear(0, List.of());
    refuses(plan(FOUR_LANES, cell(1, 1, 0), good), "inputs are not as wide");
    refuses(plan(FOUR_LANES, good, cell(1, 1, 0)), "outputs are not as wide");
    refuses(plan(FOUR_LANES, cell(2, 1, 0), good), "column 2 does not exist");
    refuses(plan(FOUR_LANES, new Operand.Given(1, first), good), "port 1 does not exist");
    refuses(plan(FOUR_LANES, new Operand.Result(0, first), good), "a result is read");
    refuses(plan(FOUR_LANES, good, new Operand.Given(0, first)), "an input is written");
    refuses(plan(FOUR_LANES, good, new Operand.FaultBit()), "a fault bit is written");
  }

  @Test
  void countersMustBeInScope() {
    Operand good = cell(0, 1, 0);
    refuses(plan(List.of(), good, good), "a counter is not in scope");
    refuses(plan(List.of(new Step.Span(0, 2), new Step.Span(0, 2)), good, good), "inside itself");
  }

  private static Operand cell(int column, int factor, int constant) {
    return new Operand.Cell(column, new Index.Linear(constant, List.of(new Index.Term(0, factor))));
  }

  private Plan plan(List<Step.Span> lanes, Operand read, Operand write) {
    Step step = new Step.Apply(copiesAByte, lanes, List.of(read), List.of(write));
    return new Plan(
        signature, false, List.of(new Column(8, 10), new Column(7, 10)), 1, List.of(step));
  }

  private static void refuses(Plan plan, String complaint) {
    assertThatThrownBy(() -> PlanChecker.check(plan))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(complaint);
  }
}
