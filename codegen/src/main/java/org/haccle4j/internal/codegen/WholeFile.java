package org.haccle4j.internal.codegen;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** A file that is kept only if every write to it succeeds, and whose errors name it. */
public final class WholeFile extends OutputStream {
  /** An operation on the file. */
  public interface Step {
    void run() throws IOException;
  }

  private final String name;
  private final OutputStream out;
  private final Step keep;
  private final Step discard;
  private boolean failed;
  private boolean closed;

  /** Once {@code out} is closed, {@code keep} follows, or {@code discard} after any failure. */
  public WholeFile(String name, OutputStream out, Step keep, Step discard) {
    this.name = name;
    this.out = out;
    this.keep = keep;
    this.discard = discard;
  }

  /** Takes the place of what is at the path when it is closed, and not before. */
  static WholeFile replacing(Path file) throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".partial");
    return new WholeFile(
        file.toString(),
        Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW),
        () -> {
          try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            written.force(false);
          }
          Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        },
        () -> Files.deleteIfExists(draft));
  }

  @Override
  public void write(int b) throws IOException {
    attempt(() -> out.write(b));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    attempt(() -> out.write(bytes, offset, length));
  }

  @Override
  public void flush() throws IOException {
    attempt(out::flush);
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try {
      attempt(out::close);
      if (!failed) {
        attempt(keep);
      }
    } finally {
      if (failed) {
        discard.run();
      }
    }
  }

  private void attempt(Step step) throws IOException {
    try {
      step.run();
    } catch (IOException e) {
      failed = true;
      throw new IOException("Cannot write " + name + ": " + e.getMessage(), e);
    }
  }
}
