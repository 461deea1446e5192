package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.runtime.RoundException;

/** Submissions and sealed results, in folders to which others write too. */
final class SealedFiles {
  static final int LARGEST = 1 << 28;

  private SealedFiles() {}

  static byte[] read(Path file) throws IOException {
    return WholeFiles.readAtMost(file, LARGEST)
        .orElseThrow(
            () -> new RoundException(file + " is larger than " + (LARGEST >> 20) + " MB."));
  }

  /**
   * To a path that the user named. False if another file is in the way, even one that came a moment
   * ago.
   */
  static boolean write(Path file, byte[] content, Predicate<byte[]> replaceable)
      throws IOException {
    try {
      WholeFiles.create(file, content);
    } catch (FileAlreadyExistsException e) {
      if (!Files.isRegularFile(file) || !replaceable.test(read(file))) {
        return false;
      }
      WholeFiles.replace(file, content);
    }
    return true;
  }
}
