package org.haccle4j.internal.cli.run;

import java.io.PrintWriter;
import java.util.Objects;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.CostModels;
import org.haccle4j.internal.codegen.cost.Estimate;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.codegen.cost.Units;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.cost.RoughWork;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.program.Plan;

/** Says before a long run if an engine other than the default would be far quicker. */
final class EngineAdvice {
  private static final int FACTOR = 10;

  /** A quicker run is not worth a second start, nor the time to price the others. */
  private static final double LEAST_SECONDS = 5;

  private static final double MOST_TINY_GATES = 100_000;
  private static final double AMPLE_BITS_A_GATE = 1000;

  private EngineAdvice() {}

  private record Priced(String engine, Deployment deployment, Estimate.Run run) {
    String cost() {
      return Units.seconds(run.seconds()) + " and send " + Units.bytes(run.bytes());
    }
  }

  /** {@code advice} is the words before the flag, which say who must give it. */
  static void give(Compilation compilation, String engine, String advice, PrintWriter err) {
    try {
      if (Embedded.names().contains(engine) && !isTiny(compilation, engine)) {
        compare(compilation, engine, advice, err);
      }
    } catch (OutOfMemoryError full) {
      // The run's own guard says what does not fit, if the default is that large too.
      err.println("note: There is too little memory to compare the engines.");
    }
  }

  /** Quick even if each AND took a round, so that a small job need not load the cost models. */
  private static boolean isTiny(Compilation compilation, String engine) {
    Plan plan = Embedded.placed(compilation, deployment(compilation, engine)).plan();
    double gates =
        RoughWork.of(plan).ands() + (double) Long.SIZE * compilation.signature().inputLeaves();
    Spec.Network network = compilation.spec().network();
    double secondsEach =
        network.latencyMillis() / 1e3 + AMPLE_BITS_A_GATE / (network.megabitsPerSecond() * 1e6);
    return gates < MOST_TINY_GATES && gates * secondsEach < LEAST_SECONDS;
  }

  private static void compare(
      Compilation compilation, String engine, String advice, PrintWriter err) {
    Priced taken = price(compilation, engine);
    if (taken.run().seconds() < LEAST_SECONDS) {
      return;
    }
    StringBuilder others = new StringBuilder();
    // rep3 comes last, so its weaker trust is offered only if it far outruns what else is offered.
    double toBeat = taken.run().seconds();
    for (String name : Embedded.names()) {
      if (!name.equals(engine) && fits(compilation, name, taken.deployment())) {
        Priced other = price(compilation, name);
        if (other.run().seconds() * FACTOR <= toBeat) {
          toBeat = other.run().seconds();
          others.append(
              " %s should take %s: %s --engine %s.%s"
                  .formatted(name, other.cost(), advice, name, conditions(other, taken)));
        }
      }
    }
    if (!others.isEmpty()) {
      err.println(
          "warning: The default engine, %s, should take %s, on %s.%s"
              .formatted(
                  engine, taken.cost(), Units.network(compilation.spec().network()), others));
    }
  }

  /** It meets the spec, and needs no servers where the parties would compute themselves. */
  private static boolean fits(Compilation compilation, String engine, Deployment taken) {
    if (Engines.refusal(engine, compilation).isPresent()) {
      return false;
    }
    Deployment other = deployment(compilation, engine);
    return !other.forClients() || other.players().equals(taken.players());
  }

  private static String conditions(Priced other, Priced taken) {
    if (!other.engine().equals(Embedded.REP3)) {
      return "";
    }
    int helpers = other.deployment().players().size() - taken.deployment().players().size();
    return " But rep3 needs "
        + (helpers > 0 ? "a helper as its third player, and " : "")
        + "more trust: any two of its three players together learn every input.";
  }

  private static Priced price(Compilation compilation, String engine) {
    Deployment deployment = deployment(compilation, engine);
    // The engine's own plan, so that no other is made only to be measured.
    Compilation placed = Embedded.placed(compilation, deployment);
    Estimate estimate =
        Estimates.price(engine, placed, CircuitSize.of(placed), CostModels.shipped());
    return new Priced(engine, deployment, Objects.requireNonNull(estimate.run()));
  }

  private static Deployment deployment(Compilation compilation, String engine) {
    return Engines.deploy(Engines.schemes(engine), compilation);
  }
}
