package org.haccle4j.internal.runtime.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A hidden file that takes its real name when it is closed, unless a write has failed. */
final class Draft extends OutputStream {
  /** Release 0.1.0 had the file's name in place of {@code haccle4j}. */
  static final Pattern NAME = Pattern.compile("(?s)\\..+\\.[0-9a-f-]{36}\\.tmp");

  private final Path file;
  private final Path target;
  private final Path draft;
  private final boolean replaces;
  private final FileChannel channel;
  private @Nullable IOException failure;
  private boolean closed;

  /**
   * @param file what errors name
   * @param target the same, or where it links to
   * @param permissions the most that it may have; set as it is made, so that nobody opens it first
   */
  Draft(Path file, Path target, boolean replaces, @Nullable Set<PosixFilePermission> permissions)
      throws IOException {
    this.file = file;
    this.target = target;
    this.replaces = replaces;
    try {
      draft = Folders.create(Folders.of(target)).resolve(".haccle4j." + UUID.randomUUID() + ".tmp");
      channel =
          FileChannel.open(
              draft,
              Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
              permissions == null
                  ? new FileAttribute<?>[0]
                  : new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(permissions)});
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
        channel.write(rest);
      }
    } catch (IOException e) {
      failure = e;
      throw FileErrors.naming(file, e);
    }
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try {
      try {
        publish();
      } finally {
        Files.deleteIfExists(draft);
      }
      Folders.sync(Folders.of(target));
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }

  /** In place of {@link #close}: the real file stays as it is. */
  void discard() throws IOException {
    closed = true;
    try (channel) {
      Files.delete(draft);
    }
  }

  private void publish() throws IOException {
    try (channel) {
      if (failure != null) {
        throw failure;
      }
      channel.force(true);
    }
    if (replaces) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    try {
      // Unlike a rename, a link fails if another program has just made the file.
      Files.createLink(target, draft);
    } catch (FileAlreadyExistsException e) {
      throw e;
    } catch (IOException | UnsupportedOperationException noLinksAsOnFat) {
      Files.move(draft, target);
    }
  }
}
