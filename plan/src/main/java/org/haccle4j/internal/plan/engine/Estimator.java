package org.haccle4j.internal.plan.engine;

import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;

/** What a run may need of the cost models. It loads them only if it does. */
public interface Estimator {
  /** The one that {@code ServiceLoader} finds, with the shipped models. */
  static Estimator shipped() {
    return ServiceLoader.load(Estimator.class, Estimator.class.getClassLoader())
        .findFirst()
        .orElseThrow(() -> new EngineFailure("No cost model was found. " + Engines.NO_SERVICES));
  }

  /** For a spec that says {@code auto}: the quicker mode, with a spec that names the engine. */
  Compilation compile(Function<Options, Compilation> optimizer, Options options, Spec spec);

  /** The engine that the spec names, or else the quickest that meets it. */
  Optional<String> engineFor(Compilation compilation);

  /** The gates of all nodes, as if each were lowered alone. It may be several times too many. */
  long roughGates(Graph graph);
}
