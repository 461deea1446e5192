package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.TableOp;
import org.haccle4j.internal.plan.nest.Workspace;

/** Drops the columns that no result depends on, such as those whose loads were all forwarded. */
public final class DeadStores {
  private final Workspace space;
  private final BitSet live = new BitSet();

  private DeadStores(Workspace space) {
    this.space = space;
  }

  public static Nest remove(Nest nest) {
    DeadStores pass = new DeadStores(nest.space());
    for (int result : nest.results()) {
      pass.live.set(result);
    }
    if (nest.faultBit() != Nest.NO_FAULT) {
      pass.live.set(nest.faultBit());
    }
    return nest.with(pass.prune(nest.body()));
  }

  /** For a part of a nest, of which only the locals are known not to be read later. */
  static Body ofLocals(Workspace space, Body body) {
    DeadStores pass = new DeadStores(space);
    pass.live.or(body.stored());
    pass.live.andNot(body.declared());
    return pass.prune(body);
  }

  private Body prune(Body body) {
    List<Body.Placed> runs = body.runs();
    List<TableOp> ops = body.tableOps();
    int known = -1;
    while (known < live.cardinality()) {
      known = live.cardinality();
      for (int i = runs.size() - 1; i >= 0; i--) {
        for (Run.Load load : livePart(runs.get(i)).loads()) {
          live.set(load.column());
        }
      }
      for (int i = ops.size() - 1; i >= 0; i--) {
        live.or(livePart(ops.get(i)).usedWhole());
      }
    }
    Body rest = ops.isEmpty() ? body : body.replaceTableOps(this::livePart);
    return withLiveLocals(rest.replaceRuns(this::livePart));
  }

  private Body livePart(TableOp op) {
    TableOp part = op.forOnly(live);
    return part == null ? Body.EMPTY : Body.of(part);
  }

  private Run livePart(Body.Placed placed) {
    List<Run.Store> stores = new ArrayList<>();
    for (Run.Store store : placed.run().stores()) {
      if (live.get(store.column())) {
        stores.add(store);
      }
    }
    return Run.of(space, placed.run().loads(), stores);
  }

  private Body withLiveLocals(Body body) {
    List<Integer> locals = new ArrayList<>();
    for (int local : body.locals()) {
      if (live.get(local)) {
        locals.add(local);
      }
    }
    return new Body(locals, body.items())
        .replaceLoops(loop -> Body.of(loop.with(withLiveLocals(loop.body()))));
  }
}
