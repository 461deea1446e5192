package org.haccle4j.internal.plan;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.LoopFate;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Optimised HIR with its options and its spec: what engines and back ends start from. Share one
 * among them, so that each form of it is made once. Safe for several threads.
 *
 * <p>Only {@link #circuit} and {@link #bits} grow with the data.
 */
public final class Compilation {
  private final Forms forms;
  private final Target target;
  private final Spec spec;
  private final List<Integer> faultReceivers;
  private final List<Finding> warnings;
  private final NumberLimits numbers;

  public Compilation(Hir hir, Options options) {
    this(hir, options, Limits.Loops.AUTO, List.of());
  }

  /** The mode decides the plan's tiles. The fates are only for people to read. */
  public Compilation(Hir hir, Options options, Limits.Loops mode, List<LoopFate> fates) {
    this(
        new Forms(hir, options, mode, fates),
        Target.BITS,
        Spec.DEFAULT,
        null,
        List.of(),
        NumberLimits.NONE);
  }

  private Compilation(
      Forms forms,
      Target target,
      Spec spec,
      @Nullable List<Integer> faultReceivers,
      List<Finding> warnings,
      NumberLimits numbers) {
    this.numbers = numbers;
    this.warnings = warnings;
    this.forms = forms;
    this.target = target;
    this.spec = spec;
    this.faultReceivers =
        faultReceivers == null ? receiversOfAnyOutput(forms.signature) : faultReceivers;
  }

  /** What a build shipped. */
  public static Compilation of(ShippedEntry.Closed entry) {
    return new Compilation(entry.hir(), entry.options(), entry.mode(), entry.fates())
        .withSpec(entry.spec())
        .withNumbersOf(entry.boundary());
  }

  public ShippedEntry.Closed toShip(Boundary boundary, Premises premises) {
    return new ShippedEntry.Closed(
        boundary, options(), spec, hir(), premises, forms.mode, forms.fates);
  }

  private static List<Integer> receiversOfAnyOutput(Signature signature) {
    BitSet parties = new BitSet();
    List<Integer> latest = List.of();
    for (Port port : signature.outputs()) {
      int members = port.partyShiftAt(port.cells() - 1) + 1;
      // Thousands of outputs may share one list of thousands of parties.
      if (members > 1 || !port.parties().equals(latest)) {
        latest = port.parties();
        for (int party : latest) {
          parties.set(party, party + members);
        }
      }
    }
    return parties.stream().boxed().toList();
  }

  public Hir hir() {
    return forms.hir;
  }

  /** Whether the HIR has columns and loops, so that {@link #circuit} must expand it. */
  public boolean isRolled() {
    return !(forms.hir instanceof Circuit);
  }

  public Signature signature() {
    return forms.signature;
  }

  public boolean canFault() {
    return forms.hir.canFault();
  }

  public Options options() {
    return forms.options;
  }

  /** Those that were rolled, and those that were worth rolling and could not be. */
  public List<LoopNote> loops() {
    return LoopNote.merge(forms.fates, forms.outline(target).loops());
  }

  /** What the sizes showed, if they came after the build. */
  public List<Finding> warnings() {
    return warnings;
  }

  public Compilation withWarnings(List<Finding> found) {
    return new Compilation(forms, target, spec, faultReceivers, List.copyOf(found), numbers);
  }

  public NumberLimits numbers() {
    return numbers;
  }

  Compilation withNumbersOf(Boundary boundary) {
    return new Compilation(
        forms, target, spec, faultReceivers, warnings, NumberLimits.of(boundary));
  }

  public Spec spec() {
    return spec;
  }

  /** Shares every form, which therefore must not depend on the spec. */
  public Compilation withSpec(Spec spec) {
    return new Compilation(forms, target, spec, faultReceivers, warnings, numbers);
  }

  /** The parties that learn the fault bit, if there is one; ascending. */
  public List<Integer> faultReceivers() {
    return faultReceivers;
  }

  /** For a result with no leaves, whose outputs cannot tell who its receivers are. */
  public Compilation withFaultReceivers(List<Integer> parties) {
    return new Compilation(forms, target, spec, List.copyOf(parties), warnings, numbers);
  }

  /** The same, with a plan that is made for this target. At first that is {@link Target#BITS}. */
  public Compilation withTarget(Target target) {
    return new Compilation(forms, target, spec, faultReceivers, warnings, numbers);
  }

  /** What the embedded engines run. */
  public Plan plan() {
    return forms.outline(target).plan();
  }

  /**
   * With every loop unrolled, for a back end that has no loops. Ask its refusal first: past {@code
   * Expander.MOST_NODES} this throws.
   */
  public Circuit circuit() {
    return forms.flat().circuit();
  }

  /** The gates of {@link #circuit}. */
  public BitCircuit bits() {
    return forms.flat().bits();
  }

  /**
   * The one value of this type that follows from the HIR and the options, made on demand. A back
   * end that prints no plan keeps its own lowering here.
   */
  public <T> T derived(Class<T> type, Supplier<T> maker) {
    return forms.derived(forms.hir, type, maker);
  }

  /** As {@link #derived}, for a value that follows from the target too. */
  public <T> T derivedFromPlan(Class<T> type, Supplier<T> maker) {
    return forms.derived(plan(), type, maker);
  }
}
