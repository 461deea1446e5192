package org.haccle4j.internal.runtime.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** The JDK's errors name a draft, or, as with a full disk, no file at all. */
final class FileErrors {
  private FileErrors() {}

  /** The same kind of error, on the file that the user knows. */
  static FileSystemException naming(Path file, IOException error) {
    String name = file.toString();
    FileSystemException named;
    if (error instanceof NoSuchFileException) {
      named = new NoSuchFileException(name);
    } else if (error instanceof AccessDeniedException) {
      named = new AccessDeniedException(name);
    } else if (error instanceof FileAlreadyExistsException) {
      named = new FileAlreadyExistsException(name, null, "it exists, and was not replaced");
    } else {
      String reason =
          error instanceof FileSystemException system ? system.getReason() : error.getMessage();
      named =
          new FileSystemException(
              name, null, Objects.requireNonNullElse(reason, error.getClass().getSimpleName()));
    }
    named.initCause(error);
    return named;
  }
}
