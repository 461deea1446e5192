package org.haccle4j.internal.plan;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.program.FlatPlan;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Plan;

/**
 * An optimised circuit with its options: what back ends and engines start from. Share one among
 * them, so that it is lowered once. Safe for several threads.
 */
public final class Compilation {
  private final Circuit circuit;
  private final Options options;
  private final Spec spec;
  private final List<Integer> faultReceivers;
  private final Map<Class<?>, Object> derived;

  public Compilation(Circuit circuit, Options options) {
    this(circuit, options, Spec.DEFAULT, receiversOfAnyOutput(circuit), new HashMap<>());
  }

  private Compilation(
      Circuit circuit,
      Options options,
      Spec spec,
      List<Integer> faultReceivers,
      Map<Class<?>, Object> derived) {
    this.circuit = circuit;
    this.options = options;
    this.spec = spec;
    this.faultReceivers = faultReceivers;
    this.derived = derived;
  }

  private static List<Integer> receiversOfAnyOutput(Circuit circuit) {
    BitSet parties = new BitSet();
    List<Integer> latest = List.of();
    for (Circuit.Output output : circuit.outputs()) {
      // Thousands of outputs may share one list of thousands of parties.
      if (!output.receivers().equals(latest)) {
        latest = output.receivers();
        latest.forEach(parties::set);
      }
    }
    return parties.stream().boxed().toList();
  }

  public Circuit circuit() {
    return circuit;
  }

  public Options options() {
    return options;
  }

  public Spec spec() {
    return spec;
  }

  /** Shares what is {@link #derived}, which therefore must not depend on the spec. */
  public Compilation withSpec(Spec spec) {
    return new Compilation(circuit, options, spec, faultReceivers, derived);
  }

  /** The parties that learn the fault bit, if there is one; ascending. */
  public List<Integer> faultReceivers() {
    return faultReceivers;
  }

  /** For a result with no leaves, whose outputs cannot tell who its receivers are. */
  public Compilation withFaultReceivers(List<Integer> parties) {
    return new Compilation(circuit, options, spec, List.copyOf(parties), derived);
  }

  public BitCircuit bits() {
    return kernel().bits();
  }

  public Signature signature() {
    return derived(Signature.class, circuit::signature);
  }

  public boolean canFault() {
    return circuit.canFault();
  }

  /** What the embedded engines run. */
  public Plan plan() {
    return derived(Plan.class, () -> FlatPlan.of(kernel()));
  }

  private Kernel kernel() {
    return derived(Kernel.class, () -> new Kernel(circuit, options));
  }

  /** The one value of this type that follows from the circuit and the options, made on demand. */
  public <T> T derived(Class<T> type, Supplier<T> maker) {
    synchronized (derived) {
      Object known = derived.get(type);
      if (known == null) {
        known = maker.get();
        derived.put(type, known);
      }
      return type.cast(known);
    }
  }
}
