package org.haccle4j.internal.processor.frontend;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;

/** The source of the JDK's models, which the harpoon module holds as resources. */
final class Models {
  static final String INTRINSICS = "haccle.Intrinsics";

  private static final String ROOT = "/org/haccle4j/internal/harpoon/jdk/";

  private Models() {}

  static boolean covers(String className) {
    return isOfJdk(className) || className.startsWith("haccle.");
  }

  static boolean isOfJdk(String className) {
    return className.startsWith("java.") || className.startsWith("javax.crypto.");
  }

  static Optional<SourceFile> sourceOf(String topLevelName) {
    String path = topLevelName.replace('.', '/') + ".java";
    try (InputStream in = Program.class.getResourceAsStream(ROOT + path)) {
      if (in == null) {
        return Optional.empty();
      }
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Optional.of(new SourceFile(Span.MODEL_PREFIX + path, text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The place of code that is made up for a JDK class. */
  static Span spanOf(ClassSymbol symbol) {
    return new Span(Span.MODEL_PREFIX + symbol.name.replace('.', '/') + ".java", 1, 1, 1, 1);
  }
}
