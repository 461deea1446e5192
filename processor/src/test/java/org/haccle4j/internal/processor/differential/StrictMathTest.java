package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The circuits that the compiler makes of StrictMath give this JVM's bits. */
final class StrictMathTest {
  private static final int INPUTS = Integer.getInteger("haccle.strictInputs", 3000);
  private static final long SEED = Long.getLong("haccle.seed", 1);

  /** One batch of inputs in this many also runs as gates. */
  private static final int GATES_EVERY = 16;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          double | StrictMath.exp(x) | 47898
          double | StrictMath.expm1(x) | 70574
          double | StrictMath.log(x) | 57579
          double | StrictMath.log10(x) | 61929
          double | StrictMath.log1p(x) | 69704
          double | StrictMath.sin(x) | 111702
          double | StrictMath.cos(x) | 111702
          double | StrictMath.tan(x) | 168181
          double | StrictMath.asin(x) | 74727
          double | StrictMath.acos(x) | 70892
          double | StrictMath.atan(x) | 73364
          double | StrictMath.sinh(x) | 124024
          double | StrictMath.cosh(x) | 124034
          double | StrictMath.tanh(x) | 78061
          double | StrictMath.cbrt(x) | 45664
          double | StrictMath.pow(x, y) | 196011
          double | StrictMath.atan2(x, y) | 80663
          double | StrictMath.hypot(x, y) | 29585
          double | StrictMath.copySign(x, y) | 178
          double | Math.IEEEremainder(x, y) | 44094
          double | Math.fma(x, y, z) | 9745
          double | Math.scalb(x, (int) y) | 2392
          double | Math.getExponent(x) | 86
          double | Math.ulp(x) | 411
          double | Math.nextUp(x) | 474
          double | Math.nextDown(x) | 474
          double | Math.nextAfter(x, y) | 1066
          float | StrictMath.copySign(x, y) | 85
          float | StrictMath.fma(x, y, z) | 6709
          float | Math.scalb(x, (int) y) | 2199
          float | Math.getExponent(x) | 49
          float | Math.ulp(x) | 209
          float | Math.nextUp(x) | 230
          float | Math.nextDown(x) | 230
          float | Math.nextAfter(x, y) | 1316
          """)
  void agreesWithTheJvm(String type, String call, int mostAnds)
      throws ReflectiveOperationException {
    CompiledMethod entry =
        compile(
            "",
            "@Reveal static %s run(@Sec(\"a\") %1$s x, @Sec(\"b\") %1$s y, @Sec(\"a\") %1$s z) { return %s; }"
                .formatted(type, call));
    boolean isFloat = type.equals("float");
    Circuit circuit = entry.circuit();
    assertThat(circuit.canFault()).isFalse();
    HardDoubles source = new HardDoubles(SEED + call.hashCode());
    for (int batch = 0; batch * Long.SIZE < INPUTS; batch++) {
      long[][] inputs = new long[Long.SIZE][];
      Arrays.setAll(
          inputs,
          lane ->
              Arrays.stream(isFloat ? source.nextFloats() : source.next())
                  .mapToLong(x -> bits(x, isFloat))
                  .toArray());
      long[] gates = batch % GATES_EVERY == 0 ? onGates(entry.bits(), inputs) : null;
      for (int lane = 0; lane < Long.SIZE; lane++) {
        long expected = onJvm(entry.method(), inputs[lane], isFloat);
        long simulated = Simulator.run(circuit, inputs[lane]).outputs()[0];
        if (simulated != expected || (gates != null && gates[lane] != expected)) {
          throw new AssertionError(
              "%s of the bits %s: JVM %x, simulator %x, gates %s"
                  .formatted(
                      call,
                      Arrays.stream(inputs[lane]).mapToObj(Long::toHexString).toList(),
                      expected,
                      simulated,
                      gates == null ? "not run" : Long.toHexString(gates[lane])));
        }
      }
    }
    assertThat(entry.bits().andGates()).isLessThanOrEqualTo(mostAnds);
  }

  @Test
  void constantsCostNoGates() {
    CompiledMethod entry =
        compile(
            """
            static final double RATE = StrictMath.log1p(0.05);
            static final double[] TABLE = new double[4];
            static { for (int i = 0; i < 4; i++) TABLE[i] = StrictMath.sin(StrictMath.pow(1e70, i + 0.25)); }
            """,
            """
            @Reveal static double[] run(@Sec("a") boolean unused) {
              return new double[] {StrictMath.exp(RATE * 7), TABLE[0], TABLE[3], Math.fma(RATE, 3, -1), StrictMath.atan2(-1, -2)};
            }
            """);
    assertThat(entry.assertAgrees(true)).isTrue();
    assertThat(entry.bits().andGates()).isZero();
  }

  @Test
  void noFunctionIsAPossibleFault() {
    // The result is not revealed, so a fault that the checker could not rule out would be a leak.
    CompiledMethod entry =
        compile(
            "",
            """
            static @Sec("a") double run(@Sec("a") double x) {
              double y = StrictMath.tan(x) + StrictMath.cos(x) + StrictMath.pow(x, x) + StrictMath.cbrt(x) + StrictMath.log10(x);
              y += StrictMath.log1p(x) + StrictMath.sinh(x) + StrictMath.cosh(x) + StrictMath.tanh(x) + StrictMath.hypot(x, y);
              return y + StrictMath.asin(x) + StrictMath.acos(x) + StrictMath.atan2(x, y) + Math.fma(x, y, y);
            }
            """);
    assertThat(entry.simulate(0.3)).isEqualTo(entry.jvm(0.3));
  }

  private static CompiledMethod compile(String fields, String method) {
    return Compiled.of(
            "import org.haccle4j.annotations.*;\nclass F {\n"
                + fields
                + "@EntryPoint "
                + method
                + "}")
        .entry("F.run");
  }

  private static long bits(double value, boolean isFloat) {
    return isFloat
        ? Integer.toUnsignedLong(Float.floatToIntBits((float) value))
        : Double.doubleToLongBits(value);
  }

  private static long onJvm(Method method, long[] inputs, boolean isFloat)
      throws ReflectiveOperationException {
    Object[] arguments = new Object[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      if (isFloat) {
        arguments[i] = Float.intBitsToFloat((int) inputs[i]);
      } else {
        arguments[i] = Double.longBitsToDouble(inputs[i]);
      }
    }
    return bits(((Number) method.invoke(null, arguments)).doubleValue(), isFloat);
  }

  private static long[] onGates(BitCircuit gates, long[][] inputs) {
    int width = gates.outputBits();
    long[] wires = new long[gates.inputBits()];
    for (int wire = 0; wire < wires.length; wire++) {
      for (int lane = 0; lane < Long.SIZE; lane++) {
        wires[wire] |= ((inputs[lane][wire / width] >>> (wire % width)) & 1) << lane;
      }
    }
    long[] lanes = gates.evaluate(wires);
    long[] results = new long[Long.SIZE];
    for (int lane = 0; lane < Long.SIZE; lane++) {
      for (int bit = 0; bit < width; bit++) {
        results[lane] |= ((lanes[bit] >>> lane) & 1) << bit;
      }
    }
    return results;
  }
}
