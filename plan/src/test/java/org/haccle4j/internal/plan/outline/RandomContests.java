package org.haccle4j.internal.plan.outline;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.LoopCircuit;

/** Random loops that keep a greatest, a first or a last, and near misses of them. */
final class RandomContests {
  private static final long[] FLOATS = {
    0, 1L << 31, 0x3f800000, 0xbf800000L, 0x7fc00000, 0x7f800000
  };

  private final SplittableRandom random;
  private final LoopBuilder builder = new LoopBuilder();
  private final Graph graph = builder.graph();

  RandomContests(long seed) {
    random = new SplittableRandom(seed);
  }

  LoopCircuit circuit() {
    int trips = random.nextInt(4, 40);
    int a = builder.input(LoopBuilder.ALICE, 32, trips, 3, false);
    int b = builder.input(LoopBuilder.BOB, 32, trips, 3, true);
    int key = builder.output(32, 1);
    int rest = builder.output(32, 2);
    int flag = builder.output(1, 1);
    int sum = builder.output(32, 1);
    boolean ofFloats = oneIn(4);
    builder.store(key, key(builder.load(a), ofFloats));
    builder.store(
        flag, builder.op(Op.LT, builder.load(b), builder.constant(random.nextInt(-5, 3))));
    builder.loop(
        trips,
        i -> {
          int x = builder.load(a, i);
          int y = builder.load(b, i);
          int offered = key(x, ofFloats);
          int held = builder.load(key);
          int set = builder.load(flag);
          boolean setsTo = !oneIn(3);
          int unset = setsTo != oneIn(10) ? not(set) : set;
          int guard =
              oneIn(3)
                  ? graph.constant(1, 1)
                  : builder.op(
                      oneIn(2) ? Op.EQ : Op.LT, y, builder.constant(random.nextInt(-2, 2)));
          int test =
              switch (random.nextInt(8)) {
                case 0 -> graph.constant(1, 1);
                case 1, 2 -> unset;
                case 3, 4 ->
                    builder.op(
                        oneIn(5) ? Op.AND : Op.OR, unset, order(held, offered, b, i, ofFloats));
                default -> order(held, offered, b, i, ofFloats);
              };
          int wins = builder.op(Op.AND, guard, test);
          builder.store(key, graph.mux(oneIn(10) ? guard : wins, oneIn(10) ? y : offered, held));
          int place = builder.load(rest);
          builder.store(rest, graph.mux(guard, graph.mux(test, i, place), place));
          builder.storeIf(oneIn(8) ? not(guard) : wins, rest, builder.constant(1), y);
          int sets = oneIn(8) ? builder.op(Op.LT, x, y) : oneIn(2) ? guard : wins;
          builder.store(flag, graph.mux(sets, graph.constant(1, setsTo ? 1 : 0), set));
          builder.store(sum, builder.op(Op.ADD, builder.load(sum), oneIn(10) ? place : y));
        });
    return builder.build();
  }

  /** The best by two keys in turn, or by a test that is nearly such an order. */
  LoopCircuit ofTwoKeys() {
    int trips = random.nextInt(4, 40);
    int a = builder.input(LoopBuilder.ALICE, 32, trips, 2, true);
    int b = builder.input(LoopBuilder.BOB, 32, trips, 2, true);
    int high = builder.output(32, 1);
    int low = builder.output(32, 1);
    int place = builder.output(32, 1);
    builder.loop(
        trips,
        i -> {
          int x = builder.load(a, i);
          int y = builder.load(b, i);
          int heldHigh = builder.load(high);
          int heldLow = builder.load(low);
          int ties =
              oneIn(8) ? graph.constant(1, 1) : builder.op(Op.EQ, heldHigh, oneIn(8) ? y : x);
          int second = builder.op(Op.AND, ties, either(heldLow, oneIn(8) ? x : y));
          int wins = builder.op(oneIn(8) ? Op.XOR : Op.OR, either(heldHigh, x), second);
          int test = oneIn(2) ? not(wins) : wins;
          builder.store(high, graph.mux(test, x, heldHigh));
          builder.store(low, graph.mux(test, oneIn(8) ? i : y, heldLow));
          builder.store(place, graph.mux(test, i, builder.load(place)));
        });
    return builder.build();
  }

  /** A total that its first term starts, or something that nearly is one. */
  LoopCircuit withLatch() {
    int trips = random.nextInt(4, 40);
    int a = builder.input(LoopBuilder.ALICE, 32, trips, 3, true);
    int b = builder.input(LoopBuilder.BOB, 32, trips, 3, true);
    int total = builder.output(32, 1);
    int seen = builder.output(32, 1);
    int flag = builder.output(1, 1);
    boolean on = oneIn(2);
    Op op = List.of(Op.ADD, Op.ADD, Op.XOR, Op.AND, Op.OR, Op.SUB).get(random.nextInt(6));
    builder.store(total, builder.load(a));
    builder.store(flag, builder.op(Op.LT, builder.load(b), builder.constant(0)));
    builder.loop(
        trips,
        i -> {
          int x = builder.load(a, i);
          int y = builder.load(b, i);
          int held = builder.load(total);
          int was = builder.load(flag);
          int guard = builder.op(Op.LT, y, builder.constant(random.nextInt(-4, 5)));
          int first = oneIn(8) ? y : oneIn(8) ? builder.op(op, held, y) : x;
          int next = graph.mux(on ? was : not(was), builder.op(op, held, x), first);
          builder.store(total, graph.mux(guard, next, oneIn(10) ? x : held));
          int sets = oneIn(8) ? builder.op(Op.LT, x, y) : guard;
          builder.store(flag, graph.mux(sets, graph.constant(1, on != oneIn(10) ? 1 : 0), was));
          builder.store(seen, builder.op(Op.ADD, builder.load(seen), oneIn(8) ? held : y));
        });
    return builder.build();
  }

  private int either(int held, int offered) {
    int less = oneIn(2) ? builder.op(Op.LT, held, offered) : builder.op(Op.LT, offered, held);
    return oneIn(5) ? not(less) : less;
  }

  private int key(int x, boolean ofFloats) {
    int[] choices = new int[8];
    Arrays.setAll(choices, i -> graph.constant(32, FLOATS[i % FLOATS.length]));
    return ofFloats ? graph.select(x, choices) : x;
  }

  private int order(int held, int offered, int b, int i, boolean ofFloats) {
    int mask =
        oneIn(2) || ofFloats
            ? builder.constant(0)
            : builder.load(b, oneIn(4) ? i : builder.constant(1));
    int left = builder.op(Op.XOR, held, mask);
    int right = builder.op(Op.XOR, offered, oneIn(10) ? builder.constant(1) : mask);
    Op op = ofFloats ? (oneIn(2) ? Op.FLOAT_LT : Op.FLOAT_LE) : oneIn(3) ? Op.ULT : Op.LT;
    int less = oneIn(2) ? builder.op(op, left, right) : builder.op(op, right, left);
    return oneIn(3) ? not(less) : less;
  }

  private int not(int node) {
    return graph.unary(Op.NOT, node);
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }
}
