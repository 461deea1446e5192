package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.Method;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.haccle4j.runtime.ProgramFault;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Ordinary utility code compiles with nothing but annotations, and gives the JVM's answers. */
final class UtilitiesTest {
  private static final Pattern CASES = Pattern.compile("// try (\\w+): (.*)");

  @TestFactory
  Stream<DynamicTest> agreeWithTheJvm() {
    return testsOf("Utilities");
  }

  @TestFactory
  Stream<DynamicTest> oldStyleLibrariesAgreeWithTheJvm() {
    return testsOf("OldStyle");
  }

  @TestFactory
  Stream<DynamicTest> textbookMethodsAgreeWithTheJvm() {
    return testsOf("Textbook");
  }

  @Test
  void aTreeFaultsWhereItsShapeWouldShow() {
    CompiledMethod run =
        Compiled.of(
                """
                import java.util.*;
                import org.haccle4j.annotations.*;
                public class A {
                  @EntryPoint @Reveal
                  public static int run(@Sec("alice") int x, @Sec("alice") int y, @Sec("alice") int z) {
                    TreeSet<Integer> set = new TreeSet<>((a, b) -> a - b);
                    Collections.addAll(set, x, y, z);
                    return set.first();
                  }
                }
                """)
            .entry("A.run");
    assertThat(run.assertAgrees(5, -3, 5)).isTrue();
    assertThatThrownBy(() -> run.simulate(0, 1_500_000_000, -1_500_000_000))
        .isInstanceOf(ProgramFault.class);
  }

  @Test
  void aShortcutFaultsWhereTheIdentityOfStringsWouldShow() {
    CompiledMethod run =
        Compiled.of(
                """
                import org.haccle4j.annotations.*;
                public class A {
                  @EntryPoint @Reveal
                  public static int run(@Sec("alice") String a, @Sec("alice") String b) {
                    if (a == b) return 0;
                    return a.length() + b.length();
                  }
                }
                """)
            .entry("A.run");
    assertThat(run.assertAgrees("ab", "ac")).isTrue();
    assertThatThrownBy(() -> run.simulate("ab", "ab")).isInstanceOf(ProgramFault.class);
  }

  private static Stream<DynamicTest> testsOf(String className) {
    String source = Grammar.resource(className + ".java");
    Compiled compiled =
        Compiled.of(
            CASES
                .matcher(source)
                .replaceAll("public static Object[][] $1Cases() { return new Object[][] {$2}; }")
                .replace("  entry ", "  @EntryPoint @Reveal public static ")
                .replace("TEXT ", "SEC @Ascii @MaxLength(12) ")
                .replace("SHORT ", "SEC @Ascii @MaxLength(4) ")
                .replace("SEC ", "@Sec(\"alice\") "));
    assertThat(compiled.errors().stream().map(Object::toString)).isEmpty();
    return CASES
        .matcher(source)
        .results()
        .map(cases -> cases.group(1))
        .map(name -> dynamicTest(name, () -> assertAgrees(compiled, className, name)));
  }

  private static void assertAgrees(Compiled compiled, String className, String name)
      throws ReflectiveOperationException {
    CompiledMethod method = compiled.entry(className + "." + name);
    Method cases = compiled.load(className).getMethod(name + "Cases");
    int results = 0;
    for (Object[] arguments : (Object[][]) cases.invoke(null)) {
      Object expected;
      try {
        expected = method.jvm(arguments);
      } catch (RuntimeException thrown) {
        assertThatThrownBy(() -> method.simulate(arguments)).isInstanceOf(ProgramFault.class);
        continue;
      }
      assertThat(method.simulate(arguments)).isEqualTo(expected);
      results++;
    }
    assertThat(results).as("runs with no fault").isPositive();
  }
}
