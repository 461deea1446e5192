package org.haccle4j.internal.processor.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.cost.Auto;
import org.haccle4j.internal.codegen.cost.Units;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.BoundaryReader;
import org.haccle4j.internal.harpoon.boundary.UnsizedStrings;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.flow.FlowChecker;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.stage.Stager;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.Compiler;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.processor.frontend.Bystanders;
import org.haccle4j.internal.processor.spec.OpenLengths;
import org.haccle4j.internal.processor.spec.SpecChecks;
import org.haccle4j.internal.processor.spec.SpecFile;

/**
 * The steps that one entry point goes through. They recurse, so run them on a {@link DeepStack}.
 */
public final class Pipeline {
  private Pipeline() {}

  /** Empty if an error was reported. */
  public static Optional<ShippedEntry> compile(
      Program program,
      Bystanders bystanders,
      MethodId method,
      Settings settings,
      Consumer<Finding> report) {
    Boundary boundary = BoundaryReader.read(program, method, report).orElse(null);
    if (boundary == null) {
      checkAlone(program, method, report);
      return Optional.empty();
    }

    Spec spec = settings.specOf(boundary.name()).orElse(null);
    // A size in the spec proves as much as a @Length.
    Boundary sized = spec == null ? boundary : OpenLengths.fix(boundary, spec.sizes());
    UnsizedStrings.of(sized).forEach(report);
    List<Finding> flow = FlowChecker.checkEntryPoint(program, sized);
    flow.forEach(report);
    if (spec == null || flow.stream().anyMatch(Finding::isError)) {
      return Optional.empty();
    }
    SpecFile file = Objects.requireNonNull(settings.specFile());
    SpecChecks.sizesExist(file, boundary, report);
    SpecChecks.leastUnset(file, sized, program.method(method).span()).ifPresent(report);
    Optional<ShippedEntry> entry = stage(bystanders.addTo(program), sized, spec, settings, report);
    Optional<Finding> unmet =
        entry.flatMap(staged -> SpecChecks.unmet(staged, program.method(method).span()));
    unmet.ifPresent(report);
    return unmet.isPresent() ? Optional.empty() : entry;
  }

  private static Optional<ShippedEntry> stage(
      Program program, Boundary boundary, Spec spec, Settings settings, Consumer<Finding> report) {
    MethodId method = boundary.method();
    Compiler compiler = new Compiler(program, boundary, settings.limits());
    Staging staging = compiler.stage(Sizes.NONE);
    if (staging instanceof Staging.Done done) {
      done.warnings().forEach(report);
      Compilation built =
          Auto.compile(
              options -> compiler.optimize(done, options),
              settings.optimizer(),
              spec,
              settings.costs(),
              settings.maxAndGates());
      Span span = program.method(method).span();
      if (Spec.AUTO.equals(built.spec().backend())
          && Engines.meeting(built).findAny().isPresent()) {
        report.accept(
            Message.BAD_OPTION.at(
                span,
                "Every back end that meets the spec has \"auto\": false in its cost model. Name one in the spec."));
        return Optional.empty();
      }
      if (!built.spec().whyChosen().isEmpty()) {
        report.accept(
            Message.AUTO_CHOICE.at(
                span,
                String.valueOf(built.spec().backend()),
                Units.goal(built.options()),
                method.name(),
                built.spec().whyChosen()));
      }
      Optional<Finding> excess = Budget.check(built, settings.maxAndGates(), span);
      excess.ifPresent(report);
      return excess.isPresent()
          ? Optional.empty()
          : Optional.of(built.toShip(boundary, done.premises()));
    }
    if (staging instanceof Staging.Open open) {
      Stager.trial(program, boundary, settings.limits()).forEach(report);
      if (settings.maxAndGates() != Settings.NO_BUDGET) {
        report.accept(
            Message.BUDGET_UNCHECKED.at(program.method(method).span(), method.name(), needs(open)));
      }
      boolean asked = settings.backends() != null || !spec.sizes().isEmpty();
      if (asked && settings.writesArtifacts()) {
        report.accept(
            Message.OPEN_ENTRY_POINT.at(program.method(method).span(), method.name(), needs(open)));
      }
      return Optional.of(
          new ShippedEntry.Open(boundary, settings.optimizer(), spec, program, settings.limits()));
    }
    report.accept(((Staging.Refused) staging).error());
    return Optional.empty();
  }

  /** For a method that mentions {@code @Sec}, whether or not an entry point reaches it. */
  public static void checkAlone(Program program, MethodId method, Consumer<Finding> report) {
    FlowChecker.checkAlone(program, method).forEach(report);
  }

  private static String needs(Staging.Open open) {
    return Stream.concat(
            open.lengths().stream().map(path -> "the length of " + path),
            open.publicValues().stream().map(name -> "the value of " + name))
        .collect(Collectors.joining(" and "));
  }
}
