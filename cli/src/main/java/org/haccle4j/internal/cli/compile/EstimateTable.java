package org.haccle4j.internal.cli.compile;

import java.util.Map;
import org.haccle4j.internal.codegen.cost.AndShares;
import org.haccle4j.internal.codegen.cost.Auto;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.Estimate;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.codegen.cost.Units;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.LoopNote;
import org.haccle4j.internal.plan.engine.Measured;

/** {@code estimate --table}. */
final class EstimateTable {
  private static final int MOST_LINES = 5;

  private EstimateTable() {}

  static String text(Estimates estimates, AndShares shares, Map<String, Measured> measured) {
    Compilation compilation = estimates.compilation();
    CircuitSize size = estimates.size();
    StringBuilder text = new StringBuilder();
    text.append(
        "%s, built for %s: %s%s AND gates at depth %s\nOn %s:\n\n"
            .formatted(
                compilation.signature().name(),
                Units.goal(compilation.options()),
                size.exact() ? "" : "roughly ",
                Units.count(size.andGates()),
                Units.count(size.andDepth()),
                Units.network(compilation.spec().network())));
    text.append(row("Engine", "Players", "Time", "Traffic", "Rounds", "Memory"));
    for (Estimate estimate : estimates.priced()) {
      Estimate.Run run = estimate.run();
      Deployment deployment = estimate.deployment();
      String players = deployment == null ? "" : Units.count(deployment.players().size());
      if (run != null) {
        String memory = estimates.memory(estimate).map(Units::bytes).orElse("");
        text.append(
            row(estimate.name(), players, run.seconds(), run.bytes(), run.rounds(), memory));
      }
      Measured seen = measured.get(estimate.name());
      if (seen != null) {
        text.append(row("  measured", "", seen.seconds(), seen.bytes(), seen.rounds(), ""));
      }
    }
    text.append('\n');
    Auto.best(estimates)
        .ifPresent(best -> text.append("For this circuit, auto would take " + best.name() + ".\n"));
    if (!estimates.unpriced().isEmpty()) {
      text.append("Not priced: ").append(String.join(", ", estimates.unpriced().keySet()));
      text.append(". The JSON says why.\n");
    }
    text.append(shares.lines().isEmpty() ? "" : "\n");
    for (AndShares.Line line : shares.lines().stream().limit(MOST_LINES).toList()) {
      text.append(
          "%4s  %s\n"
              .formatted(Units.percent(line.andGates(), size.andGates()), line.place().label()));
    }
    text.append(compilation.loops().isEmpty() ? "" : "\nLoops:\n");
    compilation.loops().forEach(loop -> text.append(loop(loop)));
    return text.toString();
  }

  private static String loop(LoopNote loop) {
    String text = "  " + label(loop.file(), loop.line()) + "  " + loop.summary() + "\n";
    LoopNote.Obstacle obstacle = loop.obstacle();
    return obstacle == null
        ? text
        : text + "    " + label(obstacle.file(), obstacle.line()) + ": " + obstacle.why() + "\n";
  }

  private static String label(String file, int line) {
    return new AndShares.Place(file, line).label();
  }

  private static String row(
      String engine, String players, double seconds, long bytes, long rounds, String memory) {
    return row(
        engine, players, Units.seconds(seconds), Units.bytes(bytes), Units.count(rounds), memory);
  }

  private static String row(
      String engine, String players, String time, String traffic, String rounds, String memory) {
    return "%-12s %8s %9s %9s %11s %9s"
            .formatted(engine, players, time, traffic, rounds, memory)
            .stripTrailing()
        + "\n";
  }
}
