package org.haccle4j.internal.codegen;

import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.plan.engine.Engines;

/** Those of the {@link Engines} that write a folder. */
public final class Backends {
  private Backends() {}

  /** In the order of their names. */
  public static List<Backend> all() {
    return Engines.all().stream()
        .filter(Backend.class::isInstance)
        .map(Backend.class::cast)
        .toList();
  }

  public static Optional<Backend> named(String name) {
    return all().stream().filter(backend -> backend.name().equals(name)).findFirst();
  }
}
