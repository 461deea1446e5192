package org.haccle4j.internal.processor.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.codegen.cost.AndShares;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.Units;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.LoopNote;

/** {@code -Ahaccle.maxAndGates}. */
final class Budget {
  private static final int MOST_LINES = 5;
  private static final int MOST_LOOPS = 10;

  private Budget() {}

  /** The error, if the plan has more AND gates. Its path is the costliest lines, then the loops. */
  static Optional<Finding> check(Compilation compilation, long most, Span entryPoint) {
    if (most == Settings.NO_BUDGET) {
      return Optional.empty();
    }
    CircuitSize size = CircuitSize.lowered(compilation);
    if (size.andGates() <= most) {
      return Optional.empty();
    }
    List<Finding.Step> path = new ArrayList<>();
    new AndShares(compilation, size)
        .lines().stream().limit(MOST_LINES).forEach(line -> path.add(step(line, size.andGates())));
    compilation.loops().stream().limit(MOST_LOOPS).forEach(loop -> addSteps(loop, path));
    return Optional.of(
        Message.OVER_BUDGET
            .at(
                entryPoint,
                compilation.signature().name(),
                Units.count(size.andGates()),
                Units.count(most))
            .withPath(path));
  }

  private static Finding.Step step(AndShares.Line line, long total) {
    String share =
        Units.count(line.andGates()) + " (" + Units.percent(line.andGates(), total) + ")";
    return step(line.place().file(), line.place().line(), share);
  }

  private static void addSteps(LoopNote loop, List<Finding.Step> path) {
    path.add(step(loop.file(), loop.line(), "this loop is " + loop.summary()));
    LoopNote.Obstacle obstacle = loop.obstacle();
    if (obstacle != null) {
      path.add(step(obstacle.file(), obstacle.line(), obstacle.why()));
    }
  }

  private static Finding.Step step(String file, int line, String text) {
    return new Finding.Step(new Span(file, line, 1, line, 1), text);
  }
}
