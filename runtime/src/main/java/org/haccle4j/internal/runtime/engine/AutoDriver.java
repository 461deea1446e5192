package org.haccle4j.internal.runtime.engine;

import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.haccle4j.internal.plan.engine.Estimator;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.engine.Watcher;

/** {@code Engine.named("auto")}. */
final class AutoDriver implements Driver {
  @Override
  public String name() {
    return Spec.AUTO;
  }

  @Override
  public String description() {
    return "The engine that the entry point's spec names, or else the quickest that meets the spec.";
  }

  @Override
  public Outcome run(Compilation compilation, long[] inputs, Watcher watcher) {
    String engine =
        Estimator.shipped()
            .engineFor(compilation)
            .orElseThrow(
                () ->
                    new EngineFailure(
                        "[haccle:spec] No back end meets the spec of "
                            + compilation.signature().name()
                            + " at these sizes."));
    return Drivers.run(Drivers.named(engine), compilation, inputs, watcher);
  }
}
