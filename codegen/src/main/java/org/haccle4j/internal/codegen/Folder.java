package org.haccle4j.internal.codegen;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a back end puts its files. Paths are relative, with {@code /} between their parts. */
@FunctionalInterface
public interface Folder {
  /** A new file, which the caller buffers and closes. */
  OutputStream create(String path) throws IOException;

  /** A new UTF-8 file, buffered, which the caller closes. */
  default Writer createText(String path) throws IOException {
    return new BufferedWriter(new OutputStreamWriter(create(path), StandardCharsets.UTF_8));
  }

  default void write(String path, String text) throws IOException {
    try (Writer out = createText(path)) {
      out.write(text);
    }
  }

  /** A directory on disk, which is made when it is first needed. Each file appears whole. */
  static Folder at(Path directory) {
    return path -> {
      Path file = directory.resolve(path);
      Files.createDirectories(file.toAbsolutePath().getParent());
      return WholeFile.replacing(file);
    };
  }
}
