package org.haccle4j.internal.harpoon.ship;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The Harpoon trees that classes ship for other modules, and an entry point's stamp of those that
 * were compiled into it. A library can be replaced with no new build of its callers, so the stamp
 * is checked when the entry point is loaded.
 */
public final class Libraries {
  /** A plain build will not do: the build tool sees no change in the entry point's sources. */
  public static final String REBUILD =
      "compile the entry point afresh: \"mvn clean compile\", or \"gradle classes --rerun-tasks\".";

  private static final String HEADER = "haccle4j libraries 1";

  /** Opens a resource by its path; null if there is none. */
  public interface Resources {
    @Nullable InputStream open(String path) throws IOException;
  }

  private Libraries() {}

  public static String treePath(String topLevelBinaryName) {
    // Beside the class: in a jar, javac finds no resource whose folder is not a package name.
    return topLevelBinaryName.replace('.', '/') + ".harpoon";
  }

  public static String stampPath(String entryName) {
    return EntryResource.DIRECTORY + entryName + ".libraries";
  }

  /** The stamp of these trees, by their classes' names. */
  public static String stamp(Map<String, byte[]> trees) {
    StringBuilder text = new StringBuilder(HEADER + "\n");
    new TreeMap<>(trees).forEach((name, tree) -> text.append(name + " " + digest(tree) + "\n"));
    return text.toString();
  }

  /** Throws if a library that is present is not the one that the entry point was built with. */
  public static void verify(String entryName, Resources resources) throws IOException {
    byte[] stamp = read(resources, stampPath(entryName)).orElse(null);
    if (stamp == null) {
      return;
    }
    List<String> lines = new String(stamp, StandardCharsets.UTF_8).lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new IOException(
          "Another version of haccle4j built it. Build with the one that you run with.");
    }
    for (String line : lines.subList(1, lines.size())) {
      String name = line.split(" ", 2)[0];
      Optional<byte[]> tree = read(resources, treePath(name));
      if (tree.isPresent() && !line.endsWith(digest(tree.get()))) {
        throw new IOException(
            name + " has changed since it was compiled into " + entryName + ", so " + REBUILD);
      }
      // A class that has lost its last annotation ships no tree.
      if (tree.isEmpty() && read(resources, name.replace('.', '/') + ".class").isPresent()) {
        throw new IOException(
            ("%s was compiled into %s, and may have changed: %s is no longer beside it. Keep that"
                    + " file when you package the class, or else %s")
                .formatted(name, entryName, treePath(name), REBUILD));
      }
    }
  }

  /** SHA-256, in hexadecimal. */
  public static String digest(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256.", e);
    }
  }

  private static Optional<byte[]> read(Resources resources, String path) throws IOException {
    try (InputStream in = resources.open(path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    }
  }
}
