package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Dependence;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Keeps only the rows of a table that a loop still needs. A hidden bit can take 16 bytes, so a
 * table that is small in Java may not fit.
 *
 * <pre>
 * for i: for j: d[i + 1][j] = f(d[i][j])    becomes    for i:
 * result = d[n][m]                                       for j: w[1][j] = f(w[0][j])
 *                                                        for j: w[0][j] = w[1][j], w[1][j] = 0
 *                                                      result = w[0][m]
 * </pre>
 */
public final class Windows {
  private final Workspace space;
  private final int column;
  private final Window window;
  private final int kept;

  private Windows(Workspace space, int column, Window window) {
    this.space = space;
    this.column = column;
    this.window = window;
    this.kept = space.newColumn(space.column(column).width(), window.length());
  }

  public static Body run(Workspace space, Body outer) {
    Body body = outer.replaceLoops(loop -> Body.of(loop.with(run(space, loop.body()))));
    for (int place = 0; place < body.items().size(); place++) {
      if (body.items().get(place) instanceof Loop loop) {
        BitSet carried = Dependence.carried(space, loop);
        carried.andNot(body.usedWhole());
        for (int column = carried.nextSetBit(0);
            column >= 0;
            column = carried.nextSetBit(column + 1)) {
          Window window =
              body.locals().contains(column) ? Window.of(space, body, place, column) : null;
          if (window != null) {
            body = new Windows(space, column, window).slide(body, place);
          }
        }
      }
    }
    return body;
  }

  /** Each item keeps its place. A start stays too, and does nothing beyond the first window. */
  private Body slide(Body body, int place) {
    Loop loop = (Loop) body.items().get(place);
    Range range = Range.ZERO;
    for (Body.Placed placed : body.runs()) {
      for (Run.Load load : placed.run().loads()) {
        range = load.column() == column ? range.union(space.range(load.node())) : range;
      }
    }
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < body.items().size(); i++) {
      if (i == place) {
        Body round = move(loop.body(), index -> inWindow(index, loop.counter(), 0));
        items.add(loop.with(Body.join(round, shift(range), starts(loop))));
      } else {
        int first =
            (int) (window.first() + (i > place ? (long) window.stride() * loop.trips() : 0));
        Body item = Body.of(body.items().get(i));
        items.addAll(move(item, index -> space.offset(index, space.index(first), -1)).items());
      }
    }
    List<Integer> locals = new ArrayList<>(body.locals());
    locals.set(locals.indexOf(column), kept);
    return new Body(locals, items);
  }

  /** Where the index of a round lies in the window that is so many strides behind. */
  private int inWindow(int index, int counter, int strides) {
    long offset = (long) strides * window.stride() - window.first();
    return space.offset(space.linear(space.place(index), counter), space.index((int) offset), 1);
  }

  private Body shift(Range range) {
    int staying = Math.max(0, window.length() - window.stride());
    int zero = space.graph().constant(space.column(kept).width(), 0);
    return Body.join(
        Loop.repeat(
            space,
            staying,
            cell -> {
              Run.Load load =
                  space.newLoad(kept, space.offset(cell, space.index(window.stride()), 1), range);
              return Body.of(
                  Run.of(space, List.of(load), List.of(new Run.Store(kept, cell, load.node()))));
            }),
        Loop.repeat(
            space,
            window.length() - staying,
            cell -> {
              int index = space.offset(cell, space.index(staying), 1);
              return Body.of(new Run(List.of(), List.of(new Run.Store(kept, index, zero))));
            }));
  }

  private Body starts(Loop loop) {
    List<Body> starts = new ArrayList<>();
    for (Window.Start start : window.starts()) {
      List<Integer> counters = start.at().counters();
      int index = inWindow(start.store().index(), counters.get(0), start.lead() - 1);
      Run.Store store = new Run.Store(kept, index, start.store().value());
      Map<Integer, Integer> round = new HashMap<>();
      round.put(counters.get(0), space.offset(loop.counter(), space.index(start.lead()), 1));
      List<Integer> inner = new ArrayList<>();
      for (int counter : counters.subList(1, counters.size())) {
        inner.add(space.counter(space.trips(counter)));
        round.put(counter, inner.get(inner.size() - 1));
      }
      Run run = new Run(start.at().run().loads(), List.of(store)).substitute(space, round);
      starts.add(Loop.nest(space, inner, Body.of(run)));
    }
    return Body.join(starts);
  }

  private Body move(Body body, IntUnaryOperator moved) {
    return body.replaceRuns(placed -> placed.run().redirect(column, kept, moved));
  }
}
