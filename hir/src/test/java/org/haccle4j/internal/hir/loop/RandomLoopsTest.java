package org.haccle4j.internal.hir.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Verifier;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.io.HirCodec;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.Test;

class RandomLoopsTest {
  private static final int SEEDS = Integer.getInteger("haccle.loopSeeds", 300);
  private static final int RUNS = 6;

  @Test
  void theFlatCircuitAndTheStoredOneRunAlike() throws IOException {
    int faults = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      LoopCircuit circuit = RandomLoops.circuit(seed);
      Circuit flat = Expander.expand(circuit);
      Verifier.verify(flat);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      HirCodec.write(circuit, bytes);
      Hir stored = HirCodec.read(new ByteArrayInputStream(bytes.toByteArray()));
      for (int run = 0; run < RUNS; run++) {
        long[] leaves = RandomLoops.leaves(circuit, seed * 100L + run);
        Simulator.Result result = Simulator.runCheckingRanges(circuit, leaves);
        assertSame(Simulator.run(flat, leaves), result, seed);
        assertSame(Simulator.run(stored, leaves), result, seed);
        faults += result.fault() ? 1 : 0;
      }
    }
    assertThat(faults).isBetween(SEEDS / 100, SEEDS);
  }

  @Test
  void optimisingKeepsResultsAndGivesRangesThatHold() {
    for (int seed = 0; seed < SEEDS; seed++) {
      LoopCircuit circuit = RandomLoops.circuit(seed, new int[] {4, 8, 17, 150}[seed % 4]);
      LoopCircuit optimized = LoopOptimizer.optimize(circuit, Options.DEFAULT);
      LoopVerifier.verify(optimized);
      for (int run = 0; run < RUNS; run++) {
        long[] leaves = RandomLoops.leaves(circuit, seed * 100L + run);
        assertSame(
            Simulator.runCheckingRanges(optimized, leaves), Simulator.run(circuit, leaves), seed);
      }
    }
  }

  private static void assertSame(Simulator.Result actual, Simulator.Result expected, int seed) {
    assertThat(describe(actual)).as("seed %d", seed).isEqualTo(describe(expected));
  }

  private static String describe(Simulator.Result result) {
    return Arrays.toString(result.outputs())
        + (result.fault() ? " with a fault at line " + result.site().line() : "");
  }
}
