package org.haccle4j.internal.harpoon.ship;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.codec.PremisesCodec;
import org.haccle4j.internal.harpoon.codec.ProgramCodec;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.LoopFate;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.io.HirCodec;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;

/**
 * Writes and reads a {@link ShippedEntry}. The same entry gives the same bytes, in the oldest
 * version that can hold it.
 *
 * <p>Versions 2 and 4 say what is computed, and only 4 has loops. Versions 7, 6, 5 and 3 are
 * prefaces, each followed by a whole resource: that it has padded or adapted forms, that the spec
 * writes {@code corrupt}, the fates of a closed entry point's loops, and its premises.
 */
public final class EntryResource {
  /** No package has this name, so a named module does not hide what is in it. */
  public static final String DIRECTORY = "META-INF/haccle/";

  public static final String EXTENSION = ".entry";

  private static final int MAGIC = 0x4834_4A45;
  private static final int UNROLLED = 2;
  private static final int WITH_PREMISES = 3;
  private static final int WITH_LOOPS = 4;
  private static final int WITH_FATES = 5;
  private static final int WITH_CORRUPT_WRITTEN = 6;
  private static final int WITH_COMPOUNDS = 7;

  private EntryResource() {}

  /** The resource's path below the class output, for {@code Boundary.name()}. */
  public static String path(String entryName) {
    return DIRECTORY + entryName + EXTENSION;
  }

  /** Flushes the stream, and leaves it open. */
  public static void write(ShippedEntry entry, OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
    if (!BoundaryCodec.isPlain(entry.boundary())) {
      writePreface(WITH_COMPOUNDS, new byte[0], out);
    }
    if (entry.spec().writesCorrupt()) {
      writePreface(WITH_CORRUPT_WRITTEN, new byte[0], out);
    }
    if (entry instanceof ShippedEntry.Closed closed) {
      if (!closed.fates().isEmpty()) {
        writePreface(WITH_FATES, FatesCodec.write(closed.fates()), out);
      }
      if (!closed.premises().equals(Premises.NONE)) {
        writePreface(WITH_PREMISES, PremisesCodec.write(closed.premises()), out);
      }
    }
    Limits.Loops mode = modeOf(entry);
    out.writeInt(MAGIC);
    if (mode == Limits.Loops.UNROLLED) {
      out.writeInt(UNROLLED);
    } else {
      out.writeInt(WITH_LOOPS);
      out.writeUTF(mode.name());
    }
    BoundaryCodec.write(entry.boundary(), out);
    out.writeUTF(entry.options().goal().name());
    BoundaryCodec.writeNames(new TreeSet<>(entry.options().disabledPasses()), out);
    SpecCodec.write(entry.spec(), out);
    out.writeBoolean(entry instanceof ShippedEntry.Open);
    if (entry instanceof ShippedEntry.Open open) {
      out.writeLong(open.limits().maxSteps());
      out.writeInt(open.limits().maxDepth());
      ProgramCodec.write(open.program(), out);
    } else {
      HirCodec.write(((ShippedEntry.Closed) entry).hir(), out);
    }
    out.flush();
  }

  private static void writePreface(int version, byte[] content, DataOutputStream out)
      throws IOException {
    out.writeInt(MAGIC);
    out.writeInt(version);
    out.writeInt(content.length);
    out.write(content);
  }

  private static Limits.Loops modeOf(ShippedEntry entry) {
    if (entry instanceof ShippedEntry.Closed closed) {
      return closed.hir() instanceof Circuit ? Limits.Loops.UNROLLED : closed.mode();
    }
    return ((ShippedEntry.Open) entry).limits().loops();
  }

  public static ShippedEntry read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    try {
      int version = readVersion(in);
      if (version == WITH_COMPOUNDS) {
        in.skipNBytes(in.readInt());
        version = readVersion(in);
      }
      boolean writesCorrupt = version == WITH_CORRUPT_WRITTEN;
      if (writesCorrupt) {
        in.skipNBytes(in.readInt());
        version = readVersion(in);
      }
      List<LoopFate> fates = List.of();
      if (version == WITH_FATES) {
        fates = FatesCodec.read(in.readNBytes(in.readInt()));
        version = readVersion(in);
      }
      Premises premises = Premises.NONE;
      if (version == WITH_PREMISES) {
        premises = PremisesCodec.read(in.readNBytes(in.readInt()));
        version = readVersion(in);
      }
      if (isPreface(version)) {
        throw new EOFException();
      }
      Limits.Loops mode =
          version == WITH_LOOPS ? Limits.Loops.valueOf(in.readUTF()) : Limits.Loops.UNROLLED;
      Boundary boundary = BoundaryCodec.read(in);
      Options options =
          new Options(Options.Goal.valueOf(in.readUTF()), Set.copyOf(BoundaryCodec.readNames(in)));
      Spec spec = SpecCodec.read(in).withCorruptWritten(writesCorrupt);
      if (!in.readBoolean()) {
        return new ShippedEntry.Closed(
            boundary, options, spec, HirCodec.read(in), premises, mode, fates);
      }
      Limits limits = new Limits(in.readLong(), in.readInt(), mode);
      return new ShippedEntry.Open(boundary, options, spec, ProgramCodec.read(in), limits);
    } catch (EOFException | IllegalArgumentException e) {
      throw new IOException("The compiled entry point is cut short or damaged.", e);
    }
  }

  /**
   * The part of a readable resource that says what is computed. A round is bound to this, so the
   * same circuit is the same program with prefaces and without.
   */
  public static byte[] withoutPrefaces(byte[] resource) {
    ByteBuffer bytes = ByteBuffer.wrap(resource);
    int start = 0;
    while (bytes.getInt() == MAGIC && isPreface(bytes.getInt())) {
      int length = bytes.getInt();
      start = bytes.position() + length;
      bytes.position(start);
    }
    return start == 0 ? resource : Arrays.copyOfRange(resource, start, resource.length);
  }

  private static boolean isPreface(int version) {
    return version == WITH_PREMISES || version >= WITH_FATES;
  }

  private static int readVersion(DataInputStream in) throws IOException {
    if (in.readInt() != MAGIC) {
      throw new IOException("This is not an entry point that haccle4j compiled.");
    }
    int version = in.readInt();
    if (version < UNROLLED || version > WITH_COMPOUNDS) {
      throw new IOException(
          "The compiled entry point has format version "
              + version
              + ", and this haccle4j reads versions "
              + UNROLLED
              + " to "
              + WITH_COMPOUNDS
              + ". Build with the version that you run with.");
    }
    return version;
  }
}
