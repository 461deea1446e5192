package org.haccle4j.internal.protocols.crypto;

import java.nio.LongBuffer;
import javax.crypto.Cipher;
import org.jspecify.annotations.Nullable;

/**
 * H(x, i) = π(y) ⊕ y for y = σ(x ⊕ S ⊕ i), with π AES decryption under a public key, S a public
 * block, and σ(L, R) = (L ⊕ R, L). Guo, Katz, Wang and Yu (IEEE S&amp;P 2020) prove it for half
 * gates. It is sound only for blocks that nobody chooses: random ones, its own outputs, and XORs of
 * those.
 *
 * <p>A block is two longs. L is their upper halves and R their lower ones, so that every loop here
 * treats all longs alike and at one index, which is what JDK 17 turns into vector instructions.
 *
 * <p>π comes from CBC decryption, π(y[j]) ⊕ y[j - 1], with the chaining XORed off again. HotSpot
 * pipelines that mode on every CPU with AES instructions, and ECB only on some.
 *
 * <p>The tweak of block j in batch b is the two longs 4096 b + j and 4096 b, so none is used twice.
 * Two parties stay in step by running batches of the same sizes.
 */
public final class BlockHash {
  /**
   * One guess at the offset can be tried on all hashes under a key at once (Guo, Katz, Wang, Weng
   * and Yu, Crypto 2020), so each doubling of this costs a bit of security.
   */
  static final int TWEAKS_PER_KEY = 1 << 12;

  private static final long UPPER_HALF = 0xFFFF_FFFF_0000_0000L;

  /** The longs of a block. Each row of y comes after one, which starts its chain. */
  private static final int LEAD = 2;

  /** Up to this many blocks, moving each long is faster than starting the copies in bulk. */
  private static final int FEW = 24;

  private final Prg keys;
  private final Cipher chained = Blocks.chained();
  private final long[] blocks;
  private final long[] hashes;
  private final long[] differences;

  /** S ⊕ j for each block j, and σ of the offset for each. */
  private final long[] salts;

  private final long[] offsets;
  private final long[] mixed;
  private final long[] before;
  private final byte[] plain;
  private final byte[] permuted;
  private final LongBuffer plainLongs;
  private final LongBuffer permutedLongs;
  private long batchTweak;
  private int tweaksLeft;

  /**
   * @param seed gives S and then the keys. It is public, and must be new.
   * @param offset with one, each x ⊕ offset is hashed too, with the tweak of x
   */
  public BlockHash(byte[] seed, int maxBlocks, byte @Nullable [] offset) {
    if (maxBlocks > TWEAKS_PER_KEY) {
      throw new IllegalArgumentException("A batch must fit under one key.");
    }
    keys = new Prg(seed);
    int longs = 2 * maxBlocks;
    blocks = new long[longs];
    hashes = new long[longs];
    mixed = new long[longs];
    before = new long[longs];
    salts = new long[longs];
    long[] salt = keys.words(2);
    for (int block = 0; block < maxBlocks; block++) {
      salts[2 * block] = salt[0] ^ block;
      salts[2 * block + 1] = salt[1];
    }
    differences = new long[offset == null ? 0 : longs];
    offsets = new long[differences.length];
    for (int i = 0; offset != null && i < longs; i++) {
      offsets[i] = sigma(Blocks.get(offset, i % 2 * Long.BYTES));
    }
    plain = new byte[(2 * LEAD + longs + offsets.length) * Long.BYTES];
    permuted = new byte[plain.length];
    plainLongs = Blocks.asLongs(plain);
    permutedLongs = Blocks.asLongs(permuted);
  }

  /** Where the caller puts a batch. {@link #run} does not change it. */
  public long[] blocks() {
    return blocks;
  }

  /** H(x) for each x of the last batch. */
  public long[] hashes() {
    return hashes;
  }

  /** H(x) ⊕ H(x ⊕ offset) for each x of the last batch; empty if there is no offset. */
  public long[] differences() {
    return differences;
  }

  /** Hashes the first so many blocks. */
  public void run(int count) {
    if (count > tweaksLeft) {
      Blocks.startDecryption(chained, keys.bytes(Blocks.BYTES));
      tweaksLeft = TWEAKS_PER_KEY;
    }
    tweaksLeft -= count;
    if (count <= FEW) {
      runFew(2 * count);
    } else {
      runMany(2 * count);
    }
    batchTweak += TWEAKS_PER_KEY;
  }

  private void runFew(int longs) {
    int row = (LEAD + longs) * Long.BYTES;
    boolean pairs = offsets.length > 0;
    for (int i = 0; i < longs; i++) {
      long y = sigma(blocks[i] ^ salts[i] ^ batchTweak);
      Blocks.put(plain, (LEAD + i) * Long.BYTES, y);
      if (pairs) {
        Blocks.put(plain, row + (LEAD + i) * Long.BYTES, y ^ offsets[i]);
      }
    }
    if (pairs) {
      leadSecondRow(row);
    }
    Blocks.update(chained, plain, 0, pairs ? 2 * row : row, permuted, 0);
    for (int i = 0; i < longs; i++) {
      int at = (LEAD + i) * Long.BYTES;
      long decrypted = Blocks.get(permuted, at);
      hashes[i] = decrypted ^ Blocks.get(plain, at) ^ Blocks.get(plain, i * Long.BYTES);
      if (pairs) {
        differences[i] = decrypted ^ Blocks.get(permuted, row + at);
      }
    }
  }

  private void runMany(int longs) {
    int row = LEAD + longs;
    mix(blocks, salts, batchTweak, mixed, longs);
    plainLongs.put(LEAD, mixed, 0, longs);
    if (offsets.length == 0) {
      Blocks.update(chained, plain, 0, row * Long.BYTES, permuted, 0);
    } else {
      permutePairs(longs);
    }
    plainLongs.get(0, before, 0, longs);
    permutedLongs.get(LEAD, hashes, 0, longs);
    if (offsets.length > 0) {
      xor(differences, hashes, differences, longs);
    }
    xorBoth(hashes, mixed, before, longs);
  }

  /**
   * The second row, with its lead, is the first XOR σ(offset). So the two rows' chainings differ by
   * just what their y do, and the XOR of their decryptions is the XOR of their hashes.
   */
  private void leadSecondRow(int at) {
    Blocks.put(plain, at, offsets[0]);
    Blocks.put(plain, at + Long.BYTES, offsets[1]);
  }

  private void permutePairs(int longs) {
    int row = LEAD + longs;
    xor(mixed, offsets, differences, longs);
    leadSecondRow(row * Long.BYTES);
    plainLongs.put(row + LEAD, differences, 0, longs);
    Blocks.update(chained, plain, 0, 2 * row * Long.BYTES, permuted, 0);
    permutedLongs.get(row + LEAD, differences, 0, longs);
  }

  private static long sigma(long halves) {
    return (halves << Integer.SIZE) ^ (halves & UPPER_HALF) ^ (halves >>> Integer.SIZE);
  }

  private static void mix(long[] blocks, long[] salts, long tweak, long[] mixed, int longs) {
    for (int i = 0; i < longs; i++) {
      mixed[i] = sigma(blocks[i] ^ salts[i] ^ tweak);
    }
  }

  private static void xor(long[] one, long[] other, long[] result, int longs) {
    for (int i = 0; i < longs; i++) {
      result[i] = one[i] ^ other[i];
    }
  }

  private static void xorBoth(long[] target, long[] one, long[] other, int longs) {
    for (int i = 0; i < longs; i++) {
      target[i] ^= one[i] ^ other[i];
    }
  }
}
