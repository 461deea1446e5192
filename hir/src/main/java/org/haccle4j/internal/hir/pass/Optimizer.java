package org.haccle4j.internal.hir.pass;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Circuit;

/** Runs the word-level passes. The result has no dead node but unused inputs. */
public final class Optimizer {
  private record Pass(String name, BiFunction<Circuit, Options.Goal, Circuit> rewrite) {}

  // The earlier passes leave plain sums, products and choices for the later ones to find.
  private static final List<Pass> PASSES =
      List.of(
          new Pass("masked-choices", (circuit, goal) -> MaskedChoices.run(circuit)),
          new Pass("chosen-reads", (circuit, goal) -> ChosenReads.run(circuit)),
          new Pass("joined-tables", (circuit, goal) -> JoinedTables.run(circuit)),
          new Pass("narrow-floats", (circuit, goal) -> NarrowFloats.run(circuit)),
          new Pass("narrow-operands", (circuit, goal) -> NarrowOperands.run(circuit)),
          new Pass("order-tests", (circuit, goal) -> OrderTests.run(circuit)),
          new Pass("runner-up", (circuit, goal) -> RunnerUp.run(circuit)),
          new Pass("indexed-updates", (circuit, goal) -> IndexedUpdates.run(circuit)),
          new Pass("conditional-updates", ConditionalUpdates::run),
          new Pass("shared-branches", SharedBranches::run),
          new Pass("nested-choices", (circuit, goal) -> NestedChoices.run(circuit)),
          new Pass("powers", (circuit, goal) -> Powers.run(circuit)),
          new Pass("chain-trees", ChainTrees::run),
          new Pass("shared-comparisons", (circuit, goal) -> SharedComparisons.run(circuit)));

  private Optimizer() {}

  /** The names that {@link Options#disabledPasses} may hold for this level, loops included. */
  public static List<String> passNames() {
    return Stream.concat(wordPassNames().stream(), LoopOptimizer.PASS_NAMES.stream()).toList();
  }

  static List<String> wordPassNames() {
    return PASSES.stream().map(Pass::name).toList();
  }

  public static Circuit optimize(Circuit circuit, Options options) {
    Circuit current = circuit;
    for (Pass pass : PASSES) {
      if (options.enables(pass.name())) {
        current = pass.rewrite().apply(current, options.goal());
      }
    }
    return DeadCode.remove(current);
  }
}
