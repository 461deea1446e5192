package org.haccle4j.internal.runtime.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.finding.Spelling;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.haccle4j.internal.plan.engine.EngineKind;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.protocols.net.Mesh;

/** How to run each of the {@link Engines} with every party on this machine. */
public final class Drivers {
  private Drivers() {}

  public static List<String> names() {
    Stream<String> engines =
        Engines.all().stream().filter(engine -> of(engine).isPresent()).map(EngineKind::name);
    return Stream.concat(Stream.of(Spec.AUTO), engines).sorted().toList();
  }

  public static Driver named(String name) {
    if (Objects.requireNonNull(name, "name").equals(Spec.AUTO)) {
      return new AutoDriver();
    }
    Optional<EngineKind> engine = Engines.named(name);
    Optional<Driver> driver = engine.isPresent() ? of(engine.get()) : Optional.empty();
    if (driver.isPresent()) {
      return driver.get();
    }
    String advice = Spelling.didYouMean(name, names()).map(guess -> guess + " ").orElse("");
    boolean onlyEmbedded = Engines.names().equals(Embedded.names());
    throw new IllegalArgumentException(
        "There is no engine \"%s\". %sThe engines are %s.%s"
            .formatted(
                name,
                advice,
                String.join(", ", names()),
                onlyEmbedded ? " No external one was found. " + Engines.NO_SERVICES : ""));
  }

  private static Optional<Driver> of(EngineKind engine) {
    return engine instanceof Embedded embedded
        ? Optional.of(new EmbeddedDriver(embedded, Mesh::inMemory))
        : engine.driver();
  }

  /** Refuses an engine that is weaker than the spec demands. The simulator claims no security. */
  public static Outcome run(
      Driver driver, Compilation compilation, long[] inputs, Watcher watcher) {
    Optional<String> shortfall = Engines.shortfall(Engines.schemes(driver.name()), compilation);
    if (shortfall.isPresent()) {
      throw new EngineFailure(
          "[haccle:backend] %s does not meet the spec of %s: %s"
              .formatted(driver.name(), compilation.signature().name(), shortfall.get()));
    }
    watcher.staged(compilation, driver.name());
    return driver.run(compilation, inputs, watcher);
  }
}
