package org.haccle4j.internal.codegen;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.plan.Compilation;

/** Turns a compilation into a folder that one engine can run. Found by {@code ServiceLoader}. */
public interface Backend {
  /** The folder's name, which options and {@code Engine.named} use too. */
  String name();

  /** The protocols that it offers, best first; none if it only writes a circuit. */
  List<Scheme> schemes();

  /**
   * The protocol and players that the spec leads to. Only for a compilation that is not refused.
   */
  default Deployment deployment(Compilation compilation) {
    return Engines.deploy(schemes(), compilation);
  }

  /**
   * Why this back end cannot run the program, as a sentence; empty if it can. {@link
   * Engines#refusal} asks this once the spec is met.
   */
  default Optional<String> refusal(Compilation compilation) {
    return Optional.empty();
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
