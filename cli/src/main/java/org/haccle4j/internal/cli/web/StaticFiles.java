package org.haccle4j.internal.cli.web;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The resources of this package and below, which every round's folder has. */
final class StaticFiles {
  /** Any one of them, since a jar need not have entries for folders. */
  private static final String KNOWN = "round.d.ts";

  private StaticFiles() {}

  /** By their paths, which have forward slashes. */
  static SortedMap<String, byte[]> read() throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (String name : names(Objects.requireNonNull(StaticFiles.class.getResource(KNOWN)))) {
      if (!name.endsWith(".class")) {
        try (InputStream in = Objects.requireNonNull(StaticFiles.class.getResourceAsStream(name))) {
          files.put(name, in.readAllBytes());
        }
      }
    }
    return files;
  }

  private static List<String> names(URL known) throws IOException {
    if (known.openConnection() instanceof JarURLConnection connection) {
      // A shared one must not be closed.
      connection.setUseCaches(false);
      String folder = connection.getEntryName().replace(KNOWN, "");
      try (JarFile jar = connection.getJarFile()) {
        return jar.stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith(folder) && !name.endsWith("/"))
            .map(name -> name.substring(folder.length()))
            .toList();
      }
    }
    return below(Objects.requireNonNull(Path.of(URI.create(known.toString())).getParent()));
  }

  /** The paths of all but folders, with forward slashes. */
  static List<String> below(Path folder) throws IOException {
    Path real = folder.toRealPath();
    try (Stream<Path> all = Files.walk(real)) {
      return all.filter(file -> !Files.isDirectory(file) || Files.isSymbolicLink(file))
          .map(file -> real.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }
}
