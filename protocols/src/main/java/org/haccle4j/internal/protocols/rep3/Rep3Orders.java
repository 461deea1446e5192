package org.haccle4j.internal.protocols.rep3;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.SortShape;
import org.haccle4j.internal.protocols.crypto.Primer;

/**
 * Sorts and moves. Rows get their numbers as a last key, which makes them distinct and the sort
 * stable. They are shuffled, and only then compared in the open (Hamada et al., ICISC 2012), so the
 * answers show a uniform permutation whatever the keys are. An order is kept as one {@link
 * Shuffle}.
 */
final class Rep3Orders {
  private final Plan plan;
  private final Circle circle;
  private final Circle mirrored;
  private final Masks masks;
  private final IntToLongFunction tieBreak;
  private final Rep3Bits bits;
  private final Rep3Rings rings;
  private final Openings openings;
  private final Map<Integer, Shuffle> orders = new HashMap<>();

  Rep3Orders(
      Plan plan,
      Masks masks,
      IntToLongFunction tieBreak,
      Rep3Bits bits,
      Rep3Rings rings,
      Openings openings) {
    this.plan = plan;
    this.circle = openings.circle();
    this.mirrored = circle.mirrored();
    this.masks = masks;
    this.tieBreak = tieBreak;
    this.bits = bits;
    this.rings = rings;
    this.openings = openings;
  }

  void order(Step.Order step) {
    SortShape shape = SortShape.of(plan, step);
    Primer.startFor((long) shape.rows() * shape.comparedBits() * shape.numberBits(), false);
    Shuffle order;
    if (shape.byRadix()) {
      RadixSort sort =
          new RadixSort(rings, openings, () -> shuffle(shape.rows()), shape.numberBits());
      order = sort.orderOf(keys(step, shape, 0));
    } else {
      SharedRows rows = keys(step, shape, shape.numberBits());
      rows.putPublic(circle.self, 0, shape.numberBits(), tieBreak);
      order = shuffle(shape.rows());
      order.apply(rows, false);
      order.append(
          SampleSort.of(rows.count, new Comparisons(rows, shape.chunkLanes(), masks, openings)));
    }
    orders.put(step.order(), order);
  }

  private Shuffle shuffle(int rows) {
    return new Shuffle(circle, mirrored, masks, rows);
  }

  /** As one unsigned number for each row, above so many zeros. */
  private SharedRows keys(Step.Order step, SortShape shape, int spareBits) {
    SharedRows rows = new SharedRows(shape.rows(), shape.keyBits() + spareBits);
    int end = rows.bits;
    for (Step.Key key : step.keys()) {
      if (key.signed()) {
        rows.invert(circle.self, end - 1);
      }
      end -= width(key.column());
      put(rows, end, key.column());
    }
    return rows;
  }

  void move(Step.Move step) {
    int length = plan.columns().get(step.order()).length();
    SharedRows rows = new SharedRows(length, step.from().stream().mapToInt(this::width).sum());
    int at = 0;
    for (int column : step.from()) {
      put(rows, at, column);
      at += width(column);
    }
    Objects.requireNonNull(orders.get(step.order())).apply(rows, step.back());
    at = 0;
    for (int column : step.to()) {
      bits.first.setColumn(column, rows.column(rows.first, at, width(column)));
      bits.second.setColumn(column, rows.column(rows.second, at, width(column)));
      at += width(column);
    }
  }

  private void put(SharedRows rows, int at, int column) {
    rows.put(at, width(column), bits.first.column(column), bits.second.column(column));
  }

  private int width(int column) {
    return plan.columns().get(column).width();
  }

  void clear(int column) {
    orders.remove(column);
  }
}
