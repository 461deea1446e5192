package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.TableOp;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Makes copies of columns needless. {@link DeadStores} then drops them.
 *
 * <pre>
 * for i: t[i] = a[i];  for i: sum += t[i]          becomes    for i: sum += a[i]
 * for i: t[i] = f(i);  for i: result[i] = t[i]     becomes    for i: result[i] = f(i)
 * </pre>
 */
public final class Copies {
  private final Workspace space;
  private final List<Item> items;

  /** For each column, the places of the items that store to it, once for each store. */
  private final Map<Integer, List<Integer>> stores = new HashMap<>();

  private Copies(Workspace space, Body body) {
    this.space = space;
    this.items = new ArrayList<>(body.items());
    for (int i = 0; i < items.size(); i++) {
      for (Body.Placed placed : Body.of(items.get(i)).runs()) {
        for (Run.Store store : placed.run().stores()) {
          stores.computeIfAbsent(store.column(), unused -> new ArrayList<>()).add(i);
        }
      }
      for (TableOp op : Body.of(items.get(i)).tableOps()) {
        for (int column : op.writes()) {
          stores.computeIfAbsent(column, unused -> new ArrayList<>()).add(i);
        }
      }
    }
  }

  /** Loads from a copy read its original instead, while neither has changed. */
  public static Body forward(Workspace space, Body body) {
    Body inner = body.replaceLoops(loop -> Body.of(loop.with(forward(space, loop.body()))));
    Copies pass = new Copies(space, inner);
    for (int i = 0; i < pass.items.size(); i++) {
      for (Copy copy : Copy.in(space, pass.items.get(i))) {
        if (inner.locals().contains(copy.store().column()) && pass.lasts(copy, i, inner)) {
          pass.forward(copy, i);
        }
      }
    }
    return new Body(inner.locals(), pass.items);
  }

  /** What is only copied to a result is stored there in the first place. */
  public static Nest intoResults(Nest nest) {
    Workspace space = nest.space();
    Body body = nest.body();
    Copies pass = new Copies(space, body);
    Map<Integer, Integer> loads = new HashMap<>();
    for (Body.Placed placed : body.runs()) {
      for (Run.Load load : placed.run().loads()) {
        loads.put(load.column(), loads.getOrDefault(load.column(), 0) + 1);
      }
    }
    BitSet usedWhole = body.usedWhole();
    List<Integer> results = new ArrayList<>(nest.results());
    List<Integer> locals = new ArrayList<>(body.locals());
    for (int i = 0; i < body.items().size(); i++) {
      for (Copy copy : Copy.in(space, body.items().get(i))) {
        int port = results.indexOf(copy.store().column());
        if (port >= 0 && pass.isWhole(copy) && pass.lasts(copy, i, body)) {
          Integer original = copy.run().loads().get(0).column();
          if (loads.getOrDefault(original, 0) == 1
              && !usedWhole.get(original)
              && locals.remove(original)) {
            results.set(port, original);
          }
        }
      }
    }
    return new Nest(
        nest.signature(),
        space,
        nest.inputs(),
        results,
        nest.faultBit(),
        new Body(locals, body.items()));
  }

  private boolean isWhole(Copy copy) {
    Run.Store store = copy.store();
    if (copy.run().loads().isEmpty()) {
      return false;
    }
    Run.Load load = copy.run().loads().get(0);
    int cells = space.column(store.column()).length();
    return load.node() == store.value()
        && space.place(load.index()).isSameCell(space.place(store.index()))
        && space.rounds(copy.counters()) == cells
        && space.column(load.column()).length() == cells;
  }

  /** Nothing else stores to the copy, and nothing from here on to the original. */
  private boolean lasts(Copy copy, int place, Body body) {
    for (Run.Load load : copy.run().loads()) {
      List<Integer> changes = stores.getOrDefault(load.column(), List.of());
      if ((!changes.isEmpty() && changes.get(changes.size() - 1) >= place)
          || Body.of(body.items().get(place)).declared().get(load.column())) {
        return false;
      }
    }
    return stores.getOrDefault(copy.store().column(), List.of()).size() == 1;
  }

  private void forward(Copy copy, int place) {
    for (int i = place + 1; i < items.size(); i++) {
      items.set(i, Body.of(items.get(i)).replaceRuns(at -> forward(copy, at.run())).items().get(0));
    }
  }

  private Run forward(Copy copy, Run run) {
    List<Run.Load> loads = new ArrayList<>(run.loads());
    Map<Integer, Integer> values = new HashMap<>();
    for (Run.Load load : run.loads()) {
      Run round = load.column() == copy.store().column() ? copy.roundAt(space, load.index()) : null;
      if (round != null) {
        for (Run.Load original : round.loads()) {
          Run.Load own =
              space.newLoad(original.column(), original.index(), space.range(original.node()));
          loads.add(own);
          round = round.substitute(space, Map.of(original.node(), own.node()));
        }
        values.put(load.node(), round.stores().get(0).value());
      }
    }
    return values.isEmpty() ? run : new Run(loads, run.stores()).substitute(space, values);
  }
}
