package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.haccle4j.internal.codegen.field.FieldProgram;
import org.haccle4j.internal.codegen.field.Step;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.plan.testing.Sketch;

/** Runs a field program on plain integers, and checks what privacy rests on as it goes. */
final class ClearRun {
  private static final int MARGIN_BITS = 40;
  private static final List<Step> BY_CODE = List.of(Step.values());

  private final Random random;
  private final JsonObject json = new JsonObject();
  private final BigInteger[] slots;

  /** What each slot would hold if every mask were zero, and the widest mask that is in it. */
  private final BigInteger[] unmasked;

  private final BigInteger[] hiddenBelow;
  private final List<Runnable> round = new ArrayList<>();

  /** The outputs and then the fault, if there is one. */
  static List<BigInteger> of(Sketch sketch, long[] inputs, Random random) {
    FieldProgram program = FieldProgram.of(sketch.compilation(), 1);
    ClearRun run = new ClearRun(program, random);
    int slot = 0;
    for (JsonElement constant : run.json.getAsJsonArray("constants")) {
      run.set(slot++, constant.getAsBigInteger());
    }
    List<Circuit.Input> leaves = sketch.circuit().inputs();
    for (int i = 0; i < inputs.length; i++) {
      for (int bit = 0; bit < leaves.get(i).leaf().bits(); bit++) {
        run.set(slot++, BigInteger.valueOf((inputs[i] >>> bit) & 1));
      }
    }
    int[] steps = program.steps().toArray();
    for (int at = 0; at < steps.length; at += 4) {
      run.step(
          BY_CODE.get(steps[at] & 7), steps[at] >> 3, steps[at + 1], steps[at + 2], steps[at + 3]);
    }
    assertThat(run.round).isEmpty();
    return run.json.getAsJsonArray("outputSlots").asList().stream()
        .map(output -> run.slots[output.getAsInt()])
        .toList();
  }

  private ClearRun(FieldProgram program, Random random) {
    this.random = random;
    program.describe(json);
    slots = new BigInteger[program.slots()];
    unmasked = slots.clone();
    hiddenBelow = slots.clone();
  }

  private void set(int slot, BigInteger value) {
    set(slot, value, value, BigInteger.ZERO);
  }

  private void set(int slot, BigInteger value, BigInteger withoutMask, BigInteger hides) {
    slots[slot] = value;
    unmasked[slot] = withoutMask;
    hiddenBelow[slot] = hides;
  }

  private void step(Step step, int result, int a, int b, int c) {
    switch (step) {
      case LINEAR ->
          set(
              result,
              slots[a].add(slots[c].multiply(slots[b])),
              unmasked[a].add(slots[c].multiply(unmasked[b])),
              hiddenBelow[a].max(slots[c].multiply(hiddenBelow[b])));
      case BIT -> set(result, slots[a].shiftRight(b).and(BigInteger.ONE));
      case RANDOM_BIT -> set(result, new BigInteger(1, random));
      case MASK ->
          set(
              result,
              new BigInteger(a + MARGIN_BITS, random),
              BigInteger.ZERO,
              BigInteger.TWO.pow(a));
      case OPEN -> {
        BigInteger value = slots[a];
        assertThat(unmasked[a]).isNotNegative().isLessThan(hiddenBelow[a]);
        assertThat(value.bitLength()).isLessThan(FieldProgram.MOST_WORD_BITS + MARGIN_BITS + 4);
        round.add(() -> set(result, value));
      }
      case PRODUCT -> {
        BigInteger product = slots[a].multiply(slots[b]);
        round.add(() -> set(result, product));
      }
      case ROUND -> {
        round.forEach(Runnable::run);
        round.clear();
      }
      case INPUT -> throw new AssertionError("Inputs are no steps.");
    }
  }
}
