package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Latch;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Frees totals from a {@link Latch}, and makes it a plain flag, which contests know. The loop gets
 * cells of its own for them.
 *
 * <pre>
 * for i: if (c[i]) { t = any ? t + x[i] : x[i]; any = true }
 *     becomes
 * u = any ? t : 0; for i: if (c[i]) { u += x[i]; any = true }; if (any) t = u
 * </pre>
 */
public final class Latches {
  private final Workspace space;
  private final Graph graph;
  private final Latch latch;
  private final List<Integer> columns = new ArrayList<>();
  private final Run before = new Run(new ArrayList<>(), new ArrayList<>());
  private final Run after = new Run(new ArrayList<>(), new ArrayList<>());

  private Latches(Workspace space, Latch latch) {
    this.space = space;
    this.graph = space.graph();
    this.latch = latch;
  }

  public static Body run(Workspace space, Body body) {
    return body.replaceLoops(loop -> rewrite(space, loop.with(run(space, loop.body()))));
  }

  private static Body rewrite(Workspace space, Loop loop) {
    for (Body.Placed placed : loop.body().runs()) {
      for (Run.Store store :
          placed.loops().isEmpty() ? placed.run().stores() : List.<Run.Store>of()) {
        Latch latch = Latch.of(space, loop, placed.run(), store);
        if (latch == null) {
          continue;
        }
        List<Latch.Start> starts = latch.starts(space, loop, placed.run());
        boolean hasTotal = Latch.hasTotal(starts);
        if (hasTotal || space.graph().width(store.value()) > 1) {
          return new Latches(space, latch).apply(loop, placed.run(), hasTotal ? starts : List.of());
        }
      }
    }
    return Body.of(loop);
  }

  private Body apply(Loop loop, Run run, List<Latch.Start> starts) {
    space.at(latch.store().value());
    List<Run.Load> loads = new ArrayList<>(run.loads());
    List<Run.Store> stores = new ArrayList<>(run.stores());
    Map<Integer, Integer> replacements = new HashMap<>();

    Run.Load flag = newCell(1, Range.full(1));
    int wasOn = Latch.isOn(graph, loadIn(before, latch.load()), latch.on());
    int isOn = loadIn(after, flag);
    before.stores().add(flag.storing(wasOn));
    after.stores().add(latch.load().storing(wordOf(isOn)));
    loads.add(flag);
    stores.set(
        stores.indexOf(latch.store()),
        flag.storing(graph.binary(Op.OR, flag.node(), latch.sets())));
    replacements.put(latch.load().node(), wordOf(flag.node()));

    for (Latch.Start start : starts) {
      Run.Load old = start.load();
      int width = graph.width(old.node());
      int neutral = graph.constant(width, start.neutral());
      Range range = space.range(old.node()).union(space.range(start.store().value()));
      Run.Load total = newCell(width, range.union(space.range(neutral)));
      before.stores().add(total.storing(graph.mux(wasOn, loadIn(before, old), neutral)));
      after.stores().add(old.storing(graph.mux(isOn, loadIn(after, total), loadIn(after, old))));
      loads.add(total);
      stores.set(
          stores.indexOf(start.store()),
          total.storing(latch.given(space, start.store().value(), true)));
      replacements.put(old.node(), total.node());
    }

    Run replaced = new Run(loads, stores).substitute(space, replacements);
    Run round = Run.of(space, replaced.loads(), replaced.stores());
    Body rounds =
        loop.body().replaceRuns(placed -> placed.run().equals(run) ? round : placed.run());
    return Body.join(
        Body.declaring(columns),
        Body.of(before),
        rewrite(space, loop.with(rounds)),
        Body.of(after));
  }

  private Run.Load newCell(int width, Range range) {
    columns.add(space.newColumn(width, 1));
    return space.newLoad(columns.get(columns.size() - 1), space.index(0), range);
  }

  private int loadIn(Run run, Run.Load like) {
    Run.Load load = space.newLoad(like.column(), like.index(), space.range(like.node()));
    run.loads().add(load);
    return load.node();
  }

  private int wordOf(int isOn) {
    int bit = latch.on() == 1 ? isOn : graph.unary(Op.NOT, isOn);
    return graph.convert(Op.ZERO_EXTEND, bit, graph.width(latch.load().node()));
  }
}
