package org.haccle4j.internal.protocols.rep3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.executor.OrderMachine;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.executor.RingMachine;
import org.haccle4j.internal.protocols.executor.RingShares;

/**
 * Bits and rings, and the way between them. A ring's word x₀ + x₁ + x₂ has two summands: x₀ + x₁,
 * which party 0 knows and inputs as bits, and x₂, which the other two know. On the way back x₀ and
 * x₁ are drawn, their sum is the mask, and the rest x₂ is opened to parties 1 and 2, who each lack
 * one of the draws.
 */
final class Rep3Machine implements RingMachine, OrderMachine {
  /** A rest, of which this party has the XOR of two shares and awaits the third. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Opening(int column, long[] cells, long[] known) {}

  private final Circle circle;
  private final Masks masks;
  private final Progress progress;
  private final Rep3Bits bits;
  private final Rep3Rings rings;
  private final Rep3Orders orders;
  private final List<Opening> openings = new ArrayList<>();
  private final long[] values;
  private final long[] others;
  private int lanes;

  Rep3Machine(
      Plan plan, Circle circle, Masks masks, IntToLongFunction tieBreak, Progress progress) {
    this.circle = circle;
    this.masks = masks;
    this.progress = progress;
    bits = new Rep3Bits(plan, circle, masks);
    rings = new Rep3Rings(plan, circle, masks);
    orders = new Rep3Orders(plan, masks, tieBreak, bits, rings, new Openings(circle, this::check));
    values = new long[bits.first.mostLanes()];
    others = new long[values.length];
  }

  @Override
  public RingShares rings() {
    return rings;
  }

  @Override
  public void begin(Schedule schedule, int lanes) {
    this.lanes = lanes;
    bits.first.begin(schedule, lanes);
    bits.second.begin(schedule, lanes);
  }

  @Override
  public void input(int bit, int width, int holder, long[] given) {
    if (holder == Holders.PUBLIC) {
      constant(bit, width, given);
    } else if (holder == Holders.SHARED) {
      bits.reshare(bit, width, given);
    } else {
      bits.input(bit, width, holder, given);
    }
  }

  @Override
  public void constant(int bit, int width, long[] known) {
    bits.first.constant(bit, width, known);
    bits.second.constant(bit, width, known);
  }

  @Override
  public void load(int bit, int column, long[] cells) {
    bits.first.load(bit, column, cells);
    bits.second.load(bit, column, cells);
  }

  @Override
  public void summand(int bit, int width, int column, int part, long[] cells) {
    Arrays.fill(values, 0, lanes, 0);
    if (part == 0) {
      if (circle.self == 0) {
        rings.addTo(values, 0, column, cells, lanes);
        rings.addTo(values, 1, column, cells, lanes);
      }
      bits.input(bit, width, 0, values);
      return;
    }
    bits.first.zero(bit, width);
    bits.second.zero(bit, width);
    if (circle.self != 0) {
      rings.addTo(values, planeOfLast(), column, cells, lanes);
      (planeOfLast() == 0 ? bits.first : bits.second).spread(bit, width, values);
    }
  }

  /** Where party 1 or 2 has x₂. */
  private int planeOfLast() {
    return 2 - circle.self;
  }

  @Override
  public void mask(int bit, int column, int part, long[] cells) {
    if (circle.self != 2) {
      masks.withPrevious(Masks.Use.CONVERSION, values, lanes);
      rings.store(0, column, cells, values, lanes);
    }
    if (circle.self != 1) {
      masks.withNext(Masks.Use.CONVERSION, others, lanes);
      rings.store(1, column, cells, others, lanes);
    }
    for (int lane = 0; circle.self == 0 && lane < lanes; lane++) {
      values[lane] += others[lane];
    }
    bits.input(bit, rings.shape(column).width(), 0, values);
  }

  @Override
  public void apply() {
    bits.finishInputs();
    for (int layer = 0; layer < bits.first.schedule().layers(); layer++) {
      progress.advance(bits.layer(layer));
    }
  }

  @Override
  public void store(int bit, int column, long[] cells) {
    bits.first.store(bit, column, cells);
    bits.second.store(bit, column, cells);
  }

  /** The share that a party lacks is its next party's second. Party 0 must not get it. */
  @Override
  public void rest(int bit, int column, long[] cells) {
    int width = rings.shape(column).width();
    bits.second.gather(bit, width, others);
    for (int lane = 0; circle.self != 1 && lane < lanes; lane++) {
      circle.send(others[lane], width);
    }
    if (circle.self != 0) {
      long[] known = new long[lanes];
      bits.first.gather(bit, width, known);
      Arrays.setAll(known, lane -> known[lane] ^ others[lane]);
      openings.add(new Opening(column, Arrays.copyOf(cells, lanes), known));
    }
  }

  @Override
  public void end() {
    long expected = 0;
    for (Opening opening : openings) {
      expected += (long) lanes * rings.shape(opening.column()).width();
    }
    circle.pass(expected);
    for (Opening opening : openings) {
      int width = rings.shape(opening.column()).width();
      long[] rest = opening.known();
      Arrays.setAll(rest, lane -> rest[lane] ^ circle.take(width));
      rings.store(planeOfLast(), opening.column(), opening.cells(), rest, lanes);
    }
    openings.clear();
  }

  @Override
  public void toShares(int bit, int width, long[] shares) {
    bits.first.gather(bit, width, shares);
  }

  @Override
  public void clear(int column) {
    bits.first.clear(column);
    bits.second.clear(column);
    rings.clear(column);
    orders.clear(column);
  }

  @Override
  public void order(Step.Order order) {
    orders.order(order);
  }

  @Override
  public void move(Step.Move move) {
    orders.move(move);
  }

  @Override
  public void check() {
    circle.requireSettled();
  }
}
