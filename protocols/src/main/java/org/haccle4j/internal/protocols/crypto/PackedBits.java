package org.haccle4j.internal.protocols.crypto;

/** A row of bits, zero at first, that is read and written in fields of 1 to 64 at any place. */
public final class PackedBits {
  private final long[] words;

  public PackedBits(long bits) {
    this(new long[Blocks.words(bits)]);
  }

  /** A view: bit 0 is the lowest of the first word. */
  public PackedBits(long[] words) {
    this.words = words;
  }

  /** The lowest bits of the value; 1 to 64 of them. */
  public static long low(long value, int width) {
    return value & (-1L >>> -width);
  }

  public long[] words() {
    return words;
  }

  public long get(long at, int width) {
    int word = (int) (at >>> 6);
    int shift = (int) at & 63;
    long value = words[word] >>> shift;
    if (shift + width > Long.SIZE) {
      value |= words[word + 1] << -shift;
    }
    return low(value, width);
  }

  public void set(long at, int width, long value) {
    xor(at, width, value ^ get(at, width));
  }

  /** Takes only the value's lowest bits. */
  public void xor(long at, int width, long value) {
    int word = (int) (at >>> 6);
    int shift = (int) at & 63;
    long field = low(value, width);
    words[word] ^= field << shift;
    if (shift + width > Long.SIZE) {
      words[word + 1] ^= field >>> -shift;
    }
  }

  /** Reads a field of any width into longs from the offset on. */
  public void get(long at, int width, long[] target, int offset) {
    for (int done = 0; done < width; done += Long.SIZE) {
      target[offset + done / Long.SIZE] = get(at + done, Math.min(Long.SIZE, width - done));
    }
  }

  /** XORs longs from the offset on into a field of any width. */
  public void xor(long at, int width, long[] source, int offset) {
    for (int done = 0; done < width; done += Long.SIZE) {
      xor(at + done, Math.min(Long.SIZE, width - done), source[offset + done / Long.SIZE]);
    }
  }

  /** The bytes that hold this many bits. */
  public static int bytes(long bits) {
    return Math.toIntExact((bits + Byte.SIZE - 1) / Byte.SIZE);
  }

  /** Copies its first bytes into a message. */
  public void copyTo(byte[] message, int offset, int length) {
    int whole = length / Long.BYTES;
    for (int word = 0; word < whole; word++) {
      Blocks.put(message, offset + word * Long.BYTES, words[word]);
    }
    for (int at = whole * Long.BYTES; at < length; at++) {
      message[offset + at] = (byte) (words[whole] >>> (at * Byte.SIZE));
    }
  }

  /** XORs bytes of a message into its first bytes. */
  public void xorFrom(byte[] message, int offset, int length) {
    int whole = length / Long.BYTES;
    for (int word = 0; word < whole; word++) {
      words[word] ^= Blocks.get(message, offset + word * Long.BYTES);
    }
    for (int at = whole * Long.BYTES; at < length; at++) {
      words[whole] ^= (message[offset + at] & 0xFFL) << (at * Byte.SIZE);
    }
  }
}
