package org.haccle4j.internal.runtime.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A new file or folder outlasts a power cut only once the folder that lists it is synced. */
public final class Folders {
  private Folders() {}

  /** Makes what is missing of the folder and those above it. */
  public static Path create(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Path parent = create(of(folder));
      try {
        Files.createDirectory(folder);
      } catch (FileAlreadyExistsException e) {
        if (!Files.isDirectory(folder)) {
          throw (IOException)
              new FileSystemException(folder.toString(), null, "it is no folder").initCause(e);
        }
      }
      sync(parent);
    }
    return folder;
  }

  public static void sync(Path folder) throws IOException {
    // Windows cannot open a folder, and keeps a rename in its journal.
    if (isPosix(folder) && Files.isReadable(folder)) {
      try (FileChannel channel = FileChannel.open(folder)) {
        channel.force(true);
      } catch (IOException e) {
        throw FileErrors.naming(folder, e);
      }
    }
  }

  static Path of(Path file) {
    Path absolute = file.toAbsolutePath();
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }

  static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
