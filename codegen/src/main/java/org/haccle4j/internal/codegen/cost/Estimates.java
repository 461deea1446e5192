package org.haccle4j.internal.codegen.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Backends;
import org.haccle4j.internal.codegen.Expansion;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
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

  /** Up to these, unrolling a program and lowering it for every back end takes a second or two. */
  private static final long CHEAP_GATES = 2_000_000;

  private static final long CHEAP_OPERATIONS = 100_000;

  /** Every engine that has a model, and can be priced quickly. */
  public static Estimates of(Compilation compilation, CostModels models) {
    return of(compilation, CircuitSize.of(compilation), models, null);
  }

  /**
   * Pricing a back end takes its lowering, and for most that takes the loops unrolled.
   *
   * @param asked the back ends to show, which are priced even if that takes a while; null for all
   */
  public static Estimates of(
      Compilation compilation, CircuitSize size, CostModels models, @Nullable List<String> asked) {
    List<Estimate> priced = new ArrayList<>();
    Map<String, String> unpriced = new LinkedHashMap<>();
    Spec spec = compilation.spec();
    for (String name : models.names()) {
      boolean isBackend = Backends.named(name).isPresent();
      if (isBackend && asked != null && !asked.contains(name)) {
        continue;
      }
      boolean named = asked != null || (name.equals(spec.backend()) && spec.whyChosen().isEmpty());
      Optional<String> tooLarge =
          Backends.named(name).flatMap(backend -> tooLarge(backend, compilation, size, named));
      tooLarge
          .or(() -> Engines.refusal(name, compilation))
          .ifPresentOrElse(
              reason -> unpriced.put(name, reason),
              () -> priced.add(price(name, compilation, size, models)));
    }
    priced.sort(Comparator.comparingDouble(Estimate::seconds));
    return new Estimates(compilation, size, List.copyOf(priced), unpriced);
  }

  private static Optional<String> tooLarge(
      Backend backend, Compilation compilation, CircuitSize size, boolean named) {
    if (!size.exact()) {
      return Optional.of("The circuit is too large to lower only for an estimate.");
    }
    boolean affordable =
        named
            ? size.gates() <= CircuitSize.MOST_GATES
            : size.gates() <= CHEAP_GATES && Expansion.operations(compilation) <= CHEAP_OPERATIONS;
    return affordable || !compilation.isRolled() || backend.printsPlan(compilation)
        ? Optional.empty()
        : Optional.of("The program is too large to unroll only for an estimate.");
  }

  /** The heap that each player needs, in bytes; known only for the embedded engines. */
  public Optional<Long> memory(Estimate estimate) {
    Deployment deployment = estimate.deployment();
    return deployment == null || Backends.named(estimate.name()).isPresent()
        ? Optional.empty()
        : Optional.of(
            EmbeddedCounts.memory(Embedded.placed(compilation, deployment), size, deployment));
  }

  /** For an engine that is not refused. */
  public static Estimate price(
      String name, Compilation wide, CircuitSize ofWide, CostModels models) {
    List<Scheme> schemes = Engines.schemes(name);
    Deployment deployment =
        schemes.isEmpty()
            ? null
            : Backends.named(name)
                .map(backend -> backend.deployment(wide))
                .orElseGet(() -> Engines.deploy(schemes, wide));
    Compilation compilation =
        deployment != null && Embedded.names().contains(name)
            ? Embedded.placed(wide, deployment)
            : wide;
    CircuitSize size = ofWide;
    if (!compilation.plan().equals(wide.plan())) {
      size = ofWide.exact() ? CircuitSize.lowered(compilation) : CircuitSize.of(compilation);
    }
    CostModel model = models.of(name, deployment == null ? name : deployment.scheme().name());
    Evaluation values =
        new Evaluation(
            model, Part.allOf(compilation.plan()), counts(name, compilation, size, deployment));
    try {
      Estimate.Run run =
          model.pricesRuns()
              ? new Estimate.Run(
                  Math.round(values.quantity(CostModel.ROUNDS)),
                  Math.round(values.quantity(CostModel.BYTES)),
                  values.quantity(CostModel.COMPUTE),
                  values.quantity(CostModel.NETWORK))
              : null;
      boolean candidate =
          model.auto
              && Embedded.isOpenToAuto(name, wide.spec())
              && deployment != null
              && run != null;
      return new Estimate(name, deployment, values.gates(), values.preprocessing(), run, candidate);
    } catch (BadCostModel bad) {
      throw bad.in("The cost model of " + name);
    }
  }

  private static Counts counts(
      String name, Compilation compilation, CircuitSize ofPlan, @Nullable Deployment deployment) {
    Backend backend = Backends.named(name).orElse(null);
    CircuitSize size =
        backend == null || backend.printsPlan(compilation)
            ? ofPlan
            : CircuitSize.expanded(compilation);
    if (deployment == null) {
      Spec spec = compilation.spec();
      List<String> named =
          spec.serversCompute() ? spec.servers() : compilation.signature().parties();
      int players = Math.max(2, named.size());
      return new Counts(
          Counts.general(compilation, size, players, spec.corrupt().among(players)), Map::of);
    }
    return new Counts(
        Counts.general(compilation, size, deployment.players().size(), deployment.tolerated()),
        () ->
            backend == null
                ? embeddedCounts(compilation, deployment, size)
                : backend.counts(compilation));
  }

  private static Map<String, Long> embeddedCounts(
      Compilation compilation, Deployment deployment, CircuitSize size) {
    return deployment.scheme().name().equals(Embedded.REP3)
        ? Rep3Counts.of(compilation, deployment, size)
        : EmbeddedCounts.of(compilation, deployment, size);
  }
}
