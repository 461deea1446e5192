package org.haccle4j.internal.protocols.gmw;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.executor.Inputs;
import org.haccle4j.internal.protocols.executor.JoinMachine;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.executor.RingMachine;
import org.haccle4j.internal.protocols.executor.RingShares;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.sliced.BitPlane;

/**
 * A hidden bit is an XOR share. What is public counts at the first member only. Each member's share
 * of a word in a ring is one summand. On the way back, every member but the first draws a mask as
 * its share, and the rest is opened to the first.
 */
final class GmwMachine implements RingMachine, JoinMachine {
  private final Committee committee;
  private final Progress progress;
  private final Multiplier multiplier;
  private final BitPlane plane;
  private final long[] values;
  private final GmwRings rings;
  private final Rests rests;
  private final GmwJoins joins;
  private final IntFunction<long[]> masks;

  GmwMachine(
      Committee committee, Plan plan, Progress progress, Supply supply, IntFunction<long[]> masks) {
    this.committee = committee;
    this.progress = progress;
    this.masks = masks;
    multiplier = new Multiplier(committee, progress, supply);
    rings = new GmwRings(plan, committee.self(), new Gilboa(committee, supply));
    rests = new Rests(committee, rings);
    plane = new BitPlane(plan, Chunking::forGmw, committee.self() == 0);
    values = new long[plane.mostLanes()];
    joins = new GmwJoins(committee, plan, supply, plane);
  }

  @Override
  public void begin(Schedule schedule, int lanes) {
    plane.begin(schedule, lanes);
  }

  @Override
  public void input(int bit, int width, int holder, long[] given) {
    long counts = holder == Holders.PUBLIC && committee.self() != 0 ? 0 : -1;
    for (int lane = 0; lane < plane.lanes(); lane++) {
      values[lane] = given[lane] & counts;
    }
    committee.reshare(values, plane.lanes());
    plane.spread(bit, width, values);
  }

  @Override
  public void constant(int bit, int width, long[] known) {
    plane.constant(bit, width, known);
  }

  @Override
  public void load(int bit, int column, long[] cells) {
    plane.load(bit, column, cells);
  }

  @Override
  public void toShares(int bit, int width, long[] shares) {
    plane.gather(bit, width, shares);
  }

  @Override
  public void store(int bit, int column, long[] cells) {
    plane.store(bit, column, cells);
  }

  @Override
  public void clear(int column) {
    plane.clear(column);
    rings.clear(column);
  }

  @Override
  public RingShares rings() {
    return rings;
  }

  @Override
  public void summand(int bit, int width, int column, int part, long[] cells) {
    Arrays.fill(values, 0, plane.lanes(), 0);
    if (part == committee.self()) {
      rings.addTo(values, 0, column, cells, plane.lanes());
    }
    input(bit, width, part, values);
  }

  @Override
  public void mask(int bit, int column, int part, long[] cells) {
    boolean isOwn = part + 1 == committee.self();
    long[] drawn = isOwn ? masks.apply(plane.lanes()) : new long[plane.lanes()];
    if (isOwn) {
      rings.store(0, column, cells, drawn, plane.lanes());
    }
    input(bit, rings.shape(column).width(), part + 1, drawn);
  }

  @Override
  public void rest(int bit, int column, long[] cells) {
    long[] shares = new long[plane.lanes()];
    plane.gather(bit, rings.shape(column).width(), shares);
    rests.add(column, cells, shares);
  }

  @Override
  public void join(Step.Join join, Inputs inputs) {
    joins.run(join, inputs);
  }

  @Override
  public void end() {
    rests.open();
  }

  @Override
  public void apply() {
    Schedule schedule = plane.schedule();
    for (int layer = 0; layer < schedule.layers(); layer++) {
      plane.xors(layer);
      int firstAnd = schedule.firstAnd(layer);
      if (firstAnd < schedule.end(layer)) {
        ands(schedule.gates(), firstAnd, schedule.end(layer) - firstAnd);
      }
    }
  }

  /** The lanes of all gates are packed with no gap, so that each AND takes just one triple. */
  private void ands(int[] gates, int first, int count) {
    long[] slots = plane.slots();
    int lanes = plane.lanes();
    int words = plane.words();
    int bits = Math.multiplyExact(count, lanes);
    PackedBits x = new PackedBits(bits);
    PackedBits y = new PackedBits(bits);
    for (int i = 0; i < count; i++) {
      int at = (first + i) * Schedule.INTS_PER_GATE;
      for (int word = 0; word < words; word++) {
        int place = i * lanes + word * Long.SIZE;
        x.xor(place, plane.lanesOf(word), slots[gates[at] * words + word]);
        y.xor(place, plane.lanesOf(word), slots[gates[at + 1] * words + word]);
      }
    }
    PackedBits products = multiplier.multiply(x, y, bits);
    for (int i = 0; i < count; i++) {
      int result = gates[(first + i) * Schedule.INTS_PER_GATE + 2] * words;
      for (int word = 0; word < words; word++) {
        int place = i * lanes + word * Long.SIZE;
        slots[result + word] = products.get(place, plane.lanesOf(word));
      }
    }
  }

  @Override
  public void check() {
    progress.requireComplete();
  }
}
