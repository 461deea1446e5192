package org.haccle4j.internal.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.CostModels;
import org.haccle4j.internal.codegen.cost.Estimate;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Measured;
import org.haccle4j.internal.plan.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped models of the embedded engines against what they really send. */
class EstimatedTrafficTest {
  @ParameterizedTest
  @CsvSource({"yao, 2, 1", "yao, 2, 2", "yao, 3, 3", "gmw, 2, 4", "gmw, 3, 5", "gmw, 4, 6"})
  void randomCircuits(String engine, int parties, int seed) {
    assertPredicted(engine, Sketch.random(new Random(seed), parties).compilation());
  }

  /** With so few rounds, one too many is far off. They depend on who supplies and who receives. */
  @ParameterizedTest
  @CsvSource({
    "yao, AND, 0",
    "yao, AND, 1",
    "gmw, AND, 0",
    "gmw, AND, 1",
    "gmw, XOR, 0",
    "gmw, XOR, 1"
  })
  void oneGateOfOneOwner(String engine, Op op, int owner) {
    Sketch sketch = new Sketch("alice", "bob");
    int result =
        sketch.graph.binary(
            op, sketch.input(ScalarType.INT, owner), sketch.input(ScalarType.INT, owner));
    assertPredicted(engine, sketch.output(ScalarType.INT, result, owner).compilation());
  }

  /** Here the keys and seeds are nearly all, and a few bytes of them are within any percentage. */
  @ParameterizedTest
  @CsvSource({"yao", "gmw"})
  void theFixedCostIsExact(String engine) {
    Sketch sketch = new Sketch("alice", "bob");
    int result =
        sketch.graph.binary(
            Op.XOR, sketch.input(ScalarType.LONG, 0), sketch.input(ScalarType.LONG, 1));
    Compilation compilation = sketch.output(ScalarType.LONG, result, 1).compilation();
    assertThat(estimate(engine, compilation).bytes())
        .isEqualTo(Stopwatch.once(engine, compilation, null).bytes());
  }

  /** On silent transfers, and on a network that keeps IKNP. */
  @ParameterizedTest
  @CsvSource({"a b, 1000", "a b c, 1000", "a b c, 40000"})
  void manyTriples(String parties, int megabits) {
    Sketch sketch = new Sketch(parties.split(" ", -1));
    for (int i = 0; i < 48; i++) {
      int product =
          sketch.graph.binary(
              Op.MUL, sketch.input(ScalarType.LONG, 0), sketch.input(ScalarType.LONG, 1));
      sketch.output(ScalarType.LONG, product, 0, 1);
    }
    Compilation compilation = sketch.compilation();
    assertPredicted(
        "gmw", compilation.withSpec(compilation.spec().withNetwork(new Spec.Network(1, megabits))));
  }

  @Test
  void aSimulatedLinkIsNoFasterThanTheNetwork() {
    Compilation compilation = Sketch.random(new Random(1), 2).compilation();
    // Keys go there and back, and so do the transfers.
    assertThat(Stopwatch.once("yao", compilation, new Spec.Network(100, 1000)).seconds())
        .isGreaterThan(0.4);
    long tables = 32L * compilation.bits().andGates();
    Spec.Network narrow = new Spec.Network(0, tables * 8 / 1e6 / 0.4);
    assertThat(Stopwatch.once("yao", compilation, narrow).seconds()).isGreaterThan(0.4);
  }

  private static Estimate.Run estimate(String engine, Compilation compilation) {
    return Estimates.price(engine, compilation, CircuitSize.of(compilation), CostModels.shipped())
        .run();
  }

  private static void assertPredicted(String engine, Compilation compilation) {
    Estimate.Run estimated = estimate(engine, compilation);
    Measured measured = Stopwatch.once(engine, compilation, null);
    assertThat(estimated.bytes()).isCloseTo(measured.bytes(), withinPercentage(1));
    assertThat(estimated.rounds()).isEqualTo(measured.rounds());
  }
}
