package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.haccle4j.runtime.ProgramFault;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Whole jobs, worded as in any business application, give what they give on the JVM. */
final class BusinessJobsTest {
  private static final int TRIALS = 8;
  private static final List<String> JOBS =
      List.of(
          "Ageing Benchmark Cards Leave Median OwnPart PayGap Payroll Readmissions Reconcile TopK Vat"
              .split(" "));

  @TestFactory
  Stream<DynamicTest> agreeWithTheJvm() {
    String[] sources =
        Stream.concat(JOBS.stream(), Stream.of("Draw"))
            .map(name -> Grammar.resource("jobs/" + name + ".java"))
            .toArray(String[]::new);
    Compiled compiled = Compiled.with(List.of("-Ahaccle.backends=jvm"), sources).assertSucceeds();
    return JOBS.stream().map(name -> dynamicTest(name, () -> assertAgrees(compiled, name)));
  }

  private static void assertAgrees(Compiled compiled, String name)
      throws ReflectiveOperationException {
    CompiledMethod job = compiled.entry(name + ".run");
    Method input = compiled.load(name).getMethod("input", Random.class);
    Random random = new Random(1);
    int results = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Object[] arguments = (Object[]) input.invoke(null, random);
      Object expected;
      try {
        expected = job.jvm(arguments);
      } catch (RuntimeException thrown) {
        assertThatThrownBy(() -> job.simulate(arguments)).isInstanceOf(ProgramFault.class);
        continue;
      }
      // The text also shows the order of a map.
      assertThat(job.simulate(arguments)).isEqualTo(expected).hasToString(expected.toString());
      results++;
    }
    assertThat(results).as("runs with no fault").isPositive();
  }
}
