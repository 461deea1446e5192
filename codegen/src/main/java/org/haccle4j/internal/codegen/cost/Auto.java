package org.haccle4j.internal.codegen.cost;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;

/** {@code backend: auto}: the quickest engine and mode that meet the spec. */
public final class Auto {
  /** More parties than this cannot all compute, so servers are no drawback for them. */
  private static final int FEW_PARTIES = 8;

  private record Chosen(Map<Spec, Optional<String>> bySpec) {}

  private record Candidate(Compilation compilation, Estimate estimate) {
    /** Whether it needs a machine that neither the program nor the spec mentions. */
    boolean needsStranger() {
      Deployment deployment = Objects.requireNonNull(estimate.deployment());
      List<String> parties = deployment.parties();
      return !compilation.spec().serversCompute()
          && parties.size() <= FEW_PARTIES
          && !parties.containsAll(deployment.players());
    }

    String label() {
      return estimate.name() + " built for " + Units.goal(compilation.options());
    }

    String time() {
      return Units.seconds(estimate.seconds());
    }
  }

  private Auto() {}

  /**
   * Optimises staged HIR. If the spec says {@code auto} both modes are tried, and the result's spec
   * names the engine and says why; it still says {@code auto} if no engine meets it.
   *
   * @param mostAndGates a mode that passes this loses to one that does not
   */
  public static Compilation compile(
      Function<Options, Compilation> optimizer,
      Options options,
      Spec spec,
      Supplier<CostModels> models,
      long mostAndGates) {
    if (!Spec.AUTO.equals(spec.backend())) {
      return optimizer.apply(options).withSpec(spec);
    }
    List<Estimates> modes =
        Arrays.stream(Options.Goal.values())
            .map(
                goal -> optimizer.apply(new Options(goal, options.disabledPasses())).withSpec(spec))
            .map(compilation -> Estimates.of(compilation, models.get()))
            .toList();
    List<Estimates> affordable =
        modes.stream().filter(mode -> mode.size().andGates() <= mostAndGates).toList();
    return choose(affordable.isEmpty() ? modes.subList(0, 1) : affordable, models.get());
  }

  /** The engine that the spec names, or else the quickest for the circuit as it is built. */
  public static Optional<String> engineFor(Compilation compilation) {
    Map<Spec, Optional<String>> known =
        compilation.derived(Chosen.class, () -> new Chosen(new ConcurrentHashMap<>())).bySpec();
    return named(compilation)
        .or(
            () ->
                known.computeIfAbsent(
                    compilation.spec(),
                    spec ->
                        named(
                            choose(
                                List.of(Estimates.of(compilation, CostModels.shipped())),
                                CostModels.shipped()))));
  }

  /** What {@code auto} would take among these; empty if none of them runs. */
  public static Optional<Estimate> best(Estimates estimates) {
    return ranked(List.of(estimates)).stream().findFirst().map(Candidate::estimate);
  }

  private static Optional<String> named(Compilation compilation) {
    return Optional.ofNullable(compilation.spec().backend())
        .filter(name -> !name.equals(Spec.AUTO));
  }

  private static List<Candidate> ranked(List<Estimates> modes) {
    return modes.stream()
        .flatMap(
            mode ->
                mode.priced().stream()
                    .filter(Estimate::candidate)
                    .map(estimate -> new Candidate(mode.compilation(), estimate)))
        .sorted(
            Comparator.comparing(Candidate::needsStranger)
                .thenComparingDouble(candidate -> candidate.estimate().seconds()))
        .toList();
  }

  private static Compilation choose(List<Estimates> modes, CostModels models) {
    List<Candidate> ranked = ranked(modes);
    if (ranked.isEmpty()) {
      Compilation first = modes.get(0).compilation();

      String why = "It is the first that meets the spec. The circuit is too large to price on it.";
      return Engines.meeting(first)
          .filter(engine -> Embedded.isOpenToAuto(engine, first.spec()))
          .filter(
              engine ->
                  models.of(engine, Engines.deploy(Engines.schemes(engine), first).scheme().name())
                      .auto)
          .findFirst()
          .map(engine -> first.withSpec(first.spec().withChoice(engine, why)))
          .orElse(first);
    }
    Candidate best = ranked.get(0);
    Spec spec = best.compilation().spec();
    return best.compilation().withSpec(spec.withChoice(best.estimate().name(), reason(ranked)));
  }

  private static String reason(List<Candidate> ranked) {
    Candidate best = ranked.get(0);
    String engine = best.estimate().name();
    Estimate.Run run = Objects.requireNonNull(best.estimate().run());
    StringJoiner text = new StringJoiner(" ");
    text.add(
        "On %s it should take %s, with %s in %s rounds."
            .formatted(
                Units.network(best.compilation().spec().network()),
                best.time(),
                Units.bytes(run.bytes()),
                Units.count(run.rounds())));
    List<Candidate> others = ranked.subList(1, ranked.size());
    others.stream()
        .filter(other -> other.estimate().name().equals(engine))
        .forEach(
            other ->
                text.add(
                    "Built for %s it would take %s."
                        .formatted(Units.goal(other.compilation().options()), other.time())));
    List<Candidate> rivals =
        others.stream().filter(other -> !other.estimate().name().equals(engine)).toList();
    rivals.stream()
        .filter(rival -> rival.needsStranger() == best.needsStranger())
        .findFirst()
        .ifPresent(
            rival ->
                text.add("The next best is %s, at %s.".formatted(rival.label(), rival.time())));
    rivals.stream()
        .filter(rival -> rival.estimate().seconds() < run.seconds())
        .findFirst()
        .ifPresent(
            rival ->
                text.add(
                    "%s would take %s, but needs servers or helpers that the spec does not name."
                        .formatted(rival.estimate().name(), rival.time())));
    if (rivals.isEmpty()) {
      text.add("No other engine meets the spec and is a candidate.");
    }
    return text.toString();
  }
}
