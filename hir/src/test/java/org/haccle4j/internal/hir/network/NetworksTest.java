package org.haccle4j.internal.hir.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.fixtures.RandomTables;
import org.haccle4j.internal.hir.io.HirCodec;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.LoopVerifier;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.Test;

class NetworksTest {
  private static final int SEEDS = Integer.getInteger("haccle.loopSeeds", 300);
  private static final int RUNS = 4;

  @Test
  void everyFormOfARandomTableProgramRunsAlike() throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      LoopCircuit circuit = RandomTables.circuit(seed, seed % 10 == 0 ? 30 : 5);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      HirCodec.write(circuit, bytes);
      LoopCircuit optimized = LoopOptimizer.optimize(circuit, Options.DEFAULT);
      Map<String, Hir> forms = new TreeMap<>();
      forms.put("stored", HirCodec.read(new ByteArrayInputStream(bytes.toByteArray())));
      forms.put("optimised", optimized);
      forms.put("in batches", Batches.arrange(circuit));
      forms.put("lowered", Networks.lower(optimized));
      forms.put("compacted", Networks.lower(circuit, new BulkNotes(), 1));
      if (seed % 10 == 1) {
        forms.put("expanded", Expander.expand(optimized));
      }
      for (Map.Entry<String, Hir> form : forms.entrySet()) {
        assertAlike(form.getValue(), circuit, seed, form.getKey());
      }
      assertThat(Networks.lower(circuit).body().hasBulk()).isFalse();
    }
  }

  private static void assertAlike(Hir form, LoopCircuit circuit, int seed, String name) {
    if (form instanceof LoopCircuit rolled) {
      LoopVerifier.verify(rolled);
    }
    for (int run = 0; run < RUNS; run++) {
      long[] leaves = RandomLoops.leaves(circuit, seed * 100L + run);
      Simulator.Result actual =
          form instanceof LoopCircuit rolled
              ? Simulator.runCheckingRanges(rolled, leaves)
              : Simulator.run(form, leaves);
      assertThat(actual.outputs())
          .as("seed %d, %s", seed, name)
          .isEqualTo(Simulator.run(circuit, leaves).outputs());
    }
  }
}
