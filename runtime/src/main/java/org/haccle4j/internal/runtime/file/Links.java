package org.haccle4j.internal.runtime.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * A symbolic link is followed only in a path that the user named. Under a name that we choose, such
 * as {@code Eve.result}, whoever can write to the folder could lead us to a private key.
 */
public final class Links {
  private Links() {}

  /** Refuses a link at this path, or anywhere below it. */
  public static void refuseFrom(Path top) throws IOException {
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (attributes.isSymbolicLink()) {
              throw refusal(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            // What is not there leads nowhere. Another program may have just removed its lock.
            if (e instanceof NoSuchFileException || !Files.isDirectory(Folders.of(file))) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }
        });
  }

  /** Refuses a link on the way from the folder, which may be one itself, to a file below it. */
  public static void refuseBetween(Path folder, Path file) throws IOException {
    Path step = folder;
    for (Path name : folder.relativize(file)) {
      step = step.resolve(name);
      if (Files.isSymbolicLink(step)) {
        throw refusal(step);
      }
    }
  }

  private static FileSystemException refusal(Path link) {
    return new FileSystemException(
        link.toString(),
        null,
        "it is a symbolic link, which is followed only in a path that you name. Remove it");
  }
}
