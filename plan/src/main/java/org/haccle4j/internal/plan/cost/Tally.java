package org.haccle4j.internal.plan.cost;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.cost.PlanCounts.KernelUse;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/** Walks a plan once, and multiplies each step by the rounds around it. */
final class Tally {
  private final Plan plan;
  private final List<Port> inputs;
  private final Map<Kernel, KernelUse> kernels = new LinkedHashMap<>();
  private final Map<Integer, Long> givenBits = new TreeMap<>();
  private long andLayers;
  private long applies;

  Tally(Plan plan) {
    this.plan = plan;
    this.inputs = plan.inputs();
  }

  PlanCounts counts() {
    count(plan.steps(), 1);
    long ands = 0;
    long xors = 0;
    long inverters = 0;
    int widest = 0;
    for (KernelUse use : kernels.values()) {
      BitCircuit bits = use.kernel().bits();
      int xorGates = xorGates(bits);
      ands += use.ands();
      xors += use.runs() * xorGates;
      inverters += use.runs() * (bits.gateCount() - bits.andGates() - xorGates);
      widest = Math.max(widest, bits.inputBits() + bits.gateCount());
    }
    long resultBits = 0;
    for (Port port : plan.signature().outputs()) {
      resultBits += (long) port.cells() * port.leaf().bits();
    }
    long columnBits = 0;
    for (Column column : plan.columns()) {
      columnBits += (long) column.width() * column.length();
    }
    return new PlanCounts(
        ands,
        xors,
        inverters,
        andLayers,
        applies,
        Collections.unmodifiableMap(givenBits),
        resultBits,
        columnBits,
        widest,
        List.copyOf(kernels.values()));
  }

  private void count(List<Step> steps, long rounds) {
    for (Step step : steps) {
      if (step instanceof Step.Repeat repeat) {
        count(repeat.steps(), rounds * repeat.span().count());
      } else if (step instanceof Step.Apply apply) {
        count(apply, rounds);
      }
    }
  }

  private void count(Step.Apply apply, long rounds) {
    long lanes = Step.Span.combinations(apply.lanes());
    Kernel kernel = apply.kernel();
    KernelUse before = kernels.getOrDefault(kernel, new KernelUse(kernel, 0, 0));
    kernels.put(
        kernel,
        new KernelUse(kernel, before.runs() + rounds * lanes, Math.max(before.mostLanes(), lanes)));
    applies += rounds;
    andLayers += rounds * kernel.bits().andDepth();
    for (Operand read : apply.reads()) {
      if (read instanceof Operand.Given given) {
        count(given, rounds * lanes);
      }
    }
  }

  private void count(Operand.Given given, long reads) {
    Port port = inputs.get(given.port());
    long bits = reads * port.leaf().bits();
    int first = port.supplierAt(0);
    int members = port.supplierAt(port.cells() - 1) - first + 1;
    if (given.index() instanceof Index.Linear cell
        && cell.terms().isEmpty()
        && cell.constant() >= 0
        && cell.constant() < port.cells()) {
      first = port.supplierAt((int) cell.constant());
      members = 1;
    }
    for (int member = 0; member < members; member++) {
      long share = (bits + member) / members;
      givenBits.put(first + member, givenBits.getOrDefault(first + member, 0L) + share);
    }
  }

  private static int xorGates(BitCircuit bits) {
    int xors = 0;
    for (int gate = 0; gate < bits.gateCount(); gate++) {
      xors += bits.kind(gate) == BitCircuit.Kind.XOR ? 1 : 0;
    }
    return xors;
  }
}
