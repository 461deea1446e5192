package org.haccle4j.internal.codegen;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.EngineKind;
import org.haccle4j.internal.plan.engine.Engines;

/** Turns a compilation into a folder that one engine can run. Its name is the folder's. */
public interface Backend extends EngineKind {
  /**
   * The protocol and players that the spec leads to. Only for a compilation that is not refused.
   */
  default Deployment deployment(Compilation compilation) {
    return Engines.deploy(schemes(), compilation);
  }

  /** Whether it prints this program's plan, loops and all. If not, it gets them unrolled. */
  default boolean printsPlan(Compilation compilation) {
    return false;
  }

  /** A program that must be unrolled must first be small enough for that. */
  @Override
  default Optional<String> refusal(Compilation compilation) {
    return Expansion.refusal(this, compilation).or(() -> ownRefusal(compilation));
  }

  /** Why this back end cannot run the program, as a sentence; empty if it can. */
  default Optional<String> ownRefusal(Compilation compilation) {
    return Optional.empty();
  }

  /** Whether it works on all of {@link Compilation#bits}, which take far more room than words. */
  default boolean takesGates() {
    return false;
  }

  /**
   * What its cost model, {@code costs.json} beside its class, may read of the lowered program. Only
   * for a compilation that is not refused.
   */
  default Map<String, Long> counts(Compilation compilation) {
    return Map.of();
  }

  /** Writes the same bytes for the same compilation. Only for one that is not refused. */
  void write(Compilation compilation, Folder folder) throws IOException;
}
