package org.haccle4j.internal.hir.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.hir.fixtures.LoopBuilder.ALICE;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.LoopVerifier;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LoopOptimizerTest {
  private static final int ROWS = 100;

  private final LoopBuilder b = new LoopBuilder();
  private final Graph graph = b.graph();
  private final int in = b.input(ALICE, 32, ROWS, 8, true);
  private final int out = b.output(32, ROWS);

  @Test
  void aSumThatOnlyFeedsItselfGoesWithItsLoop() {
    int sum = b.column(32, 1);
    b.loop(ROWS, i -> b.store(sum, b.op(Op.ADD, b.load(sum), b.load(in, i))));
    assertThat(optimize().body()).isEqualTo(new Block(List.of(in, out), List.of()));
  }

  @Test
  void aStoreStaysOnlyIfALaterRoundCanReadIt() {
    int carried = b.column(32, 1);
    b.loop(
        ROWS,
        i -> {
          int local = b.column(32, 1);
          b.store(out, i, b.op(Op.ADD, b.load(carried), b.load(local)));
          b.store(local, i);
          b.store(carried, i);
        });
    b.store(carried, b.constant(7));
    assertThat(outline()).isEqualTo("100(load store store)");
  }

  @Test
  void storesReachLoadsPastOtherCells() {
    b.loop(
        ROWS - 1,
        i -> {
          b.store(out, i, b.load(in, i));
          b.store(out, b.plus(i, 1), b.load(in, i));
          b.store(out, i, b.plus(b.load(out, i), 1));
        });
    assertThat(outline()).isEqualTo("99(load store store)");
    assertThat(outline("forward-stores")).isEqualTo("99(load store load store load store)");
  }

  @Test
  void aStoreThatMayHitTheSameCellKeepsTheLoad() {
    b.loop(
        ROWS,
        i -> {
          b.store(out, i, b.load(in, i));
          b.store(out, b.constant(5), i);
          b.store(out, i, b.plus(b.load(out, i), 1));
        });
    assertThat(outline()).isEqualTo("100(load store store load store)");
  }

  @Test
  void aFaultThatRangesRuleOutGoes() {
    int count = b.column(32, 1);
    b.loop(
        ROWS,
        i -> {
          int before = b.load(count);
          b.faultIf(graph.unary(Op.NOT, b.op(Op.ULT, before, b.constant(ROWS))));
          b.store(count, b.op(Op.ADD, before, b.op(Op.AND, b.load(in, i), b.constant(1))));
        });
    assertThat(optimize().canFault()).isFalse();
    assertThat(optimize("load-ranges").canFault()).isTrue();
  }

  @Test
  void aFirstRoundThatDiffersLeavesTheLoop() {
    b.loop(
        ROWS,
        i -> {
          int sum = b.op(Op.ADD, b.load(out, b.plus(i, -1)), b.load(in, i));
          b.store(out, i, graph.mux(b.op(Op.EQ, i, b.constant(0)), b.constant(1), sum));
        });
    assertThat(outline()).isEqualTo("store 99(load load store)");
    assertThat(outline("split-loops")).isEqualTo("100(load load store)");
  }

  @Test
  void theEdgesOfAWindowGetLoopsOfTheirOwn() {
    b.loop(
        ROWS,
        i -> {
          int sum = b.column(32, 1);
          b.loop(
              5,
              j -> {
                int at = b.plus(b.op(Op.ADD, i, j), -2);
                int more = b.op(Op.ADD, b.load(sum), b.load(in, at));
                b.storeIf(b.op(Op.ULT, at, b.constant(ROWS)), sum, b.constant(0), more);
              });
          b.store(out, i, b.load(sum));
        });
    String body = "(5(load load store) load store)";
    assertThat(outline()).isEqualTo("2" + body + " 96" + body + " 2" + body);
  }

  @Test
  void aFlatIndexOfACubeBecomesThreeLoops() {
    b.loop(
        ROWS,
        x -> {
          int row = b.op(Op.REM, b.op(Op.DIV, x, b.constant(5)), b.constant(5));
          int plane = b.op(Op.DIV, x, b.constant(25));
          int at = b.cell(b.op(Op.REM, x, b.constant(5)), 20, b.cell(row, 4, plane));
          b.store(out, x, b.load(in, at));
        });
    assertThat(outline()).isEqualTo("4(5(5(load store)))");
  }

  @Test
  void rowsThatTakeTurnsAreUnrolledInPairs() {
    b.loop(
        ROWS - 1,
        i -> {
          int last = b.load(out, b.op(Op.AND, b.plus(i, 1), b.constant(1)));
          b.store(out, b.op(Op.REM, i, b.constant(2)), b.op(Op.ADD, last, b.load(in, i)));
        });
    assertThat(outline()).isEqualTo("49(load load store load store) load load store");
  }

  @ParameterizedTest
  @EnumSource(names = {"DIV", "REM", "UDIV", "UREM", "SHR", "USHR", "AND"})
  void aDividedCounterKeepsItsValues(Op op) {
    for (int by : new int[] {1, 2, 3, 7}) {
      for (int factor : new int[] {1, -1, 3}) {
        for (int offset : new int[] {0, -5, 9, 200}) {
          int results = b.output(32, ROWS);
          b.loop(
              ROWS,
              i -> {
                int part = b.op(op, b.cell(i, factor, b.constant(offset)), b.constant(by));
                int inside = b.op(Op.ULT, part, b.constant(ROWS));
                b.store(results, i, graph.mux(inside, b.op(Op.XOR, b.load(in, part), part), part));
              });
        }
      }
    }
    assertThat(outline()).isNotEqualTo(outline("nest-loops"));
  }

  private LoopCircuit optimize(String... disabled) {
    LoopCircuit circuit = b.build();
    assertThat(Optimizer.passNames()).containsAll(Set.of(disabled));
    LoopCircuit optimized =
        LoopOptimizer.optimize(circuit, new Options(Options.Goal.SIZE, Set.of(disabled)));
    LoopVerifier.verify(optimized);
    long[] leaves = RandomLoops.leaves(circuit, 3);
    assertThat(Simulator.runCheckingRanges(optimized, leaves).outputs())
        .isEqualTo(Simulator.run(circuit, leaves).outputs());
    return optimized;
  }

  private String outline(String... disabled) {
    return outline(optimize(disabled).body());
  }

  private static String outline(Block block) {
    StringJoiner text = new StringJoiner(" ");
    for (Statement statement : block.statements()) {
      text.add(
          statement instanceof Statement.Loop loop
              ? loop.trips() + "(" + outline(loop.body()) + ")"
              : statement.getClass().getSimpleName().toLowerCase(Locale.ROOT));
    }
    return text.toString();
  }
}
