package org.haccle4j.internal.codegen.cost;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.jspecify.annotations.Nullable;

/** What is counted in a circuit and its deployment, by the names that formulas use. */
final class Counts {
  private static final double BYTES_PER_MEGABIT = 1e6 / Byte.SIZE;

  private final Map<String, Number> general;
  private final Supplier<Map<String, ? extends Number>> counter;
  private @Nullable Map<String, ? extends Number> ofEngine;

  /** The engine's own counts take a lowering, so they wait until a formula reads one. */
  Counts(Map<String, Number> general, Supplier<Map<String, ? extends Number>> counter) {
    this.general = general;
    this.counter = counter;
  }

  /** Those that every model may read. */
  static Map<String, Number> general(
      Compilation compilation, CircuitSize size, int players, int corrupt) {
    Signature signature = compilation.signature();
    Spec.Network network = compilation.spec().network();
    Map<String, Number> counts = new HashMap<>();
    counts.put("andGates", size.andGates());
    counts.put("andDepth", size.andDepth());
    counts.put("xorGates", size.xorGates());
    counts.put("inputs", signature.inputLeaves());
    counts.put("inputBits", inputBits(signature, supplier -> true));
    counts.put("secretBits", inputBits(signature, supplier -> supplier != Circuit.Input.PUBLIC));
    counts.put("outputs", signature.outputLeaves());
    counts.put(
        "outputBits",
        signature.outputs().stream().mapToLong(Counts::bits).sum()
            + (compilation.canFault() ? 1 : 0));
    counts.put(
        "deliveries",
        signature.outputs().stream()
            .mapToLong(port -> (long) port.cells() * port.parties().size())
            .sum());
    counts.put("parties", signature.parties().size());
    counts.put("players", players);
    counts.put("pairs", players * (players - 1L) / 2);
    counts.put("corrupt", corrupt);
    counts.put("latency", network.latencyMillis() / 1000);
    counts.put("bandwidth", network.megabitsPerSecond() * BYTES_PER_MEGABIT);
    return counts;
  }

  private static long inputBits(Signature signature, IntPredicate bySource) {
    return signature.inputs().stream()
        .filter(port -> bySource.test(port.parties().get(0)))
        .mapToLong(Counts::bits)
        .sum();
  }

  static long bits(Port port) {
    return (long) port.cells() * port.leaf().bits();
  }

  double get(String name) {
    Number count = general.get(name);
    if (count != null) {
      return count.doubleValue();
    }
    if (ofEngine == null) {
      ofEngine = counter.get();
    }
    count = ofEngine.get(name);
    if (count == null) {
      Set<String> known = new TreeSet<>(general.keySet());
      known.addAll(ofEngine.keySet());
      throw new BadCostModel(
          "%s is not a parameter, a gate or a count. The counts are %s."
              .formatted(name, String.join(", ", known)));
    }
    return count.doubleValue();
  }
}
