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
import java.util.Set;
import java.util.TreeSet;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.codec.PremisesCodec;
import org.haccle4j.internal.harpoon.codec.ProgramCodec;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.hir.io.HirCodec;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;

/**
 * Writes and reads a {@link ShippedEntry}. The same entry gives the same bytes. Version 3 is the
 * premises of a closed entry point, and then a whole resource of version 2.
 */
public final class EntryResource {
  /** No package has this name, so a named module does not hide what is in it. */
  public static final String DIRECTORY = "META-INF/haccle/";

  public static final String EXTENSION = ".entry";

  private static final int MAGIC = 0x4834_4A45;
  private static final int VERSION = 2;
  private static final int WITH_PREMISES = 3;

  private EntryResource() {}

  /** The resource's path below the class output, for {@code Boundary.name()}. */
  public static String path(String entryName) {
    return DIRECTORY + entryName + EXTENSION;
  }

  /** Flushes the stream, and leaves it open. */
  public static void write(ShippedEntry entry, OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
    if (entry instanceof ShippedEntry.Closed closed && !closed.premises().equals(Premises.NONE)) {
      byte[] premises = PremisesCodec.write(closed.premises());
      out.writeInt(MAGIC);
      out.writeInt(WITH_PREMISES);
      out.writeInt(premises.length);
      out.write(premises);
    }
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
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
      HirCodec.write(((ShippedEntry.Closed) entry).circuit(), out);
    }
    out.flush();
  }

  public static ShippedEntry read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    try {
      Premises premises = Premises.NONE;
      if (readVersion(in) == WITH_PREMISES) {
        premises = PremisesCodec.read(in.readNBytes(in.readInt()));
        if (readVersion(in) != VERSION) {
          throw new EOFException();
        }
      }
      Boundary boundary = BoundaryCodec.read(in);
      Options options =
          new Options(Options.Goal.valueOf(in.readUTF()), Set.copyOf(BoundaryCodec.readNames(in)));
      Spec spec = SpecCodec.read(in);
      if (!in.readBoolean()) {
        return new ShippedEntry.Closed(boundary, options, spec, HirCodec.read(in), premises);
      }
      Limits limits = new Limits(in.readLong(), in.readInt(), Limits.Loops.UNROLLED);
      return new ShippedEntry.Open(boundary, options, spec, ProgramCodec.read(in), limits);
    } catch (EOFException | IllegalArgumentException e) {
      throw new IOException("The compiled entry point is cut short or damaged.", e);
    }
  }

  /**
   * The part of a readable resource that says what is computed. A round is bound to this, so the
   * same circuit is the same program with premises and without.
   */
  public static byte[] withoutPremises(byte[] resource) {
    ByteBuffer bytes = ByteBuffer.wrap(resource);
    if (bytes.getInt() != MAGIC || bytes.getInt() != WITH_PREMISES) {
      return resource;
    }
    int length = bytes.getInt();
    return Arrays.copyOfRange(resource, bytes.position() + length, resource.length);
  }

  private static int readVersion(DataInputStream in) throws IOException {
    if (in.readInt() != MAGIC) {
      throw new IOException("This is not an entry point that haccle4j compiled.");
    }
    int version = in.readInt();
    if (version != VERSION && version != WITH_PREMISES) {
      throw new IOException(
          "The compiled entry point has format version "
              + version
              + ", and this haccle4j reads versions "
              + VERSION
              + " and "
              + WITH_PREMISES
              + ". Build with the version that you run with.");
    }
    return version;
  }
}
