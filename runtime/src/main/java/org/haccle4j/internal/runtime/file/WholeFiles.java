package org.haccle4j.internal.runtime.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/**
 * Reads and writes whole files. A reader never sees half of one, a failed write changes nothing,
 * and the file is on disk when the write returns. Missing folders are made.
 */
public final class WholeFiles {
  private WholeFiles() {}

  /** Throws {@code FileAlreadyExistsException} if the file is there. */
  public static void create(Path file, byte[] content) throws IOException {
    write(new Draft(file, file, false, null), file, content);
  }

  /** As {@link #create}, readable by its owner alone where the file system is POSIX. */
  public static void createSecret(Path file, byte[] content) throws IOException {
    write(secretDraft(file, file, false), file, content);
  }

  /** As {@link #replace}, for a regular file, which only its owner can read afterwards. */
  public static void replaceSecret(Path file, byte[] content) throws IOException {
    requireReplaceable(file);
    write(secretDraft(file, behindLinks(file), true), file, content);
  }

  /** Throws what {@link #replaceSecret} would, short of a full disk. It makes only the folders. */
  public static void rehearse(Path file) throws IOException {
    requireReplaceable(file);
    Draft draft = secretDraft(file, behindLinks(file), true);
    draft.discard();
    // Only now that the folder exists does a name that is too long show.
    requireReplaceable(file);
  }

  private static void requireReplaceable(Path file) throws IOException {
    try {
      if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
        throw new FileSystemException(file.toString(), null, "it is no regular file");
      }
    } catch (NoSuchFileException isNew) {
      return;
    }
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
  }

  private static Draft secretDraft(Path file, Path target, boolean replaces) throws IOException {
    var ownerOnly = Folders.isPosix(file) ? PosixFilePermissions.fromString("rw-------") : null;
    return new Draft(file, target, replaces, ownerOnly);
  }

  /** For a path that the user named. A link to the file stays, and a private file private. */
  public static void replace(Path file, byte[] content) throws IOException {
    // A pipe or a device must stay what it is, and a folder is refused on opening.
    write(
        isSpecial(file) ? Files.newOutputStream(file) : draft(file, behindLinks(file)),
        file,
        content);
  }

  /** For a name that we chose below the user's folder, where {@link Links} are refused. */
  public static void replaceIn(Path folder, Path file, byte[] content) throws IOException {
    write(replacingIn(folder, file), file, content);
  }

  /** As {@link #replaceIn}. The file changes when this stream is closed. */
  public static OutputStream replacingIn(Path folder, Path file) throws IOException {
    Links.refuseBetween(folder, file);
    if (isSpecial(file)) {
      throw new FileSystemException(file.toString(), null, "it is no regular file. Remove it");
    }
    // The rename would replace a link that came just now, and not what it leads to.
    return draft(file, file);
  }

  private static boolean isSpecial(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private static OutputStream draft(Path file, Path target) throws IOException {
    var permissions =
        Files.exists(file) && Folders.isPosix(file) ? Files.getPosixFilePermissions(file) : null;
    return new BufferedOutputStream(new Draft(file, target, true, permissions));
  }

  private static void write(OutputStream stream, Path file, byte[] content) throws IOException {
    try (stream) {
      stream.write(content);
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }

  static Path behindLinks(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file;
  }

  /** Whether a write that is under way, or was killed, left this file. */
  public static boolean isDraft(Path file) {
    return Draft.NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  public static byte[] read(Path file) throws IOException {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }

  /** Empty if it has more bytes than that. */
  public static Optional<byte[]> readAtMost(Path file, int limit) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size.
      return Files.size(file) > limit
          ? Optional.empty()
          : Optional.of(in.readNBytes(limit + 1)).filter(bytes -> bytes.length <= limit);
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }
}
