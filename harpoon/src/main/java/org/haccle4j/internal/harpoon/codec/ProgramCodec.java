package org.haccle4j.internal.harpoon.codec;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.harpoon.tree.Program;

/**
 * Writes and reads a {@link Program}.
 *
 * <p>The format is "HRPN", a version byte, and the program's record. It follows the records of the
 * tree, component by component, so a change to one of them needs a new version and a migration; a
 * test pins their shapes.
 */
public final class ProgramCodec {
  private static final int MAGIC = 0x4852504e;
  private static final int VERSION = 3;

  private ProgramCodec() {}

  private interface Task<T> {
    T run() throws IOException;
  }

  public static void write(Program program, OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
    out.writeInt(MAGIC);
    out.writeByte(VERSION);
    deeply(
        () -> {
          new TreeWriter(out).write(program, Program.class);
          return program;
        });
    out.flush();
  }

  public static Program read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    try {
      if (in.readInt() != MAGIC) {
        throw new IOException("This is not a Harpoon resource.");
      }
      int version = in.readUnsignedByte();
      if (version < 1 || version > VERSION) {
        throw new IOException(
            "This Harpoon resource has format version %d, and this haccle4j reads up to version %d. Use the haccle4j that compiled it, or a later one."
                .formatted(version, VERSION));
      }
      return deeply(() -> (Program) new TreeReader(in, version).readPresent(Program.class));
    } catch (EOFException e) {
      throw new IOException("This Harpoon resource is cut short. Compile it again.", e);
    }
  }

  private static <T> T deeply(Task<T> task) throws IOException {
    try {
      return DeepStack.call(
          () -> {
            try {
              return task.run();
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
