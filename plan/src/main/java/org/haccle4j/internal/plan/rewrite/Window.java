package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a column that a loop needs in one round. In round {@code i} they are those from
 * {@code first + stride * i}, and after the loop those of the round that would come next.
 *
 * @param starts stores ahead of the loop that reach beyond the first round's cells
 */
record Window(int stride, long first, int length, List<Start> starts) {
  private static final int MOST_STRIDES = 4;
  private static final int LEAST_GAIN = 4;

  /**
   * A store in a loop that moves by the same stride, as {@code for i: d[i][0] = i} does.
   *
   * @param lead its round {@code i + lead} fills cells that enter the window after round {@code i}
   */
  record Start(Body.Placed at, Run.Store store, int lead) {}

  /**
   * Null unless a window for the loop at this place of the body is much shorter than the column.
   */
  static @Nullable Window of(Workspace space, Body body, int place, int column) {
    Loop loop = (Loop) body.items().get(place);
    List<Body.Placed> inLoop = Body.of(loop).runs();
    int stride = strideOf(space, inLoop, loop, column);
    if (stride <= 0) {
      return null;
    }
    List<Range> needed = new ArrayList<>();
    List<Start> starts = new ArrayList<>();
    for (int i = 0; i < body.items().size(); i++) {
      Body item = Body.of(body.items().get(i));
      Start start = i < place ? startIn(space, body, i, column, stride) : null;
      if (start != null) {
        starts.add(start);
        continue;
      }
      long shift = i > place ? (long) stride * loop.trips() : 0;
      for (Body.Placed placed : item.runs()) {
        BitSet indices = placed.run().indicesOf(column);
        for (int index = indices.nextSetBit(0); index >= 0; index = indices.nextSetBit(index + 1)) {
          Range cells = i == place ? inFirstRound(space, index, loop) : space.range(index);
          needed.add(new Range(cells.min() - shift, cells.max() - shift));
        }
      }
    }
    Range cells = needed.stream().reduce(Range::union).orElseThrow();
    long length = cells.max() - cells.min() + 1;
    int whole = space.column(column).length();
    if (length > MOST_STRIDES * (stride + 1L)
        || length * LEAST_GAIN > whole
        || Math.abs(cells.min()) + (long) stride * loop.trips() > Integer.MAX_VALUE) {
      return null;
    }
    List<Start> led = new ArrayList<>();
    for (Start start : starts) {
      Loop filler = start.at.loops().get(0);
      Range filled = inFirstRound(space, start.store.index(), filler);
      long lead = Math.floorDiv(cells.max() - filled.min(), stride) + 1;
      boolean entersAtOnce = filled.max() + lead * stride <= cells.max() + stride;
      boolean lasts =
          loop.trips() + lead <= filler.trips()
              || filled.min() + (long) stride * filler.trips() >= whole;
      if (lead < 0 || lead > filler.trips() || !entersAtOnce || !lasts) {
        return null;
      }
      led.add(new Start(start.at, start.store, (int) lead));
    }
    return new Window(stride, cells.min(), (int) length, led);
  }

  /** The counter's factor in all indices of the column, or zero. */
  private static int strideOf(Workspace space, List<Body.Placed> runs, Loop loop, int column) {
    Set<Integer> strides = new HashSet<>();
    for (Body.Placed placed : runs) {
      BitSet indices = placed.run().indicesOf(column);
      for (int index = indices.nextSetBit(0); index >= 0; index = indices.nextSetBit(index + 1)) {
        strides.add(space.place(index).factors().getOrDefault(loop.counter(), 0));
      }
    }
    return strides.size() == 1 ? strides.iterator().next() : 0;
  }

  /** Null unless the item is a loop that only stores to the column, once, and can do so later. */
  private static @Nullable Start startIn(
      Workspace space, Body body, int place, int column, int stride) {
    if (!(body.items().get(place) instanceof Loop loop)
        || strideOf(space, Body.of(loop).runs(), loop, column) != stride) {
      return null;
    }
    BitSet changing =
        new Body(List.of(), body.items().subList(place, body.items().size())).changed();
    List<Start> starts = new ArrayList<>();
    for (Body.Placed placed : Body.of(loop).runs()) {
      for (Run.Load load : placed.run().loads()) {
        if (changing.get(load.column())) {
          return null;
        }
      }
      for (Run.Store store : placed.run().stores()) {
        if (store.column() == column) {
          starts.add(new Start(placed, store, 0));
        }
      }
    }
    return starts.size() == 1 ? starts.get(0) : null;
  }

  /** Of an index that is linear in the loop's counter. */
  private static Range inFirstRound(Workspace space, int index, Loop loop) {
    return space.range(space.linear(space.place(index), loop.counter()));
  }
}
