package org.haccle4j.internal.codegen.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Backends;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Engines;
import org.jspecify.annotations.Nullable;

/**
 * The engines side by side.
 *
 * @param priced the quickest first
 * @param unpriced why each of the others has no figures, as sentences
 */
public record Estimates(
    Compilation compilation,
    CircuitSize size,
    List<Estimate> priced,
    Map<String, String> unpriced) {

  /** Every engine that has a model, unless the circuit is too large to lower. */
  public static Estimates of(Compilation compilation, CostModels models) {
    CircuitSize size = CircuitSize.of(compilation);
    return of(compilation, size, models, backend -> true);
  }

  /** Pricing a back end takes its lowering, so only the {@code wanted} ones are shown. */
  public static Estimates of(
      Compilation compilation, CircuitSize size, CostModels models, Predicate<String> wanted) {
    List<Estimate> priced = new ArrayList<>();
    Map<String, String> unpriced = new LinkedHashMap<>();
    for (String name : models.names()) {
      boolean isBackend = Backends.named(name).isPresent();
      if (isBackend && !wanted.test(name)) {
        continue;
      }
      Optional<String> refusal =
          isBackend && !size.exact()
              ? Optional.of("The circuit is too large to lower only for an estimate.")
              : Engines.refusal(name, compilation);
      refusal.ifPresentOrElse(
          reason -> unpriced.put(name, reason),
          () -> priced.add(price(name, compilation, size, models)));
    }
    priced.sort(Comparator.comparingDouble(Estimate::seconds));
    return new Estimates(compilation, size, List.copyOf(priced), unpriced);
  }

  /** For an engine that is not refused. */
  public static Estimate price(
      String name, Compilation compilation, CircuitSize size, CostModels models) {
    List<Scheme> schemes = Engines.schemes(name);
    Deployment deployment = schemes.isEmpty() ? null : Engines.deploy(schemes, compilation);
    CostModel model = models.of(name, deployment == null ? name : deployment.scheme().name());
    Evaluation values =
        new Evaluation(
            model, compilation.circuit().graph(), counts(name, compilation, size, deployment));
    try {
      Estimate.Run run =
          model.pricesRuns()
              ? new Estimate.Run(
                  Math.round(values.quantity(CostModel.ROUNDS)),
                  Math.round(values.quantity(CostModel.BYTES)),
                  values.quantity(CostModel.COMPUTE),
                  values.quantity(CostModel.NETWORK))
              : null;
      boolean candidate = model.auto && deployment != null && run != null;
      return new Estimate(name, deployment, values.gates(), values.preprocessing(), run, candidate);
    } catch (BadCostModel bad) {
      throw bad.in("The cost model of " + name);
    }
  }

  private static Counts counts(
      String name, Compilation compilation, CircuitSize size, @Nullable Deployment deployment) {
    if (deployment == null) {
      Spec spec = compilation.spec();
      List<String> named = spec.serversCompute() ? spec.servers() : compilation.circuit().parties();
      int players = Math.max(2, named.size());
      return new Counts(
          Counts.general(compilation, size, players, spec.corrupt().among(players)), Map::of);
    }
    Backend backend = Backends.named(name).orElse(null);
    return new Counts(
        Counts.general(compilation, size, deployment.players().size(), deployment.tolerated()),
        () ->
            backend == null
                ? EmbeddedCounts.of(compilation, deployment, size.andGates() > 0)
                : backend.counts(compilation));
  }
}
