package java.security;

import haccle.Encodings;
import haccle.Intrinsics;
import haccle.Sha256;
import java.util.Arrays;

/** It gathers the message, with a char for each byte, and hashes it when asked. */
public abstract class MessageDigest extends MessageDigestSpi {
  private String units = "";

  private MessageDigest() {}

  public static MessageDigest getInstance(String algorithm) {
    if (!algorithm.equals("SHA-256")) {
      Intrinsics.refuse("A digest other than SHA-256", "Pass that name, or write it as a helper.");
    }
    return new Provided();
  }

  public static boolean isEqual(byte[] a, byte[] b) {
    return Arrays.equals(a, b);
  }

  public void update(byte value) {
    update(new byte[] {value});
  }

  public void update(byte[] bytes) {
    units = units.concat(String.wrapping(Encodings.toUnits(bytes)));
  }

  public void update(byte[] bytes, int from, int count) {
    if (bytes == null || bytes.length - from < count) {
      throw new IllegalArgumentException();
    }
    if (count != 0) {
      if (from < 0 || count < 0 || from > bytes.length - count) {
        throw new ArrayIndexOutOfBoundsException();
      }
      update(Arrays.copyOfRange(bytes, from, from + count));
    }
  }

  public void reset() {
    units = "";
  }

  public byte[] digest(byte[] bytes) {
    update(bytes);
    return digest();
  }

  public byte[] digest() {
    byte[] digest = Sha256.hash(units.cells());
    reset();
    return digest;
  }

  /** On the JVM, too, no object's class is MessageDigest itself. */
  private static final class Provided extends MessageDigest implements Cloneable {}
}
