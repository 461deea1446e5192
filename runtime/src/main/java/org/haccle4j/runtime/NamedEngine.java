package org.haccle4j.runtime;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.runtime.engine.Drivers;
import org.haccle4j.internal.runtime.engine.Runner;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Engine}. */
record NamedEngine(Driver driver, RunObserver observer) implements Engine, Runner {
  @Override
  public String name() {
    return driver.name();
  }

  @Override
  public String description() {
    return driver.description();
  }

  @Override
  public Engine observedBy(RunObserver observer) {
    return new NamedEngine(driver, Objects.requireNonNull(observer, "observer"));
  }

  @Override
  public Ran run(String entry, Supplier<Compilation> staging, Supplier<long[]> inputs) {
    WatchedRun watcher = new ForUsers(observer).begin(entry, "", List.of());
    try {
      watcher.enter(Milestone.STAGING);
      Compilation compilation = staging.get();
      Outcome outcome = Drivers.run(driver, compilation, inputs.get(), watcher);
      watcher.enter(Milestone.DONE);
      return new Ran(compilation.signature(), outcome);
    } catch (RuntimeException e) {
      watcher.failed(e);
      throw ForUsers.failure(e);
    } catch (Error e) {
      watcher.failed(e);
      throw e;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NamedEngine engine
        && name().equals(engine.name())
        && observer.equals(engine.observer);
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name() + ": " + description();
  }
}
