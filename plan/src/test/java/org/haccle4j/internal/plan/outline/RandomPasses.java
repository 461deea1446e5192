package org.haccle4j.internal.plan.outline;

import java.util.SplittableRandom;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.LoopCircuit;

/** Random passes over the same few arrays, with single steps between them. */
final class RandomPasses {
  private static final Op[] STEPS = {Op.ADD, Op.ADD, Op.XOR, Op.OR, Op.AND, Op.SUB};

  private final SplittableRandom random;
  private final LoopBuilder builder = new LoopBuilder();
  private final int length;
  private final int[] arrays;
  private final int[] scalars;

  RandomPasses(long seed) {
    random = new SplittableRandom(seed);
    length = random.nextInt(5, 12);
    arrays =
        new int[] {
          builder.input(LoopBuilder.ALICE, 8, length),
          builder.column(8, length),
          builder.output(8, length)
        };
    scalars =
        new int[] {
          builder.output(8, 1), builder.output(8, 1), builder.output(8, 1), builder.output(1, 1)
        };
  }

  LoopCircuit circuit() {
    for (int left = random.nextInt(2, 5); left > 0; left--) {
      int shorter = random.nextInt(3) == 0 ? 1 : 0;
      builder.loop(length - shorter, i -> step(i, shorter));
      if (random.nextBoolean()) {
        step(builder.constant(random.nextInt(length)), 0);
      }
    }
    return builder.build();
  }

  private void step(int counter, int spare) {
    int from = arrays[random.nextInt(3) == 0 ? random.nextInt(arrays.length) : 0];
    int value = builder.load(from, builder.plus(counter, random.nextInt(spare + 1)));
    int scalar = scalars[random.nextInt(scalars.length)];
    if (random.nextInt(4) == 0) {
      value = builder.op(Op.ADD, value, builder.resize(builder.load(scalar), 8));
    }
    int index = builder.plus(counter, random.nextInt(spare + 1));
    switch (random.nextInt(12)) {
      case 3, 4 -> {
        int old = builder.load(scalar);
        int running = update(old, value);
        builder.store(scalar, running);
        use(random.nextBoolean() ? old : running, index);
      }
      case 5 -> {
        int array = arrays[random.nextInt(1, 3)];
        int next = builder.plus(counter, spare);
        int running = update(builder.load(array, counter), value);
        builder.store(array, next, running);
        builder.store(arrays[2], next, update(builder.load(arrays[2], next), running));
      }
      case 0, 1 -> builder.store(arrays[random.nextInt(1, 3)], index, builder.plus(value, 3));
      case 2 -> builder.faultIf(builder.op(Op.EQ, value, builder.graph().constant(8, 2)));
      default -> use(value, index);
    }
  }

  private void use(int value, int index) {
    int target = scalars[random.nextInt(scalars.length)];
    switch (random.nextInt(8)) {
      case 0, 1 -> builder.store(arrays[2], index, builder.resize(value, 8));
      case 2 -> builder.store(target, builder.resize(value, builder.shapeOf(target).width()));
      default -> builder.store(target, update(builder.load(target), value));
    }
  }

  private int update(int old, int value) {
    int term = builder.resize(value, builder.graph().width(old));
    int choice = random.nextInt(STEPS.length + 1);
    return choice == STEPS.length ? builder.max(old, term) : builder.op(STEPS[choice], old, term);
  }
}
