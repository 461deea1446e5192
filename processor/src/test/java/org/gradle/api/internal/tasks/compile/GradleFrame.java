package org.gradle.api.internal.tasks.compile;

import java.util.concurrent.Callable;

/** Puts the package of Gradle's compile task on the stack, which is how haccle4j knows Gradle. */
public final class GradleFrame {
  private GradleFrame() {}

  public static <T> T around(Callable<T> compilation) throws Exception {
    return compilation.call();
  }
}
