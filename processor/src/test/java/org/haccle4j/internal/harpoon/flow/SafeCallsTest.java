package org.haccle4j.internal.harpoon.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Neither the checker nor the stager sees a fault in a JDK call that cannot throw. */
class SafeCallsTest {
  private static final Pattern ENTRY = Pattern.compile("public static Out (\\w+)");

  @TestFactory
  Stream<DynamicTest> compileAndAgreeWithTheJvm() {
    String source = Checked.resource("SafeCalls.java");
    Compiled compiled = Compiled.of(source);
    compiled.assertSucceeds();
    return ENTRY
        .matcher(source)
        .results()
        .map(entry -> "SafeCalls." + entry.group(1))
        .map(entry -> dynamicTest(entry, () -> assertAgrees(compiled.entry(entry))));
  }

  private static void assertAgrees(CompiledMethod method) {
    Random random = new Random(1);
    for (int run = 0; run < 20; run++) {
      int[] x = random.ints(3, -2, 4).toArray();
      int[] y = random.ints(3, -2, 4).toArray();
      assertThat(method.assertAgrees(x, y)).as("a run with no fault").isTrue();
    }
  }
}
