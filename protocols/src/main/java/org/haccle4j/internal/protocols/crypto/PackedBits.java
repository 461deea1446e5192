package org.haccle4j.internal.protocols.crypto;

import java.util.Arrays;

/** A row of bits, zero at first, that is read and written in fields of 1 to 64 at any place. */
public final class PackedBits {
  /** From so many on, a copy in bulk is quicker than a loop. */
  private static final int MANY_WORDS = 64;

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
    // With no branch: if the field ends in its first word, what this adds lies above it.
    long spilled = words[(int) ((at + width - 1) >>> 6)] << 1 << ~shift;
    return low((words[word] >>> shift) | spilled, width);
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

  /** Reads so many fields that lie a step apart, into longs that lie a stride apart. */
  public void getAll(long at, long step, int width, long[] target, int to, int stride, int count) {
    for (int i = 0; i < count; i++) {
      target[to + i * stride] = get(at + i * step, width);
    }
  }

  /** XORs longs that lie a stride apart into so many fields that lie a step apart. */
  public void xorAll(
      long at, long step, int width, long[] source, int from, int stride, int count) {
    for (int i = 0; i < count; i++) {
      xor(at + i * step, width, source[from + i * stride]);
    }
  }

  /** XORs in so many bits of another row. */
  public void xor(long at, PackedBits source, long from, long length) {
    int whole = (int) (length / Long.SIZE);
    long done = (long) whole * Long.SIZE;
    if (whole > 0) {
      long[] moved = new long[whole];
      source.getAll(from, Long.SIZE, Long.SIZE, moved, 0, 1, whole);
      xorAll(at, Long.SIZE, Long.SIZE, moved, 0, 1, whole);
    }
    if (done < length) {
      xor(at + done, (int) (length - done), source.get(from + done, (int) (length - done)));
    }
  }

  /** As a row of cells, reads the listed ones. A negative one gives zero. */
  public void getCells(long[] cells, int width, long[] values, int count) {
    if (words.length == 0) {
      Arrays.fill(values, 0, count, 0);
      return;
    }
    for (int i = 0; i < count; i++) {
      long inside = ~cells[i] >> 63;
      values[i] = get((cells[i] & inside) * width, width) & inside;
    }
  }

  /**
   * As a row of cells from this bit on, writes the listed ones in turn. A negative one is skipped.
   */
  public void setCells(long start, long[] cells, int width, long[] values, int count) {
    if (words.length == 0) {
      return;
    }
    for (int i = 0; i < count; i++) {
      long inside = ~cells[i] >> 63;
      long at = (start + cells[i] * width) & inside;
      xor(at, width, (values[i] ^ get(at, width)) & inside);
    }
  }

  /** The bytes that hold this many bits. */
  public static int bytes(long bits) {
    return Math.toIntExact((bits + Byte.SIZE - 1) / Byte.SIZE);
  }

  /** Copies its first bytes into a message. */
  public void copyTo(byte[] message, int offset, int length) {
    int whole = length / Long.BYTES;
    if (whole >= MANY_WORDS) {
      Blocks.asLongs(message, offset).put(words, 0, whole);
    } else {
      for (int word = 0; word < whole; word++) {
        Blocks.put(message, offset + word * Long.BYTES, words[word]);
      }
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
