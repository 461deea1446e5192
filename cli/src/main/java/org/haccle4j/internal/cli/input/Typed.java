package org.haccle4j.internal.cli.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Which arguments a message may repeat. One that names no file may be a secret gone astray. */
public final class Typed {
  public static final String WITHHELD = "It is not repeated here, since it may be a secret.";

  private static final Pattern FILE_NAME =
      Pattern.compile(
          "(?i)[^={\\[\\p{Cc}]+\\.(java|jar|[ct]sv|txt|json|ya?ml|key|xlsx?|submission|result)");

  private Typed() {}

  public static boolean exists(String file) {
    try {
      return Files.exists(Path.of(file));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  public static boolean isLikeAFileName(String text) {
    return FILE_NAME.matcher(text).matches();
  }
}
