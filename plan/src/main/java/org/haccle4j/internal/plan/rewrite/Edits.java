package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;

/** New stores in place of some in a loop. */
final class Edits {
  private record Edit(List<Run.Load> loads, List<Run.Store> stores) {}

  // Runs and stores that are equal may stand in several places.
  private final IdentityHashMap<Run, IdentityHashMap<Run.Store, Edit>> edits =
      new IdentityHashMap<>();

  /** The new stores may use these loads, and those of the run. */
  void replace(Run run, Run.Store old, List<Run.Load> loads, List<Run.Store> stores) {
    edits.computeIfAbsent(run, unused -> new IdentityHashMap<>()).put(old, new Edit(loads, stores));
  }

  Loop applyTo(Workspace space, Loop loop) {
    return loop.with(loop.body().replaceRuns(placed -> applyTo(space, placed.run())));
  }

  private Run applyTo(Workspace space, Run run) {
    IdentityHashMap<Run.Store, Edit> ofRun = edits.get(run);
    if (ofRun == null) {
      return run;
    }
    List<Run.Load> loads = new ArrayList<>(run.loads());
    List<Run.Store> stores = new ArrayList<>();
    for (Run.Store store : run.stores()) {
      Edit edit = ofRun.getOrDefault(store, new Edit(List.of(), List.of(store)));
      loads.addAll(edit.loads());
      stores.addAll(edit.stores());
    }
    return Run.of(space, loads, stores);
  }
}
