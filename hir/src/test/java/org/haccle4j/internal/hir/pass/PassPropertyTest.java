package org.haccle4j.internal.hir.pass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.RandomGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each pass, alone and with the others, keeps the function of random graphs and random loops. */
class PassPropertyTest {
  private static final int SEEDS = Integer.getInteger("haccle.passSeeds", 60);

  static List<String> passes() {
    return Optimizer.wordPassNames();
  }

  @ParameterizedTest
  @MethodSource("passes")
  void aPassKeepsTheFunction(String pass) {
    Options.Goal goal = pass.equals("chain-trees") ? Options.Goal.DEPTH : Options.Goal.SIZE;
    Options none = new Options(goal, Set.copyOf(Optimizer.passNames()));
    int changed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      for (Circuit circuit :
          List.of(new RandomGraph(seed, 50).circuit(6), randomLoop(seed), RandomIdioms.of(seed))) {
        Circuit optimised = Passes.checked(circuit, Passes.only(pass, goal));
        changed +=
            operations(optimised).equals(operations(Optimizer.optimize(circuit, none))) ? 0 : 1;
      }
    }
    assertThat(changed).as("circuits that the pass changed").isGreaterThan(2);
  }

  @Test
  void allPassesTogetherKeepTheFunction() {
    for (int seed = 0; seed < SEEDS; seed++) {
      for (Circuit circuit :
          List.of(
              new RandomGraph(-seed, 80).circuit(6), randomLoop(-seed), RandomIdioms.of(-seed))) {
        Passes.forSize(circuit);
        Passes.forDepth(circuit);
      }
    }
  }

  private static List<Op> operations(Circuit circuit) {
    return IntStream.range(0, circuit.graph().size()).mapToObj(circuit.graph()::op).toList();
  }

  /** Keeps a first, a second, an index, a total and a table, by rules that now and then change. */
  private static Circuit randomLoop(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Loops loop = new Loops(random.nextInt(4, 14), random.nextBoolean() ? 4 : 64);
    Graph g = loop.g;
    int[] starts = {
      loop.xs[0], loop.number(0), loop.number(1L << (loop.width - 1)), loop.number(-1)
    };
    int first = starts[random.nextInt(4)];
    int second = starts[random.nextInt(4)];
    int index = loop.number(0);
    int total = loop.number(1);
    int[] cells = {loop.xs[0], loop.xs[1], loop.number(3), loop.xs[2]};
    List<Integer> outputs = new ArrayList<>();
    int style = random.nextInt();
    for (int i = 1; i < loop.xs.length; i++) {
      style ^= random.nextInt(8) == 0 ? 1 << random.nextInt(12) : 0;
      int x = loop.xs[i];
      int guard = loop.lowBit(loop.xs[i - 1]);
      int top = beats(loop, style, x, first);
      int next = beats(loop, style, x, second);
      top = (style & 48) == 48 ? g.binary(Op.AND, guard, top) : top;
      second =
          (style & 64) == 0
              ? g.mux(top, first, g.mux(next, x, second))
              : g.mux(next, g.mux(top, first, x), second);
      if (random.nextInt(6) == 0) {
        outputs.add(g.mux(beats(loop, style ^ 1, x, first), first, x));
      }
      first = g.mux(top, x, first);
      index = g.mux(top, loop.number(i / 2), index);
      Op op = new Op[] {Op.ADD, Op.SUB, Op.MUL, Op.XOR}[(style >> 7) & 3];
      int updated = g.binary(op, total, x);
      total =
          (style & 512) == 0
              ? updated
              : g.mux(guard, updated, (style & 1024) == 0 ? total : g.binary(op, total, first));
      int at = g.convert(Op.ZERO_EXTEND, g.convert(Op.TRUNCATE, x, 2), 32);
      int written = g.binary(op, g.select(at, cells), loop.xs[i - 1]);
      for (int k = 0; k < cells.length; k++) {
        int hit = g.binary(Op.EQ, at, g.constant(32, (style & 2048) == 0 ? k : 3 - k));
        cells[k] = g.mux(hit, written, cells[k]);
      }
    }
    IntStream.of(first, second, index, total, cells[1])
        .filter(unused -> random.nextBoolean())
        .forEach(outputs::add);
    outputs.add(second);
    return loop.builder.build(outputs.stream().mapToInt(node -> node).toArray());
  }

  private static int beats(Loops loop, int style, int next, int kept) {
    Op[] orders =
        loop.width == 64
            ? new Op[] {Op.LT, Op.ULT, Op.FLOAT_LT, Op.FLOAT_LE}
            : new Op[] {Op.LT, Op.ULT};
    Op order = orders[((style >> 2) & 3) % orders.length];
    int test =
        (style & 1) == 0 ? loop.g.binary(order, kept, next) : loop.g.binary(order, next, kept);
    return Nodes.flagIs(loop.g, test, (style & 2) == 0);
  }
}
