package org.haccle4j.internal.harpoon.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.haccle4j.internal.harpoon.premise.Premises;

/**
 * Writes and reads {@link Premises}, record by record as for a tree. Their version is that of the
 * entry point's resource, which holds them.
 */
public final class PremisesCodec {
  /** Of the tree's encoding. */
  private static final int ENCODING = 2;

  private PremisesCodec() {}

  public static byte[] write(Premises premises) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new TreeWriter(new DataOutputStream(bytes)).write(premises, Premises.class);
    return bytes.toByteArray();
  }

  public static Premises read(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    return (Premises) new TreeReader(in, ENCODING).readPresent(Premises.class);
  }
}
