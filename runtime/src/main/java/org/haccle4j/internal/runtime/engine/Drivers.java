package org.haccle4j.internal.runtime.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import org.haccle4j.internal.codegen.Engines;
import org.haccle4j.internal.harpoon.finding.Spelling;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.EngineException;
import org.haccle4j.runtime.RunObserver;

/** The engines on this library's class path. */
public final class Drivers {
  private static final List<Driver> ALL =
      ServiceLoader.load(Driver.class, Driver.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparing(Driver::name))
          .toList();

  private Drivers() {}

  public static List<String> names() {
    return ALL.stream().map(Driver::name).toList();
  }

  /** Throws if the engine is weaker than the spec demands. The simulator claims no security. */
  public static void requireSpecMet(String engine, Compilation compilation) {
    Optional<String> shortfall = Engines.shortfall(Engines.schemes(engine), compilation);
    if (shortfall.isPresent()) {
      throw new EngineException(
          "[haccle:backend] %s does not meet the spec of %s: %s"
              .formatted(engine, compilation.signature().name(), shortfall.get()));
    }
  }

  public static Engine engine(String name) {
    if (ALL.isEmpty()) {
      throw new IllegalStateException(
          "No engine was found, since haccle4j's files in META-INF/services are missing, or were"
              + " not relocated with its classes. With maven-shade, add the"
              + " ServicesResourceTransformer.");
    }
    for (Driver driver : ALL) {
      if (driver.name().equals(name)) {
        return new DrivenEngine(driver, RunObserver.NONE);
      }
    }
    String advice =
        Spelling.didYouMean(Objects.requireNonNull(name, "name"), names())
            .map(guess -> guess + " ")
            .orElse("");
    throw new IllegalArgumentException(
        "There is no engine \"%s\". %sThe engines are %s."
            .formatted(name, advice, String.join(", ", names())));
  }
}
