package org.haccle4j.internal.runtime.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A symbolic link is followed only in a path that the user named. Under a name that we choose, such
 * as {@code Eve.result}, whoever can write to the folder could lead us to a private key.
 */
public final class Links {
  private Links() {}

  /** Refuses a link at this path, or anywhere below it. */
  public static void refuseFrom(Path top) throws IOException {
    if (!Files.exists(top, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(top)) {
      Optional<Path> link = paths.filter(Files::isSymbolicLink).findFirst();
      if (link.isPresent()) {
        throw refusal(link.get());
      }
    } catch (UncheckedIOException e) {
      // Another program has just removed a draft or a lock, which leaves nothing to follow.
      if (!(e.getCause() instanceof NoSuchFileException)) {
        throw e.getCause();
      }
      refuseFrom(top);
    }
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
