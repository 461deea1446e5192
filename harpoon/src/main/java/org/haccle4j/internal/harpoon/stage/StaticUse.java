package org.haccle4j.internal.harpoon.stage;

import java.util.LinkedHashSet;
import java.util.Set;

/** Who read which static state. Of an initialiser, only the steps that were compiled count. */
final class StaticUse {
  final StaticReads byRun = new StaticReads();
  final StaticReads byInitialisers = new StaticReads();

  /** By the initialiser of another class than the one that made the object. */
  final StaticReads byOtherClasses = new StaticReads();

  /** By an initialiser, when a step before it may have changed what it read. */
  final StaticReads afterExposure = new StaticReads();

  /** The user's classes whose code ran, which a JVM would have initialised first. */
  final Set<String> classes = new LinkedHashSet<>();

  void addStep(String owner, StaticReads step, Exposure exposure) {
    byInitialisers.addAllFrom(step, object -> true);
    byOtherClasses.addAllFrom(step, object -> !owner.equals(object.initialiser));
    afterExposure.addAllFrom(step, exposure::reaches);
    step.fields.stream()
        .filter(field -> exposure.stepAssigning(field) != null)
        .forEach(afterExposure.fields::add);
  }
}
