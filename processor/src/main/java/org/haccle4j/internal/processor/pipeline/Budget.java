package org.haccle4j.internal.processor.pipeline;

import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.codegen.cost.AndShares;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.Units;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.plan.Compilation;

/** {@code -Ahaccle.maxAndGates}. */
final class Budget {
  private static final int MOST_LINES = 5;

  private Budget() {}

  /** The error, with the costliest lines as its path, if the circuit has more AND gates. */
  static Optional<Finding> check(Compilation compilation, long most, Span entryPoint) {
    if (most == Settings.NO_BUDGET || compilation.bits().andGates() <= most) {
      return Optional.empty();
    }
    CircuitSize size = CircuitSize.lowered(compilation);
    List<Finding.Step> costliest =
        new AndShares(compilation, size)
            .lines().stream().limit(MOST_LINES).map(line -> step(line, size.andGates())).toList();
    return Optional.of(
        Message.OVER_BUDGET
            .at(
                entryPoint,
                compilation.circuit().name(),
                Units.count(size.andGates()),
                Units.count(most))
            .withPath(costliest));
  }

  private static Finding.Step step(AndShares.Line line, long total) {
    AndShares.Place place = line.place();
    return new Finding.Step(
        new Span(place.file(), place.line(), 1, place.line(), 1),
        Units.count(line.andGates()) + " (" + Units.percent(line.andGates(), total) + ")");
  }
}
