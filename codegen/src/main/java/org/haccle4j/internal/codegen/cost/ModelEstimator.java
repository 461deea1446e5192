package org.haccle4j.internal.codegen.cost;

import com.google.auto.service.AutoService;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Estimator;

/** The cost models, as the runtime finds them. */
@AutoService(Estimator.class)
public final class ModelEstimator implements Estimator {
  private final Supplier<CostModels> models;

  public ModelEstimator() {
    this(CostModels::shipped);
  }

  public ModelEstimator(Supplier<CostModels> models) {
    this.models = models;
  }

  @Override
  public Compilation compile(Function<Options, Compilation> optimizer, Options options, Spec spec) {
    return Auto.compile(optimizer, options, spec, models, Long.MAX_VALUE);
  }

  @Override
  public Optional<String> engineFor(Compilation compilation) {
    return Auto.engineFor(compilation);
  }

  @Override
  public long roughGates(Graph graph) {
    return CircuitSize.roughGates(graph);
  }
}
