package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Update;
import org.haccle4j.internal.plan.nest.Workspace;

/** New stores for those of some updates in a loop. */
final class Edits {
  private record Edit(Run.Store old, List<Run.Load> loads, Run.Store store) {}

  private final Map<Run, List<Edit>> byRun = new IdentityHashMap<>();

  /** The new store may use these loads, and those of the update's run. */
  void replace(Update update, List<Run.Load> loads, Run.Store store) {
    byRun
        .computeIfAbsent(update.at().run(), unused -> new ArrayList<>())
        .add(new Edit(update.store(), loads, store));
  }

  Loop applyTo(Workspace space, Loop loop) {
    return loop.with(loop.body().replaceRuns(placed -> applyTo(space, placed.run())));
  }

  private Run applyTo(Workspace space, Run run) {
    List<Run.Load> loads = new ArrayList<>(run.loads());
    List<Run.Store> stores = new ArrayList<>(run.stores());
    for (Edit edit : byRun.getOrDefault(run, List.of())) {
      loads.addAll(edit.loads());
      stores.replaceAll(store -> store == edit.old() ? edit.store() : store);
    }
    return Run.of(space, loads, stores);
  }
}
