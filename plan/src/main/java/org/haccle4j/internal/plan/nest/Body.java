package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Items that run in order.
 *
 * @param locals the columns that exist only inside it, and are zero each time that it starts
 */
public record Body(List<Integer> locals, List<Item> items) {
  public static final Body EMPTY = new Body(List.of(), List.of());

  /** A run, and the loops between it and the body that was searched, from the outside in. */
  public record Placed(Run run, List<Loop> loops) {
    public List<Integer> counters() {
      List<Integer> counters = new ArrayList<>();
      for (Loop loop : loops) {
        counters.add(loop.counter());
      }
      return counters;
    }

    /** How often the run runs, counting each lane. */
    public double rounds() {
      double rounds = 1;
      for (Loop loop : loops) {
        rounds *= loop.trips();
      }
      return rounds;
    }

    public boolean inRing() {
      for (Loop loop : loops) {
        if (loop.inRing()) {
          return true;
        }
      }
      return false;
    }
  }

  public static Body of(Item item) {
    return new Body(List.of(), List.of(item));
  }

  public static Body declaring(List<Integer> columns) {
    return new Body(columns, List.of());
  }

  /** One after another; each part may use the locals of the others. */
  public static Body join(List<Body> parts) {
    List<Integer> locals = new ArrayList<>();
    List<Item> items = new ArrayList<>();
    for (Body part : parts) {
      locals.addAll(part.locals);
      items.addAll(part.items);
    }
    return new Body(locals, items);
  }

  public static Body join(Body... parts) {
    return join(Arrays.asList(parts));
  }

  /** Null unless it is just one run. */
  public @Nullable Run soleRun() {
    return items.size() == 1 && items.get(0) instanceof Run run ? run : null;
  }

  /** At every depth, in order. */
  public List<Placed> runs() {
    List<Placed> runs = new ArrayList<>();
    addRuns(List.of(), runs);
    return runs;
  }

  private void addRuns(List<Loop> around, List<Placed> runs) {
    for (Item item : items) {
      if (item instanceof Loop loop) {
        List<Loop> deeper = new ArrayList<>(around);
        deeper.add(loop);
        loop.body().addRuns(deeper, runs);
      } else if (item instanceof Run run) {
        runs.add(new Placed(run, around));
      }
    }
  }

  /** At every depth, in order. {@link #runs} does not show what they read and write. */
  public List<TableOp> tableOps() {
    List<TableOp> found = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Loop loop) {
        found.addAll(loop.body().tableOps());
      } else if (item instanceof TableOp op) {
        found.add(op);
      }
    }
    return found;
  }

  /** The columns that its {@link #tableOps} read or write. */
  public BitSet usedWhole() {
    BitSet used = new BitSet();
    for (TableOp op : tableOps()) {
      op.reads().forEach(used::set);
      op.writes().forEach(used::set);
    }
    return used;
  }

  /** The locals at every depth. */
  public BitSet declared() {
    BitSet declared = new BitSet();
    for (int column : locals) {
      declared.set(column);
    }
    for (Item item : items) {
      if (item instanceof Loop loop) {
        declared.or(loop.body().declared());
      }
    }
    return declared;
  }

  /** The columns that it stores to, at every depth. */
  public BitSet stored() {
    BitSet stored = new BitSet();
    for (Placed placed : runs()) {
      for (Run.Store store : placed.run().stores()) {
        stored.set(store.column());
      }
    }
    for (TableOp op : tableOps()) {
      op.writes().forEach(stored::set);
    }
    return stored;
  }

  /** The columns that may differ from one time that it runs to the next, or do not outlive it. */
  public BitSet changed() {
    BitSet changed = stored();
    changed.or(declared());
    return changed;
  }

  /** With each loop of this body, but not of those inside it, replaced. Work in a ring stays. */
  public Body replaceLoops(Function<Loop, Body> replacement) {
    List<Body> parts = new ArrayList<>();
    parts.add(declaring(locals));
    for (Item item : items) {
      parts.add(item instanceof Loop loop && !loop.inRing() ? replacement.apply(loop) : of(item));
    }
    return join(parts);
  }

  /** With each run at every depth replaced, in order. What is left with no store is dropped. */
  public Body replaceRuns(Function<Placed, Run> replacement) {
    return replaceRuns(List.of(), replacement);
  }

  private Body replaceRuns(List<Loop> around, Function<Placed, Run> replacement) {
    List<Item> replaced = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Loop loop) {
        List<Loop> deeper = new ArrayList<>(around);
        deeper.add(loop);
        Body inner = loop.body().replaceRuns(deeper, replacement);
        if (!inner.items.isEmpty()) {
          replaced.add(loop.with(inner));
        }
      } else if (item instanceof Run old) {
        Run run = replacement.apply(new Placed(old, around));
        if (!run.stores().isEmpty()) {
          replaced.add(run);
        }
      } else {
        replaced.add(item);
      }
    }
    return new Body(locals, replaced);
  }

  /** With each of the {@link #tableOps} replaced, in order. */
  public Body replaceTableOps(Function<TableOp, Body> replacement) {
    List<Body> parts = new ArrayList<>(List.of(declaring(locals)));
    for (Item item : items) {
      if (item instanceof Loop loop) {
        parts.add(of(loop.with(loop.body().replaceTableOps(replacement))));
      } else {
        parts.add(item instanceof TableOp op ? replacement.apply(op) : of(item));
      }
    }
    return join(parts);
  }

  /** With nodes replaced, and with new locals, which are added to {@code columns}. */
  public Body copy(Workspace space, Map<Integer, Integer> nodes, Map<Integer, Integer> columns) {
    List<Integer> newLocals = new ArrayList<>();
    for (int local : locals) {
      int twin = space.newColumn(space.column(local).width(), space.column(local).length());
      columns.put(local, twin);
      newLocals.add(twin);
    }
    List<Item> copies = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Loop loop) {
        copies.add(loop.with(loop.body().copy(space, nodes, columns)));
      } else if (item instanceof TableOp op) {
        copies.add(op.renamed(columns));
      } else {
        copies.add(rename(((Run) item).substitute(space, nodes), columns));
      }
    }
    return new Body(newLocals, copies);
  }

  private static Run rename(Run run, Map<Integer, Integer> columns) {
    List<Run.Load> loads = new ArrayList<>();
    for (Run.Load load : run.loads()) {
      int column = columns.getOrDefault(load.column(), load.column());
      loads.add(new Run.Load(load.node(), column, load.index()));
    }
    List<Run.Store> stores = new ArrayList<>();
    for (Run.Store store : run.stores()) {
      int column = columns.getOrDefault(store.column(), store.column());
      stores.add(new Run.Store(column, store.index(), store.value()));
    }
    return new Run(loads, stores);
  }
}
