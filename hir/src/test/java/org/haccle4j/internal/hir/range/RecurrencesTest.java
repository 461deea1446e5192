package org.haccle4j.internal.hir.range;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.Test;

/** Values that feed each other by small steps, so that runs come close to the bounds. */
class RecurrencesTest {
  private static final int SEEDS = Integer.getInteger("haccle.loopSeeds", 300);

  @Test
  void rangesHold() {
    for (int seed = 0; seed < SEEDS; seed++) {
      LoopCircuit circuit = new Recurrence(seed).make();
      LoopCircuit optimized = LoopOptimizer.optimize(circuit, Options.DEFAULT);
      for (int run = 0; run < 4; run++) {
        long[] leaves = RandomLoops.leaves(circuit, seed * 100L + run);
        assertThat(Simulator.runCheckingRanges(optimized, leaves).outputs())
            .as("seed %d", seed)
            .isEqualTo(Simulator.run(circuit, leaves).outputs());
      }
    }
  }

  private static final class Recurrence {
    private static final int LONGEST = 24;

    private final SplittableRandom random;
    private final LoopBuilder b = new LoopBuilder();
    private final Graph graph = b.graph();
    private final List<Integer> states = new ArrayList<>();
    private final List<Integer> counters = new ArrayList<>();
    private final int width;
    private final int steps;

    Recurrence(int seed) {
      random = new SplittableRandom(seed);
      width = new int[] {8, 10, 32, 64}[random.nextInt(4)];
      steps = b.input(LoopBuilder.ALICE, width, LONGEST, 2, true);
    }

    LoopCircuit make() {
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        int state = b.column(width, random.nextBoolean() ? 1 : 3 * LONGEST);
        b.store(state, graph.constant(width, random.nextInt(-9, 30)));
        states.add(state);
      }
      loop();
      for (int state : states) {
        int length = b.shapeOf(state).length();
        int output = b.output(width, length);
        b.loop(Math.max(2, length), i -> copy(state, output, length == 1 ? b.constant(0) : i));
      }
      return b.build();
    }

    private void copy(int from, int to, int index) {
      b.store(to, index, b.load(from, index));
    }

    private void loop() {
      b.loop(
          random.nextInt(2, random.nextBoolean() ? 5 : LONGEST),
          counter -> {
            counters.add(counter);
            for (int left = random.nextInt(1, 4); left > 0; left--) {
              if (counters.size() < 3 && random.nextInt(4) == 0) {
                loop();
              } else {
                int state = pick(states);
                b.store(state, index(state), value(2));
              }
            }
            counters.remove(counters.size() - 1);
          });
    }

    private int index(int state) {
      if (b.shapeOf(state).length() == 1) {
        return b.constant(0);
      }
      int i = b.plus(pick(counters), random.nextInt(4));
      return switch (random.nextInt(6)) {
        case 0 -> b.constant(random.nextInt(3));
        case 1 -> b.op(Op.SUB, b.constant(LONGEST + 3), i);
        case 2 -> b.cell(pick(counters), 2, i);
        default -> i;
      };
    }

    private int value(int depth) {
      if (depth == 0) {
        int state = pick(states);
        return switch (random.nextInt(8)) {
          case 0 -> b.resize(pick(counters), width);
          case 1 -> graph.constant(width, random.nextInt(-20, 40));
          default -> b.load(state, index(state));
        };
      }
      int x = value(depth - 1);
      return switch (random.nextInt(14)) {
        case 0, 1 -> b.min(x, value(depth - 1));
        case 2, 3 -> b.max(x, value(depth - 1));
        case 4 -> b.op(random.nextBoolean() ? Op.ADD : Op.SUB, x, value(0));
        case 5 -> graph.mux(b.op(Op.LT, step(), graph.constant(width, 0)), x, value(depth - 1));
        case 6 -> b.op(Op.MUL, x, graph.constant(width, random.nextInt(-2, 3)));
        case 7 -> graph.convert(extension(), b.resize(x, 6), width);
        case 8 -> b.op(random.nextBoolean() ? Op.SHL : Op.SHR, x, b.constant(1));
        case 9, 10 -> b.op(Op.ADD, x, step());
        default -> b.plus(x, random.nextInt(-2, 4));
      };
    }

    private Op extension() {
      return random.nextBoolean() ? Op.SIGN_EXTEND : Op.ZERO_EXTEND;
    }

    private int step() {
      return b.load(steps, pick(counters));
    }

    private int pick(List<Integer> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
