package org.haccle4j.internal.processor.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.bits.BitLowering;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.ProgramFault;

/**
 * An entry point that can be run three ways: on the JVM, through its facade, and as a bit circuit.
 * Arguments are varargs, so a lone {@code int[][]} needs a cast to {@code Object}.
 */
public final class CompiledMethod {
  private final Method plain;
  private final Method secure;
  private final ShippedEntry shipped;
  private BitCircuit bits;

  CompiledMethod(Class<?> owner, Class<?> facade, String name) {
    plain = find(owner, name, method -> method.isAnnotationPresent(EntryPoint.class));
    secure = find(facade, name, method -> true);
    String path = EntryResource.path(owner.getName().replace('$', '.') + "." + name);
    try (InputStream in = facade.getResourceAsStream("/" + path)) {
      shipped = EntryResource.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The plain Java method. */
  public Method method() {
    return plain;
  }

  public ShippedEntry shipped() {
    return shipped;
  }

  public boolean isClosed() {
    return shipped instanceof ShippedEntry.Closed;
  }

  /** The optimised circuit of a closed entry point. */
  public Circuit circuit() {
    assertThat(isClosed()).as("%s is closed", plain.getName()).isTrue();
    return Compilation.of((ShippedEntry.Closed) shipped).circuit();
  }

  public BitCircuit bits() {
    if (bits == null) {
      bits = BitLowering.lower(circuit(), shipped.options());
    }
    return bits;
  }

  /** Runs plain Java on a copy of the arguments, and throws what it throws. */
  public Object jvm(Object... arguments) {
    return invoke(plain, (Object[]) Values.copy(arguments));
  }

  /** Runs the facade, and throws what it throws. */
  public Object run(Engine engine, Object... arguments) {
    return invoke(secure, Stream.concat(Stream.of(engine), Arrays.stream(arguments)).toArray());
  }

  public Object simulate(Object... arguments) {
    return run(Engine.named("simulator"), arguments);
  }

  /**
   * The simulator and, for a closed entry point, the bit circuit give the JVM's result, or fault if
   * it throws. True if there was a result.
   */
  public boolean assertAgrees(Object... arguments) {
    return assertAgreesOn(Engine.named("simulator"), arguments);
  }

  /** As {@link #assertAgrees}, with another engine. */
  public boolean assertAgreesOn(Engine engine, Object... arguments) {
    Object expected;
    try {
      expected = plain.invoke(null, (Object[]) Values.copy(arguments));
    } catch (InvocationTargetException thrown) {
      assertFaultsOn(engine, arguments);
      return false;
    } catch (IllegalAccessException e) {
      throw new LinkageError(plain.getName(), e);
    }
    assertThat(Values.plain(run(engine, arguments)))
        .as("%s", call(arguments))
        .isEqualTo(Values.plain(expected));
    if (isClosed()) {
      assertBits(arguments, Values.leaves(expected), false);
    }
    return true;
  }

  /** The secure run faults, whatever plain Java does. */
  public void assertFaults(Object... arguments) {
    assertFaultsOn(Engine.named("simulator"), arguments);
  }

  private void assertFaultsOn(Engine engine, Object[] arguments) {
    assertThatThrownBy(() -> run(engine, arguments), "%s", call(arguments))
        .isInstanceOf(ProgramFault.class);
    if (isClosed()) {
      assertBits(arguments, Collections.nCopies(circuit().outputs().size(), 0L), true);
    }
  }

  private void assertBits(Object[] arguments, List<Long> outputs, boolean fault) {
    long[] inputs =
        spread(
            Values.leaves(arguments),
            circuit().inputs().stream().map(Circuit.Input::leaf).toList());
    LongStream expected =
        LongStream.concat(
            Arrays.stream(
                spread(outputs, circuit().outputs().stream().map(Circuit.Output::leaf).toList())),
            circuit().canFault() ? LongStream.of(fault ? 1 : 0) : LongStream.empty());
    assertThat(Arrays.stream(bits().evaluate(inputs)).map(trials -> trials & 1).toArray())
        .as("the bit circuit's outputs for %s", call(arguments))
        .isEqualTo(expected.toArray());
  }

  private static long[] spread(List<Long> values, List<Shape.Leaf> leaves) {
    assertThat(values).hasSameSizeAs(leaves);
    return IntStream.range(0, leaves.size())
        .boxed()
        .flatMapToLong(
            i -> LongStream.range(0, leaves.get(i).bits()).map(bit -> (values.get(i) >>> bit) & 1))
        .toArray();
  }

  private String call(Object[] arguments) {
    return plain.getName() + Values.plain(arguments);
  }

  private static Method find(Class<?> owner, String name, Predicate<Method> wanted) {
    Method found =
        Arrays.stream(owner.getDeclaredMethods())
            .filter(method -> method.getName().equals(name) && wanted.test(method))
            .findFirst()
            .orElseThrow(() -> new AssertionError(owner.getName() + " has no entry point " + name));
    found.setAccessible(true);
    return found;
  }

  private static Object invoke(Method method, Object[] arguments) {
    try {
      return method.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new LinkageError(method.getName(), e);
    }
  }
}
