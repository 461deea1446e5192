package org.haccle4j.internal.codegen.fhe;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.bits.BitLowering;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.Compilation;

/**
 * Bootstrapped gates in topological order.
 *
 * <p>Wire 0 is false, the inputs' bits follow, and then a wire for each gate. A literal is twice a
 * wire, plus one if it is negated. Each gate has three literals, of which a spare one is 0.
 */
public final class GateProgram implements FheProgram {
  static final int OPERANDS = 3;

  /** Multipliers that save an AND by spending XORs, which are not free here. */
  private static final Set<String> SPENDING_XORS =
      Set.of("add-subtract-multiplier", "shared-squares");

  private static final Set<Op> MULTIPLYING = Set.of(Op.MUL, Op.FLOAT_MUL, Op.FLOAT_REM);

  /** What the evaluator pays at most: it works out in the clear what public inputs decide. */
  public record Cost(int gates, int bootstraps, int depth) {}

  final int inputBits;
  final List<Gate> gates;
  final int[] operands;
  final int[] outputs;
  private final Cost cost;

  GateProgram(BitSet secretBits, int inputBits, List<Gate> gates, int[] operands, int[] outputs) {
    this.inputBits = inputBits;
    this.gates = gates;
    this.operands = operands;
    this.outputs = outputs;
    this.cost = count(secretBits);
  }

  public static GateProgram of(Compilation compilation) {
    return compilation.derived(GateProgram.class, () -> cheaper(compilation));
  }

  private static GateProgram cheaper(Compilation compilation) {
    Circuit circuit = compilation.circuit();
    GateProgram usual = of(circuit, compilation.bits());
    Graph graph = circuit.graph();
    if (IntStream.range(0, graph.size()).mapToObj(graph::op).noneMatch(MULTIPLYING::contains)) {
      return usual;
    }
    Set<String> disabled = new HashSet<>(compilation.options().disabledPasses());
    disabled.addAll(SPENDING_XORS);
    Options options = new Options(compilation.options().goal(), disabled);
    GateProgram plain = of(circuit, BitLowering.lower(circuit, options));
    return plain.cost.bootstraps() < usual.cost.bootstraps() ? plain : usual;
  }

  static GateProgram of(Circuit circuit, BitCircuit bits) {
    BitSet secretBits = new BitSet();
    int next = 0;
    for (Circuit.Input input : circuit.inputs()) {
      secretBits.set(next, next + input.leaf().bits(), input.supplier() != Circuit.Input.PUBLIC);
      next += input.leaf().bits();
    }
    return new GateMapper(bits).map(secretBits);
  }

  private Cost count(BitSet secretBits) {
    // One more than the bootstrappings on the longest path, or zero for a public wire.
    int[] levels = new int[1 + inputBits + gates.size()];
    secretBits.stream().forEach(bit -> levels[1 + bit] = 1);
    int paid = 0;
    int bootstraps = 0;
    int deepest = 1;
    for (int gate = 0; gate < gates.size(); gate++) {
      int secrets = 0;
      int level = 0;
      for (int i = 0; i < OPERANDS; i++) {
        int operandLevel = levels[operands[OPERANDS * gate + i] >> 1];
        secrets += Math.min(1, operandLevel);
        level = Math.max(level, operandLevel);
      }
      int price = secrets == OPERANDS ? gates.get(gate).bootstraps : secrets / 2;
      levels[1 + inputBits + gate] = level + price;
      paid += Math.min(1, price);
      bootstraps += price;
      deepest = Math.max(deepest, level + price);
    }
    return new Cost(paid, bootstraps, deepest - 1);
  }

  public Cost cost() {
    return cost;
  }

  @Override
  public String summary() {
    return "Each secret bit is a ciphertext. Gates: %s. Bootstrappings: %s, with %s on the longest path."
        .formatted(cost.gates(), cost.bootstraps(), cost.depth());
  }

  @Override
  public void writeTo(DataOutputStream out) throws IOException {
    out.writeInt(gates.size());
    for (int gate = 0; gate < gates.size(); gate++) {
      out.writeByte(gates.get(gate).code);
      for (int i = 0; i < OPERANDS; i++) {
        out.writeInt(operands[OPERANDS * gate + i]);
      }
    }
    out.writeInt(outputs.length);
    for (int literal : outputs) {
      out.writeInt(literal);
    }
  }
}
