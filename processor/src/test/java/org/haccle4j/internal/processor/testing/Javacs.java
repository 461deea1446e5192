package org.haccle4j.internal.processor.testing;

import com.google.testing.compile.Compiler;
import java.io.File;
import java.util.List;
import java.util.regex.Pattern;

/** javac in memory. */
public final class Javacs {
  /** javac indexes every jar in every compilation, and no program uses the tests' libraries. */
  private static final List<File> CLASS_PATH =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(System.getProperty("java.class.path"))
          .map(File::new)
          .filter(entry -> entry.isDirectory() || entry.getName().matches("(haccle4j|jspecify).*"))
          .toList();

  private Javacs() {}

  public static Compiler inMemory() {
    return Compiler.javac().withClasspath(CLASS_PATH);
  }
}
