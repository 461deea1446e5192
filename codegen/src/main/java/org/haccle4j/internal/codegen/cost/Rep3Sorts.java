package org.haccle4j.internal.codegen.cost;

import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.SortShape;

/**
 * One player's messages in the sorts and moves of {@code rep3}. Those of comparisons are expected
 * values, since their number depends on the shuffle. All others are exact.
 */
record Rep3Sorts(Plan plan, int self) {
  /** The work on a word of a row, in operands. */
  private static final long SHUFFLED = 6;

  private static final long COMPARED = 4;

  Talk move(Step.Move move) {
    return shuffle(rows(move) * bits(move), move.back());
  }

  Talk order(Step.Order order) {
    SortShape shape = SortShape.of(plan, order);
    if (shape.byRadix()) {
      return byRadix(shape);
    }
    Talk talk = shuffle((long) shape.rows() * shape.comparedBits(), false);
    for (long lanes : shape.levels()) {
      talk =
          talk.then(compare(shape, shape.chunkLanes()).times(lanes / shape.chunkLanes()))
              .then(compare(shape, lanes % shape.chunkLanes()));
    }
    return talk;
  }

  private static Talk compare(SortShape shape, long lanes) {
    int bits = shape.comparedBits();
    Talk opening = Rep3Traffic.round(lanes);
    if (!SortShape.isShallow(lanes)) {
      return opening.times(bits);
    }
    Talk talk = Talk.NONE;
    for (int stretches = bits; stretches > 1; stretches -= stretches / 2) {
      talk = talk.then(Rep3Traffic.round((stretches / 2 * 2L - 1) * lanes));
    }
    return talk.then(opening);
  }

  private Talk byRadix(SortShape shape) {
    long numbers = (long) shape.rows() * shape.numberBits();
    Talk input = self == 0 ? write(numbers) : self == 2 ? read(numbers) : Talk.NONE;
    Talk opening = shuffle(numbers, false).then(Rep3Traffic.round(numbers));
    Talk pass = input.then(Rep3Traffic.round(numbers).times(2)).then(opening);
    Talk talk = pass;
    for (long bits = shape.keyBits() - 1L; bits > 0; bits--) {
      talk = talk.then(shuffle(bits * shape.rows(), false)).then(pass);
    }
    return shape.keyBits() == 1
        ? talk
        : talk.then(shuffle(numbers, true).times(shape.keyBits())).then(opening);
  }

  /** Going back, the second and the third player change places. */
  private Talk shuffle(long bits, boolean back) {
    Talk talk = write(bits).then(read(bits));
    if (self == 0) {
      return talk.then(write(bits));
    }
    return (self == 1) == back ? read(bits).then(talk) : talk;
  }

  private static Talk write(long bits) {
    return Talk.of(Rep3Traffic.bytes(bits), Rep3Traffic.bytes(bits), 0);
  }

  private static Talk read(long bits) {
    return Talk.of(0, 0, Rep3Traffic.bytes(bits));
  }

  /** A player's work, in what it takes to move one operand of a kernel. */
  long words(Step step) {
    if (step instanceof Step.Move move) {
      return rows(move) * (SHUFFLED * wordsOf(bits(move)) + 2L * move.to().size());
    }
    SortShape shape = SortShape.of(plan, (Step.Order) step);
    if (shape.byRadix()) {
      return 4 * SHUFFLED * shape.rows() * shape.keyBits();
    }
    long comparisons = shape.levels().stream().mapToLong(Long::longValue).sum();
    return (SHUFFLED * shape.rows() + COMPARED * comparisons) * wordsOf(shape.comparedBits());
  }

  private long rows(Step.Move move) {
    return plan.columns().get(move.order()).length();
  }

  private int bits(Step.Move move) {
    return move.to().stream().mapToInt(column -> plan.columns().get(column).width()).sum();
  }

  private static int wordsOf(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }
}
