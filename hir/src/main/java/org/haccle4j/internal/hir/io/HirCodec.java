package org.haccle4j.internal.hir.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Verifier;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.LoopVerifier;

/**
 * A circuit as bytes: a magic number, the version, the body's length and checksum, and the body.
 * The same circuit gives the same bytes.
 */
public final class HirCodec {
  private static final int MAGIC = 0x48484952;
  private static final int FLAT = 1;
  private static final int WITH_LOOPS = 2;
  private static final int WITH_BULK = 3;
  private static final int HEADER_BYTES = 16;

  private HirCodec() {}

  /** Leaves the stream open. */
  public static void write(Hir hir, OutputStream out) throws IOException {
    int version = versionOf(hir);
    byte[] body =
        hir instanceof LoopCircuit rolled
            ? new LoopEncoder().encode(rolled)
            : new CircuitEncoder().encode((Circuit) hir);
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    out.write(
        header.putInt(MAGIC).putInt(version).putInt(body.length).putInt(checksum(body)).array());
    out.write(body);
  }

  /**
   * Reads no further than the circuit's end.
   *
   * @throws IOException if the bytes are of another version, damaged, or break HIR's type rules
   */
  public static Hir read(InputStream in) throws IOException {
    byte[] start = in.readNBytes(HEADER_BYTES);
    ByteBuffer header = ByteBuffer.wrap(start);
    if (start.length < HEADER_BYTES || header.getInt() != MAGIC) {
      throw new IOException("This is not a stored HIR circuit");
    }
    int version = header.getInt();
    if (version < FLAT || version > WITH_BULK) {
      throw new IOException(
          "The circuit is stored in HIR version "
              + version
              + ", but this haccle4j reads up to version "
              + WITH_BULK
              + ". Compile the program again with this haccle4j.");
    }
    int length = header.getInt();
    byte[] body = in.readNBytes(Math.max(0, length));
    if (body.length != length || checksum(body) != header.getInt()) {
      throw new IOException("The stored HIR circuit is cut short or damaged");
    }
    try {
      if (version != FLAT) {
        LoopCircuit rolled = new LoopDecoder(body).decode();
        LoopVerifier.verify(rolled);
        return rolled;
      }
      Circuit circuit = new CircuitDecoder(body).decode();
      Verifier.verify(circuit);
      return circuit;
    } catch (IllegalArgumentException e) {
      throw new IOException("The stored HIR circuit is not valid: " + e.getMessage(), e);
    }
  }

  /** The oldest that can hold the circuit. */
  static int versionOf(Hir hir) {
    if (hir instanceof LoopCircuit rolled) {
      return rolled.body().hasBulk() ? WITH_BULK : WITH_LOOPS;
    }
    return FLAT;
  }

  private static int checksum(byte[] body) {
    CRC32 crc = new CRC32();
    crc.update(body);
    return (int) crc.getValue();
  }
}
