package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.function.LongBinaryOperator;

/** Public arithmetic on signed 64-bit numbers, in so many blocks of lanes. */
final class LaneMath {
  final Assembly out;
  final int blocks;

  LaneMath(Assembly out, int blocks) {
    this.out = out;
    this.blocks = blocks;
  }

  Vec of(long value) {
    return out.constant(value);
  }

  Vec fresh() {
    return new Vec(out.numbers.borrow((long) blocks * Assembly.BLOCK), 1);
  }

  Vec zeros() {
    return spread(of(0));
  }

  /** 0, 1, 2 and so on. */
  Vec laneNumbers() {
    Vec lanes = fresh();
    out.call(Routine.of("lane_numbers"), blocks, lanes.address());
    return lanes;
  }

  Vec add(Vec a, Vec b) {
    return is(a, 0) ? b : is(b, 0) ? a : apply("add", Long::sum, a, b);
  }

  Vec sub(Vec a, Vec b) {
    return is(b, 0) ? a : apply("sub", (x, y) -> x - y, a, b);
  }

  Vec mul(Vec a, Vec b) {
    return is(a, 1) || is(b, 0)
        ? b
        : is(b, 1) || is(a, 0) ? a : apply("mul", (x, y) -> x * y, a, b);
  }

  /** Rounds towards zero. In no lane may the divisor be 0 or -1. */
  Vec div(Vec a, Vec b) {
    return is(b, 1) ? a : apply("div", (x, y) -> x / y, a, b);
  }

  Vec rem(Vec a, Vec b) {
    return is(b, 1) ? of(0) : sub(a, mul(div(a, b), b));
  }

  Vec less(Vec a, Vec b) {
    return apply("less", (x, y) -> x < y ? 1 : 0, a, b);
  }

  Vec equal(Vec a, Vec b) {
    return apply("equal", (x, y) -> x == y ? 1 : 0, a, b);
  }

  Vec and(Vec a, Vec b) {
    return is(b, -1) ? a : apply("and", (x, y) -> x & y, a, b);
  }

  /** The condition is 0 or 1. */
  Vec choose(Vec condition, Vec ifTrue, Vec ifFalse) {
    return add(mul(condition, sub(ifTrue, ifFalse)), ifFalse);
  }

  /** The numbers at these addresses. */
  Vec pick(Vec addresses) {
    return call("pick", addresses, of(0));
  }

  /** The same, with a cell for each lane. */
  Vec spread(Vec a) {
    return a.stride() == 1 ? a : into(fresh(), "add", a, of(0));
  }

  private boolean is(Vec vec, long value) {
    return Long.valueOf(value).equals(out.valueOf(vec));
  }

  private Vec apply(String name, LongBinaryOperator fold, Vec a, Vec b) {
    Long x = out.valueOf(a);
    Long y = out.valueOf(b);
    return x != null && y != null ? of(fold.applyAsLong(x, y)) : call(name, a, b);
  }

  private Vec call(String name, Vec a, Vec b) {
    boolean shared = a.stride() == 0 && b.stride() == 0;
    return into(shared ? new Vec(out.numbers.borrow(Assembly.BLOCK), 0) : fresh(), name, a, b);
  }

  private Vec into(Vec target, String name, Vec a, Vec b) {
    int count = target.stride() == 0 ? 1 : blocks;
    out.call(
        Routine.of(name),
        count,
        target.address(),
        a.address(),
        a.stride(),
        b.address(),
        b.stride());
    out.count(Listing.LANES, (long) count * Assembly.BLOCK);
    return target;
  }
}
