package org.haccle4j.internal.runtime.engine;

import com.google.auto.service.AutoService;
import org.haccle4j.internal.codegen.cost.Auto;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.runtime.EngineException;
import org.haccle4j.runtime.RunObserver;

/** {@code Engine.named("auto")}. */
@AutoService(Driver.class)
public final class AutoDriver implements Driver {
  @Override
  public String name() {
    return Spec.AUTO;
  }

  @Override
  public String description() {
    return "The engine that the entry point's spec names, or else the quickest that meets the spec.";
  }

  @Override
  public Outcome run(Compilation compilation, long[] inputs, RunObserver observer) {
    String engine =
        Auto.engineFor(compilation)
            .orElseThrow(
                () ->
                    new EngineException(
                        "[haccle:spec] No back end meets the spec of "
                            + compilation.signature().name()
                            + " at these sizes."));
    Drivers.requireSpecMet(engine, compilation);
    return ((DrivenEngine) Drivers.engine(engine)).driver().run(compilation, inputs, observer);
  }
}
