package org.haccle4j.internal.protocols.crypto;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.ShortBufferException;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * 128-bit blocks in byte arrays, each as two little-endian longs, and the JDK's ciphers on them.
 */
public final class Blocks {
  public static final int BYTES = 16;
  public static final int BITS = 128;

  static final SecureRandom RANDOM = new SecureRandom();

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Blocks() {}

  public static long get(byte[] bytes, int offset) {
    return (long) LONGS.get(bytes, offset);
  }

  public static void put(byte[] bytes, int offset, long value) {
    LONGS.set(bytes, offset, value);
  }

  /** For copies in bulk, which are as fast as those between arrays of one type. */
  public static LongBuffer asLongs(byte[] bytes) {
    return asLongs(bytes, 0);
  }

  static LongBuffer asLongs(byte[] bytes, int offset) {
    return ByteBuffer.wrap(bytes, offset, bytes.length - offset)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer();
  }

  /** The lowest bit of each of the 64 blocks of this word, from an array with two longs to each. */
  public static long lowestBits(long[] blocks, int word) {
    long bits = 0;
    for (int i = 0; i < Long.SIZE; i++) {
      bits |= (blocks[2 * (word * Long.SIZE + i)] & 1L) << i;
    }
    return bits;
  }

  /** A block from the system's randomness. */
  public static byte[] random() {
    byte[] block = new byte[BYTES];
    RANDOM.nextBytes(block);
    return block;
  }

  /** The 64-bit words that hold this many bits. */
  public static int words(long bits) {
    return Math.toIntExact((bits + Long.SIZE - 1) / Long.SIZE);
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JVM has no SHA-256.", e);
    }
  }

  /** Of no use until {@link #startDecryption} gives it a key. */
  static Cipher chained() {
    return aes("CBC");
  }

  static void startDecryption(Cipher cipher, byte[] key) {
    start(cipher, Cipher.DECRYPT_MODE, key, new byte[BYTES]);
  }

  static Cipher counterMode(byte[] key, byte[] iv) {
    Cipher cipher = aes("CTR");
    start(cipher, Cipher.ENCRYPT_MODE, key, iv);
    return cipher;
  }

  @SuppressWarnings("InsecureCryptoUsage") // A permutation and a generator, which encrypt nothing.
  private static Cipher aes(String mode) {
    try {
      return Cipher.getInstance("AES/" + mode + "/NoPadding");
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JVM has no AES in " + mode + " mode.", e);
    }
  }

  private static void start(Cipher cipher, int direction, byte[] key, byte[] iv) {
    try {
      cipher.init(direction, new SecretKeySpec(key, "AES"), new IvParameterSpec(iv));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JVM refuses a 128-bit AES key.", e);
    }
  }

  static void update(Cipher cipher, byte[] in, int start, int length, byte[] out, int offset) {
    try {
      // A provider that held bytes back would leave stale ones, which must never pass for random.
      if (cipher.update(in, start, length, out, offset) != length) {
        throw new IllegalStateException(cipher.getProvider() + " buffers whole AES blocks.");
      }
    } catch (ShortBufferException e) {
      throw new IllegalStateException(e);
    }
  }
}
