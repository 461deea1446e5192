package org.haccle4j.internal.protocols.party;

import java.util.Arrays;
import org.haccle4j.internal.protocols.crypto.Blocks;

/** Between arrays with a byte for each bit, and packed ones, least significant bit first. */
public final class Bits {
  private Bits() {}

  public static int bytes(int bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  public static int get(byte[] packed, int bit) {
    return (packed[bit >>> 3] >> (bit & 7)) & 1;
  }

  /** The bits at these positions. */
  public static byte[] pack(byte[] bits, int[] positions) {
    byte[] packed = new byte[bytes(positions.length)];
    for (int i = 0; i < positions.length; i++) {
      packed[i >>> 3] |= (byte) (bits[positions[i]] << (i & 7));
    }
    return packed;
  }

  /** The 64 bits from this byte on, with zeros past the array's end. */
  public static long word(byte[] packed, int offset) {
    if (offset + Long.BYTES <= packed.length) {
      return Blocks.get(packed, offset);
    }
    long word = 0;
    for (int at = packed.length - 1; at >= offset; at--) {
      word = (word << Byte.SIZE) | (packed[at] & 0xFF);
    }
    return word;
  }

  /** The first {@code length} bytes of the words. */
  public static byte[] toBytes(long[] words, int length) {
    byte[] bytes = new byte[words.length * Long.BYTES];
    for (int i = 0; i < words.length; i++) {
      Blocks.put(bytes, i * Long.BYTES, words[i]);
    }
    return Arrays.copyOf(bytes, length);
  }
}
