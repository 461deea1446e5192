package org.haccle4j.internal.plan.engine;

import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.plan.Compilation;

/** An engine, as {@link Engines} lists it. An external one is found by {@code ServiceLoader}. */
public interface EngineKind {
  /** What options, specs and {@code Engine.named} call it. */
  String name();

  /** The protocols that it offers, best first; none if it gives no security. */
  List<Scheme> schemes();

  /**
   * Why it cannot run the program, as a sentence; empty if it can. {@link Engines#refusal} asks
   * this once the spec is met.
   */
  default Optional<String> refusal(Compilation compilation) {
    return Optional.empty();
  }

  /** Empty if it only writes a circuit, or if it is {@link Embedded}. */
  default Optional<Driver> driver() {
    return Optional.empty();
  }
}
