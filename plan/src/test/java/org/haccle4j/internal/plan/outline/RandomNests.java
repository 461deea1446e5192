package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.LoopCircuit;

/** Random circuits of the shapes that single passes look for, and near misses of them. */
final class RandomNests {
  private final SplittableRandom random;
  private final LoopBuilder builder = new LoopBuilder();

  private final int width;

  RandomNests(long seed) {
    random = new SplittableRandom(seed);
    width = new int[] {16, 16, 32, 64}[random.nextInt(4)];
  }

  /** Three loops in any order around {@code c[..] += a[..] * b[..]}. */
  LoopCircuit products() {
    int[] trips = {random.nextInt(3, 8), random.nextInt(3, 8), random.nextInt(2, 8)};
    int cells = 64;
    int a = input(LoopBuilder.ALICE, cells);
    int b = input(LoopBuilder.BOB, cells);
    boolean changes = oneIn(5);
    if (changes) {
      builder.claim(b, LoopBuilder.Claim.NOTHING);
    }
    int c = builder.column(width, cells);
    int[] counters = new int[3];
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
    Collections.shuffle(order, new Random(random.nextLong()));
    int changingLevel = changes ? random.nextInt(3) : -1;
    Runnable nest =
        () -> {
          int cell = index(counters[0], counters[1]);
          int sum = builder.load(c, cell);
          for (int left = oneIn(4) ? 2 : 1; left > 0; left--) {
            int x = builder.load(a, index(counters[0], counters[2]));
            int y = builder.load(b, index(counters[2], counters[1]));
            int product = builder.op(Op.MUL, oneIn(4) ? builder.op(Op.XOR, x, square(x)) : x, y);
            sum = builder.op(oneIn(3) ? Op.SUB : Op.ADD, sum, product);
          }
          builder.store(c, cell, sum);
        };
    for (int level = 2; level >= 0; level--) {
      Runnable inner = nest;
      int loop = order.get(level);
      boolean changesHere = level == changingLevel;
      nest =
          () ->
              builder.loop(
                  trips[loop],
                  counter -> {
                    counters[loop] = counter;
                    inner.run();
                    if (changesHere) {
                      builder.store(b, counter, builder.load(a, counter));
                    }
                  });
    }
    nest.run();
    reveal(c, 0, cells);
    return builder.build();
  }

  /** Each row follows from those before it, and only some cells near the end are read. */
  LoopCircuit table() {
    int length = random.nextInt(1, 5);
    int back = random.nextInt(1, 3);
    int rounds = random.nextInt(12, 24);
    int rows = rounds + back + random.nextInt(2);
    int a = input(LoopBuilder.ALICE, rows);
    int d = builder.column(width, rows * length);
    for (int left = random.nextInt(4); left > 0; left--) {
      int column = random.nextInt(length);
      int offset = random.nextInt(2);
      switch (random.nextInt(4)) {
        case 0 -> builder.store(d, builder.constant(column), builder.load(a));
        case 1 ->
            builder.loop(
                rows - offset,
                i ->
                    builder.loop(
                        2,
                        j ->
                            builder.store(
                                d,
                                builder.cell(i, length, builder.plus(j, offset)),
                                builder.resize(builder.op(Op.SUB, i, j), width))));
        default ->
            builder.loop(
                oneIn(6) ? rows / 2 : rows - offset,
                i ->
                    builder.store(
                        d,
                        builder.cell(builder.plus(i, offset), length, builder.constant(column)),
                        oneIn(2) ? builder.load(a, i) : builder.resize(i, width)));
      }
    }
    builder.loop(
        rounds,
        i -> {
          int own = builder.plus(i, back);
          int letter = builder.load(a, i);
          IntConsumer cell =
              j -> {
                int above = builder.load(d, builder.cell(i, length, j));
                int old = builder.load(d, builder.cell(own, length, j));
                int left = builder.load(d, builder.plus(builder.cell(own, length, j), -1));
                int mixed = builder.op(Op.XOR, builder.op(Op.ADD, above, letter), left);
                builder.store(d, builder.cell(own, length, j), builder.op(Op.SUB, mixed, old));
              };
          if (length == 1) {
            cell.accept(builder.constant(0));
          } else {
            builder.loop(length, cell);
          }
        });
    int count = random.nextInt(2, 2 * length + 2);
    reveal(d, rows * length - count - random.nextInt(2), count);
    return builder.build();
  }

  /** Copies of copies, whole, in part or transposed, whose originals may change. */
  LoopCircuit copies() {
    int rows = random.nextInt(2, 5);
    int length = random.nextInt(2, 5);
    int cells = rows * length;
    List<Integer> columns = new ArrayList<>(List.of(input(LoopBuilder.ALICE, cells)));
    builder.claim(columns.get(0), LoopBuilder.Claim.NOTHING);
    for (int left = random.nextInt(1, 5); left > 0; left--) {
      int from = columns.get(random.nextInt(columns.size()));
      int to =
          oneIn(5) ? columns.get(random.nextInt(columns.size())) : builder.column(width, cells);
      int shift = random.nextInt(2);
      switch (random.nextInt(4)) {
        case 0 ->
            builder.loop(
                cells - 1, i -> builder.store(to, builder.plus(i, shift), builder.load(from, i)));
        case 1 ->
            builder.loop(
                cells, i -> builder.store(to, i, builder.plus(builder.load(from, i), shift)));
        default ->
            builder.loop(
                rows,
                i ->
                    builder.loop(
                        length,
                        j -> {
                          int byRows = builder.cell(i, length, j);
                          int byColumns = builder.cell(j, rows, i);
                          int value = builder.load(from, oneIn(2) ? byRows : byColumns);
                          builder.store(to, oneIn(2) ? byRows : byColumns, value);
                        }));
      }
      columns.add(to);
    }
    int first = random.nextInt(2);
    reveal(columns.get(columns.size() - 1), first, cells - first - random.nextInt(2));
    if (oneIn(2)) {
      reveal(columns.get(random.nextInt(columns.size())), 0, cells);
    }
    return builder.build();
  }

  /** Pairs of cells, where a linear test of the two counters holds. */
  LoopCircuit triangle() {
    int rows = random.nextInt(2, 20);
    int length = random.nextInt(2, 20);
    int a = builder.input(LoopBuilder.ALICE, 8, 20);
    int c = builder.output(8, 20);
    builder.loop(
        rows,
        i ->
            builder.loop(
                length,
                j -> {
                  int left =
                      builder.cell(
                          i, random.nextInt(-2, 3), builder.constant(random.nextInt(-9, 20)));
                  int right =
                      builder.cell(j, random.nextInt(-2, 3), oneIn(3) ? i : builder.constant(1));
                  int guard =
                      oneIn(2) ? builder.op(Op.LT, left, right) : builder.op(Op.LT, right, left);
                  int cell = oneIn(2) ? i : j;
                  int term =
                      builder.op(Op.XOR, builder.load(a, i), builder.load(oneIn(3) ? c : a, j));
                  builder.storeIf(guard, c, cell, builder.op(Op.ADD, builder.load(c, cell), term));
                }));
    return builder.build();
  }

  private int square(int x) {
    return builder.op(Op.MUL, x, x);
  }

  private int input(int supplier, int cells) {
    int bits = oneIn(2) ? width : random.nextInt(width / 2, width);
    return builder.input(supplier, width, cells, bits, bits == width || random.nextBoolean());
  }

  private int index(int row, int column) {
    return switch (random.nextInt(8)) {
      case 0 -> builder.op(Op.ADD, row, column);
      case 1 -> row;
      case 2 -> builder.cell(column, 8, row);
      default -> builder.cell(row, 8, column);
    };
  }

  private void reveal(int column, int first, int count) {
    int output = builder.output(width, count);
    builder.loop(
        count, i -> builder.store(output, i, builder.load(column, builder.plus(i, first))));
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }
}
