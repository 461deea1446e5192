package org.haccle4j.internal.runtime.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Held by one thread of one process at a time. The system frees it if that process dies. */
public final class LockFile implements Closeable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final long RETRY_MILLIS = 10;

  /** Closing another channel to a file would release this process's lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final List<FileChannel> channels = new ArrayList<>();
  private boolean held;

  private LockFile(Path file) {
    this.file = file;
  }

  /** Waits its turn to read, change and replace this file, which need not exist. */
  public static LockFile forUpdateOf(Path updated) throws IOException {
    Path target = WholeFiles.behindLinks(updated);
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      Path folder = Folders.create(Folders.of(target));
      do {
        Optional<LockFile> lock = tryTake(folder, "." + target.getFileName() + ".lock");
        if (lock.isPresent()) {
          return lock.get();
        }
        Thread.sleep(RETRY_MILLIS);
      } while (System.nanoTime() - deadline < 0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw FileErrors.naming(updated, new InterruptedIOException("the thread was interrupted"));
    }
    throw new FileSystemException(
        updated.toString(), null, "another program has had it locked for a minute");
  }

  /** Empty if another has it. */
  public static Optional<LockFile> tryTake(Path folder, String name) throws IOException {
    LockFile lock = new LockFile(folder.toRealPath().resolve(name));
    Links.refuseFrom(lock.file);
    if (!HELD.add(lock.file)) {
      return Optional.empty();
    }
    try {
      lock.held = lock.open().tryLock() != null && lock.isStillThere();
      return lock.held ? Optional.of(lock) : Optional.empty();
    } catch (IOException e) {
      throw FileErrors.naming(lock.file, e);
    } finally {
      if (!lock.held) {
        lock.release();
      }
    }
  }

  /** The last holder may have removed the file between our opening and our locking it. */
  private boolean isStillThere() throws IOException {
    try {
      var unused = open().tryLock();
      return false;
    } catch (OverlappingFileLockException sameFile) {
      return true;
    }
  }

  private FileChannel open() throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    channels.add(channel);
    return channel;
  }

  public synchronized boolean isHeld() {
    return held;
  }

  @Override
  public synchronized void close() throws IOException {
    if (!held) {
      return;
    }
    held = false;
    try {
      // Windows would refuse to open a file that is being removed.
      if (Folders.isPosix(file)) {
        Files.deleteIfExists(file);
      }
    } finally {
      release();
    }
  }

  private void release() throws IOException {
    try {
      for (FileChannel channel : channels) {
        channel.close();
      }
    } finally {
      HELD.remove(file);
    }
  }
}
