package org.haccle4j.internal.codegen.field;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.plan.Compilation;

/**
 * A circuit as steps on numbered slots, right in any prime field that has room for {@link
 * #MOST_WORD_BITS} and the engine's statistical margin.
 *
 * <p>The first slots hold the constants, and the next the inputs' bits: for a random input, one set
 * from each player. A step may write a slot that it or an earlier step reads. An output's slot
 * holds a small integer, of either sign, whose low bits are the output.
 */
public final class FieldProgram {
  /** Enough for a sum of 4,096 products of two longs. */
  public static final int MOST_WORD_BITS = 140;

  private static final int INTS_PER_STEP = 1 + Wires.OPERANDS;
  private static final int KEPT = Integer.MAX_VALUE;

  private record Lowered(Map<Integer, FieldProgram> byPlayers) {}

  private final List<BigInteger> constants;
  private final int[] steps;
  private final int[] outputs;
  private final Map<Step, Integer> counts = new EnumMap<>(Step.class);
  private int slots;

  /** Back ends that are given one compilation share the program. */
  public static FieldProgram of(Compilation compilation, int players) {
    Circuit circuit = compilation.circuit();
    boolean draws = circuit.inputs().stream().anyMatch(in -> in.supplier() == Circuit.Input.RANDOM);
    return compilation
        .derived(Lowered.class, () -> new Lowered(new ConcurrentHashMap<>()))
        .byPlayers()
        .computeIfAbsent(
            draws ? players : 0,
            count -> new FieldLowering(circuit, compilation.options()).lower(count));
  }

  FieldProgram(Wires wires, int[] outputWires) {
    constants = wires.constants();
    slots = constants.size();
    int[] slotOf = new int[wires.size()];
    for (int wire = 0; wire < slotOf.length; wire++) {
      if (wires.step(wire) == Step.INPUT) {
        slotOf[wire] = slots++;
        counts.merge(Step.INPUT, 1, Integer::sum);
      }
    }
    int[] order = Rounds.order(wires, outputWires);
    steps = new int[Math.multiplyExact(order.length, INTS_PER_STEP)];
    encode(wires, order, lastReads(wires, order, outputWires), slotOf);
    outputs = Arrays.stream(outputWires).map(wire -> slot(wire, slotOf)).toArray();
  }

  private static int slot(int wire, int[] slotOf) {
    return Wires.isConstant(wire) ? ~wire : slotOf[wire];
  }

  private static int[] lastReads(Wires wires, int[] order, int[] outputWires) {
    int[] lastRead = new int[wires.size()];
    for (int position = 0; position < order.length; position++) {
      int wire = order[position];
      for (int i = 0; wire != Rounds.ROUND && i < wires.step(wire).wires(); i++) {
        if (!Wires.isConstant(wires.operand(wire, i))) {
          lastRead[wires.operand(wire, i)] = position;
        }
      }
    }
    Arrays.stream(outputWires).filter(wire -> wire >= 0).forEach(wire -> lastRead[wire] = KEPT);
    return lastRead;
  }

  private void encode(Wires wires, int[] order, int[] lastRead, int[] slotOf) {
    Deque<Integer> free = new ArrayDeque<>();
    for (int position = 0; position < order.length; position++) {
      int wire = order[position];
      int at = position * INTS_PER_STEP;
      Step step = wire == Rounds.ROUND ? Step.ROUND : wires.step(wire);
      counts.merge(step, 1, Integer::sum);
      steps[at] = step.code();
      if (step == Step.ROUND) {
        continue;
      }
      for (int i = 0; i < Wires.OPERANDS; i++) {
        int operand = wires.operand(wire, i);
        steps[at + 1 + i] = i < step.wires() ? slot(operand, slotOf) : operand;
        if (i < step.wires() && !Wires.isConstant(operand) && lastRead[operand] == position) {
          lastRead[operand] = KEPT;
          free.push(slotOf[operand]);
        }
      }
      slotOf[wire] = free.isEmpty() ? slots++ : free.pop();
      steps[at] |= Math.multiplyExact(slotOf[wire], 1 << Step.CODE_BITS);
    }
  }

  /** How many steps of this kind there are; for {@link Step#ROUND}, the rounds. */
  public int count(Step step) {
    return counts.getOrDefault(step, 0);
  }

  public int slots() {
    return slots;
  }

  /** Adds {@code constants}, {@code slots} and {@code outputSlots}, the fault's being the last. */
  public void describe(JsonObject program) {
    Gson gson = new Gson();
    program.add("constants", gson.toJsonTree(constants));
    program.addProperty("slots", slots);
    program.add("outputSlots", gson.toJsonTree(outputs));
  }

  /** Four ints for each step: eight times its slot plus its code, then its operands. */
  public IntStream steps() {
    return Arrays.stream(steps);
  }
}
