package org.haccle4j.runtime;

import java.util.List;
import org.haccle4j.internal.runtime.engine.Drivers;

/**
 * A way to run an entry point with every party on this machine. An engine holds no state, so one
 * may serve many runs and threads. Do not implement this interface.
 */
public interface Engine {
  /**
   * Finds an engine: {@code simulator}, which uses no cryptography; {@code yao}, {@code gmw} or
   * {@code rep3}, which run in this JVM; or an external back end by its folder's name, such as
   * {@code mpyc}. {@code auto} is the one that each entry point's spec leads to. A run on an engine
   * that is weaker than that spec throws {@link EngineException}.
   *
   * @throws IllegalArgumentException if there is none of this name
   */
  static Engine named(String name) {
    return new NamedEngine(Drivers.named(name), RunObserver.NONE);
  }

  /** The names that {@link #named} takes, sorted. */
  static List<String> names() {
    return Drivers.names();
  }

  /** The name that finds this engine. */
  String name();

  /** A sentence on the protocol and on what it protects against. */
  String description();

  /** This engine, reporting each run to the observer. */
  Engine observedBy(RunObserver observer);
}
