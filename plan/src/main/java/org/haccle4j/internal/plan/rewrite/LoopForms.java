package org.haccle4j.internal.plan.rewrite;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.LoopForm;

/** Notes how each loop of the HIR runs. */
public final class LoopForms {
  private final Map<Integer, LoopForm> forms = new TreeMap<>();

  /** Of the copies of a loop, the first counts: the others are remainders. */
  void note(Loop loop, LoopForm.Kind kind) {
    for (Loop.Origin origin : loop.origins()) {
      forms.putIfAbsent(
          origin.counter(), new LoopForm(origin.file(), origin.line(), origin.trips(), kind));
    }
  }

  public List<LoopForm> list() {
    return List.copyOf(forms.values());
  }
}
