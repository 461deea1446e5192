package org.haccle4j.internal.protocols.crypto;

import java.nio.LongBuffer;
import java.util.Arrays;
import javax.crypto.Cipher;

/**
 * AES-128 in counter mode. Two with one seed give one stream. A seed is the key and then the first
 * 96 bits of the counter block, whose other 32 start at zero. If all streams began at one block, a
 * guess at a key could be tried on all of them at once, as it could if the key decided the block.
 */
public final class Prg {
  public static final int SEED_BYTES = Blocks.BYTES + 12;

  private static final byte[] ZEROS = new byte[4096];

  private final Cipher cipher;

  /**
   * Words of the stream that {@link #xorInto} has drawn ahead, and how many of them it has used.
   */
  private long[] ahead = new long[0];

  private int used;
  private byte[] drawn = new byte[0];
  private LongBuffer drawnLongs = Blocks.asLongs(drawn);

  public Prg(byte[] seed) {
    if (seed.length != SEED_BYTES) {
      throw new IllegalArgumentException("A seed has " + SEED_BYTES + " bytes.");
    }
    cipher =
        Blocks.counterMode(
            Arrays.copyOf(seed, Blocks.BYTES),
            Arrays.copyOfRange(seed, Blocks.BYTES, 2 * Blocks.BYTES));
  }

  /** From the system's randomness. */
  public static byte[] newSeed() {
    byte[] seed = new byte[SEED_BYTES];
    Blocks.RANDOM.nextBytes(seed);
    return seed;
  }

  public static Prg fresh() {
    return new Prg(newSeed());
  }

  public void fill(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; done += ZEROS.length) {
      Blocks.update(cipher, ZEROS, 0, Math.min(ZEROS.length, length - done), bytes, offset + done);
    }
  }

  public byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    fill(bytes, 0, length);
    return bytes;
  }

  /** Is cheap for few words too, since it draws ahead. No byte of the stream serves twice. */
  public void xorInto(long[] words, int count) {
    for (int done = 0; done < count; ) {
      if (used == ahead.length) {
        drawAhead();
      }
      int step = Math.min(count - done, ahead.length - used);
      for (int word = 0; word < step; word++) {
        words[done + word] ^= ahead[used + word];
      }
      done += step;
      used += step;
    }
  }

  /** The same stream as {@link #xorInto}'s, in place of the first words. */
  public void copyInto(long[] words, int count) {
    for (int done = 0; done < count; ) {
      if (used == ahead.length) {
        drawAhead();
      }
      int step = Math.min(count - done, ahead.length - used);
      System.arraycopy(ahead, used, words, done, step);
      done += step;
      used += step;
    }
  }

  private void drawAhead() {
    if (ahead.length == 0) {
      drawn = new byte[ZEROS.length];
      drawnLongs = Blocks.asLongs(drawn);
      ahead = new long[ZEROS.length / Long.BYTES];
    }
    Blocks.update(cipher, ZEROS, 0, ZEROS.length, drawn, 0);
    drawnLongs.get(0, ahead);
    used = 0;
  }

  public long[] words(int count) {
    byte[] bytes = bytes(Math.multiplyExact(count, Long.BYTES));
    long[] words = new long[count];
    Arrays.setAll(words, i -> Blocks.get(bytes, i * Long.BYTES));
    return words;
  }
}
