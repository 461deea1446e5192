package org.haccle4j.internal.processor.frontend;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** The corners of Java, through the whole processor, against the JVM. */
final class LanguageTest {
  @TestFactory
  Stream<DynamicTest> java17() {
    return Stream.of(
            "Overloading",
            "Generics",
            "Nesting",
            "Order",
            "Lexical",
            "Library",
            "Containers",
            "Callbacks",
            "Corners")
        .flatMap(name -> agreement("agree/", name));
  }

  @TestFactory
  @EnabledForJreRange(minVersion = 25)
  Stream<DynamicTest> java25() {
    return agreement("newer/", "Java25");
  }

  private static Stream<DynamicTest> agreement(String folder, String name) {
    String source = Samples.read(folder + name);
    Compiled compiled = Compiled.of(Samples.annotated(source));
    if (!compiled.succeeded()) {
      return Stream.of(dynamicTest(name, compiled::assertSucceeds));
    }
    return Samples.entryPoints(source)
        .map(method -> name + "." + method)
        .map(entry -> dynamicTest(entry, () -> Samples.assertAgrees(compiled.entry(entry))));
  }
}
